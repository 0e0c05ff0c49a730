package org.gridwright.sirius.internal.study;

import java.io.IOException;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.gridwright.analysis.Runner;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Labels;

/** Solves one policy, and writes its plan folder. */
public final class StudySolve extends StudyJob {
  private final Policy policy;
  private final SolveOptions options;
  private final BiConsumer<Policy, Outcome> show;

  /** Prepares a solve. Its outcome goes to {@code show} on the job's thread. */
  public StudySolve(Policy policy, SolveOptions options, BiConsumer<Policy, Outcome> show) {
    super("Solving " + Labels.name(policy.eContainer()), (Study) policy.eContainer());
    this.policy = policy;
    this.options = options;
    this.show = show;
  }

  @Override
  IStatus solve(Runner runner) throws IOException {
    Problem problem = Problem.of(copy.study(), copy.copyOf(policy));
    folders.prepare(copy.study(), problem);
    Runner.Solved solved =
        runner.solve("Policy " + Labels.name(copy.copyOf(policy)), problem, options);
    if (solved.solution() == null) {
      return Status.error(String.join(" ", solved.outcome().reasons()));
    }
    if (!solved.outcome().isAnswer()) {
      return runner.isStopped()
          ? Status.CANCEL_STATUS
          : Status.error("The time ran out with no plan. Allow more under Solve > Options.");
    }
    save(policy, solved.solution(), show);
    return Status.OK_STATUS;
  }
}
