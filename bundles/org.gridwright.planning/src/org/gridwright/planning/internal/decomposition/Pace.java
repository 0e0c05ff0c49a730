package org.gridwright.planning.internal.decomposition;

/**
 * A factor on a price's stiffness. It grows while the price keeps moving one way, and falls back
 * when it turns.
 */
final class Pace {
  private static final double GROW = 1.05;
  private static final double SHRINK = 0.7;

  private double factor = 1;
  private double lastMove;

  double factor() {
    return factor;
  }

  void take(Pace other) {
    factor = other.factor;
  }

  void follow(double move, double most) {
    factor = move * lastMove > 0 ? Math.min(most, factor * GROW) : Math.max(1, factor * SHRINK);
    lastMove = move;
  }
}
