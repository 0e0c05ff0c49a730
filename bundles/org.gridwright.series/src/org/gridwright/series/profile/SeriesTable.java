package org.gridwright.series.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Series;
import org.gridwright.series.data.Table;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.internal.layout.Layout;
import org.gridwright.series.internal.layout.Sections;
import org.gridwright.series.internal.time.Readings;
import org.gridwright.series.internal.time.RunningTotal;
import org.gridwright.series.internal.time.Timeline;
import org.gridwright.series.internal.time.Values;

/** A table of a file whose layout is known, so that its series can be listed and read. */
public final class SeriesTable {
  private static final int FEW_ROWS = 24;

  private final TableFile file;
  private final Table table;
  private final Layout layout;

  /** Its place among the tables of its sheet, from 1; 0 if it is the only one. */
  private int number;

  private SeriesTable(TableFile file, Table table, Layout layout) {
    this.file = file;
    this.table = table;
    this.layout = layout;
  }

  /** Returns the tables of a file that hold series; there is at least one. */
  public static List<SeriesTable> allIn(TableFile file, Choices choices) throws ImportException {
    List<SeriesTable> found = new ArrayList<>();
    ImportException fault = null;
    int faultRows = 0;
    for (Table sheet : file.tables()) {
      List<SeriesTable> own = new ArrayList<>();
      for (Table table : Sections.of(sheet)) {
        try {
          own.add(new SeriesTable(file, table, layoutOf(table, choices)));
        } catch (ImportException e) {
          if (table.size() > faultRows) {
            fault = table.sheet().isEmpty() ? e : e.in("Sheet " + Words.quote(table.sheet()));
            faultRows = table.size();
          }
        }
      }
      // A few figures beside a table that cannot be read are no stand-in for it.
      int longest = own.stream().mapToInt(SeriesTable::rows).max().orElse(0);
      int rival = Math.max(longest, file.tables().size() == 1 ? faultRows : 0);
      own.removeIf(
          one -> one.rows() < FEW_ROWS && one.rows() < rival && one.timeColumns().isEmpty());
      for (int i = 0; own.size() > 1 && i < own.size(); i++) {
        own.get(i).number = i + 1;
      }
      found.addAll(own);
    }
    if (found.isEmpty()) {
      throw fault;
    }
    return found;
  }

  private static Layout layoutOf(Table table, Choices choices) throws ImportException {
    try {
      Layout layout = Layout.of(table, choices);
      if (layout.series().isEmpty()) {
        throw new ImportException("It has no column of numbers.");
      }
      return layout;
    } catch (ImportException e) {
      for (int row = 0; row < Math.min(table.size(), FEW_ROWS); row++) {
        for (String cell : table.row(row)) {
          Values.refuseFormula(table, row, cell);
        }
      }
      throw e;
    }
  }

  /** Returns those of some tables that have the chosen number; all if none is chosen. */
  public static List<SeriesTable> numbered(List<SeriesTable> tables, Choices choices)
      throws ImportException {
    Integer wanted = choices.whole(Setting.TABLE);
    List<SeriesTable> found =
        tables.stream().filter(one -> wanted == null || Math.max(1, one.number) == wanted).toList();
    if (found.isEmpty()) {
      throw new ImportException(
          "There is no table " + wanted + ".", Setting.TABLE, numbers(tables));
    }
    return found;
  }

  private static String numbers(List<SeriesTable> tables) {
    return tables.stream()
        .map(one -> String.valueOf(Math.max(1, one.number)))
        .distinct()
        .collect(Collectors.joining("|"));
  }

  /** Returns the one table of a file that holds the chosen column. */
  public static SeriesTable in(TableFile file, Choices choices) throws ImportException {
    List<SeriesTable> all = numbered(allIn(file, choices), choices);
    Optional<String> column = choices.text(Setting.COLUMN);
    List<SeriesTable> fitting =
        all.stream()
            .filter(
                one ->
                    column.isEmpty() || !Column.called(column.get(), one.layout.series()).isEmpty())
            .toList();
    if (fitting.isEmpty() && all.stream().anyMatch(one -> one.number > 0)) {
      Column.find(
          column.orElseThrow(),
          all.stream().flatMap(one -> one.series().stream()).toList(),
          Setting.COLUMN);
    }
    fitting = fitting.isEmpty() ? all : fitting;
    // A cover sheet with a few figures is no rival to a sheet of data.
    List<SeriesTable> large = fitting.stream().filter(one -> one.table.size() >= FEW_ROWS).toList();
    fitting = large.isEmpty() ? fitting : large;
    List<String> sheets = fitting.stream().map(one -> one.table.sheet()).distinct().toList();
    if (sheets.size() > 1) {
      throw new ImportException(
          "Several sheets hold series: " + Words.list(sheets) + ".", Setting.SHEET, "NAME");
    }
    if (fitting.size() > 1) {
      String tables =
          fitting.stream()
              .limit(FEW_ROWS)
              .map(
                  one ->
                      "%d from line %d, with %s"
                          .formatted(one.number, one.firstLine(), Column.names(one.series())))
              .collect(Collectors.joining("; "));
      throw new ImportException(
          "It holds several tables: " + tables + ".", Setting.TABLE, numbers(fitting));
    }
    return fitting.get(0);
  }

