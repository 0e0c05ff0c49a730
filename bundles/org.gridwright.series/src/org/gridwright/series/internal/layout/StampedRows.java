package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.Stamp;
import org.gridwright.series.cells.Words;
import org.gridwright.series.cells.Zones;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Column;
import org.gridwright.series.internal.time.Reading;
import org.gridwright.series.internal.time.Readings;
import org.gridwright.series.internal.time.ZoneHint;

/** One row for each interval, with its stamp. */
final class StampedRows extends FramedLayout {
  private final Clock clock;
  private final Set<Column> times;

  StampedRows(Frame frame, Clock clock, Clocks clocks) {
    super(frame);
    this.clock = clock;
    times = clocks.columns();
  }

  @Override
  public List<Column> series() {
    return numbersBut(times);
  }

  @Override
  public List<Column> timeColumns() {
    return clock.columns();
  }

  @Override
  public Readings read(Column column, Choices choices, Account account) throws ImportException {
    if (clock.numbering() != null && choices.all(Setting.TIME).isEmpty()) {
      warnOfUnknownCounter(account);
    }
    Hints hints = new Hints(frame);
    ZoneHint zone = hints.zone(clock);
    Column zones = zone.firm() ? null : hints.zoneColumn().orElse(null);
    Map<String, Integer> offsets = new HashMap<>();
    IntPredicate kept = frame.filter(choices);
    int last = lastStamped(clock);
    List<Reading> readings = new ArrayList<>();
    Day day = null;
    for (int row = frame.firstRow(); row < table.size(); row++) {
      if (!kept.test(row)) {
        continue;
      }
      Stamp stamp = stamp(row, day);
      if (stamp == null) {
        passOver(row, row > last, List.of(column));
        continue;
      }
      refuseOverflow(row);
      day = stamp.day();
      if (zones != null && stamp.offset() == Stamp.NONE) {
        String name = table.cell(row, zones.index());
        int offset = offsets.computeIfAbsent(name, text -> Zones.offsetMinutes(Words.fold(text)));
        stamp = new Stamp(day, stamp.minute(), offset, stamp.repeated(), stamp.length());
      }
      readings.add(new Reading(row, column.index(), stamp));
    }
    int row = readings.isEmpty() ? frame.firstRow() : readings.get(0).row();
    if (zones != null && zone.zones().isEmpty()) {
      zone = new ZoneHint(Zones.namedIn(table.cell(row, zones.index())), false, "its column");
    }
    return new Readings(
        table,
        readings,
        hints.side(clock),
        clock.numbering() != null,
        0,
        zone,
        hints.unit(column, row).orElse(null),
        keys(List.of(column)));
  }

  private void warnOfUnknownCounter(Account account) {
    Column counter = clock.time().columns().get(0);
    if (!Headings.Part.HOUR.heads(counter) && !Headings.Part.PERIOD.heads(counter)) {
      account.warn(
          Words.quote(counter.name()) + " is taken to count the intervals of each day.",
          Setting.TIME,
          "NAME");
    }
  }

  /** Returns a row's stamp. A blank date beside a time is the date above. */
  private Stamp stamp(int row, Day above) {
    Stamp stamp = clock.stamp(row);
    if (stamp != null) {
      return clock.date() != null && stamp.day() == null ? null : stamp;
    }
    boolean ditto =
        above != null
            && clock.time() != null
            && clock.date().columns().stream().allMatch(c -> table.cell(row, c.index()).isEmpty())
            && !frame.isAside(row);
    Stamp time = ditto ? clock.time().stamps().apply(row) : null;
    return time == null ? null : time.on(above);
  }
}
