package org.gridwright.workbench.internal.consumers;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.editing.ConsumerSheet;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.widgets.InlineEditor;
import org.gridwright.workbench.internal.widgets.Looks;

/** A virtual table over a {@link ConsumerSheet}, with a cell cursor as in a spreadsheet. */
final class ConsumerTable {
  private static final int CELL_PADDING = 26;
  private static final int ROWS_MEASURED = 40;
  private static final int MAX_COLUMN_WIDTH = 260;

  private final Desk desk;
  private final Table table;
  private final TableEditor placer;
  private ConsumerSheet sheet;
  private Study study;
  private String filter = "";
  private List<Consumer> rows = List.of();
  private int column;
  private boolean selecting;
  private InlineEditor editor;

  ConsumerTable(Composite parent, Desk desk) {
    this.desk = desk;
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    Looks.showHeader(table);

    table.setLinesVisible(true);
    placer = new TableEditor(table);
    placer.grabHorizontal = true;
    Looks.fillFrom(
        table,
        () -> rows,
        (item, row) ->
            item.setText(
                sheet.columns().stream()
                    .map(cell -> cell.text().apply(row))
                    .toArray(String[]::new)));
    table.addListener(
        SWT.Selection,
        event -> {
          selecting = true;
          desk.select(selectedRows());
          selecting = false;
          table.redraw();
        });
    table.addListener(SWT.MouseDown, this::pointAt);
    table.addListener(SWT.DefaultSelection, event -> editCell(null));
    table.addListener(SWT.KeyDown, this::press);
    table.addListener(SWT.PaintItem, this::paintCursor);
  }

  Table control() {
    return table;
  }

  ConsumerSheet sheet() {
    return sheet;
  }

  List<Consumer> rows() {
    return rows;
  }

