package org.gridwright.sirius.internal.ide;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks for a project's name and the study to start with. */
final class NewProjectPage extends WizardPage {
  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private Text name;
  private Combo example;

  NewProjectPage() {
    super("project", "Gridwright project", null);
    setDescription("A modelling project with a study, its diagrams and its tables.");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
    new Label(body, SWT.NONE).setText("&Project name:");
    name = new Text(body, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
    name.addListener(SWT.Modify, event -> check());
    new Label(body, SWT.NONE).setText("&Start with:");
    example = new Combo(body, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(example);
    for (Examples each : Examples.values()) {
      example.add(each.label());
    }
    example.select(0);
    setControl(body);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      name.setFocus();
    }
  }

  IProject project() {
    return workspace.getRoot().getProject(name.getText().strip());
  }

  Examples example() {
    return Examples.values()[example.getSelectionIndex()];
  }

  private void check() {
    String fault = fault(name.getText().strip());
    setErrorMessage(fault);
    setPageComplete(fault == null);
  }

  /** Returns why a new project cannot have a name, or null. */
  private String fault(String wanted) {
    if (wanted.isEmpty()) {
      return "Give the project a name.";
    }
    IStatus valid = workspace.validateName(wanted, IResource.PROJECT);
    if (!valid.isOK()) {
      return valid.getMessage();
    }
    boolean taken =
        workspace.getRoot().getProject(wanted).exists()
            || workspace.getRoot().getLocation().append(wanted).toFile().exists();
    return taken ? "The workspace already has a project or folder of that name." : null;
  }
}
