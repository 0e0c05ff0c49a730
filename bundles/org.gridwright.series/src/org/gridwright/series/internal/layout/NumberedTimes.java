package org.gridwright.series.internal.layout;

import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.TimestampParser;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;
import org.gridwright.series.internal.layout.Headings.Part;

/** Finds dates and times that are written as plain numbers, in one column or over several. */
final class NumberedTimes {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?:h[eb]?|hour)? ?(\\d{1,15}(?:[.,]\\d{1,20})?(?:e[-+]?\\d\\d?)?) ?([abx*]|dst)?");

  private static final Pattern QUARTER = Pattern.compile("(?i)h(\\d\\d?) ?q([1-4])");

  private final Frame frame;
  private final List<Column> columns;

  NumberedTimes(Frame frame, List<Column> columns) {
    this.frame = frame;
    this.columns = columns;
  }

  /** Returns the minutes of each of a day's intervals when they count up to about so many, or 0. */
  static int stepOfCount(int count) {
    return IntStream.of(60, 30, 15, 10, 5, 1)
        .filter(step -> Math.abs(count * step - Timestamp.DAY) <= 60)
        .findFirst()
        .orElse(0);
  }

  /**
   * Reads a column of spreadsheet day numbers, Unix times or digits such as 20240131.
   *
   * @param sure whether the column is known to be about time; else it must step evenly
   */
  Optional<TimePart> serial(Column column, boolean sure) {
    double[] sample = sample(column);
    DoubleSummaryStatistics range = DoubleStream.of(sample).summaryStatistics();
    if (sample.length == 0) {
      return Optional.empty();
    }
    TimestampParser parser = TimestampParser.suiting(List.of());
    if (range.getMin() >= 19_000_101
        && frame.sample(column.index()).stream().limit(30).allMatch(c -> isReal(parser.parse(c)))) {
      return Optional.of(new TimePart(column, row -> parser.parse(cell(row, column))));
    }
    double gap = sample.length < 3 ? 0 : sample[1] - sample[0];
    boolean even = gap != 0 && Math.abs(sample[2] - sample[1] - gap) < 1e-4;
    if (range.getMin() > 20_000
        && range.getMax() < 80_000
        && (sure || even && Math.abs(gap) <= 1)) {
      return Optional.of(new TimePart(column, row -> moment(number(row, column), Timestamp.NONE)));
    }
    double perDay = range.getMin() > 1e11 ? 86_400_000 : 86_400;
    if (range.getMin() / perDay > 5000 && range.getMax() / perDay < 50_000 && (sure || even)) {
      return Optional.of(
          new TimePart(column, row -> moment(25_569 + number(row, column) / perDay, 0)));
    }
    return Optional.empty();
  }

  /** Finds a date in columns of year, month and day, of which the year may be left out. */
  Optional<TimePart> date() {
    Column year = headed(Part.YEAR, 0, 2199);
    Column month =
        columns.stream()
            .filter(column -> Part.MONTH.heads(column) && column.kind() == CellKind.TEXT)
            .findFirst()
            .orElse(headed(Part.MONTH, 1, 12));
    Column day = headed(Part.DAY, 1, 31);
    if (month != null && day != null) {
      return Optional.of(
          dated(
              Stream.of(year, month, day),
              row -> {
                double m = number(row, month);
                m = Double.isNaN(m) ? Day.monthNamed(Words.key(cell(row, month))) : m;
                double d = number(row, day);
                double y = year == null ? Day.NO_YEAR : number(row, year);
                boolean whole = m > 0 && m % 1 == 0 && d % 1 == 0 && y % 1 == 0;
                return whole ? new Day((int) m, (int) d, (int) y, Day.Form.CLEAR) : null;
              }));
    }
    Column ordinal =
        Optional.ofNullable(headed(Part.DAY_OF_YEAR, 1, 366))
            .orElse(
                month == null && range(headed(Part.DAY, 1, 366)).getMax() > 31
                    ? headed(Part.DAY, 1, 366)
                    : null);
    if (ordinal == null) {
      return Optional.empty();
    }
    int typical = range(ordinal).getMax() == 366 ? 2004 : 2001;
    return Optional.of(
        dated(
            Stream.of(year, ordinal),
            row -> {
              double y = year == null ? typical : number(row, year);
              double d = number(row, ordinal);
              if (!(y >= 1900 && y < 2200 && d >= 1 && d <= Year.of((int) y).length())) {
                return null;
              }
              Day date = Day.of(LocalDate.ofYearDay((int) y, (int) d));
              return year == null
                  ? new Day(date.first(), date.second(), Day.NO_YEAR, date.form())
                  : date;
            }));
  }

  /**
   * Finds times of day in columns of hours or periods.
   *
   * @param dated whether there are dates; if not, hours may run through the year
   * @param sure whether any column of numbers may be taken, whatever its name
   */
  List<TimePart> times(boolean dated, boolean sure) {
    List<TimePart> found = new ArrayList<>();
    for (Column column : columns) {
      boolean hours = Part.HOUR.heads(column);
      if ((hours || Part.PERIOD.heads(column) || sure) && isNumeric(column)) {
        time(column, hours, dated).ifPresent(found::add);
      }
    }
    return found;
  }

  /** Finds a column, under any name, that counts the rows of each date through a whole day. */
  Optional<TimePart> counter(TimePart date) {
    int first = frame.firstRow();
    int[] rows =
        IntStream.range(first, frame.table().size())
            .takeWhile(row -> Objects.equals(date.stamps().apply(row), date.stamps().apply(first)))
            .toArray();
    if (stepOfCount(rows.length) == 0) {
      return Optional.empty();
    }
    return columns.stream()
        .filter(column -> number(first, column) <= 1)
        .filter(
            column ->
                IntStream.of(rows)
                    .allMatch(row -> number(row, column) == number(first, column) + row - first))
        .flatMap(column -> time(column, rows.length <= 25, true).stream())
        .findFirst();
  }

  private Optional<TimePart> time(Column column, boolean hours, boolean dated) {
    DoubleSummaryStatistics range = range(column);
    double max = range.getMax();
    double[] sample = sample(column);
    if (DoubleStream.of(sample).anyMatch(value -> value % 1 != 0)) {
      double unit = max <= 1 ? Timestamp.DAY : 60;
      return hours && max <= (dated ? 24 : 8784)
          ? Optional.of(clock(column, value -> unit * value, null))
          : Optional.empty();
    }
    boolean hundreds = DoubleStream.of(sample).allMatch(v -> v % 100 < 60 && v % 5 == 0);
    if (hundreds && max >= 100 && max <= 2400) {
      return Optional.of(clock(column, value -> 60 * Math.floor(value / 100) + value % 100, null));
    }
    int base = range.getMin() == 0 ? 0 : 1;
    Side side = range.getMin() > 1 ? null : base == 0 ? Side.START : Side.END;
    if (hours && max <= 25) {
      return Optional.of(withMinutes(column, base, side).orElse(clock(column, h -> 60 * h, side)));
    }
    int count = (int) max + 1 - base;
    int step = dated ? stepOfCount(count) : BareColumns.stepOf(count);
    int minutes =
        hours && !dated && max <= 8784 && !Words.of(column.name()).contains("time") ? 60 : step;
    return minutes == 0 ? Optional.empty() : Optional.of(clock(column, n -> minutes * n, side));
  }

  /** Joins hours to a column of minutes, or of the intervals of an hour. */
  private Optional<TimePart> withMinutes(Column hour, int base, Side side) {
    Column minute = headed(Part.MINUTE, 0, 60);
    Column quarter = headed(Part.PERIOD, 1, 12);
    Column inner = minute == null ? quarter : minute;
    int most = inner == null ? 0 : (int) range(inner).getMax();
    if (minute == null && (most <= 1 || 60 % most != 0)) {
      return Optional.empty();
    }
    int scale = minute == null ? 60 / most : 1;
    // Hours from 1 with minutes inside them: hour 1, minute 30 is half past midnight.
    int first = side == Side.END && most > 0 ? base : 0;
    Side numbering = minute == null || most == 60 ? Side.END : most == 0 ? side : null;
    return Optional.of(
        new TimePart(
            List.of(hour, inner),
            row -> timeOfDay(60 * (number(row, hour) - first) + scale * number(row, inner), false),
            numbering));
  }

  private TimePart clock(Column column, DoubleUnaryOperator minutes, Side numbering) {
    return new TimePart(
        List.of(column),
        row -> timeOfDay(minutes.applyAsDouble(number(row, column)), isRepeat(cell(row, column))),
        numbering);
  }

  /** Tells whether an hour's number is marked as its second pass, as in 2X or 02*. */
  static boolean isRepeat(String cell) {
    return !cell.isEmpty() && "bBxX*tT".indexOf(cell.charAt(cell.length() - 1)) >= 0;
  }

  /** Returns the number from 1 of a quarter hour that is written like H2Q1, or else 0. */
  static int quarter(String cell) {
    Matcher parts = QUARTER.matcher(cell);
    return parts.matches()
        ? 4 * (Integer.parseInt(parts.group(1)) - 1) + Integer.parseInt(parts.group(2))
        : 0;
  }

  private static Timestamp timeOfDay(double minute, boolean repeated) {
    return minute >= 0 && minute < 1e6
        ? new Timestamp(null, (int) Math.round(minute), Timestamp.NONE, repeated, 0)
        : null;
  }

  private static Timestamp moment(double serial, int offset) {
    if (!(serial > 1 && serial < 110_000)) {
      return null;
    }
    long minutes = Math.round(serial * Timestamp.DAY);
    return new Timestamp(
        Day.ofSerial(minutes / Timestamp.DAY), (int) (minutes % Timestamp.DAY), offset, false, 0);
  }

  private static boolean isReal(Timestamp stamp) {
    return stamp != null
        && stamp.day() != null
        && stamp.day().first() <= 12
        && stamp.day().second() <= 31;
  }

  private static TimePart dated(Stream<Column> parts, IntFunction<Day> days) {
    return new TimePart(
        parts.filter(Objects::nonNull).toList(),
        row ->
            Optional.ofNullable(days.apply(row))
                .map(d -> Timestamp.of(d, Timestamp.NONE))
                .orElse(null),
        null);
  }

  /** Returns the column named for a part if nearly all of it is in range, or null. */
  private Column headed(Part part, int least, int most) {
    for (Column column : columns) {
      if (part.heads(column) && isNumeric(column)) {
        double[] sample = sample(column);
        long fitting =
            DoubleStream.of(sample).filter(v -> v >= least && v <= most && v % 1 == 0).count();
        if (fitting >= 0.95 * sample.length) {
          return column;
        }
      }
    }
    return null;
  }

  private boolean isNumeric(Column column) {
    return 2 * sample(column).length > frame.sample(column.index()).size();
  }

  private double[] sample(Column column) {
    return IntStream.of(frame.sampleRows())
        .mapToDouble(row -> number(row, column))
        .filter(Double::isFinite)
        .toArray();
  }

  private DoubleSummaryStatistics range(Column column) {
    int rows = column == null ? 0 : frame.table().size();
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (int row = frame.firstRow(); row < rows; row++) {
      double value = number(row, column);
      // A row of totals may have added up the hours too.
      boolean news = value < range.getMin() || value > range.getMax();
      if (news && !frame.isAside(row)) {
        range.accept(value);
      }
    }
    return range;
  }

  private String cell(int row, Column column) {
    return frame.table().cell(row, column.index());
  }

  private double number(int row, Column column) {
    if (frame.table().isNumber(row, column.index())) {
      return Double.parseDouble(cell(row, column));
    }
    Matcher number = NUMBER.matcher(Words.plain(cell(row, column)));
    if (number.matches()) {
      return Double.parseDouble(number.group(1).replace(',', '.'));
    }
    int quarter = quarter(cell(row, column));
    return quarter > 0 ? quarter : Double.NaN;
  }
}
