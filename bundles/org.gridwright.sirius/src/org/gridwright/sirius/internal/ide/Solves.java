package org.gridwright.sirius.internal.ide;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.store.PreviousPlan;
import org.gridwright.sirius.internal.study.Outcome;
import org.gridwright.sirius.internal.study.StudyComparison;
import org.gridwright.sirius.internal.study.StudyJob;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.sirius.internal.study.StudyRestore;
import org.gridwright.sirius.internal.study.StudySolve;

/** Starts and stops the solves of a study, and shows what comes of them in a window. */
record Solves(IWorkbenchPage page, StudyResource study) {

  boolean isRunning() {
    return Job.getJobManager().find(study.state()).length > 0;
  }

  void stop() {
    Job.getJobManager().cancel(study.state());
  }

  void solve(Policy policy) {
    if (!RefusedText.prevents("solved")) {
      study.state().choose(policy);
      start(new StudySolve(policy, SolverPreferences.read(), this::show));
    }
  }

  void restore(PreviousPlan plan) {
    study
        .study()
        .flatMap(study.state()::policy)
        .ifPresent(policy -> start(new StudyRestore(policy, plan, this::show)));
  }

  void compare(Study root) {
    if (RefusedText.prevents("solved")) {
      return;
    }
    StudyComparison job = new StudyComparison(root, SolverPreferences.read(), this::show);
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (event.getResult().isOK()) {
                UiThread.later(display(), () -> browse(job.page()));
              }
            }));
    start(job);
  }

  private void start(StudyJob job) {
    try {
      study.folders().followRenames(study.study().orElseThrow());
    } catch (IOException e) {
      study.state().refuse("A plan cannot take its policy's new name. " + e.getMessage());
      return;
    }
    job.addJobChangeListener(IJobChangeListener.onDone(event -> ended()));
    job.setUser(true);
    job.schedule();
    study.state().solvingChanged();
  }

  private void ended() {
    UiThread.later(display(), study.state()::solvingChanged);
    Optional<IContainer> around = study.file().map(IFile::getParent);
    if (around.isPresent()) {
      ICoreRunnable refresh =
          monitor -> around.get().refreshLocal(IResource.DEPTH_INFINITE, monitor);
      Job.createSystem("Finding the plan's folder", refresh).schedule();
    }
  }

  private void show(Policy policy, Outcome outcome) {
    UiThread.later(
        display(),
        () -> {
          if (study.isLoaded()) {
            study.state().setOutcome(policy, outcome);
            ResultsView.open(page, study);
          }
        });
  }

  private static void browse(Path report) {
    if (!Program.launch(report.toString())) {
      MessageDialog.openInformation(
          display().getActiveShell(), "No browser", "The comparison is in " + report + ".");
    }
  }

  private static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }
}
