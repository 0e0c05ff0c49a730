package org.gridwright.sirius.internal.ide;

import java.nio.file.Path;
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
import org.gridwright.sirius.internal.study.Outcome;
import org.gridwright.sirius.internal.study.StudyComparison;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.sirius.internal.study.StudySolve;

/** Starts and stops the solves of a study, and shows what comes of them in a window. */
record Solves(IWorkbenchPage page, StudyResource study, IFile file) {

  boolean isRunning() {
    return Job.getJobManager().find(study.state()).length > 0;
  }

  void stop() {
    Job.getJobManager().cancel(study.state());
  }

  void solve(Policy policy) {
    start(new StudySolve(policy, path(), SolverPreferences.read(), this::show));
  }

  void compare(Study root) {
    StudyComparison job = new StudyComparison(root, path(), SolverPreferences.read(), this::show);
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (event.getResult().isOK()) {
                UiThread.later(display(), () -> browse(job.page()));
              }
            }));
    start(job);
  }

  private void start(Job job) {
    ICoreRunnable refresh =
        monitor -> file.getParent().refreshLocal(IResource.DEPTH_INFINITE, monitor);
    Job findFolder = Job.createSystem("Finding the plan's folder", refresh);
    job.addJobChangeListener(IJobChangeListener.onDone(event -> findFolder.schedule()));
    job.setUser(true);
    job.schedule();
  }

  private void show(Outcome outcome) {
    UiThread.later(
        display(),
        () -> {
          if (study.isLoaded()) {
            study.state().setOutcome(outcome);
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

  private Path path() {
    return Workspace.path(file).orElseThrow();
  }

  private static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }
}
