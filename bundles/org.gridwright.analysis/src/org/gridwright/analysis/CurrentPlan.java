package org.gridwright.analysis;

import java.io.IOException;
import java.nio.file.Path;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.Words;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;

/** Reads a plan whose figures and bound still hold. */
public final class CurrentPlan {
  private CurrentPlan() {}

  /** Reads and audits a folder, and refuses it if the study has changed since the solve. */
  public static Solution read(Study study, Path folder, String policyName) throws IOException {
    Policy policy =
        study.getPolicies().stream()
            .filter(each -> policyName.equals(each.getName()))
            .findFirst()
            .orElseThrow(
                () -> refusal(folder, "the study has no policy " + Words.quote(policyName) + "."));
    StoredPlan stored = PlanFolder.read(Problem.of(study, policy), folder);
    if (stored.outdated()) {
      throw refusal(folder, "the study has changed since it was solved. Solve it again.");
    }
    if (!stored.faults().isEmpty()) {
      throw refusal(folder, stored.faults().get(0) + " 'gridwright verify' lists every fault.");
    }
    return stored.solution();
  }

  private static PlanningException refusal(Path folder, String why) {
    return PlanningException.refusal("The plan in " + folder + " does not fit the study: " + why);
  }
}
