package org.gridwright.planning.internal.decomposition;

import static org.gridwright.planning.internal.Vectors.addTo;

import java.util.Arrays;

/**
 * What one member could do on one day, in whole numbers.
 *
 * @param figures all that the master sees: the sums named by the constants, then D(t) from {@link
 *     #CHANGE} on
 * @param shifts the choice columns that are 1; proposals with the same shifts can be mixed
 */
record Proposal(double[] figures, int[] shifts, Loads loads) {
  /** The changes by load, which are added up only for the plan: days that are alike share them. */
  interface Loads {
    void addTo(double[][] sum, double times);
  }

  /** What it costs the DSO, supply aside. */
  static final int COST = 0;

  /** Σ D. */
  static final int ENERGY = 1;

  /** What it earns the aggregator before any pay. */
  static final int MARGIN = 2;

  /**
   * The consumer's change of bill plus its discomfort, which its pay must cover. Under a daily
   * promise whole events may pay far more than that, so there it is what their pay would cover.
   */
  static final int BURDEN = 3;

  /** The change of bill plus the discomfort, less the pay for the events that it allows. */
  static final int UNPAID = 4;

  /** The same without the bill for Σ D, which cancels among members within a tight band. */
  static final int POOLED = 5;

  static final int CHANGE = 6;

  static Loads loads(double[][] changes) {
    return (sum, times) -> {
      for (int load = 0; load < changes.length; load++) {
        if (changes[load] != null) {
          sum[load] = sum[load] == null ? new double[changes[load].length] : sum[load];
          addTo(sum[load], times, changes[load]);
        }
      }
    };
  }

  double[] change() {
    return Arrays.copyOfRange(figures, CHANGE, figures.length);
  }
}
