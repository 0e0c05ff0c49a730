package org.gridwright.sirius.internal.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.gridwright.presentation.editing.StudyCopy;
import org.gridwright.sirius.internal.host.Sirius;
import org.gridwright.sirius.internal.study.Outcome;
import org.gridwright.sirius.internal.study.Review;
import org.gridwright.sirius.internal.study.SavedPlans;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.sirius.internal.study.StudyState;

/** Reviews an open study whenever editing pauses, and keeps its markers and diagrams in step. */
final class StudyWatch implements StudyState.Listener {
  private static final int PAUSE_MS = 250;

  private final StudyResource study;
  private final IFile file;
  private final Markers markers;
  private final Display display;
  private final Pause reviewSoon;
  private final Pause refreshSoon;
  private final Runnable edited;
  private Optional<Outcome> reviewed = Optional.empty();
  private int round;
  private boolean ended;

  StudyWatch(StudyResource study, IFile file, Display display) {
    this.study = study;
    this.file = file;
    markers = Markers.ofFindings(file);
    this.display = display;
    reviewSoon = new Pause(display, PAUSE_MS, this::review);
    refreshSoon = new Pause(display, PAUSE_MS / 5, this::refresh);
    edited = reviewSoon::restart;
    study.addEditListener(edited);
    study.state().addListener(this);
    review();
  }

  void end() {
    ended = true;
    study.removeEditListener(edited);
    study.state().removeListener(this);
    Job.getJobManager().cancel(study.state());
    markers.replace(List.of());
  }

  @Override
  public void changed() {
    if (study.state().outcome().orElse(null) != reviewed.orElse(null)) {
      // The study may have been edited while it was being solved.
      review();
    }
    refreshSoon.restart();
  }

  @Override
  public void refused(String reason) {
    UiThread.later(
        display, () -> MessageDialog.openError(display.getActiveShell(), "Not changed", reason));
  }

  /** A session closes a moment before {@link #end} is called. */
  private boolean isOpen() {
    return !ended && Sirius.openStudies().contains(study);
  }

  private void showSavedPlan(Path path) {
    Optional<StudyCopy> copy = copy();
    inBackground(
        "Looking for a plan of ",
        monitor ->
            copy.flatMap(it -> SavedPlans.newest(it.study(), path))
                .ifPresent(plan -> UiThread.later(display, () -> showUnlessSolved(plan))));
  }

  private void showUnlessSolved(Outcome plan) {
    if (study.state().outcome().isEmpty()) {
      study.state().setOutcome(plan);
    }
  }

  private void review() {
    if (!isOpen()) {
      return;
    }
    if (Sirius.isBusy(study)) {
      reviewSoon.restart();
      return;
    }
    if (round == 0) {
      Workspace.path(file).ifPresent(this::showSavedPlan);
    }
    int started = ++round;
    Optional<StudyCopy> copy = copy();
    Optional<Outcome> last = study.state().outcome();
    reviewed = last;
    inBackground(
        "Checking ",
        monitor -> {
          Review review = copy.map(it -> Review.of(it, last)).orElse(new Review(List.of(), false));
          UiThread.later(display, () -> publish(review, started));
        });
  }

  private void publish(Review review, int started) {
    if (!ended && started == round && !reviewSoon.isPending()) {
      study.state().setReview(review);
      markers.replace(review.findings());
    }
  }

  /** Labels are not the user's work, so Undo must not spend a step on them. */
  private void refresh() {
    List<EObject> shown = isOpen() ? Editors.representations(study) : List.of();
    if (shown.isEmpty()) {
      return;
    }
    if (Sirius.isBusy(study)) {
      refreshSoon.restart();
    } else {
      Sirius.changeUnrecorded(study, () -> shown.forEach(Sirius::refresh));
    }
  }

  /** Sirius reloads a changed file on another thread, which must wait for the copy. */
  private Optional<StudyCopy> copy() {
    return Sirius.read(study, () -> study.study().map(StudyCopy::new));
  }

  private void inBackground(String doing, ICoreRunnable work) {
    Job.createSystem(doing + file.getName(), work).schedule();
  }
}
