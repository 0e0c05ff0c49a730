package org.gridwright.workbench.internal.solving;

import org.gridwright.planning.plan.Solution;

/** Hands the workbench a solution as if a solve had ended with it. */
public final class Outcomes {
  private Outcomes() {}

  /** Tells whether it became the policy's plan. */
  public static boolean arrive(Plans plans, Solution solution) {
    return plans.put(plans.policy().orElseThrow(), solution, HeldPlan.of(solution));
  }
}
