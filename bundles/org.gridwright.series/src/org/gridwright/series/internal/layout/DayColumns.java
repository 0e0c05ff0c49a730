package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.TimestampParser;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.Column;
import org.gridwright.series.internal.time.Reading;
import org.gridwright.series.internal.time.Readings;

/** One column for each day, and one row for each of its intervals. */
final class DayColumns extends FramedLayout {
  /** Fewer dates are more likely days to choose from than a run of them. */
  private static final int FEWEST_DAYS = 7;

  private final Clock times;
  private final Map<Column, Day> days;

  private DayColumns(Frame frame, Clock times, Map<Column, Day> days) {
    super(frame);
    this.times = times;
    this.days = days;
  }

  /** Returns this layout if the rows have times without dates, and dates head the columns. */
  static Optional<Layout> of(Frame frame, Clocks clocks) {
    Map<Column, Day> days = new LinkedHashMap<>();
    TimestampParser parser = TimestampParser.suiting(List.of());
    for (Column column : frame.columns()) {
      Timestamp date = parser.parse(column.name());
      if (date != null && date.day() != null && date.day().year() != Day.NO_YEAR) {
        days.put(column, date.day());
      }
    }
    if (days.size() < FEWEST_DAYS) {
      return Optional.empty();
    }
    return clocks
        .best()
        .filter(clock -> clock.date() == null)
        .map(clock -> new DayColumns(frame, clock, days));
  }

  @Override
  public List<Column> series() {
    return List.of(new Column(0, "Value", List.of(), CellKind.NUMBER));
  }

  @Override
  public List<Column> timeColumns() {
    return times.columns();
  }

  @Override
  public Readings read(Column column, Choices choices, Account account) throws ImportException {
    List<Column> values = List.copyOf(days.keySet());
    RowFilter kept = new RowFilter(frame, choices);
    int last = lastStamped(times);
    Map<Integer, Timestamp> rows = new LinkedHashMap<>();
    for (int row = frame.firstRow(); row < table.size(); row++) {
      Timestamp time = times.stamp(row);
      if (kept.test(row) && time == null) {
        passOver(row, row > last, values);
      } else if (kept.test(row)) {
        refuseOverflow(row);
        rows.put(row, time);
      }
    }
    List<Reading> readings = new ArrayList<>();
    days.forEach(
        (value, day) ->
            rows.forEach(
                (row, time) -> readings.add(new Reading(row, value.index(), time.on(day)))));
    account.note("Each of " + Words.count(values.size(), "column") + " is a day.");
    Hints hints = new Hints(frame);
    return new Readings(
        table,
        readings,
        hints.side(times),
        times.numbering() != null,
        0,
        hints.zone(times),
        hints.unit(values.get(0), frame.firstRow()).orElse(null),
        keys(values, kept));
  }
}
