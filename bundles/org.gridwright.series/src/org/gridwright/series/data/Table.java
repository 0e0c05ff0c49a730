package org.gridwright.series.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows of a file or a sheet that are not empty, as trimmed text. Rows are packed in pages,
 * since a string for each cell of a million rows would take several times the size of the file.
 */
public final class Table {
  private static final int PAGE_ROWS = 512;

  private final String sheet;
  private final List<Page> pages = new ArrayList<>();
  private int size;

  Table(String sheet) {
    this.sheet = sheet;
  }

  /** Returns a table of some of its rows. */
  public Table select(IntStream rows) {
    Table part = new Table(sheet);
    rows.forEach(
        row -> {
          List<Object> cells = new ArrayList<>();
          for (int column = 0; column < width(row); column++) {
            cells.add(isNumber(row, column) ? new Digits(cell(row, column)) : cell(row, column));
          }
          part.add(line(row), cells);
        });
    return part;
  }

  /** Returns the name of its sheet, which is empty for a text file. */
  public String sheet() {
    return sheet;
  }

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns the line on which a user finds a row. */
  public int line(int row) {
    return pages.get(row / PAGE_ROWS).lines[row % PAGE_ROWS];
  }

  /** Names a row at the start of a message. */
  public String place(int row) {
    return (sheet.isEmpty() ? "Line " : "Row ") + line(row);
  }

  /** Returns the number of cells of a row, up to its last that is not blank. */
  public int width(int row) {
    int[] starts = pages.get(row / PAGE_ROWS).rowStarts;
    return starts[row % PAGE_ROWS + 1] - starts[row % PAGE_ROWS];
  }

  /** Returns a cell, which is empty past the end of its row. */
  public String cell(int row, int column) {
    if (column >= width(row)) {
      return "";
    }
    Page page = pages.get(row / PAGE_ROWS);
    int cell = page.rowStarts[row % PAGE_ROWS] + column;
    return page.text.substring(page.cellStarts[cell], page.cellStarts[cell + 1]);
  }

  /** Tells whether the file holds a cell as a number, so that its point is surely a decimal one. */
  public boolean isNumber(int row, int column) {
    Page page = pages.get(row / PAGE_ROWS);
    return column < width(row) && page.numbers.get(page.rowStarts[row % PAGE_ROWS] + column);
  }

  /** Returns the cells of a row. */
  public List<String> row(int row) {
    return IntStream.range(0, width(row)).mapToObj(column -> cell(row, column)).toList();
  }

  /** Adds a row unless it is empty, and returns its width. */
  int add(int line, List<?> cells) {
    String[] texts = new String[cells.size()];
    int width = 0;
    for (int column = 0; column < texts.length; column++) {
      texts[column] = text(cells.get(column));
      width = texts[column].isEmpty() ? width : column + 1;
    }
    if (width == 0) {
      return 0;
    }
    int row = size++ % PAGE_ROWS;
    if (row == 0) {
      pages.add(new Page());
    }
    Page page = pages.get(pages.size() - 1);
    int cell = page.rowStarts[row];
    if (cell + width >= page.cellStarts.length) {
      page.cellStarts = Arrays.copyOf(page.cellStarts, 2 * (cell + width) + PAGE_ROWS);
    }
    for (int column = 0; column < width; column++) {
      page.numbers.set(
          cell, cells.get(column) instanceof Number || cells.get(column) instanceof Digits);
      page.cellStarts[++cell] = page.text.append(texts[column]).length();
    }
    page.lines[row] = line;
    page.rowStarts[row + 1] = cell;
    if (row == PAGE_ROWS - 1) {
      page.text.trimToSize();
      page.cellStarts = Arrays.copyOf(page.cellStarts, cell + 1);
    }
    return width;
  }

  private static String text(Object cell) {
    if (cell instanceof Double number && Double.isFinite(number)) {
      return text(BigDecimal.valueOf(number).stripTrailingZeros());
    }
    if (cell instanceof BigDecimal number && Math.abs(number.scale()) < 30) {
      return number.toPlainString();
    }
    String text = cell == null ? "" : cell.toString();
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || c > '~' && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B);
  }

  /** A number that a table already holds as text. */
  private record Digits(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private static final class Page {
    private final StringBuilder text = new StringBuilder();
    private final int[] lines = new int[PAGE_ROWS];
    private final int[] rowStarts = new int[PAGE_ROWS + 1];
    private final BitSet numbers = new BitSet();
    private int[] cellStarts = new int[1];
  }
}
