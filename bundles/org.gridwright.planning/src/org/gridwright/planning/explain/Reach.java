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
}
