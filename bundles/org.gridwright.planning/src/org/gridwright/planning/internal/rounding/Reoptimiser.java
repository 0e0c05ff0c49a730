package org.gridwright.planning.internal.rounding;

import org.gridwright.planning.internal.master.Block;
import org.gridwright.planning.internal.master.ColumnGeneration;
import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.master.Sample;

/**
 * Solves a master again once some of its blocks are decided.
 *
 * @param money what the gap allows
 */
record Reoptimiser(ColumnGeneration generation, double money) {
  /** Returns a master for other blocks. If their rules cannot be kept, the prices soon show it. */
  RestrictedMaster solve(RestrictedMaster from, Sample sample, Block[][] blocks, int rounds) {
    RestrictedMaster next = from.with(sample, blocks, RestrictedMaster.Freedom.OPERATION);
    double slack = from.setting.tuning.priceShare() * money;
    next.solve(2 * money, slack);
    generation.converge(next, slack, rounds, 0, () -> hasRunAway(from, next));
    return next;
  }

  static boolean hasRunAway(RestrictedMaster from, RestrictedMaster next) {
    return rise(from, next) > from.setting.tuning.runaway();
  }

  /** Returns the factor by which the highest price on a band or a promise has risen. */
  static double rise(RestrictedMaster from, RestrictedMaster next) {
    return next.height() / Math.max(1, from.height());
  }
}
