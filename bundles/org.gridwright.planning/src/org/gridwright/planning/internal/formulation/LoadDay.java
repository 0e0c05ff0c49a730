package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.Terms;

/**
 * One load on one day (29): its columns, and its change d(t) from its base. At 0, no column moves
 * it.
 */
public interface LoadDay {
  /** Returns a limit on −d(t). */
  double mostDown(int step);

  /** Returns a limit on d(t). */
  double mostUp(int step);

  /** Gives a multiple of d(t). */
  void change(int step, double times, Terms to);

  /** Gives a multiple of Σ|d(t)|, which is exact where it is minimised. */
  void movement(double times, Terms to);

  /** Returns d(t) in a solution, or null if it is 0 all day. */
  double[] changeIn(double[] values);

  /** Returns the binary columns of which at most one is 1, if the load has such a choice. */
  default int[] choices() {
    return new int[0];
  }
}
