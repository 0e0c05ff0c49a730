package org.gridwright.planning.internal.math;

/** By how much a plan may miss a rule. */
public final class Tolerance {
  private Tolerance() {}

  /** Returns it for a quantity of some size. */
  public static double of(double size) {
    return 1e-4 + 1e-6 * Math.abs(size);
  }
}
