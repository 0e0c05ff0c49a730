package org.gridwright.sirius.internal.ide;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.gridwright.model.study.Study;
import org.gridwright.sirius.internal.diagram.OpenDiagram;
import org.gridwright.sirius.internal.host.Sirius;

/** Makes a modelling project with a study in it, and opens its system diagram. */
public final class NewProjectWizard extends Wizard implements INewWizard {
  static final String ID = Ids.BUNDLE + ".newProject";

  private final NewProjectPage page = new NewProjectPage();
  private IWorkbench workbench;

  @Override
  public void init(IWorkbench host, IStructuredSelection selection) {
    workbench = host;
    setWindowTitle("New Gridwright Project");
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      getContainer().run(false, false, this::create);
      return true;
    } catch (InvocationTargetException e) {
      page.setErrorMessage("The project could not be made. " + e.getCause().getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private void create(IProgressMonitor monitor) throws InvocationTargetException {
    SubMonitor steps = SubMonitor.convert(monitor, "Making the project", 10);
    try {
      String fileName = page.example().fileName();
      byte[] content = page.example().content();
      IProject project = page.project();
      project.create(steps.split(1));
      project.open(steps.split(1));
      project.getFile(fileName).create(new ByteArrayInputStream(content), false, steps.split(1));
      workbench.showPerspective(PlanningPerspective.ID, workbench.getActiveWorkbenchWindow());
      Sirius.startModelling(project, steps.split(7));
      Study study = StudyOpener.study(project.getFile(fileName)).orElseThrow();
      IEditorPart editor = Editors.open(study);
      // A new diagram is laid out once it is shown. None of this is the user's to undo or to save.
      getShell()
          .getDisplay()
          .asyncExec(
              () -> {
                OpenDiagram.of(editor).ifPresent(OpenDiagram::settle);
                Sirius.commandStack(study.eResource()).flush();
                Sirius.save(study.eResource());
              });
      listDiagrams(project.getFile(fileName));
    } catch (CoreException | IOException e) {
      throw new InvocationTargetException(e);
    }
  }

  /** The other diagrams and the tables lie two levels below the file, where few would look. */
  private void listDiagrams(IFile study) {
    IViewPart explorer =
        workbench
            .getActiveWorkbenchWindow()
            .getActivePage()
            .findView(PlanningPerspective.MODEL_EXPLORER);
    if (explorer != null && explorer.getSite().getSelectionProvider() instanceof TreeViewer tree) {
      tree.refresh();
      tree.expandToLevel(study, 2);
    }
  }
}
