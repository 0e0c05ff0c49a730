package org.gridwright.sirius.internal.ide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.gridwright.sirius.internal.host.Sirius;
import org.gridwright.sirius.internal.study.StudyResource;

/** Keeps a {@link StudyWatch} on each study for as long as a Sirius session has it open. */
public final class OpenStudies {
  private final Map<StudyResource, StudyWatch> watches = new HashMap<>();
  private final ISelectionListener findings = OpenStudies::revealFinding;
  private final Display display;

  private OpenStudies(Display display) {
    this.display = display;
  }

  /** Starts to follow the sessions, and returns what stops it. */
  public static Runnable follow(Display display) {
    OpenStudies studies = new OpenStudies(display);
    Runnable update = () -> UiThread.later(display, studies::update);
    update.run();
    List<Runnable> stops =
        List.of(Sirius.watchSessions(update), StudyResource.watchLoads(studies::loaded));
    return () -> stops.forEach(Runnable::run);
  }

  private void loaded(StudyResource study) {
    List<Resource.Diagnostic> faults = List.copyOf(study.getErrors());
    Workspace.file(study).ifPresent(file -> Markers.afterLoad(file, faults));
    UiThread.later(
        display,
        () -> {
          if (!faults.isEmpty() && watches.containsKey(study)) {
            MessageDialog.openError(
                display.getActiveShell(),
                "The study cannot be read",
                faults.get(0).getMessage()
                    + "\n\nIts diagrams work again once the file is mended.");
          }
        });
  }

  private static void revealFinding(IWorkbenchPart part, ISelection selection) {
    if (selection instanceof IStructuredSelection items && items.size() == 1) {
      Optional.ofNullable(Adapters.adapt(items.getFirstElement(), IMarker.class))
          .flatMap(marker -> Markers.element(marker, Sirius.openStudies()))
          .ifPresent(element -> Editors.reveal(part.getSite().getPage(), element));
    }
  }

  private void update() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      // A window keeps a listener once, however often it is added.
      window.getSelectionService().addPostSelectionListener(findings);
    }
    List<StudyResource> open = Sirius.openStudies();
    for (StudyResource study : List.copyOf(watches.keySet())) {
      if (!open.contains(study)) {
        watches.remove(study).end();
      }
    }
    for (StudyResource study : open) {
      Workspace.file(study)
          .ifPresent(
              file -> watches.computeIfAbsent(study, any -> new StudyWatch(study, file, display)));
    }
  }
}
