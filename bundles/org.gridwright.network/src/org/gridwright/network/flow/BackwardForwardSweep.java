package org.gridwright.network.flow;

import java.util.Arrays;

/**
 * The AC power flow of a radial feeder, by the backward/forward sweep with power summation. It
 * solves the full DistFlow equations, which need no angles.
 *
 * <p>One instance solves any number of load states in the same arrays, for one thread. Each solve
 * starts flat, so that none depends on an earlier one.
 */
public final class BackwardForwardSweep {
  /**
   * How a solve ended. If it has not converged, no figure means anything; the usual cause is more
   * load than the feeder can carry.
   *
   * @param largestResidualKva the largest mismatch of power at any bus, after the last iteration
   * @param lossesKw in the resistances of all branches
   */
  public record Outcome(
      boolean converged, int iterations, double largestResidualKva, double lossesKw) {}

  private final Feeder feeder;
  private final SweepParameters parameters;
  private final int[] leavesFirst;

  // Per unit, on 1 kVA and each bus's own voltage.
  private final double[] r;
  private final double[] x;
  private final double[] seriesSize;
  private final double[] shuntSize;

  // Of each bus's branch: the power that enters it, and the square of its current.
  private final double[] p;
  private final double[] q;
  private final double[] current2;

  // The squared voltages of each bus, and at the end of its impedance. A regulator parts them.
  private final double[] voltage2;
  private final double[] arriving2;

  /** Prepares for a feeder, whose arrays must not change afterwards. */
  public BackwardForwardSweep(Feeder feeder, SweepParameters parameters) {
    this.feeder = feeder;
    this.parameters = parameters;
    leavesFirst = feeder.leavesFirst();
    int size = feeder.size();
    r = new double[size];
    x = new double[size];
    seriesSize = new double[size];
    shuntSize = new double[size];
    for (int bus = 0; bus < size; bus++) {
      r[bus] = perUnit(feeder.resistanceOhm()[bus], feeder.kv()[bus]);
      x[bus] = perUnit(feeder.reactanceOhm()[bus], feeder.kv()[bus]);
      seriesSize[bus] = Math.hypot(r[bus], x[bus]);
      shuntSize[bus] = Math.hypot(feeder.shuntKw()[bus], feeder.shuntKvar()[bus]);
    }
    p = new double[size];
    q = new double[size];
    current2 = new double[size];
    voltage2 = new double[size];
    arriving2 = new double[size];
  }

  private static double perUnit(double ohm, double kv) {
    return ohm == 0 ? 0 : ohm / (1000 * kv * kv);
  }

  /**
   * Solves one state.
   *
   * @param sourceVoltage per unit, at the grid connection
   * @param kw what each bus draws, less what is generated there; likewise {@code kvar}
   */
  public Outcome solve(double sourceVoltage, double[] kw, double[] kvar) {
    Arrays.fill(voltage2, 1);
    Arrays.fill(arriving2, 1);
    int iterations = 0;
    double losses;
    double residual;
    do {
      losses = sumPowers(kw, kvar);
      residual = dropVoltages(sourceVoltage * sourceVoltage);
      iterations++;
    } while (residual > parameters.toleranceKva() && iterations < parameters.maxIterations());
    return new Outcome(residual <= parameters.toleranceKva(), iterations, residual, losses);
  }

  /** The backward sweep, with the voltages as they stand. Returns the losses. */
  private double sumPowers(double[] kw, double[] kvar) {
    for (int bus = 0; bus < p.length; bus++) {
      p[bus] = kw[bus] + feeder.shuntKw()[bus] * voltage2[bus];
      q[bus] = kvar[bus] + feeder.shuntKvar()[bus] * voltage2[bus];
    }
    double losses = 0;
    for (int bus : leavesFirst) {
      current2[bus] = (p[bus] * p[bus] + q[bus] * q[bus]) / arriving2[bus];
      losses += r[bus] * current2[bus];
      p[bus] += r[bus] * current2[bus];
      q[bus] += x[bus] * current2[bus];
      int parent = feeder.parent()[bus];
      if (parent != Feeder.GRID) {
        p[parent] += p[bus];
        q[parent] += q[bus];
      }
    }
    return losses;
  }

  /** The forward sweep, with the powers as they stand. Returns the largest residual, or NaN. */
  private double dropVoltages(double source2) {
    double largest = 0;
    for (int i = leavesFirst.length - 1; i >= 0; i--) {
      int bus = leavesFirst[i];
      int parent = feeder.parent()[bus];
      double ratio = feeder.ratio()[bus];
      double sending2 = (parent == Feeder.GRID ? source2 : voltage2[parent]) / (ratio * ratio);
      double actual2 = (p[bus] * p[bus] + q[bus] * q[bus]) / sending2;
      double z = seriesSize[bus];
      arriving2[bus] = sending2 - 2 * (r[bus] * p[bus] + x[bus] * q[bus]) + z * z * actual2;
      double held = feeder.heldVoltage()[bus];
      double next2 = Double.isNaN(held) ? arriving2[bus] : held * held;
      // The backward sweep assumed other losses and another power in the shunt.
      double residual =
          z * Math.abs(actual2 - current2[bus]) + shuntSize[bus] * Math.abs(next2 - voltage2[bus]);
      largest = Math.max(largest, residual);
      voltage2[bus] = next2;
    }
    return largest;
  }

  /** Returns a bus's voltage after the last solve, in per unit. */
  public double voltage(int bus) {
    return Math.sqrt(voltage2[bus]);
  }

  /** Returns the active power that enters a bus's branch at the parent's end. */
  public double flowKw(int bus) {
    return p[bus];
  }

  /** Returns what is left of that at the bus's own end. */
  public double arrivingKw(int bus) {
    return p[bus] - r[bus] * current2[bus];
  }

  /** Returns the reactive power that enters a bus's branch at the parent's end. */
  public double flowKvar(int bus) {
    return q[bus];
  }
}
