package org.gridwright.milp.interior;

/**
 * Variables 0 ≤ x ≤ range with their bounds' duals z and w, and a Newton step towards x·z = μ and
 * (range − x)·w = μ. Given the step of the prices, Δx = θ (AᵀΔy − pull).
 */
final class Variables {
  /** A start stays at most this share of a variable's size away from its bounds. */
  private static final double INSET = 0.1;

  /** The sums that choose a step's length, and that say how far the optimum is. */
  static final class Sums {
    int pairs;
    double complementarity;
    double error;
    final StepLength primal = new StepLength();
    final StepLength dual = new StepLength();
    private double byPrimal;
    private double byDual;
    private double byBoth;

    void add(Sums other) {
      pairs += other.pairs;
      complementarity += other.complementarity;
      error += other.error;
      primal.add(other.primal);
      dual.add(other.dual);
      byPrimal += other.byPrimal;
      byDual += other.byDual;
      byBoth += other.byBoth;
    }

    double complementarityAfter(double primal, double dual) {
      return complementarity + primal * byPrimal + dual * byDual + primal * dual * byBoth;
    }

    private void pair(double x, double dx, double z, double dz) {
      complementarity += x * z;
      byPrimal += dx * z;
      byDual += x * dz;
      byBoth += dx * dz;
      primal.consider(x, dx);
      dual.consider(z, dz);
    }
  }

  final int count;
  final double[] range;
  final double[] x;
  final double[] reducedCost;
  final double[] theta;
  final double[] pull;
  final double[] dx;
  private final double[] z;
  private final double[] w;
  private final double[] dz;
  private final double[] dw;

  Variables(int count) {
    this.count = count;
    range = new double[count];
    x = new double[count];
    reducedCost = new double[count];
    theta = new double[count];
    pull = new double[count];
    dx = new double[count];
    z = new double[count];
    w = new double[count];
    dz = new double[count];
    dw = new double[count];
  }

  /** Moves a variable of some size off its bounds, the further the less that costs. */
  void inset(int i, double size, double mu) {
    double inset = 1 / (Math.abs(reducedCost[i]) / mu + 1 / (INSET * size));
    // A bound that rounding cannot tell from the variable would stop all steps.
    x[i] = Math.max(inset, Math.min(x[i], range[i] - Math.max(inset, 1e-12 * size)));
  }

  /** Gives the bounds their first duals. */
  void startDuals(double mu) {
    for (int i = 0; i < count; i++) {
      z[i] = Math.max(mu / x[i], reducedCost[i]);
      w[i] = isBoxed(i) ? Math.max(mu / (range[i] - x[i]), -reducedCost[i]) : 0;
    }
  }

  private boolean isBoxed(int i) {
    return range[i] < Double.POSITIVE_INFINITY;
  }

  /** Sets θ, and adds what each variable would gain at its better bound. */
  void weigh(Sums sums) {
    for (int i = 0; i < count; i++) {
      double room = isBoxed(i) ? range[i] - x[i] : x[i];
      theta[i] = 1 / (z[i] / x[i] + w[i] / room);
      sums.pairs += isBoxed(i) ? 2 : 1;
      sums.error += reducedCost[i] * (reducedCost[i] > 0 ? x[i] : -room);
    }
  }

  /** Aims at a μ, with a share of the last step's second-order term: Mehrotra's corrector. */
  void aim(double mu, double correction) {
    for (int i = 0; i < count; i++) {
      dz[i] = (mu - correction * dx[i] * dz[i]) / x[i];
      dw[i] = isBoxed(i) ? (mu + correction * dx[i] * dw[i]) / (range[i] - x[i]) : 0;
      pull[i] = reducedCost[i] - dz[i] + dw[i];
    }
  }

  /** Completes the step once Δx is known. */
  void complete(Sums sums) {
    for (int i = 0; i < count; i++) {
      dz[i] -= z[i] + z[i] * dx[i] / x[i];
      sums.pair(x[i], dx[i], z[i], dz[i]);
      if (isBoxed(i)) {
        double room = range[i] - x[i];
        dw[i] -= w[i] - w[i] * dx[i] / room;
        sums.pair(room, -dx[i], w[i], dw[i]);
      }
    }
  }

  void step(double primal, double dual) {
    for (int i = 0; i < count; i++) {
      double move = StepLength.allowed(x[i], primal * dx[i]);
      if (isBoxed(i)) {
        move = -StepLength.allowed(range[i] - x[i], -move);
        w[i] += StepLength.allowed(w[i], dual * dw[i]);
      }
      x[i] = Math.min(x[i] + move, range[i] * (1 - 1e-15));
      z[i] += StepLength.allowed(z[i], dual * dz[i]);
    }
  }
}
