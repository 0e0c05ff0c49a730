package org.gridwright.sirius.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.gridwright.analysis.Runner;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PreviousPlan;
import org.gridwright.presentation.Labels;

/** Brings back a replaced plan of a policy. */
public final class StudyRestore extends StudyJob {
  private final Policy policy;
  private final PreviousPlan plan;
  private final BiConsumer<Policy, Outcome> show;

  /** Prepares it. The plan goes to {@code show} on the job's thread, if it fits the study. */
  public StudyRestore(Policy policy, PreviousPlan plan, BiConsumer<Policy, Outcome> show) {
    super("Restoring a plan of " + Labels.name(policy), (Study) policy.eContainer());
    this.policy = policy;
    this.plan = plan;
    this.show = show;
  }

  @Override
  IStatus solve(Runner runner) throws IOException {
    Problem problem = Problem.of(copy.study(), copy.copyOf(policy));
    Path folder = folders.prepare(copy.study(), problem);
    PlanStore.restore(problem, folder, plan);
    Optional<Outcome> restored = Review.read(problem, folder);
    restored.ifPresent(outcome -> show.accept(policy, outcome));
    return restored.isPresent()
        ? Status.OK_STATUS
        : Status.error("The plan is back in " + folder + ", but does not fit the study as it is.");
  }
}
