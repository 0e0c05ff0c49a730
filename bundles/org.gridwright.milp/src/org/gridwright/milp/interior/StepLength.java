package org.gridwright.milp.interior;

/**
 * The ratio test: how far some positive numbers can go along a direction. Among many thousands, a
 * few always block a warm start's steps. A longer step may hold those few back, and leave what they
 * then lack to the next one.
 */
final class StepLength {
  /** A step goes this share of the way to the nearest bound. */
  private static final double DAMPING = 0.99;

  /** A number that is held back goes this share of the way to its bound. */
  private static final double HELD_BACK = 0.6;

  private static final int CLASSES = 32;

  /** By length, in classes up to 1, the numbers that reach their bound there. */
  private final int[] blocking = new int[CLASSES];

  private double nearest = Double.POSITIVE_INFINITY;

  void consider(double number, double change) {
    if (DAMPING * number + change < 0) {
      double length = -number / change;
      nearest = Math.min(nearest, length);
      blocking[(int) Math.min(CLASSES - 1, length * CLASSES)]++;
    }
  }

  void add(StepLength other) {
    nearest = Math.min(nearest, other.nearest);
    for (int i = 0; i < CLASSES; i++) {
      blocking[i] += other.blocking[i];
    }
  }

  /** Returns the length at which the first number reaches its bound, or 1 if that is less. */
  double toNearestBound() {
    return Math.min(1, nearest);
  }

  /** Returns the longest step, up to 1, that holds fewer than so many numbers back. */
  double holdingBack(double count) {
    int free = 0;
    for (int held = 0; free < CLASSES && held + blocking[free] < count; free++) {
      held += blocking[free];
    }
    return Math.min(1, DAMPING * Math.max(nearest, (double) free / CLASSES));
  }

  /** Returns the change that a number makes of one that a step asks for. */
  static double allowed(double number, double change) {
    return change >= -(DAMPING + 1e-5) * number ? change : -HELD_BACK * number;
  }
}
