package org.gridwright.series.internal.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gridwright.series.cells.Stamp;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.cells.Zones;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Repeats;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Series;

/** Makes a series of readings: it tries what the stamps may mean, and keeps what fits best. */
public final class Timeline {
  /** The readings as placed under one zone. */
  private record Attempt(ZoneId zone, Grid grid, boolean guessed) {}

  private final Readings readings;
  private final double[] values;
  private final Choices choices;
  private final Account account;
  private final Dates dates;
  private final WallClock clock;

  /** Settles the dates, the step and the side. There must be at least one reading. */
  public Timeline(Readings readings, double[] values, Choices choices, Account account)
      throws ImportException {
    this.readings = readings;
    this.values = values;
    this.choices = choices;
    this.account = account;
    dates = new Dates(readings, choices, account);
    clock = new WallClock(readings, dates.days(), choices, account);
  }

  /** Returns the series. */
  public Series series(String name, Unit unit) throws ImportException {
    ZoneHint hint = zoneHint();
    List<Attempt> attempts = attempts(hint.zones());
    Attempt best = attempts.get(0);
    long start = best.grid.start();
    long missing = best.grid.missing();
    if (attempts.stream()
        .anyMatch(
            a ->
                a.grid.missing() == missing
                    && a.grid.start() != start
                    && a.zone != attempts.get(0).zone)) {
      account.warn(
          "The stamps do not tell whether the zone in " + hint.source() + " keeps summer time.",
          Setting.ZONE,
          Zones.EXAMPLES);
      best = attempts(List.of()).get(0);
    }
    Grid grid = best.grid;
    int offset = readings.all().get(grid.firstReading()).stamp().offset();
    ZoneId zone = best.zone == null && offset != Stamp.NONE ? Zones.offset(offset) : best.zone;
    report(best, zone, best.zone == null ? "the stamps" : hint.source());
    return new Series(
        name,
        unit,
        clock.step(),
        grid.start(),
        zone,
        best.zone == null ? leastOffset() : null,
        dates.isTypical(),
        grid.values(),
        grid.lines());
  }

  private ZoneOffset leastOffset() {
    int least =
        readings.all().stream()
            .mapToInt(reading -> reading.stamp().offset())
            .filter(offset -> offset != Stamp.NONE)
            .min()
            .orElse(Stamp.NONE);
    return least == Stamp.NONE ? null : Zones.offset(least);
  }

  private ZoneHint zoneHint() throws ImportException {
    ZoneHint hint = readings.zone();
    ZoneId chosen = choices.zone(Setting.ZONE);
    long offsets = readings.all().stream().filter(r -> r.stamp().offset() != Stamp.NONE).count();
    boolean absolute = offsets == values.length;
    if (chosen != null && (absolute || hint.firm() && !hint.zones().contains(chosen))) {
      account.warn(
          "The file says %s, so %s is not used."
              .formatted(
                  absolute ? "each stamp's offset" : "that it is in UTC", Zones.name(chosen)));
    } else if (chosen != null) {
      hint = new ZoneHint(List.of(chosen), true, "");
    }
    if (offsets > 0 && !absolute && hint.zones().isEmpty()) {
      throw new ImportException("Only some stamps say their zone.", Setting.ZONE, Zones.EXAMPLES);
    }
    return absolute ? ZoneHint.NONE : hint;
  }

  /** Returns the ways in which the readings fit, the one with the fewest gaps first. */
  private List<Attempt> attempts(List<ZoneId> zones) throws ImportException {
    Repeats repeats = choices.oneOf(Setting.REPEATS, Repeats.class);
    List<Attempt> attempts = new ArrayList<>();
    ImportException fault = null;
    for (ZoneId named : zones.isEmpty() ? List.<ZoneId>of(ZoneOffset.UTC) : zones) {
      // A typical year knows no daylight saving, and no hour can be cut from a long interval.
      boolean standard = dates.isTypical() || clock.step() > 60;
      ZoneId zone =
          standard
              ? Series.standardOffset(named, dates.isTypical() ? null : clock.label(0))
              : named;
      boolean severalWays = clock.side() == Side.END && !zone.getRules().isFixedOffset();
      for (Instants.TrueEnds trueEnds : Instants.TrueEnds.ALL.subList(0, severalWays ? 4 : 1)) {
        try {
          Instants instants = new Instants(readings, values, clock, zone);
          Grid grid = new Grid(readings, values, clock, instants.starts(trueEnds), repeats);
          attempts.add(new Attempt(zones.isEmpty() ? null : zone, grid, instants.guessed()));
          if (grid.missing() == 0) {
            break;
          }
        } catch (ImportException e) {
          fault = fault == null ? e : fault;
        }
      }
    }
    if (attempts.isEmpty()) {
      throw fault;
    }
    attempts.sort(Comparator.comparingLong(attempt -> attempt.grid.missing()));
    return attempts;
  }

  private void report(Attempt attempt, ZoneId zone, String source) {
    String side = "Stamps mark the " + Choices.spelling(clock.side()) + " of each interval";
    if (zone == null) {
      account.note(side + ", in no stated zone.");
    } else {
      account.detect(Setting.ZONE, Zones.name(zone));
      account.note(
          side + ", in " + Zones.name(zone) + (source.isEmpty() ? "." : " (from " + source + ")."));
    }
    if (attempt.grid.copies() > 0) {
      account.note(
          "Merged " + Words.count(attempt.grid.copies(), "value") + " whose stamp came before.");
    }
    if (attempt.guessed) {
      account.warn(
          "The rows are unsorted, so the two passes of the autumn's repeated hour may be swapped.");
    }
  }
}