  /** Returns its place among the tables of its sheet, from 1; 0 if it is the only one. */
  public int number() {
    return number;
  }

  /** Returns the line of its first row of data. */
  public int firstLine() {
    return table.line(firstRow());
  }

  private int rows() {
    return table.size() - firstRow();
  }

  /**
   * Returns the series that most people come for: one with a unit, and of a solar plant the AC
   * side.
   */
  public Column likeliest() {
    return series().stream().max(Comparator.comparingInt(SeriesTable::appeal)).orElseThrow();
  }

  private static int appeal(Column column) {
    List<String> words = List.of(Words.of(column.name()).split(" "));
    int unit = Unit.find(column.name()).map(found -> found.symbol().equals("%") ? 1 : 4).orElse(0);
    return unit
        + (words.contains("ac") ? 1 : words.contains("dc") ? -1 : 0)
        + (column.aliases().contains("GHI") ? 2 : 0);
  }

  /** Returns the kW of the plant that the notes say the table is about. */
  public Optional<String> capacity() {
    return layout.capacity();
  }

  /** Returns its rows. */
  public Table table() {
    return table;
  }

  /** Returns the first row of data. */
  public int firstRow() {
    return layout.firstRow();
  }

  /** Returns the columns that hold a series. */
  public List<Column> series() {
    return layout.series();
  }

  /** Returns every column, for a look at the table; none if its rows have no common header. */
  public List<Column> columns() {
    return layout.columns();
  }

  /** Returns the columns that give the timestamps. */
  public List<Column> timeColumns() {
    return layout.timeColumns();
  }

  /** Returns the chosen column. A table with one series needs no choice. */
  public Column column(Choices choices) throws ImportException {
    List<Column> series = layout.series();
    String name = choices.text(Setting.COLUMN).orElse(null);
    if (series.size() == 1 && (name == null || !series.get(0).isNamed())) {
      return series.get(0);
    }
    if (name == null) {
      throw new ImportException(
          "It has several columns: " + Column.names(series) + ".", Setting.COLUMN, "NAME");
    }
    // A column that is mostly text is read all the same, to name the line that is wrong.
    boolean other =
        Column.called(name, series).isEmpty() && !Column.called(name, layout.columns()).isEmpty();
    return Column.find(name, other ? layout.columns() : series, Setting.COLUMN);
  }

  /** Reads the chosen column, and tells the account what was found and assumed. */
  public Series read(Choices choices, Account account) throws ImportException {
    Column column = column(choices);
    account.addAll(file.account());
    Account details = new Account();
    details.addAll(file.account());
    try {
      Series series = read(column, choices, details);
      account.note(summary(series));
      return series;
    } finally {
      account.addAll(details);
    }
  }

  private Series read(Column column, Choices choices, Account account) throws ImportException {
    List<String> times = layout.timeColumns().stream().map(Column::name).toList();
    account.detect(Setting.TIME, String.join(" + ", times));
    Readings readings = layout.read(column, choices, account);
    Values reader = new Values(table, readings.all(), account);
    double[] values = reader.read(choices);
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      boolean filtered = !choices.all(Setting.WHERE).isEmpty();
      throw new ImportException(
          Words.quote(column.name())
              + " has no numbers"
              + (filtered ? " in the chosen rows." : "."));
    }
    Unit unit = reader.unit().orElse(readings.unit());
    if (unit != null) {
      account.detect(Setting.UNIT, unit.symbol());
    }
    String chosen = choices.text(Setting.UNIT).orElse(null);
    if (chosen != null) {
      Unit found = unit;
      unit =
          Unit.chosen(chosen)
              .orElseThrow(
                  () ->
                      new ImportException(
                          Words.quote(chosen) + " is not a known unit.",
                          Setting.UNIT,
                          Unit.EXAMPLES));
      if (found != null && (found.kind() != unit.kind() || found.factor() != unit.factor())) {
        account.warn(
            "The file says %s, but it is read as %s.".formatted(found.symbol(), unit.symbol()));
      }
    }
    Series series = new Timeline(readings, values, unit, choices, account).series(column.name());
    if (choices.all(Setting.VALUES).isEmpty() && RunningTotal.mayBe(series)) {
      account.warn(RunningTotal.DOUBT.text(), Setting.VALUES, RunningTotal.DOUBT.example());
    }
    if (number > 0 && choices.all(Setting.TABLE).isEmpty()) {
      account.warn(
          "It holds several tables. Only table %d, from line %d, is read."
              .formatted(number, firstLine()));
    }
    return series;
  }

  private String summary(Series series) {
    long count = series.statistics().getCount();
    long missing = series.values().length - count;
    return "Read %s%s: %s, one every %s from %s%s."
        .formatted(
            Words.quote(series.name()),
            table.sheet().isEmpty() ? "" : " on sheet " + Words.quote(table.sheet()),
            Words.count(count, "value")
                + (series.unit() == null ? "" : " in " + series.unit().symbol()),
            Words.count(series.stepMinutes(), "minute"),
            series.typical()
                ? series.stamp(0).substring(2).replace('T', ' ') + " of a typical year"
                : series.localStart(0).toString().replace('T', ' '),
            missing == 0 ? "" : "; " + missing + " missing");
  }
}
