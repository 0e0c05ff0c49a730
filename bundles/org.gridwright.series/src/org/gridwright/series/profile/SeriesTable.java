package org.gridwright.series.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.gridwright.series.internal.time.Readings;
import org.gridwright.series.internal.time.Timeline;
import org.gridwright.series.internal.time.Values;

/** A table of a file whose layout is known, so that its series can be listed and read. */
public final class SeriesTable {
  private final TableFile file;
  private final Table table;
  private final Layout layout;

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
    for (Table table : file.tables()) {
      try {
        Layout layout = Layout.of(table, choices);
        if (layout.series().isEmpty()) {
          throw new ImportException("It has no column of numbers.");
        }
        found.add(new SeriesTable(file, table, layout));
      } catch (ImportException e) {
        if (table.size() > faultRows) {
          fault = table.sheet().isEmpty() ? e : e.in("Sheet " + Words.quote(table.sheet()));
          faultRows = table.size();
        }
      }
    }
    if (found.isEmpty()) {
      throw fault;
    }
    return found;
  }

  /** Returns the one table of a file that holds the chosen column. */
  public static SeriesTable in(TableFile file, Choices choices) throws ImportException {
    List<SeriesTable> all = allIn(file, choices);
    Optional<String> column = choices.text(Setting.COLUMN);
    List<SeriesTable> fitting =
        all.stream()
            .filter(
                one ->
                    column.isEmpty() || !Column.called(column.get(), one.layout.series()).isEmpty())
            .toList();
    fitting = fitting.isEmpty() ? all : fitting;
    // A cover sheet with a few figures is no rival to a sheet of data.
    List<SeriesTable> large = fitting.stream().filter(one -> one.table.size() >= 24).toList();
    fitting = large.isEmpty() ? fitting : large;
    if (fitting.size() > 1) {
      List<String> sheets = fitting.stream().map(one -> one.table.sheet()).toList();
      throw new ImportException(
          "Several sheets hold series: " + Words.list(sheets) + ".", Setting.SHEET, "NAME");
    }
    return fitting.get(0);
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
          Unit.parse(chosen)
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
    return new Timeline(readings, values, choices, account).series(column.name(), unit);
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
