package org.gridwright.milp;

/**
 * What a solver found.
 *
 * @param values the best solution by column, or null if it found none
 * @param objective that solution's, or positive infinity
 * @param bound a proven lower bound on every solution: negative infinity if none is known, and
 *     positive infinity if it is proven that there is no solution
 */
public record Result(double[] values, double objective, double bound) {
  /** A model that is proven to have no solution. */
  public static final Result INFEASIBLE =
      new Result(null, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Neither a solution nor a bound. */
  public static final Result NOTHING =
      new Result(null, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** Tells whether it is proven that there is no solution. */
  public boolean isInfeasible() {
    return bound == Double.POSITIVE_INFINITY;
  }
}
