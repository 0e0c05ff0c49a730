package org.gridwright.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Table;

/** Shows a table of any length, sorts it by a click on a header, and copies it. */
public final class FigureTable {
  /** GTK takes time for every row, even one never seen, so rows are added as the user scrolls. */
  private static final int PAGE = 2000;

  /** Adding rows any sooner would stop GTK's animated scroll to the last one half way. */
  private static final int SCROLLING_MILLIS = 400;

  private static final int MEASURED_ROWS = 40;
  private static final int MOST_NAMES = 10_000;
  private static final int CELL_PADDING = 16;
  private static final int SCROLL_BAR = 14;
  private static final int WIDEST_COLUMN = 240;

  private final org.eclipse.swt.widgets.Table widget;
  private final Font bold;
  private Table table;
  private Locale locale;
  private int[] order = new int[0];
  private int[] widths = new int[0];

  /** Makes an empty table. */
  public FigureTable(Composite parent) {
    widget =
        new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    // GTK complains of a header that has no room yet.
    widget.setSize(200, 200);
    widget.setHeaderVisible(true);
    widget.setHeaderForeground(Colors.of(Palette.MUTED));
    bold =
        FontDescriptor.createFrom(widget.getFont())
            .setStyle(SWT.BOLD)
            .createFont(widget.getDisplay());
    widget.addListener(SWT.Dispose, event -> bold.dispose());
    widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    widget.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            int selected = widget.getSelectionCount();
            copy(selected == 0 || selected == widget.getItemCount());
          } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
            widget.selectAll();
          }
        });
    Menu menu = new Menu(widget);
    MenuItem some = item(menu, "&Copy Selected Rows", () -> copy(false));
    item(menu, "Copy &Table", () -> copy(true));
    menu.addListener(SWT.Show, event -> some.setEnabled(widget.getSelectionCount() > 0));
    widget.setMenu(menu);
  }

  /** Shows new figures. If the columns are the same, so are the sorting and the scrolling. */
  public void show(Table newTable, Locale newLocale) {
    boolean sameColumns =
        titles(newTable).equals(Stream.of(widget.getColumns()).map(TableColumn::getData).toList());
    if (!sameColumns || order.length != newTable.rows()) {
      clear();
    }
    table = newTable;
    locale = newLocale;
    if (!sameColumns) {
      makeColumns();
    }
    sort();
    fitColumns();
  }

  /** Empties the table. */
  public void clear() {
    table = null;
    order = new int[0];
    // With removeAll, GTK moves the cursor through rows that SWT has already forgotten.
    widget.deselectAll();
    widget.setItemCount(0);
  }

  /** Returns the width that shows the first few columns whole. */
  public int widthOf(int columns) {
    return IntStream.of(widths).limit(columns).sum() + SCROLL_BAR;
  }

  /** Returns the width that shows them all. */
  public int wantedWidth() {
    return widthOf(widths.length);
  }

  private static List<String> titles(Table table) {
    return table.columns().stream().map(Column::title).toList();
  }

  private void makeColumns() {
    widths = new int[table.columns().size()];
    widget.setSortColumn(null);
    widget.setSortDirection(SWT.NONE);
    Stream.of(widget.getColumns()).forEach(TableColumn::dispose);
    for (Column column : table.columns()) {
      TableColumn header =
          new TableColumn(widget, column.kind() == Column.Kind.TEXT ? SWT.LEFT : SWT.RIGHT);
      header.setText(column.title().replace("&", "&&"));
      header.setData(column.title());
      header.setToolTipText(column.help());
      header.addListener(SWT.Selection, event -> turn(header));
    }
  }

  /** Goes from ascending to descending, and then back to the sheet's own order. */
  private void turn(TableColumn header) {
    int before = widget.getSortColumn() == header ? widget.getSortDirection() : SWT.NONE;
    widget.setSortColumn(before == SWT.DOWN ? null : header);
    widget.setSortDirection(before == SWT.NONE ? SWT.UP : before == SWT.UP ? SWT.DOWN : SWT.NONE);
    widget.deselectAll();
    sort();
  }

  private void sort() {
    TableColumn by = widget.getSortColumn();
    order =
        by == null
            ? IntStream.range(0, table.rows()).toArray()
            : table.sortedBy(widget.indexOf(by), widget.getSortDirection() == SWT.DOWN, locale);
    widget.setItemCount(Math.min(order.length, Math.max(PAGE, widget.getItemCount())));
    widget.clearAll();
  }

  /**
   * Measures a sample of rows. A column never narrows, so that it is still under a month slider.
   */
  private void fitColumns() {
    GC gc = new GC(widget);
    int stride = Math.max(1, table.rows() / MEASURED_ROWS);
    for (int i = 0; i < table.columns().size(); i++) {
      Column column = table.columns().get(i);
      gc.setFont(bold);
      int width = gc.stringExtent(column.title()).x;
      for (int row = 0; row < table.rows(); row += row < MEASURED_ROWS ? 1 : stride) {
        gc.setFont(table.strong().test(row) ? bold : widget.getFont());
        width = Math.max(width, gc.stringExtent(column.text().apply(row)).x);
      }
      if (column.kind() == Column.Kind.TEXT) {
        // Names often differ only at their ends, so the longest of all must fit.
        gc.setFont(widget.getFont());
        width = Math.max(width, gc.stringExtent(longest(column)).x);
      }
      width = Math.min(WIDEST_COLUMN, width + CELL_PADDING);
      if (width > widths[i]) {
        widths[i] = width;
        widget.getColumn(i).setWidth(width);
      }
    }
    gc.dispose();
  }

  private String longest(Column column) {
    return IntStream.range(0, Math.min(table.rows(), MOST_NAMES))
        .mapToObj(column.text()::apply)
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  private void fill(TableItem item, int index) {
    if (index < 0 || index >= order.length) {
      return;
    }
    int row = order[index];
    item.setText(
        table.columns().stream().map(column -> column.text().apply(row)).toArray(String[]::new));
    item.setFont(table.strong().test(row) ? bold : null);
    if (index == widget.getItemCount() - 1 && index < order.length - 1) {
      widget.getDisplay().timerExec(SCROLLING_MILLIS, () -> grow(index + 1));
    }
  }

  private void grow(int count) {
    if (!widget.isDisposed() && widget.getItemCount() == count) {
      widget.setItemCount(Math.min(order.length, 2 * count));
    }
  }

  private void copy(boolean all) {
    if (table == null) {
      return;
    }
    int[] rows =
        all
            ? order
            : IntStream.of(widget.getSelectionIndices()).sorted().map(i -> order[i]).toArray();
    Clipboard clipboard = new Clipboard(widget.getDisplay());
    clipboard.setContents(
        new Object[] {table.toText(rows, locale)}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private static MenuItem item(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
