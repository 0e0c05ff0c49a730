package org.gridwright.sirius.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.Progress;
import org.gridwright.planning.SolveJob;
import org.gridwright.planning.SolveListener;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.editing.StudyCopy;

/** Solves a study as it is now, and writes the plan folder. Cancelling keeps the best plan. */
public final class StudySolve extends Job {
  /** Every solve belongs to this family of jobs, and also to its study's state. */
  public static final Object FAMILY = StudySolve.class;

  private final StudyState state;
  private final StudyCopy copy;
  private final Policy policy;
  private final Path studyFile;
  private final SolveOptions options;
  private final Consumer<Outcome> show;
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private volatile SolveJob running;

  /** Prepares a solve. Its outcome goes to {@code show} on the job's thread. */
  public StudySolve(Policy policy, Path studyFile, SolveOptions options, Consumer<Outcome> show) {
    super("Solving " + Labels.name(policy.eContainer()) + " under policy " + Labels.name(policy));
    this.state = StudyState.of(policy);
    this.copy = new StudyCopy((Study) policy.eContainer());
    this.policy = copy.copyOf(policy);
    this.studyFile = studyFile;
    this.options = options;
    this.show = show;
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == FAMILY || family == state;
  }

  @Override
  protected void canceling() {
    if (running != null) {
      running.cancel();
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    List<Finding> errors = copy.validate().stream().filter(Finding::isError).toList();
    if (!errors.isEmpty()) {
      Finding first = errors.get(0);
      return Status.error(
          "Mend the study's errors first. The Problems view lists them.\n\n%s: %s %s"
              .formatted(first.path(), first.message(), first.remedy()));
    }
    Path folder = PlanFolder.defaultFor(studyFile, policy.getName());
    try {
      Solution solution = solve(monitor);
      if (solution.status() == org.gridwright.planning.plan.Status.UNKNOWN) {
        return monitor.isCanceled()
            ? Status.CANCEL_STATUS
            : Status.error("The time ran out with no plan. Allow more under Solve > Options.");
      }
      show.accept(Outcome.of(solution, notices));
      PlanFolder.write(solution, folder);
      return Status.OK_STATUS;
    } catch (IOException e) {
      return Status.error("The plan's folder could not be written. " + e.getMessage());
    } catch (PlanningException e) {
      return Status.error(e.getMessage(), e.isRefusal() ? null : e);
    } catch (OutOfMemoryError e) {
      return Status.error("The solve ran out of memory. Raise -Xmx in eclipse.ini.");
    }
  }

  private Solution solve(IProgressMonitor monitor) {
    Formats formats = Formats.of(copy.study());
    SolveListener listener =
        new SolveListener() {
          @Override
          public void progress(Progress progress) {
            monitor.subTask(describe(progress, formats));
          }

          @Override
          public void notice(String message) {
            notices.add(message);
          }
        };
    running = Planner.installed().start(Problem.of(copy.study(), policy), options, listener);
    if (monitor.isCanceled()) {
      running.cancel();
    }
    return running.await();
  }

  private static String describe(Progress progress, Formats formats) {
    return progress.phase()
        + (Double.isFinite(progress.gap()) ? ", gap " + formats.percent(progress.gap()) : "");
  }
}
