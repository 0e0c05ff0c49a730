package org.gridwright.planning.plan;

/** How a solve ended. */
public enum Status {
  /** There is a plan, and the gap that was asked for is proven. */
  OPTIMAL,
  /** There is a plan, but the solve stopped before it had proven the gap. */
  FEASIBLE,
  /** It is proven that no plan keeps every rule. */
  INFEASIBLE,
  /** The solve stopped with no plan and no such proof. */
  UNKNOWN;

  /** Tells whether a solve that ends so has a plan. */
  public boolean hasPlan() {
    return this == OPTIMAL || this == FEASIBLE;
  }
}