  List<Consumer> selectedRows() {
    return IntStream.of(table.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  private int cursorRow() {
    return IntStream.of(table.getSelectionIndices()).min().orElse(-1);
  }

  /** The rows from the cursor's on; none if there is no cursor, so that a paste adds rows. */
  List<Consumer> rowsFromCursor() {
    return cursorRow() < 0 ? List.of() : rows.subList(cursorRow(), rows.size());
  }

  int cursorColumn() {
    return cursorRow() < 0 ? 0 : column;
  }

  void show(String words) {
    filter = words;
    boolean fresh = study != desk.study();
    study = desk.study();
    sheet = new ConsumerSheet(study, Locale.getDefault(Locale.Category.FORMAT));
    rows = sheet.rows(filter);
    if (table.getSortColumn() != null) {
      Comparator<Consumer> order =
          ConsumerSheet.order(sheet.columns().get(table.indexOf(table.getSortColumn())));
      rows.sort(table.getSortDirection() == SWT.DOWN ? order.reversed() : order);
    }
    table.setItemCount(rows.size());
    table.clearAll();
    showColumns(fresh);
    showSelection();
  }

  private void showColumns(boolean measure) {
    GC gc = new GC(table);
    for (int i = 0; i < sheet.columns().size(); i++) {
      ConsumerSheet.Column cell = sheet.columns().get(i);
      TableColumn header = i < table.getColumnCount() ? table.getColumn(i) : newColumn(cell);
      header.setText(Looks.plain(cell.title()));
      if (measure || i == 0) {
        int widest =
            // Names often differ only at their ends, so the longest must fit.
            (i == 0
                    ? rows.stream()
                        .sorted(Comparator.comparing(row -> -Elements.name(row).length()))
                    : rows.stream())
                .limit(ROWS_MEASURED)
                .mapToInt(row -> gc.stringExtent(cell.text().apply(row)).x)
                .max()
                .orElse(0);
        int title = gc.stringExtent(cell.title()).x * 8 / 7;
        header.setWidth(
            Math.max(
                i == 0 ? Math.max(130, measure ? 0 : header.getWidth()) : 0,
                Math.max(title, Math.min(MAX_COLUMN_WIDTH, widest)) + CELL_PADDING));
      }
    }
    gc.dispose();
  }

  private TableColumn newColumn(ConsumerSheet.Column cell) {
    TableColumn header = new TableColumn(table, cell.numeric() ? SWT.RIGHT : SWT.LEFT);
    header.setToolTipText(Looks.plain(cell.help()));
    header.addListener(
        SWT.Selection,
        event -> {
          boolean again = table.getSortColumn() == header && table.getSortDirection() == SWT.UP;
          table.setSortColumn(header);
          table.setSortDirection(again ? SWT.DOWN : SWT.UP);
          show(filter);
        });
    return header;
  }

  void showSelection() {
    if (!selecting) {
      Set<EObject> selected = new HashSet<>(desk.selection());
      table.setSelection(
          IntStream.range(0, rows.size()).filter(i -> selected.contains(rows.get(i))).toArray());
    }
  }

  private void pointAt(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    if (item == null) {
      desk.select(List.of());
      return;
    }
    IntStream.range(0, table.getColumnCount())
        .filter(i -> item.getBounds(i).x <= event.x)
        .max()
        .ifPresent(this::moveCursor);
  }

  private void moveCursor(int to) {
    column = Math.max(0, Math.min(table.getColumnCount() - 1, to));
    table.showColumn(table.getColumn(column));
    table.redraw();
  }

  private void press(Event event) {
    boolean plain = (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0;
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      moveCursor(column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
      event.doit = false;
    } else if (event.keyCode == SWT.ARROW_UP && (event.stateMask & SWT.ALT) != 0) {
      table.getColumn(column).notifyListeners(SWT.Selection, new Event());
      event.doit = false;
    } else if (event.keyCode == SWT.ESC) {
      desk.select(List.of());
    } else if (plain && event.character > ' ' && event.character != SWT.DEL) {
      event.doit = !editCell(String.valueOf(event.character));
    }
  }

  private void paintCursor(Event event) {
    if (event.index == column && (event.detail & SWT.SELECTED) != 0) {
      Rectangle cell = ((TableItem) event.item).getBounds(column);
      event.gc.drawRectangle(cell.x + 1, event.y + 1, cell.width - 3, event.height - 3);
    }
  }

  /**
   * Edits the cursor's cell in every selected row, or in one if it is the name.
   *
   * @param typed the first character, or null to start from the present value
   */
  boolean editCell(String typed) {
    if (cursorRow() < 0) {
      return false;
    }
    ConsumerSheet.Column cell = sheet.columns().get(column);
    List<Consumer> targets = column == 0 ? selectedRows().subList(0, 1) : selectedRows();
    TableItem item = table.getItem(cursorRow());
    if (!cell.choices().get().isEmpty()) {
      offerChoices(cell, targets, item.getBounds(column));
      return true;
    }
    if (editor != null) {
      editor.end(true, false);
    }
    editor =
        new InlineEditor(
            table, cell.text().apply(targets.get(0)), text -> set(cell, targets, text), desk::say);
    Text field = editor.text();
    placer.minimumHeight = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    placer.setEditor(field, item, column);
    field.setFocus();
    if (typed != null) {
      field.setText(typed);
      field.setSelection(typed.length());
    }
    return true;
  }

  private void offerChoices(ConsumerSheet.Column cell, List<Consumer> targets, Rectangle place) {
    Menu menu = new Menu(table);
    for (String choice : cell.choices().get()) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(choice.isEmpty() ? "none" : Looks.plain(choice));
      item.addListener(SWT.Selection, event -> set(cell, targets, choice));
    }
    menu.addListener(SWT.Hide, event -> table.getDisplay().asyncExec(menu::dispose));
    menu.setLocation(table.toDisplay(place.x, place.y + place.height));
    menu.setVisible(true);
  }

  private void set(ConsumerSheet.Column cell, List<Consumer> targets, String text) {
    desk.edit("Change " + cell.label(), () -> targets.forEach(row -> cell.set().accept(row, text)));
  }
}
