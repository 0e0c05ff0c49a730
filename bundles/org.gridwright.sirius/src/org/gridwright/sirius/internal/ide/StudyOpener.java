package org.gridwright.sirius.internal.ide;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.sirius.internal.host.Sirius;
import org.gridwright.sirius.internal.study.StudyResource;

/** Opens a diagram when a study's file or one of its findings is double-clicked. */
public final class StudyOpener implements IEditorLauncher {
  private static final String TITLE = "Open Study";

  @Override
  public void open(IPath path) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    Shell shell = page.getWorkbenchWindow().getShell();
    IFile file = ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(path);
    if (file == null || !file.exists()) {
      MessageDialog.openInformation(
          shell,
          TITLE,
          "Sirius keeps its diagrams in a project. Copy "
              + path.lastSegment()
              + " into one, and open it there.");
      return;
    }
    if (study(file).isEmpty()) {
      try {
        StudyFiles.load(path.toPath());
      } catch (IOException e) {
        Sirius.openText(page, file);
        MessageDialog.openError(shell, "The study cannot be read", e.getMessage());
        return;
      }
      if (!Sirius.isModelling(file.getProject()) && !mayConvert(shell, file.getProject())) {
        return;
      }
      Sirius.startModelling(file.getProject(), new NullProgressMonitor());
    }
    Optional<EObject> found =
        Markers.element(page.getSelection())
            .filter(
                it -> StudyResource.of(it).flatMap(StudyResource::file).equals(Optional.of(file)));
    found.or(() -> study(file)).ifPresentOrElse(Editors::open, () -> Sirius.openText(page, file));
  }

  /** Returns the study in a file, if a session has it open. */
  static Optional<Study> study(IFile file) {
    return Sirius.openStudies().stream()
        .filter(open -> open.file().equals(Optional.of(file)))
        .findFirst()
        .flatMap(StudyResource::study);
  }

  private static boolean mayConvert(Shell shell, IProject project) {
    return MessageDialog.openConfirm(
        shell,
        TITLE,
        "“%s” will become a modelling project, with its diagrams in representations.aird."
            .formatted(project.getName()));
  }
}
