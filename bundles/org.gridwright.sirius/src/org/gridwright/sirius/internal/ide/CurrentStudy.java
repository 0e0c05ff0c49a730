package org.gridwright.sirius.internal.ide;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.gridwright.model.study.Study;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.sirius.internal.study.StudyState;

/** Follows the study that the user is working on in a window, and all that changes in it. */
final class CurrentStudy {
  private final IWorkbenchWindow window;
  private final Runnable changed;
  private final StudyState.Listener follower;
  private final ISelectionListener selections = this::selected;
  private Optional<StudyResource> file = Optional.empty();
  private List<EObject> selection = List.of();

  /** Calls back until the control is disposed. */
  CurrentStudy(IWorkbenchWindow window, Control owner, Runnable changed) {
    this.window = window;
    this.changed = changed;
    follower = changed::run;
    window.getSelectionService().addPostSelectionListener(selections);
    owner.addListener(
        SWT.Dispose,
        event -> {
          window.getSelectionService().removePostSelectionListener(selections);
          state().removeListener(follower);
        });
    owner.getDisplay().asyncExec(() -> start(owner));
  }

  Optional<StudyResource> file() {
    return file.filter(StudyResource::isLoaded);
  }

  Optional<Study> study() {
    return file.flatMap(StudyResource::study);
  }

  StudyState state() {
    return file.map(StudyResource::state).orElseGet(StudyState::new);
  }

  List<EObject> selection() {
    return selection;
  }

  Optional<Solves> solves() {
    return file().map(study -> new Solves(window.getActivePage(), study));
  }

  void follow(StudyResource study) {
    selection = selection.stream().filter(element -> element.eResource() == study).toList();
    state().removeListener(follower);
    file = Optional.of(study);
    state().addListener(follower);
    changed.run();
  }

  private void start(Control owner) {
    if (!owner.isDisposed()) {
      file.or(() -> Optional.ofNullable(window.getActivePage()).flatMap(Editors::study))
          .ifPresentOrElse(this::follow, changed);
    }
  }

  private void selected(IWorkbenchPart part, ISelection items) {
    Optional<StudyResource> study = Editors.study(part, items);
    if (study.isPresent()) {
      selection = Editors.elements(items);
      follow(study.get());
    }
  }
}
