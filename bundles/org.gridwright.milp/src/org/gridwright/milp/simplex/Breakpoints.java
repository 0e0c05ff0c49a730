package org.gridwright.milp.simplex;

/**
 * The variables that could enter the basis, each with the dual step at which its reduced cost
 * reaches 0. Passing one flips it to its other bound, which mends some of the leaving row.
 */
final class Breakpoints {
  /** So few are taken one by one. */
  private static final int FEW = 6;

  /** The variables that the last choice passed. */
  final int[] flipped;

  int flips;

  private final double tolerance;
  private final int[] variable;
  private final double[] step;
  private final double[] rate;
  private final double[] mends;
  private int open;

  Breakpoints(int most, double tolerance) {
    this.tolerance = tolerance;
    flipped = new int[most + 1];
    variable = new int[most];
    step = new double[most];
    rate = new double[most];
    mends = new double[most];
  }

  void clear() {
    open = 0;
    flips = 0;
  }

  /**
   * Adds a variable, with its reduced cost in the way it can move, its pivot's size and the
   * distance between its bounds.
   */
  void add(int index, double slack, double pivot, double range) {
    variable[open] = index;
    step[open] = (slack > 0 ? slack : 0) / pivot;
    rate[open] = pivot;
    mends[open++] = pivot * range;
  }

  /**
   * Passes breakpoints while some infeasibility is left, and returns the next one's variable, or
   * -1.
   */
  int choose(double infeasibility) {
    double left = infeasibility;
    // As in a search for a median, each split drops or passes a whole side.
    for (int before = Integer.MAX_VALUE; open > FEW && open < before; ) {
      before = open;
      double split = Math.min(step[0], Math.min(step[open / 2], step[open - 1]));
      double mended = 0;
      for (int i = 0; i < open; i++) {
        mended += step[i] <= split ? mends[i] : 0;
      }
      keep(split, mended >= left);
      left -= mended >= left ? 0 : mended;
    }
    while (open > 0) {
      int next = nearest();
      left -= mends[next];
      // The sums above may differ from this one by rounding.
      if (left <= tolerance) {
        return variable[next];
      }
      flipped[flips++] = variable[next];
      move(--open, next);
    }
    return -1;
  }

  /** Keeps those up to a step and forgets the rest, or else passes those and keeps the rest. */
  private void keep(double split, boolean near) {
    int kept = 0;
    for (int i = 0; i < open; i++) {
      boolean stays = step[i] <= split == near;
      flipped[flips] = variable[i];
      flips += stays | near ? 0 : 1;
      move(i, kept);
      kept += stays ? 1 : 0;
    }
    open = kept;
  }

  private void move(int from, int to) {
    variable[to] = variable[from];
    step[to] = step[from];
    rate[to] = rate[from];
    mends[to] = mends[from];
  }

  /**
   * Harris's rule: of those whose reduced cost reaches 0 about first, the one with the largest
   * pivot.
   */
  private int nearest() {
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < open; i++) {
      if (step[i] < limit) {
        limit = Math.min(limit, step[i] + tolerance / rate[i]);
      }
    }
    int best = -1;
    for (int i = 0; i < open; i++) {
      if (step[i] <= limit && (best < 0 || rate[i] > rate[best])) {
        best = i;
      }
    }
    return best;
  }
}
