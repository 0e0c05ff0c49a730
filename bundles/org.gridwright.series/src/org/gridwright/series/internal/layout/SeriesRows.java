package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Day;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Table;
import org.gridwright.series.internal.time.Reading;
import org.gridwright.series.internal.time.Readings;

/**
 * One row for each series, and one column for each interval, as markets publish a day's results.
 */
final class SeriesRows implements Layout {
  private static final int OPENING_ROWS = 40;
  private static final int MOST_SERIES = 2_000;

  private final Frame frame;
  private final Table table;
  private final int headerRow;
  private final TimeHeadings headings;

  /** A series' index is its row. */
  private final List<Column> series = new ArrayList<>();

  private SeriesRows(Frame frame, int headerRow, TimeHeadings headings) {
    this.frame = frame;
    this.headerRow = headerRow;
    this.headings = headings;
    table = frame.table();
    int values = headings.columns().get(0).index();
    Set<String> taken = new HashSet<>();
    for (int row = headerRow + 1; row < Math.min(table.size(), headerRow + MOST_SERIES); row++) {
      List<String> cells = table.row(row);
      List<String> labels = cells.stream().limit(values).filter(cell -> !cell.isEmpty()).toList();
      if (labels.stream().anyMatch(cell -> CellKind.of(cell) == CellKind.TEXT)
          && cells.stream().skip(values).anyMatch(cell -> CellKind.of(cell) == CellKind.NUMBER)) {
        String name = String.join(" ", labels);
        List<String> aliases = Stream.concat(Stream.of(name), labels.stream()).toList();
        name = taken.add(name) ? name : name + " #" + table.line(row);
        series.add(new Column(row, name, aliases, CellKind.NUMBER));
      }
    }
  }

  /** Returns this layout if a row of times stands above rows that start with their names. */
  static Optional<Layout> of(Frame frame) {
    Table table = frame.table();
    for (int row = 0; row < Math.min(table.size(), OPENING_ROWS); row++) {
      List<Column> columns = new ArrayList<>();
      for (int index = 1; index < table.width(row); index++) {
        String name = table.cell(row, index);
        columns.add(new Column(index, name, List.of(name), CellKind.NUMBER));
      }
      TimeHeadings headings = TimeHeadings.of(columns, true).orElse(null);
      // A day or a year of rows under "Meter 1" to "Meter 24" is a column for each series.
      if (headings != null
          && (headings.numbering() == null || BareColumns.stepOf(table.size() - row - 1) == 0)) {
        SeriesRows layout = new SeriesRows(frame, row, headings);
        return layout.series.isEmpty() ? Optional.empty() : Optional.of(layout);
      }
    }
    return Optional.empty();
  }

  @Override
  public List<Column> series() {
    return series;
  }

  @Override
  public List<Column> columns() {
    return List.of();
  }

  @Override
  public List<Column> timeColumns() {
    return List.of();
  }

  @Override
  public int firstRow() {
    return headerRow;
  }

  @Override
  public Readings read(Column column, Choices choices, Account account) throws ImportException {
    RowFilter.refuse(choices);
    List<Reading> readings = new ArrayList<>();
    headings.read(table, column.index(), day(), readings);
    account.note("Each row is a series, with a column for each interval.");
    Hints hints = new Hints(frame);
    return new Readings(
        table,
        readings,
        headings.side(),
        headings.numbering() != null,
        0,
        hints.zone(table.cell(headerRow, 0)),
        hints.unit(column, column.index()).orElse(null),
        Readings.Keys.NONE);
  }

  /** Returns the one date that has a cell to itself above the times or beside them, or null. */
  private Day day() {
    List<Day> days =
        IntStream.rangeClosed(0, headerRow)
            .boxed()
            .flatMap(row -> table.row(row).stream())
            .map(Day::parse)
            .filter(day -> day != null && day.year() != Day.NO_YEAR)
            .distinct()
            .toList();
    return days.size() == 1 ? days.get(0) : null;
  }
}
