package org.gridwright.sirius.internal.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.gridwright.analysis.Runner;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.Progress;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.editing.StudyCopy;

/**
 * Solves a study as it is now, while the user goes on editing. Cancelling keeps the best plan. The
 * job's family is the study's {@link StudyState}.
 */
public abstract class StudyJob extends Job {
  final PlanFolders folders;
  final StudyCopy copy;

  /** What the planner has had to say of the latest solve. */
  final List<String> notices = new CopyOnWriteArrayList<>();

  private final StudyState state;
  private volatile Runner running;

  StudyJob(String name, Study study) {
    super(name);
    state = StudyState.of(study);
    folders = StudyResource.of(study).orElseThrow().folders();
    copy = new StudyCopy(study);
  }

  /** Does the work on a study that has no errors. */
  abstract IStatus solve(Runner runner) throws IOException;

  /**
   * Saves a solution, and shows what is then the policy's plan: this one, or a better one that the
   * folder had. One that cannot be saved is shown all the same.
   */
  Outcome save(Policy policy, Solution solution, BiConsumer<Policy, Outcome> show)
      throws IOException {
    PlanStore.Saved saved;
    try {
      saved = folders.save(policy, solution);
    } catch (IOException e) {
      show.accept(policy, Outcome.of(solution, notices));
      throw e;
    }
    if (!saved.isNew()) {
      notices.add("The solve found no better plan, so the earlier one stays.");
    }
    Outcome outcome = Outcome.of(saved.solution(), notices);
    show.accept(policy, outcome);
    return outcome;
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == state;
  }

  @Override
  protected void canceling() {
    if (running != null) {
      running.stop();
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Optional<Finding> error = copy.validate().stream().filter(Finding::isError).findFirst();
    if (error.isPresent()) {
      return Status.error(
          "Mend the study's errors first. The Problems view lists them.\n\n%s: %s %s"
              .formatted(error.get().path(), error.get().message(), error.get().remedy()));
    }
    running = new Runner(Planner.installed(), new Watcher(monitor));
    if (monitor.isCanceled()) {
      running.stop();
    }
    try {
      return solve(running);
    } catch (IOException e) {
      return Status.error("The plan's folder could not be written. " + e.getMessage());
    } catch (PlanningException e) {
      return Status.error(e.getMessage(), e.isRefusal() ? null : e);
    } catch (OutOfMemoryError e) {
      return Status.error("The solve ran out of memory. Raise -Xmx in eclipse.ini.");
    }
  }

  private final class Watcher implements Runner.Watcher {
    private final Formats formats = Formats.of(copy.study());
    private final IProgressMonitor monitor;
    private volatile String policy;

    Watcher(IProgressMonitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public void starting(String what) {
      policy = what;
      notices.clear();
    }

    @Override
    public void progress(Progress progress) {
      String gap =
          Double.isFinite(progress.gap()) ? ", gap " + formats.percent(progress.gap()) : "";
      monitor.subTask(policy + ": " + progress.phase() + gap);
    }

    @Override
    public void notice(String message) {
      notices.add(message);
    }
  }
}
