package org.gridwright.ui.importing;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** A wizard of one page, so that a message and the field that settles it are seen together. */
final class ImportWizard extends Wizard {
  private static final double SHARE_OF_SCREEN = 0.94;

  private final ImportPage<?> page;
  private final Imports.Edit edit;
  private ImportPage<?> successor;
  private EObject imported;

  ImportWizard(ImportPage<?> page, Imports.Edit edit) {
    this.page = page;
    this.edit = edit;
    setWindowTitle(page.getName());
    addPage(page);
  }

  /** Shows the wizard until it is closed, and returns what it imported. */
  Optional<EObject> open(Shell parent) {
    WizardDialog dialog =
        new WizardDialog(parent, this) {
          @Override
          protected Point getInitialSize() {
            Rectangle screen = getShell().getMonitor().getClientArea();
            Point wanted = page.preferredSize();
            return new Point(
                Math.min(
                    convertWidthInCharsToPixels(wanted.x), (int) (SHARE_OF_SCREEN * screen.width)),
                Math.min(
                    convertHeightInCharsToPixels(wanted.y),
                    (int) (SHARE_OF_SCREEN * screen.height)));
          }

          @Override
          protected void createButtonsForButtonBar(Composite bar) {
            super.createButtonsForButtonBar(bar);
            getButton(IDialogConstants.FINISH_ID).setText("&Import");
          }
        };
    dialog.setShellStyle(SWT.DIALOG_TRIM | SWT.APPLICATION_MODAL | SWT.RESIZE | SWT.MAX);
    dialog.setHelpAvailable(false);
    dialog.open();
    return successor == null
        ? Optional.ofNullable(imported)
        : new ImportWizard(successor, edit).open(parent);
  }

  /** Closes this wizard and opens one that suits the file better. */
  void handOver(ImportPage<?> next) {
    successor = next;
    ((WizardDialog) getContainer()).close();
  }

  @Override
  public boolean performFinish() {
    edit.edit(page.getName(), () -> imported = page.apply());
    return true;
  }
}
