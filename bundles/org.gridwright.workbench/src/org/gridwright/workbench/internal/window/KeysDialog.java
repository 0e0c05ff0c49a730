package org.gridwright.workbench.internal.window;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MKeyBinding;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Lists the keys that the application model binds, and the gestures of the diagram. */
final class KeysDialog extends Dialog {
  private final MApplication application;

  KeysDialog(Shell parent, MApplication application) {
    super(parent);
    this.application = application;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Keyboard and mouse");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    Map<String, String> rows = new LinkedHashMap<>();
    String control = SWTKeySupport.getKeyFormatterForPlatform().format(SWT.MOD1);
    rows.put("Select a neighbour, or add it", "Arrows, Shift+arrows");
    rows.put("Select several", control + "+click, or drag on the background");
    rows.put("Move a box", "Drag, or " + control + "+arrows");
    rows.put("Change an aggregator or a site", "Drag the row onto another box");
    rows.put("Draw a branch", "Drag from a bar to another, or into free space");
    rows.put("Connect to another bus", "Drag the branch, site or consumer onto it");
    rows.put("Pan", "Wheel, middle button, or Alt+arrows");
    rows.put("Zoom", control + "+wheel");
    rows.put("Fold or unfold", "Space");
    rows.put("Edit the selection's values", "Enter");
    for (MKeyBinding binding : application.getBindingTables().get(0).getBindings()) {
      rows.putIfAbsent(
          binding.getCommand().getCommandName(),
          binding.getKeySequence().replace("M1", control).replace("M2", "Shift"));
    }
    List<TableColumn> columns =
        List.of(new TableColumn(table, SWT.LEFT), new TableColumn(table, SWT.LEFT));
    rows.forEach(
        (action, keys) ->
            new TableItem(table, SWT.NONE).setText(new String[] {action + "    ", keys}));
    columns.forEach(TableColumn::pack);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, 20 * table.getItemHeight())
        .applyTo(table);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Close", true);
  }
}
