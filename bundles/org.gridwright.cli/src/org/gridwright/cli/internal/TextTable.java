package org.gridwright.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridwright.model.text.Words;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Table;

/** Columns of text: words to the left, then numbers to the right. */
final class TextTable {
  private final int wordColumns;
  private final List<List<String>> rows = new ArrayList<>();

  TextTable(int wordColumns, String... header) {
    this.wordColumns = wordColumns;
    add(header);
  }

  static TextTable of(Table table, int wordColumns) {
    TextTable text =
        new TextTable(
            wordColumns, table.columns().stream().map(Column::title).toArray(String[]::new));
    for (int index = 0; index < table.rows(); index++) {
      int row = index;
      text.add(
          table.columns().stream().map(column -> column.text().apply(row)).toArray(String[]::new));
    }
    return text;
  }

  /** Adds a row, which may be shorter than the header. */
  void add(String... cells) {
    rows.add(Stream.of(cells).map(Words::printable).toList());
  }

  void print(PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(column < wordColumns ? cell + padding : padding + cell).append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
    out.println();
  }
}
