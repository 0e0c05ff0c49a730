package org.gridwright.series.internal.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.series.cells.Timestamp;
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

/** Makes a series of readings: it tries what the timestamps may mean, and keeps what fits best. */
public final class Timeline {
  /** The readings as placed under one zone. */
  private record Attempt(ZoneId zone, Grid grid, boolean guessed, List<Integer> dropped) {
    static final Comparator<Attempt> FIT =
        Comparator.comparingInt((Attempt one) -> one.dropped.size())
            .thenComparingLong(one -> one.grid.missing())
            .thenComparingInt(one -> one.grid.copies());
  }

  private final Readings readings;
  private final double[] values;
  private final Choices choices;
  private final Account account;
  private final Dates dates;
  private final WallClock clock;
  private final Unit unit;
  private final boolean cumulative;

  /**
   * Settles the dates, the step and the side. There must be at least one reading.
   *
   * @param unit null if it is not known
   */
  public Timeline(Readings readings, double[] values, Unit unit, Choices choices, Account account)
      throws ImportException {
    this.readings = readings;
    this.values = values;
    this.unit = unit;
    cumulative = RunningTotal.isChosen(choices);
    this.choices = choices;
    this.account = account;
    dates = new Dates(readings, choices, account);
    clock = new WallClock(readings, dates.days(), choices, account);
  }

  /** Returns the series. */
  public Series series(String name) throws ImportException {
    reportSteps(name);
    ZoneHint hint = zoneHint();
    List<Attempt> attempts = attempts(hint.zones());
    Attempt first = attempts.get(0);
    Attempt best = first;
    if (attempts.stream()
        .anyMatch(
            other ->
                Attempt.FIT.compare(other, first) == 0
                    && other.grid.start() != first.grid.start()
                    && other.zone != first.zone)) {
      account.warn(
          "The timestamps do not tell whether the zone in " + hint.source() + " keeps summer time.",
          Setting.ZONE,
          Zones.EXAMPLES);
      best = attempts(List.of()).get(0);
    }
    Grid grid = best.grid;
    int offset = readings.all().get(grid.firstReading()).stamp().offset();
    ZoneId zone = best.zone == null && offset != Timestamp.NONE ? Zones.offset(offset) : best.zone;
    report(best, zone, best.zone == null ? "the timestamps" : hint.source());
    ZoneOffset standard = standardTime(best.zone);
    Series series =
        new Series(
            name,
            unit,
            clock.step(),
            grid.start(),
            zone,
            standard,
            dates.isTypical(),
            grid.values(),
            grid.lines());
    return cumulative ? RunningTotal.differences(series, account) : series;
  }

  private void reportSteps(String name) throws ImportException {
    int coarse =
        IntStream.range(0, values.length)
            .filter(i -> clock.length(i) > clock.step())
            .findFirst()
            .orElse(-1);
    if (coarse < 0 || cumulative) {
      return;
    }
    String change =
        "%s: the interval is %s here, and %s elsewhere."
            .formatted(
                readings.place(coarse),
                Words.count(clock.length(coarse), "minute"),
                Words.count(clock.step(), "minute"));
    if (unit == null && !Unit.isPrice(name)) {
      throw new ImportException(
          change + " Only the unit tells whether a value is parted or held.",
          Setting.UNIT,
          Unit.EXAMPLES);
    }
    account.warn(
        change
            + (unit != null && unit.kind() == Unit.Kind.ENERGY
                ? " The energy of a longer one is parted evenly."
                : " A longer one holds its value throughout."));
  }

  /** Returns the standard time behind fixed offsets, or null if there is no more to know. */
  private ZoneOffset standardTime(ZoneId zone) {
    if (zone != null) {
      boolean summer = choices.text(Setting.ZONE).filter(Zones::isSummerTime).isPresent();
      return summer && zone instanceof ZoneOffset fixed && !readings.zone().firm()
          ? Zones.offset(fixed.getTotalSeconds() / 60 - 60)
          : null;
    }
    int least =
        readings.all().stream()
            .map(Reading::stamp)
            .filter(stamp -> stamp.offset() != Timestamp.NONE)
            .mapToInt(Timestamp::standardOffset)
            .min()
            .orElse(Timestamp.NONE);
    return least == Timestamp.NONE ? null : Zones.offset(least);
  }

  private ZoneHint zoneHint() throws ImportException {
    ZoneHint hint = readings.zone();
    ZoneId chosen = choices.zone(Setting.ZONE);
    long offsets =
        readings.all().stream().filter(r -> r.stamp().offset() != Timestamp.NONE).count();
    boolean absolute = offsets == values.length;
    if (chosen != null && (absolute || hint.firm() && !hint.zones().contains(chosen))) {
      account.warn(
          "The file says %s, so %s is not used."
              .formatted(
                  absolute ? "each timestamp's offset" : "that it is in UTC", Zones.name(chosen)));
    } else if (chosen != null) {
      hint = new ZoneHint(List.of(chosen), true, "");
    }
    if (offsets > 0 && !absolute && hint.zones().isEmpty()) {
      throw new ImportException(
          "Only some timestamps say their zone.", Setting.ZONE, Zones.EXAMPLES);
    }
    return absolute ? ZoneHint.NONE : hint;
  }

  /** Returns the ways in which the readings fit, the one that drops and lacks the least first. */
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
          boolean energy = unit != null && unit.kind() == Unit.Kind.ENERGY && !cumulative;
          long[] starts = instants.starts(trueEnds);
          Grid grid = new Grid(readings, values, clock, starts, energy, repeats);
          List<Integer> dropped = instants.inSkippedHour();
          attempts.add(
              new Attempt(zones.isEmpty() ? null : zone, grid, instants.guessed(), dropped));
          if (grid.missing() == 0 && dropped.isEmpty()) {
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
    attempts.sort(Attempt.FIT);
    return attempts;
  }

  private void report(Attempt attempt, ZoneId zone, String source) {
    String side = "Timestamps are interval-" + (clock.side() == Side.END ? "ending" : "beginning");
    if (zone == null) {
      account.note(side + ", in no stated zone.");
    } else {
      account.detect(Setting.ZONE, Zones.name(zone));
      account.note(
          side + ", in " + Zones.name(zone) + (source.isEmpty() ? "." : " (from " + source + ")."));
    }
    if (attempt.grid.copies() > 0) {
      account.note(
          "Merged " + Words.count(attempt.grid.copies(), "value") + " with a duplicate timestamp.");
    }
    int[] strays = clock.strays().stream().filter(i -> !Double.isNaN(values[i])).toArray();
    if (strays.length > 0) {
      account.warn(
          "Dropped %s between the regular timestamps, first on line %d."
              .formatted(Words.count(strays.length, "row"), readings.line(strays[0])));
    }
    if (!attempt.dropped.isEmpty()) {
      int first = attempt.dropped.get(0);
      // Nothing tells a wall clock with 24 rows a day from standard time, so no option is advised.
      account.warn(
          ("Dropped %s in the hour that the clocks of %s skip, first at %s on line %d. Check that the"
                  + " file follows daylight saving: if it does not, its zone is an offset.")
              .formatted(
                  Words.count(attempt.dropped.size(), "value"),
                  Zones.name(zone),
                  attempt.grid.label(first),
                  readings.line(first)));
    }
    if (attempt.guessed) {
      account.warn(
          "The rows are unsorted, so the two passes of the autumn's repeated hour may be swapped.");
    }
  }
}
