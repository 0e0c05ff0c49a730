package org.gridwright.planning.explain;

/**
 * How much of a gain or saving can be had.
 *
 * @param found what a known schedule gives; negative infinity if there is none
 * @param bound a proven limit on every schedule; positive infinity if there is none
 * @param inMoney whether these are amounts, since the original that they would be shares of is 0
 */
public record Reach(double promised, double found, double bound, boolean inMoney) {
  /** Tells whether the best found is the limit, to about three digits. */
  public boolean isSettled() {
    return Double.isFinite(bound) && bound - found <= 1e-3 * Math.abs(bound) + 1e-7;
  }

  /** Tells whether the limit is worth showing: it is below the promise, and not an artefact. */
  public boolean isTelling() {
    // Below 0 with no schedule, it may only show that the promises that were to be kept fail
    // already.
    return bound < promised && (bound >= 0 || Double.isFinite(found));
  }
}
