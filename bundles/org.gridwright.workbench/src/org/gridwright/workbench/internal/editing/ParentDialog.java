package org.gridwright.workbench.internal.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.workbench.internal.widgets.Looks;

/** Asks to which parent elements should move, or to which bus they should be connected. */
final class ParentDialog extends Dialog {
  private final String verb;
  private final String subject;
  private final List<EObject> parents;
  private final Function<EObject, String> names;
  private Table table;
  private EObject chosen;

  ParentDialog(
      Shell shell,
      String verb,
      List<EObject> elements,
      List<EObject> parents,
      Function<EObject, String> names) {
    super(shell);
    this.verb = verb;
    subject = Elements.describe(elements);
    this.parents = parents;
    this.names = names;
  }

  Optional<EObject> choose() {
    return open() == OK ? Optional.of(chosen) : Optional.empty();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(verb + " to");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    new Label(area, SWT.NONE).setText(Looks.plain(verb + " " + subject + " to:"));
    Text filter = new Text(area, SWT.BORDER);
    filter.setMessage("Type a name, or use the arrow keys");
    GridDataFactory.fillDefaults().applyTo(filter);
    table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(340, 8 * table.getItemHeight())
        .applyTo(table);
    list("");
    filter.addListener(
        SWT.Modify,
        event -> {
          list(filter.getText().strip().toLowerCase(Locale.ROOT));
          getButton(OK).setEnabled(table.getItemCount() > 0);
        });
    filter.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            int next = table.getSelectionIndex() + (event.keyCode == SWT.ARROW_UP ? -1 : 1);
            table.setSelection(Math.max(0, Math.min(table.getItemCount() - 1, next)));
            event.doit = false;
          }
        });
    table.addListener(SWT.DefaultSelection, event -> okPressed());
    return area;
  }

  /** The shortest names come first, so that "b1" finds b1 before b10. */
  private void list(String words) {
    table.removeAll();
    parents.stream()
        .filter(each -> names.apply(each).toLowerCase(Locale.ROOT).contains(words))
        .sorted(Comparator.comparingInt(each -> words.isEmpty() ? 0 : names.apply(each).length()))
        .forEach(
            each -> {
              TableItem item = new TableItem(table, SWT.NONE);
              item.setData(each);
              item.setText(names.apply(each));
              item.setImage(Looks.icon(Icon.of(each)));
            });
    table.setSelection(0);
  }

  @Override
  protected void okPressed() {
    if (table.getSelectionCount() > 0) {
      chosen = (EObject) table.getSelection()[0].getData();
      super.okPressed();
    }
  }
}
