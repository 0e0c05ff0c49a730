package org.gridwright.sirius.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.gridwright.analysis.Runner;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Labels;

/** Solves one policy, and writes its plan folder. */
public final class StudySolve extends StudyJob {
  private final Policy policy;
  private final Path studyFile;
  private final SolveOptions options;
  private final Consumer<Outcome> show;

  /** Prepares a solve. Its outcome goes to {@code show} on the job's thread. */
  public StudySolve(Policy policy, Path studyFile, SolveOptions options, Consumer<Outcome> show) {
    super("Solving " + Labels.name(policy.eContainer()), (Study) policy.eContainer());
    this.policy = copy.copyOf(policy);
    this.studyFile = studyFile;
    this.options = options;
    this.show = show;
  }

  @Override
  IStatus solve(Runner runner) throws IOException {
    Runner.Solved solved =
        runner.solve("Policy " + Labels.name(policy), Problem.of(copy.study(), policy), options);
    if (solved.solution() == null) {
      return Status.error(String.join(" ", solved.outcome().reasons()));
    }
    if (!solved.outcome().isAnswer()) {
      return runner.isStopped()
          ? Status.CANCEL_STATUS
          : Status.error("The time ran out with no plan. Allow more under Solve > Options.");
    }
    show.accept(Outcome.of(solved.solution(), notices));
    PlanFolder.write(solved.solution(), PlanFolder.defaultFor(studyFile, policy.getName()));
    return Status.OK_STATUS;
  }
}
