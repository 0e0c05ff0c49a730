package org.gridwright.sirius.internal.ide;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.sirius.internal.diagram.OpenDiagram;
import org.gridwright.sirius.internal.host.Sirius;
import org.gridwright.sirius.internal.host.StudyEditor;
import org.gridwright.sirius.internal.study.Outcome;
import org.gridwright.sirius.internal.study.Review;
import org.gridwright.sirius.internal.study.StudyReplay;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.sirius.internal.study.StudyState;
import org.gridwright.ui.properties.BranchDialog;

/** Reviews an open study whenever editing pauses, and keeps its markers and diagrams in step. */
final class StudyWatch implements StudyState.Listener {
  private static final int PAUSE_MS = 250;

  private final StudyResource study;
  private final IFile file;
  private final Markers markers;
  private final Display display;
  private final Pause reviewSoon;
  private final Pause refreshSoon;
  private final Pause settleSoon;
  private final Runnable edited;
  private final IOperationHistory history =
      PlatformUI.getWorkbench().getOperationSupport().getOperationHistory();
  private final IOperationHistoryListener commanded;

  /** The outcome that is being replayed, or has been. */
  private Outcome replayed;

  private Job replay;
  private int round;
  private boolean refolded;
  private boolean ended;

  StudyWatch(StudyResource study, IFile file, Display display) {
    this.study = study;
    this.file = file;
    markers = Markers.ofFindings(file);
    this.display = display;
    reviewSoon = new Pause(display, PAUSE_MS, this::review);
    refreshSoon = new Pause(display, PAUSE_MS / 5, this::refresh);
    settleSoon = new Pause(display, PAUSE_MS / 5, this::settle);
    commanded = event -> settleSoon.restart();
    history.addOperationHistoryListener(commanded);
    edited = reviewSoon::restart;
    study.addEditListener(edited);
    study.state().addListener(this);
    review();
  }

  void end() {
    ended = true;
    stopReplay();
    history.removeOperationHistoryListener(commanded);
    study.removeEditListener(edited);
    study.state().removeListener(this);
    Job.getJobManager().cancel(study.state());
    markers.replace(List.of());
    study.state().solvingChanged();
  }

  @Override
  public void changed() {
    refreshSoon.restart();
  }

  @Override
  public void planChanged() {
    // The study may have been edited while it was being solved.
    review();
    changed();
  }

  @Override
  public void refused(String reason) {
    UiThread.later(
        display, () -> MessageDialog.openError(display.getActiveShell(), "Gridwright", reason));
  }

  @Override
  public void foldsChanged() {
    Sirius.cancelTool(study);
    refolded = true;
    changed();
  }

  @Override
  public void branchDataWanted(Bus bus) {
    Sirius.cancelTool(study);
    UiThread.later(
        display,
        () ->
            study
                .study()
                .ifPresent(
                    it ->
                        BranchDialog.open(
                            display.getActiveShell(), List.of(bus), new StudyEditor(it))));
  }

  /** A session closes a moment before {@link #end} is called. */
  private boolean isOpen() {
    return !ended && Sirius.openStudies().contains(study);
  }

  private void review() {
    if (!isOpen()) {
      return;
    }
    if (Sirius.isBusy(study)) {
      reviewSoon.restart();
      return;
    }
    int started = ++round;
    // Sirius reloads a changed file on another thread, which must wait for the copy.
    Supplier<Review> work = Sirius.read(study, () -> Review.prepare(study));
    ICoreRunnable check =
        monitor -> {
          Review review = work.get();
          UiThread.later(display, () -> publish(review, started));
        };
    Job.createSystem("Checking " + file.getName(), check).schedule();
  }

  private void publish(Review review, int started) {
    if (!ended && started == round && !reviewSoon.isPending()) {
      study.state().setReview(review);
      markers.replace(review.findings());
      if (review.outcome().orElse(null) != replayed) {
        stopReplay();
        review.outcome().filter(any -> !review.outOfDate()).ifPresent(this::replay);
      }
    }
  }

  private void replay(Outcome outcome) {
    Optional<Study> due = study.study().filter(it -> StudyReplay.isDue(it, outcome));
    if (due.isEmpty() || !isOpen()) {
      return;
    }
    if (Sirius.isBusy(study)) {
      reviewSoon.restart();
      return;
    }
    Consumer<Outcome> show =
        fuller ->
            UiThread.later(
                display,
                () -> {
                  if (replayed == outcome) {
                    replayed = fuller;
                    study.state().refine(outcome, fuller);
                  }
                });
    replayed = outcome;
    replay = Sirius.read(study, () -> new StudyReplay(due.get(), outcome, show));
    replay.schedule();
  }

  private void stopReplay() {
    if (replay != null) {
      replay.cancel();
    }
    replay = null;
    replayed = null;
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
      if (refolded) {
        refolded = false;
        diagrams().forEach(OpenDiagram::deselectSoon);
      }
      settle();
    }
  }

  private void settle() {
    if (isOpen() && Sirius.isBusy(study)) {
      settleSoon.restart();
    } else if (isOpen()) {
      diagrams().forEach(OpenDiagram::settle);
    }
  }

  private Stream<OpenDiagram> diagrams() {
    return Editors.of(study).flatMap(it -> OpenDiagram.of(it).stream());
  }
}
