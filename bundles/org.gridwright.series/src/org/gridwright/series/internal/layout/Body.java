package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.Table;

/**
 * Finds where a table's data begin: at the first long run of rows that look like the later ones.
 */
final class Body {
  private static final int WINDOW = 400;
  private static final int LONG_RUN = 12;
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(\\p{L}+ )?((sub)?totals?|totale|totaal|sum|summe|somme|suma|gesamt|average|avg|mean"
              + "|mittelwert|max(imum)?|min(imum)?|count|合计|合計|итого)( .*)?");

  private final Table table;
  private final List<List<CellKind>> kinds = new ArrayList<>();
  private final List<Integer> stampColumns = new ArrayList<>();
  private final List<Integer> numberColumns = new ArrayList<>();

  Body(Table table) {
    this.table = table;
    for (int row = 0; row < Math.min(table.size(), WINDOW); row++) {
      kinds.add(table.row(row).stream().map(CellKind::of).toList());
    }
    List<Integer> data =
        IntStream.range(0, kinds.size())
            .filter(row -> kinds.get(row).stream().anyMatch(CellKind::isData))
            .filter(row -> !isAside(table, row))
            .boxed()
            .toList();
    List<Integer> later = data.subList(data.size() / 2, data.size());
    int width = later.stream().mapToInt(table::width).max().orElse(0);
    for (int column = 0; column < width; column++) {
      if (2 * count(later, column, CellKind.STAMP) > later.size()) {
        stampColumns.add(column);
      } else if (2 * count(later, column, CellKind.NUMBER) > later.size()) {
        numberColumns.add(column);
      }
    }
  }

  /** Tells whether a row is a comment or a total, as its first cell says. */
  static boolean isAside(Table table, int row) {
    int column = 0;
    while (table.cell(row, column).isEmpty()) {
      column++;
    }
    String first = table.cell(row, column);
    if (first.startsWith("#")) {
      return CellKind.of(first) == CellKind.TEXT;
    }
    return Character.isLetter(first.charAt(0))
        && isSummary(first)
        && table.row(row).stream().noneMatch(cell -> CellKind.of(cell) == CellKind.STAMP);
  }

  /** Tells whether a cell is a word such as "Total". */
  static boolean isSummary(String cell) {
    return SUMMARY.matcher(Words.of(cell)).matches();
  }

  /** Returns the first row of data. */
  int firstRow() throws ImportException {
    List<int[]> runs = new ArrayList<>();
    boolean running = false;
    for (int row = 0; row < kinds.size(); row++) {
      if (fits(row)) {
        if (!running) {
          runs.add(new int[] {row, 0});
        }
        runs.get(runs.size() - 1)[1] += isFull(row) ? 1 : 0;
        running = true;
      } else if (!isAside(table, row) && (table.width(row) > 1 || width() == 1)) {
        running = false;
      }
    }
    int enough = Math.min(LONG_RUN, runs.stream().mapToInt(run -> run[1]).max().orElse(0));
    int first =
        runs.stream()
            .filter(run -> run[1] >= enough)
            .findFirst()
            .orElseThrow(() -> new ImportException("It has no rows of numbers."))[0];
    refuseGarbled(first - 1);
    return first;
  }

  /** Returns how many columns hold timestamps or numbers. */
  int width() {
    return stampColumns.size() + numberColumns.size();
  }

  /** A row of data with a bad timestamp must not pass for the header. */
  private void refuseGarbled(int row) throws ImportException {
    if (row < 0 || stampColumns.isEmpty() || !kinds.get(row).contains(CellKind.NUMBER)) {
      return;
    }
    String cell = table.cell(row, stampColumns.get(0));
    if (cell.chars().filter(Character::isDigit).count() >= 4) {
      throw notAStamp(table, row, cell);
    }
  }

  static ImportException notAStamp(Table table, int row, String cell) {
    String cause =
        cell.isEmpty()
            ? " has a value but no date or time."
            : ": " + Words.quote(cell) + " is not a date or time in a known spelling.";
    return new ImportException(
        table.place(row) + cause + " Write it like 2024-01-31 13:00, or remove the row.");
  }

  private boolean fits(int row) {
    if (!stampColumns.isEmpty()) {
      long stamps = stampColumns.stream().filter(c -> kind(row, c) == CellKind.STAMP).count();
      long texts = stampColumns.stream().filter(c -> kind(row, c) == CellKind.TEXT).count();
      return stamps > 0 && stamps >= texts;
    }
    long numbers = numberColumns.stream().filter(c -> kind(row, c) == CellKind.NUMBER).count();
    long gaps = numberColumns.stream().filter(c -> kind(row, c) == CellKind.GAP).count();
    if (numbers == 0) {
      // In a lone column, "n/a" is a row of data.
      return width() == 1 && gaps == 1 && !table.cell(row, numberColumns.get(0)).isEmpty();
    }
    boolean headsHours =
        numberColumns.size() >= 23 && kinds.get(row).contains(CellKind.TEXT) && counts(row);
    return kind(row, numberColumns.get(0)) != CellKind.TEXT
        && 2 * (numbers + gaps) > numberColumns.size()
        && !headsHours;
  }

  /** A list of monthly figures above a wide table fits it, but only by its blanks. */
  private boolean isFull(int row) {
    return !stampColumns.isEmpty()
        || 2 * numberColumns.stream().filter(c -> kind(row, c) == CellKind.NUMBER).count()
            > numberColumns.size();
  }

  private boolean counts(int row) {
    return table.row(row).containsAll(IntStream.range(1, 24).mapToObj(String::valueOf).toList());
  }

  private CellKind kind(int row, int column) {
    return column < kinds.get(row).size() ? kinds.get(row).get(column) : CellKind.GAP;
  }

  private long count(List<Integer> rows, int column, CellKind kind) {
    return rows.stream().filter(row -> kind(row, column) == kind).count();
  }
}
