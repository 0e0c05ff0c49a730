package org.gridwright.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Event;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FigureTableTest {
  private static final int ROWS = 100_000;

  private final Screen screen = new Screen();
  private final FigureTable table = new FigureTable(screen.shell);
  private final org.eclipse.swt.widgets.Table widget =
      Screen.find(screen.shell, org.eclipse.swt.widgets.Table.class);
  private final Set<Integer> worded = new HashSet<>();

  @BeforeEach
  void open() {
    screen.open();
    table.show(numbers(ROWS), Locale.US);
    screen.await(() -> true);
  }

  @AfterEach
  void close() {
    screen.close();
  }

  @Test
  void rowsAreWordedAndAddedAsTheyAreReached() {
    assertTrue(worded.size() < 200, worded.size() + " rows were worded");
    int count = widget.getItemCount();
    // Reading the last row asks for it as painting does; GTK's animated scrolling may stop short.
    assertEquals("Row " + (count - 1), widget.getItem(count - 1).getText(0));
    screen.await(() -> widget.getItemCount() > count);
    assertEquals("Row " + count, widget.getItem(count).getText(0));
  }

  @Test
  void aHeaderSortsEveryRowAndTheOrderOutlastsNewFigures() {
    click(1);
    click(1);
    assertEquals("Row 99999", widget.getItem(0).getText(0));
    table.show(numbers(3), Locale.US);
    assertEquals("Row 2", widget.getItem(0).getText(0));
    click(1);
    assertEquals("Row 0", widget.getItem(0).getText(0));
  }

  @Test
  void copyingTakesTheSelectedRowsOrElseEveryRow() {
    widget.setSelection(new int[] {3, 1});
    assertEquals(List.of("Name\tHalf", "Row 1\t0.5", "Row 3\t1.5"), copied());
    widget.selectAll();
    assertEquals(ROWS + 1, copied().size());
  }

  @Test
  void rowsAndColumnsCanChangeUnderTheKeyboardsCursor() {
    Table other = new Table(numbers(0).columns().subList(1, 2), 24, row -> false);
    for (Table next : List.of(numbers(24), other, numbers(2), numbers(ROWS))) {
      widget.forceFocus();
      widget.setSelection(1);
      screen.await(() -> true);
      table.show(next, Locale.US);
      screen.await(() -> true);
      assertEquals(next.columns().get(0).text().apply(1), widget.getItem(1).getText(0));
    }
  }

  private void click(int column) {
    widget.getColumn(column).notifyListeners(SWT.Selection, new Event());
  }

  private List<String> copied() {
    Event keys = new Event();
    keys.stateMask = SWT.MOD1;
    keys.keyCode = 'c';
    widget.notifyListeners(SWT.KeyDown, keys);
    Clipboard clipboard = new Clipboard(widget.getDisplay());
    String text = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return text.lines().toList();
  }

  private Table numbers(int rows) {
    Column half =
        new Column(
            "Half",
            "",
            Column.Kind.NUMBER,
            row -> {
              worded.add(row);
              return Double.toString(row / 2.0);
            },
            row -> row / 2.0);
    return new Table(
        List.of(new Column("Name", "", Column.Kind.TEXT, row -> "Row " + row, null), half),
        rows,
        row -> false);
  }
}
