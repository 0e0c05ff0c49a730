package org.gridwright.milp.support;

/** Arithmetic on arrays of equal length. */
public final class Vectors {
  private Vectors() {}

  /** Returns Σ a·b. */
  public static double dot(double[] a, double[] b) {
    // Two sums, since one would wait for each addition to end.
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < a.length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return i < a.length ? even + odd + a[i] * b[i] : even + odd;
  }

  /** Adds a multiple of the second array to the first. */
  public static void addTo(double[] sum, double times, double[] more) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * more[i];
    }
  }

  /** Returns the largest of a vector's entries. */
  public static double max(double[] vector) {
    double max = Double.NEGATIVE_INFINITY;
    for (double entry : vector) {
      max = Math.max(max, entry);
    }
    return max;
  }

  /** Returns the sum of a vector's entries. */
  public static double sum(double[] vector) {
    double sum = 0;
    for (double entry : vector) {
      sum += entry;
    }
    return sum;
  }
}
