package org.gridwright.workbench.internal.editing;

import java.util.List;
import java.util.Optional;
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
import org.gridwright.model.study.Dso;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.workbench.internal.widgets.Looks;

/** Asks to which parent elements should move. */
final class ParentDialog extends Dialog {
  private final String subject;
  private final List<EObject> parents;
  private int chosen;

  ParentDialog(Shell shell, String subject, List<EObject> parents) {
    super(shell);
    this.subject = subject;
    this.parents = parents;
  }

  Optional<EObject> choose() {
    return open() == OK ? Optional.of(parents.get(chosen)) : Optional.empty();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Move to");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    new Label(area, SWT.NONE).setText(Looks.plain("Move " + subject + " to:"));
    Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(340, 8 * table.getItemHeight())
        .applyTo(table);
    for (EObject candidate : parents) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(
          Elements.name(candidate) + (candidate instanceof Dso ? " (as a large consumer)" : ""));
      item.setImage(Looks.icon(Icon.of(candidate)));
    }
    table.setSelection(0);
    table.addListener(SWT.Selection, event -> chosen = table.indexOf((TableItem) event.item));
    table.addListener(SWT.DefaultSelection, event -> okPressed());
    return area;
  }
}
