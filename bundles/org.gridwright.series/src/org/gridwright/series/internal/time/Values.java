package org.gridwright.series.internal.time;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.DecimalMark;
import org.gridwright.series.cells.Numeral;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Table;

/** Reads the numbers in a series' cells, with one decimal mark for all of them. */
public final class Values {
  private static final Set<Double> SENTINELS = Set.of(-999.0, -999.9, -9999.0, -9999.9, -99999.0);
  private static final int NEIGHBOUR_ROWS = 200;

  private final Table table;
  private final List<Reading> readings;
  private final Account account;
  private String symbol = "";

  /** Takes the cells to read. */
  public Values(Table table, List<Reading> readings, Account account) {
    this.table = table;
    this.readings = readings;
    this.account = account;
  }

  /** Returns a number for each reading, or NaN for a gap. */
  public double[] read(Choices choices) throws ImportException {
    DecimalMark mark = choices.oneOf(Setting.DECIMAL, DecimalMark.class);
    mark = mark == null ? findMark() : mark;
    account.detect(Setting.DECIMAL, Choices.spelling(mark));
    double[] values = new double[readings.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(readings.get(i), mark);
    }
    dropSentinels(values);
    return values;
  }

  /** Returns the unit that was typed beside the numbers. */
  public Optional<Unit> unit() {
    return Unit.parse(symbol);
  }

  /** Refuses a workbook's formula that has never been worked out. */
  public static void refuseFormula(Table table, int row, String cell) throws ImportException {
    if (cell.startsWith("=") && !table.sheet().isEmpty()) {
      throw new ImportException(
          "%s: the formula %s was saved with no value. Open the workbook in a spreadsheet program, and save it again."
              .formatted(table.place(row), Words.quote(cell)));
    }
  }

  private double value(Reading reading, DecimalMark mark) throws ImportException {
    String cell = table.cell(reading.row(), reading.column());
    Numeral numeral = Numeral.of(cell);
    if (numeral == null && Numeral.isGap(cell)) {
      return Double.NaN;
    }
    boolean exact = table.isNumber(reading.row(), reading.column());
    double value = numeral == null ? Double.NaN : numeral.value(exact ? DecimalMark.POINT : mark);
    if (!(Math.abs(value) < 1e100)) {
      refuseFormula(table, reading.row(), cell);
      String fault = table.place(reading.row()) + ": " + Words.quote(cell) + " is not a number";
      if (numeral != null && numeral.onlyMark() != null && Double.isNaN(value)) {
        throw new ImportException(
            fault + " with a decimal " + Choices.spelling(mark) + ", as the others are.",
            Setting.DECIMAL,
            Choices.spellings(DecimalMark.class));
      }
      throw new ImportException(fault + ". Correct it, or leave the cell blank.");
    }
    if (!numeral.unit().isEmpty() && !numeral.unit().equalsIgnoreCase(symbol)) {
      if (!symbol.isEmpty()) {
        throw new ImportException(
            "%s: %s is not in %s, as the values above are."
                .formatted(table.place(reading.row()), Words.quote(cell), symbol));
      }
      symbol = numeral.unit();
    }
    return value;
  }

  private DecimalMark findMark() throws ImportException {
    Reading doubtful = null;
    for (Reading reading : readings) {
      Numeral numeral = written(reading.row(), reading.column());
      if (numeral != null && numeral.onlyMark() != null) {
        return numeral.onlyMark();
      }
      doubtful = doubtful == null && numeral != null && numeral.isAmbiguous() ? reading : doubtful;
    }
    if (doubtful == null) {
      return DecimalMark.POINT;
    }
    int end = Math.min(table.size(), doubtful.row() + NEIGHBOUR_ROWS);
    for (int row = doubtful.row(); row < end; row++) {
      for (int column = 0; column < table.width(row); column++) {
        Numeral numeral = written(row, column);
        // A date such as 01.02 or 1.101.202 says nothing about numbers.
        if (numeral != null && numeral.onlyMark() != null && !numeral.digits().matches("0\\d.*")) {
          return numeral.onlyMark();
        }
      }
    }
    return byCustom(doubtful);
  }

  /** Every number is like 1.234, so only the habits that go with the separator are left. */
  private DecimalMark byCustom(Reading doubtful) throws ImportException {
    String cell = table.cell(doubtful.row(), doubtful.column());
    String separator = account.detected(Setting.SEPARATOR).orElse("");
    Day day = doubtful.stamp().day();
    boolean continental =
        separator.equals("semicolon") || day != null && day.form() == Day.Form.DOTTED;
    String marks = Choices.spellings(DecimalMark.class);
    boolean point = cell.contains(".");
    if (point && !continental || account.detected(Setting.DECIMAL).isPresent()) {
      return DecimalMark.POINT;
    }
    if (!point && continental != separator.equals("comma")) {
      DecimalMark mark = continental ? DecimalMark.COMMA : DecimalMark.POINT;
      account.warn(
          "The comma in %s is taken to mark %s."
              .formatted(Words.quote(cell), continental ? "decimals" : "thousands"),
          Setting.DECIMAL,
          marks);
      return mark;
    }
    throw new ImportException(
        "%s: the mark in %s may stand before decimals or between thousands, and no number tells."
            .formatted(table.place(doubtful.row()), Words.quote(cell)),
        Setting.DECIMAL,
        marks);
  }

  private Numeral written(int row, int column) {
    return table.isNumber(row, column) ? null : Numeral.of(table.cell(row, column));
  }

  /** Loggers write -999 for "no reading". A price can be that low, but then others come near it. */
  private void dropSentinels(double[] values) {
    double[] low =
        Arrays.stream(values).filter(value -> value < -100).distinct().limit(2).toArray();
    if (low.length == 1 && SENTINELS.contains(low[0])) {
      Arrays.setAll(values, i -> values[i] == low[0] ? Double.NaN : values[i]);
      account.warn(Words.figure(low[0]) + " is taken as the mark of a missing value.");
    }
  }
}
