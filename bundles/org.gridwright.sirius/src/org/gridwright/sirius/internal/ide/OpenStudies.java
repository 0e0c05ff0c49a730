package org.gridwright.sirius.internal.ide;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.gridwright.model.study.Policy;
import org.gridwright.sirius.internal.diagram.OpenDiagram;
import org.gridwright.sirius.internal.host.Sirius;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.sirius.internal.study.StudyState;

/** Keeps a {@link StudyWatch} on each study for as long as a Sirius session has it open. */
public final class OpenStudies {
  private final Map<StudyResource, StudyWatch> watches = new HashMap<>();
  private final ISelectionListener selections = this::selected;
  private final IPartListener2 editors =
      new IPartListener2() {
        @Override
        public void partOpened(IWorkbenchPartReference part) {
          if (part.getPart(false) instanceof IEditorPart editor) {
            Editors.study(editor).ifPresent(study -> OpenDiagram.adopt(study, editor));
          }
        }
      };
  private final Display display;
  private WeakReference<EObject> lastSelected = new WeakReference<>(null);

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
    study.file().ifPresent(file -> Markers.afterLoad(file, faults));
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

  private void selected(IWorkbenchPart part, ISelection selection) {
    if (selection instanceof IStructuredSelection items && items.size() == 1) {
      Markers.element(selection).ifPresent(it -> Editors.reveal(part.getSite().getPage(), it));
      // Sirius repeats the selection after each change, which must not undo a later choice.
      EObject element = Views.element(items.getFirstElement()).orElse(null);
      if (element != lastSelected.get() && element instanceof Policy policy) {
        StudyState.of(policy).choose(policy);
      }
      lastSelected = new WeakReference<>(element);
    }
  }

  private void update() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      // A window keeps a listener once, however often it is added.
      window.getSelectionService().addPostSelectionListener(selections);
      window.getPartService().addPartListener(editors);
    }
    List<StudyResource> open = Sirius.openStudies();
    for (StudyResource study : List.copyOf(watches.keySet())) {
      if (!open.contains(study)) {
        watches.remove(study).end();
      }
    }
    for (StudyResource study : open) {
      Editors.of(study).forEach(editor -> OpenDiagram.adopt(study, editor));
      study
          .file()
          .ifPresent(
              file -> watches.computeIfAbsent(study, any -> new StudyWatch(study, file, display)));
    }
  }
}
