package org.gridwright.planning.plan;

import org.gridwright.planning.problem.Problem;

/**
 * The outcome of a solve.
 *
 * @param plan null unless the status has a plan
 * @param figures the audit's figures for the plan, or null without one
 * @param bound a proven lower bound on the objective of every plan; negative infinity if none is
 *     known
 * @param solver the name of the solver that was used
 * @param method the name of the method that was used
 */
public record Solution(
    Problem problem,
    Status status,
    Plan plan,
    Figures figures,
    double bound,
    String solver,
    String method) {
  /**
   * Returns how far the plan can be from the best, as a share; infinite without a plan or a bound.
   */
  public double gap() {
    return figures == null
        ? Double.POSITIVE_INFINITY
        : gap(figures.objective(), bound, figures.originalNetIncome());
  }

  /** Returns the gap between an objective and a bound. */
  public static double gap(double objective, double bound, double originalNetIncome) {
    double scale = Math.max(1, Math.max(Math.abs(objective), Math.abs(originalNetIncome)));
    return Double.isFinite(objective) ? (objective - bound) / scale : Double.POSITIVE_INFINITY;
  }
}
