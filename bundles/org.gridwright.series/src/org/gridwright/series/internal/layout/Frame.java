package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Table;

/** A table with its parts told apart: the notes, the header and the data. */
final class Frame {
  private static final int SAMPLE = 100;
  private static final int NOTE_ROWS = 40;

  private final Table table;
  private final int firstRow;
  private final Header header;
  private final int[] sampleRows;
  private final List<Column> columns;

  Frame(Table table) throws ImportException {
    this.table = table;
    Body body = new Body(table);
    firstRow = body.firstRow();
    header = new Header(table, firstRow, table.width(firstRow) == 1 && body.width() == 1);
    int rows = table.size() - firstRow;
    // An irregular stride, so that the sample does not hit the same hour of every day.
    sampleRows =
        IntStream.concat(
                IntStream.range(0, Math.min(rows, SAMPLE)),
                IntStream.range(0, SAMPLE).map(i -> (int) (rows * (i * 0.6180339887 % 1))))
            .map(row -> firstRow + row)
            .distinct()
            .sorted()
            .filter(row -> !Body.isAside(table, row))
            .toArray();
    int width =
        Math.max(header.width(), IntStream.of(sampleRows).map(table::width).max().orElse(0));
    columns = header.columns(IntStream.range(0, width).mapToObj(this::commonKind).toList());
  }

  Table table() {
    return table;
  }

  int firstRow() {
    return firstRow;
  }

  int headerWidth() {
    return header.width();
  }

  List<Column> columns() {
    return columns;
  }

  /** Returns some rows of data: the first ones, then others from all over. */
  int[] sampleRows() {
    return sampleRows.clone();
  }

  /** Returns a column's cells in the sample rows, without the blank ones. */
  List<String> sample(int column) {
    return IntStream.of(sampleRows)
        .mapToObj(row -> table.cell(row, column))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** Returns the rows above the header and those below the data. */
  List<List<String>> notes() {
    int above = header.nameRow() < 0 ? firstRow : header.nameRow();
    IntStream below =
        IntStream.range(Math.max(firstRow, table.size() - NOTE_ROWS), table.size())
            .filter(row -> table.row(row).stream().noneMatch(c -> CellKind.of(c).isData()));
    return IntStream.concat(IntStream.range(0, Math.min(above, NOTE_ROWS)), below)
        .mapToObj(table::row)
        .toList();
  }

  /** Tells whether a row among the data is a total, a comment or the header again. */
  boolean isAside(int row) {
    return Body.isAside(table, row)
        || header.nameRow() >= 0 && table.row(row).equals(table.row(header.nameRow()));
  }

  /**
   * Returns the column that best tells two rows with one timestamp apart, as a long table's key.
   */
  Optional<Column> keyBetween(int one, int other, List<Column> used) {
    return columns.stream()
        .filter(column -> !used.contains(column) && column.kind() != CellKind.STAMP)
        .filter(c -> !table.cell(one, c.index()).equals(table.cell(other, c.index())))
        .filter(
            column -> column.kind() == CellKind.TEXT || 4 * variety(column) <= sampleRows.length)
        .min(
            Comparator.comparing((Column c) -> c.kind() != CellKind.TEXT)
                .thenComparing(this::variety));
  }

  /** Returns what a column holds, each value once, in the file's order. */
  List<String> distinct(int column) {
    return IntStream.range(firstRow, table.size())
        .mapToObj(row -> table.cell(row, column))
        .distinct()
        .toList();
  }

  private long variety(Column column) {
    return sample(column.index()).stream().distinct().count();
  }

  private CellKind commonKind(int column) {
    List<CellKind> kinds = new ArrayList<>(sample(column).stream().map(CellKind::of).toList());
    kinds.removeIf(CellKind.GAP::equals);
    return Stream.of(CellKind.GAP, CellKind.NUMBER, CellKind.STAMP, CellKind.TEXT)
        .max(Comparator.comparingInt(kind -> Collections.frequency(kinds, kind)))
        .orElseThrow();
  }
}
