package org.gridwright.workbench.internal.solving;

import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.flow.AcFlow;

/**
 * A plan in memory. Make it away from the window's thread.
 *
 * @param fingerprint of the problem that it solves; empty if that is not known
 */
record HeldPlan(Results results, String fingerprint) {
  HeldPlan {
    // It is remembered, so no overlay or view has to make the window wait for it.
    AcFlow.of(results);
  }

  static HeldPlan of(Solution solution) {
    return new HeldPlan(Results.of(solution), solution.problem().fingerprint());
  }

  /** Returns null if the folder has no plan. It is shown on its own problem, with its own days. */
  static HeldPlan of(StoredPlan stored) {
    if (!stored.solution().status().hasPlan()) {
      return null;
    }
    boolean fits = !stored.outdated() && stored.faults().isEmpty();
    return fits ? of(stored.solution()) : new HeldPlan(Results.of(stored.solution()), "");
  }

  /** Returns this plan with the status and the bound that another solve has proven for it. */
  HeldPlan provenAs(Solution proven) {
    return proven.status() == solution().status() && proven.bound() == solution().bound()
        ? this
        : of(proven);
  }

  Solution solution() {
    return results.solution();
  }
}
