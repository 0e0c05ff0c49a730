package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Numeral;
import org.gridwright.series.cells.Stamp;
import org.gridwright.series.cells.StampParser;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;
import org.gridwright.series.internal.time.Reading;
import org.gridwright.series.internal.time.Readings;

/** One row for each day, and one column for each of its intervals. */
final class DayRows extends FramedLayout {
  private static final int FEWEST_COLUMNS = 23;
  private static final Pattern NUMBERED = Pattern.compile("\\D*?(\\d{1,4})( ?[abx*]\\b|\\*)?\\D*");
  private static final Pattern TIMED =
      Pattern.compile("\\D*(\\d.*?)(?: ?[(\\[].*| [kmg]?wh?| #\\d+)?");

  private final Clock dates;
  private final Map<Column, Stamp> times;
  private final Side numbering;

  private DayRows(Frame frame, Clock dates, Map<Column, Stamp> times, Side numbering) {
    super(frame);
    this.dates = dates;
    this.times = times;
    this.numbering = numbering;
  }

  /** Returns this layout if the table has dates, and columns for the times of a day. */
  static Optional<Layout> of(Frame frame, Clocks clocks) {
    Clock dates = clocks.bestDate().orElse(null);
    if (dates == null || frame.columns().size() <= FEWEST_COLUMNS) {
      return Optional.empty();
    }
    List<Column> columns =
        frame.columns().stream()
            .filter(column -> column.kind() == CellKind.NUMBER || column.kind() == CellKind.GAP)
            .filter(column -> !dates.columns().contains(column))
            .toList();
    Map<Column, Stamp> times = timed(columns);
    if (times.size() >= FEWEST_COLUMNS) {
      return Optional.of(new DayRows(frame, dates, times, null));
    }
    // Meters 1 to 24 beside a column of hours are not the hours of a day.
    Map<Column, Integer> numbers = numbered(columns);
    if (numbers.size() < FEWEST_COLUMNS
        || clocks.variety(clocks.best().orElseThrow()) > 1.5 * clocks.variety(dates)) {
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
          times.put(column, new Stamp(null, number * step, Stamp.NONE, repeated, 0));
        });
    return Optional.of(
        new DayRows(frame, dates, times, range.getMin() == 0 ? Side.START : Side.END));
  }

  @Override
  public List<Column> series() {
    return List.of(new Column(0, "Value", List.of(), CellKind.NUMBER));
  }

  @Override
  public List<Column> timeColumns() {
    return dates.columns();
  }

  @Override
  public Readings read(Column column, Choices choices, Account account) throws ImportException {
    List<Column> values = List.copyOf(times.keySet());
    IntPredicate kept = frame.filter(choices);
    int last = lastStamped(dates);
    List<Reading> readings = new ArrayList<>();
    for (int row = frame.firstRow(); row < table.size(); row++) {
      Stamp date = dates.stamp(row);
      if (kept.test(row) && (date == null || date.day() == null)) {
        passOver(row, row > last, values);
      } else if (kept.test(row)) {
        refuseOverflow(row);
        for (Column value : values) {
          Stamp time = times.get(value);
          // The column for the autumn's extra hour is empty on every other day.
          boolean extra = time.repeated() || time.minute() > Stamp.DAY;
          if (!extra || !Numeral.isGap(table.cell(row, value.index()))) {
            readings.add(new Reading(row, value.index(), time.on(date.day())));
          }
        }
      }
    }
    account.note(
        "Each row is a day, with " + Words.count(values.size(), "column") + " for its times.");
    Hints hints = new Hints(frame);
    int row = readings.isEmpty() ? frame.firstRow() : readings.get(0).row();
    Unit unit = hints.unit(values.get(0), row).orElse(null);
    Side side = numbering != null ? numbering : Headings.side(values.get(1).name());
    return new Readings(
        table, readings, side, numbering != null, 0, hints.zone(dates), unit, keys(values));
  }

  private static Map<Column, Stamp> timed(List<Column> columns) {
    Map<Column, Stamp> times = new LinkedHashMap<>();
    StampParser parser = StampParser.suiting(List.of());
    for (Column column : columns) {
      Matcher label = TIMED.matcher(Words.fold(column.name()));
      if (label.matches()) {
        Stamp range = StampParser.hourRange(label.group(1));
        Stamp time = range == null ? parser.parse(label.group(1)) : range;
        if (time != null && time.day() == null) {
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
      if (headless) {
        numbers.put(column, numbers.size() + 1);
      } else if (column.isNamed() && label.matches()) {
        numbers.put(column, Integer.valueOf(label.group(1)));
      }
    }
    // With no header, a 25th number may as well be the day's total.
    return headless && !numbers.isEmpty() && Stamp.DAY % numbers.size() != 0 ? Map.of() : numbers;
  }
}
