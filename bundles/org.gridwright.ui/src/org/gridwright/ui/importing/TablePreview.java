package org.gridwright.ui.importing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.gridwright.model.io.Decimals;
import org.gridwright.presentation.Palette;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Table;
import org.gridwright.series.profile.SeriesTable;
import org.gridwright.ui.Colors;

/**
 * The first rows of a file as they were cut into cells, with the timestamps and the values tinted.
 */
final class TablePreview {
  private static final int ROWS = 60;
  private static final int COLUMNS = 30;
  private static final int WIDEST = 210;
  private static final Color STAMPS = new Color(0xEC, 0xEE, 0xF1);
  private static final Color VALUES = new Color(0xD9, 0xE9, 0xF7);

  private final org.eclipse.swt.widgets.Table widget;
  private List<Object> shown = List.of();

  TablePreview(Composite parent) {
    widget =
        new org.eclipse.swt.widgets.Table(
            parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.HIDE_SELECTION);
    widget.setHeaderVisible(true);
    widget.setLinesVisible(true);
  }

  /** Shows as much as a trial has found. */
  void show(SeriesTrial trial) {
    Table table =
        trial.table != null
            ? trial.table.table()
            : trial.file == null ? null : trial.file.tables().get(0);
    SeriesTable layout = trial.table;
    List<Column> columns = layout == null ? List.of() : layout.columns();
    List<Column> times = layout == null ? List.of() : layout.timeColumns();
    List<Object> content = Arrays.asList(table, columns, times, trial.column);
    if (content.equals(shown)) {
      return;
    }
    shown = content;
    widget.setRedraw(false);
    widget.removeAll();
    List.of(widget.getColumns()).forEach(TableColumn::dispose);
    if (table != null) {
      int first = layout == null ? 0 : layout.firstRow();
      int[] rows = IntStream.range(first, Math.min(table.size(), first + ROWS)).toArray();
      int width = Math.max(columns.size(), IntStream.of(rows).map(table::width).max().orElse(0));
      int value =
          trial.column != null && columns.contains(trial.column) ? trial.column.index() : -1;
      List<Integer> stamps = times.stream().map(Column::index).toList();
      // What is read comes first, so that it is seen without scrolling.
      int[] order =
          IntStream.concat(
                  IntStream.concat(
                      stamps.stream().mapToInt(i -> i), IntStream.of(value).filter(i -> i >= 0)),
                  IntStream.range(0, width))
              .distinct()
              .limit(COLUMNS)
              .toArray();
      new TableColumn(widget, SWT.LEFT).setText(table.sheet().isEmpty() ? "Line" : "Row");
      for (int index : order) {
        String name =
            index < columns.size() ? columns.get(index).name() : String.valueOf(index + 1);
        TableColumn header = new TableColumn(widget, SWT.LEFT);
        header.setText(name.replace("&", "&&"));
        header.setToolTipText(header.getText());
      }
      IntStream.of(rows).forEach(row -> addRow(table, row, order, stamps, value));
    }
    for (TableColumn column : widget.getColumns()) {
      column.pack();
      column.setWidth(Math.min(column.getWidth() + 6, WIDEST));
    }
    widget.setRedraw(true);
  }

  private void addRow(Table table, int row, int[] order, List<Integer> stamps, int value) {
    TableItem item = new TableItem(widget, SWT.NONE);
    item.setText(0, String.valueOf(table.line(row)));
    item.setForeground(0, Colors.of(Palette.MUTED));
    for (int place = 1; place <= order.length; place++) {
      int index = order[place - 1];
      String cell = table.cell(row, index);
      // A workbook stores 17 digits of a number that was typed with 5.
      item.setText(
          place, table.isNumber(row, index) ? Decimals.format(Double.parseDouble(cell)) : cell);
      if (index == value || stamps.contains(index)) {
        item.setBackground(place, index == value ? VALUES : STAMPS);
        item.setForeground(place, Colors.of(Palette.INK));
      }
    }
  }
}
