package org.gridwright.series.internal.layout;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.Numeral;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.TimestampParser;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Table;
import org.gridwright.series.internal.time.Reading;

/**
 * Columns that are headed by the times of a day, or by the numbers of its intervals.
 *
 * @param numbering the side that the numbers stand for, or null if they are times
 */
record TimeHeadings(Map<Column, Timestamp> times, Side numbering) {
  static final int FEWEST = 23;

  private static final Pattern NUMBERED = Pattern.compile("\\D*?(\\d{1,4})( ?[abx*]\\b|\\*)?\\D*");

  private static final Pattern TIMED =
      Pattern.compile("\\D*(\\d.*?)(?: ?[(\\[].*| [kmg]?wh?| #\\d+)?");

  /**
   * Reads the headings.
   *
   * @param dated whether they may have dates too
   */
  static Optional<TimeHeadings> of(List<Column> columns, boolean dated) {
    Map<Column, Timestamp> times = timed(columns, dated);
    if (times.size() >= FEWEST) {
      return Optional.of(new TimeHeadings(times, null));
    }
    Map<Column, Integer> numbers = numbered(columns);
    if (numbers.size() < FEWEST) {
      return Optional.empty();
    }
    IntSummaryStatistics range = numbers.values().stream().mapToInt(n -> n).summaryStatistics();
    int step = NumberedTimes.stepOfCount(range.getMax() - range.getMin() + 1);
    if (step == 0 || range.getMin() > 1) {
      return Optional.empty();
    }
    times.clear();
    numbers.forEach(
        (column, number) -> {
          boolean repeated = NumberedTimes.isRepeat(column.name());
          times.put(column, new Timestamp(null, number * step, Timestamp.NONE, repeated, 0));
        });
    return Optional.of(new TimeHeadings(times, range.getMin() == 0 ? Side.START : Side.END));
  }

  List<Column> columns() {
    return List.copyOf(times.keySet());
  }

  /** Returns the side of the interval that the headings stand for, or null. */
  Side side() {
    return numbering != null ? numbering : Headings.side(columns().get(1).name());
  }

  /**
   * Adds the readings of a row.
   *
   * @param day for headings that have none; null if it is not known
   */
  void read(Table table, int row, Day day, List<Reading> readings) {
    times.forEach(
        (column, time) -> {
          // The column for the autumn's extra hour is empty on every other day.
          boolean extra = time.repeated() || time.minute() > Timestamp.DAY;
          if (!extra || !Numeral.isGap(table.cell(row, column.index()))) {
            readings.add(
                new Reading(row, column.index(), time.day() == null ? time.on(day) : time));
          }
        });
  }

  private static Map<Column, Timestamp> timed(List<Column> columns, boolean dated) {
    Map<Column, Timestamp> times = new LinkedHashMap<>();
    TimestampParser parser = TimestampParser.suiting(List.of());
    for (Column column : columns) {
      Matcher label = TIMED.matcher(Words.fold(column.name()));
      if (label.matches()) {
        Timestamp range = TimestampParser.hourRange(label.group(1));
        Timestamp time = range == null ? parser.parse(label.group(1)) : range;
        if (time != null && (time.day() == null || dated && time.minute() != Timestamp.NONE)) {
          times.put(column, time);
        }
      }
    }
    return times;
  }

  private static Map<Column, Integer> numbered(List<Column> columns) {
    Map<Column, Integer> numbers = new LinkedHashMap<>();
    boolean headless = columns.stream().noneMatch(Column::isNamed);
    for (Column column : columns) {
      Matcher label = NUMBERED.matcher(Words.fold(column.name()).replaceFirst(" #\\d+$", ""));
      int quarter = NumberedTimes.quarter(column.name());
      if (headless) {
        numbers.put(column, numbers.size() + 1);
      } else if (quarter > 0) {
        numbers.put(column, quarter);
      } else if (column.isNamed() && label.matches()) {
        numbers.put(column, Integer.valueOf(label.group(1)));
      }
    }
    // With no header, a 25th number may as well be the day's total.
    return headless && !numbers.isEmpty() && Timestamp.DAY % numbers.size() != 0
        ? Map.of()
        : numbers;
  }
}
