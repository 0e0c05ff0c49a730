package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.Timestamp;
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

/** One row for each interval, with its timestamp. */
final class TimestampedRows extends FramedLayout {
  private final Clock clock;
  private final Set<Column> times;

  TimestampedRows(Frame frame, Clock clock, Clocks clocks) {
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
    RowFilter kept = new RowFilter(frame, choices);
    int last = lastStamped(clock);
    List<Reading> readings = new ArrayList<>();
    Day day = null;
    for (int row = frame.firstRow(); row < table.size(); row++) {
      if (!kept.test(row)) {
        continue;
      }
      Timestamp stamp = stamp(row, day);
      if (stamp == null) {
        passOver(row, row > last, List.of(column));
        continue;
      }
      refuseOverflow(row);
      day = stamp.day();
      if (zones != null && stamp.offset() == Timestamp.NONE) {
        String name = table.cell(row, zones.index());
        int offset = offsets.computeIfAbsent(name, text -> Zones.offsetMinutes(Words.fold(text)));
        stamp = stamp.in(offset, Zones.isSummerTime(name));
      }
      readings.add(new Reading(row, column.index(), stamp));
    }
    int row = readings.isEmpty() ? frame.firstRow() : readings.get(0).row();
    if (zones != null && zone.zones().isEmpty()) {
      zone = new ZoneHint(Zones.namedIn(table.cell(row, zones.index())), false, "its column");
    }
    kept.warnOfRegisters(clock::stamp, account);
    refuseMixedUnits(hints, column, readings, kept);
    return new Readings(
        table,
        Periods.onOneScale(table, readings, clock.numbering()),
        hints.side(clock),
        clock.numbering() != null,
        0,
        zone,
        hints.unit(column, row).orElse(null),
        keys(List.of(column), kept));
  }

  @Override
  Timestamp stampOf(int row) {
    return clock.stamp(row);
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

  /** Returns a row's timestamp. A blank date beside a time is the date above. */
  private Timestamp stamp(int row, Day above) {
    Timestamp stamp = clock.stamp(row);
    if (stamp != null) {
      return clock.date() != null && stamp.day() == null ? null : stamp;
    }
    boolean ditto =
        above != null
            && clock.time() != null
            && clock.date().columns().stream().allMatch(c -> table.cell(row, c.index()).isEmpty())
            && !frame.isAside(row);
    Timestamp time = ditto ? clock.time().stamps().apply(row) : null;
    return time == null ? null : time.on(above);
  }
}
