package org.gridwright.planning.internal.audit;

import static org.gridwright.planning.internal.audit.Faults.exceeds;

import java.util.Arrays;

/** Sums and comparisons over the steps of one day. */
final class Curves {
  private Curves() {}

  static double sum(double[] kw) {
    double sum = 0;
    for (double value : kw) {
      sum += value;
    }
    return sum;
  }

  static double highest(double[] kw) {
    return Arrays.stream(kw).max().orElseThrow();
  }

  static void add(double[] sum, double times, double[] kw) {
    for (int step = 0; step < sum.length; step++) {
      sum[step] += times * kw[step];
    }
  }

  static double absoluteSum(double[] kw) {
    double sum = 0;
    for (double value : kw) {
      sum += Math.abs(value);
    }
    return sum;
  }

  /** Returns the first step in which a change leaves its band around a base, or -1. */
  static int firstOutside(double[] change, double[] base, double down, double up) {
    for (int step = 0; step < base.length; step++) {
      if (isOutside(change[step], base[step], down, up)) {
        return step;
      }
    }
    return -1;
  }

  static boolean isOutside(double change, double base, double down, double up) {
    return exceeds(change, up * base, base) || exceeds(-change, down * base, base);
  }
}
