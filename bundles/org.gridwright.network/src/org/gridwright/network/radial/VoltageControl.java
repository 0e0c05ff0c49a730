package org.gridwright.network.radial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.network.Network;
import org.gridwright.network.flow.BackwardForwardSweep;
import org.gridwright.network.flow.BackwardForwardSweep.Outcome;
import org.gridwright.network.flow.Feeder;

/**
 * Finds the reactive power of PV buses, by Newton's method in a loop around the sweep. Like
 * MATPOWER and pandapower by default, it knows no limits on that power.
 */
final class VoltageControl {
  private static final int MOST_BUSES = 100;
  private static final int MOST_ITERATIONS = 30;
  private static final double TOLERANCE = 1e-9;

  /** The change of voltage, per unit, that a finite difference aims at. */
  private static final double PROBE = 1e-4;

  private final BackwardForwardSweep sweep;
  private final int[] buses;
  private final double[] targets;
  private final double[] probeKvar;

  VoltageControl(Feeder feeder, BackwardForwardSweep sweep, List<Network.Generator> generators)
      throws NoPowerFlowException {
    this.sweep = sweep;
    Map<Integer, Double> held = new LinkedHashMap<>();
    for (Network.Generator generator : generators) {
      if (!Double.isNaN(generator.heldVoltage())) {
        // Buses that a switch joins have one voltage, and a source's is fixed.
        int bus = generator.bus();
        double target = generator.heldVoltage();
        while (feeder.parent()[bus] != Feeder.GRID && impedance(feeder, bus) == 0) {
          target *= feeder.ratio()[bus];
          bus = feeder.parent()[bus];
        }
        if (feeder.parent()[bus] != Feeder.GRID) {
          held.put(bus, target);
        }
      }
      if (held.size() > MOST_BUSES) {
        throw new NoPowerFlowException(
            "Generators hold the voltage of more than " + MOST_BUSES + " buses.");
      }
    }
    buses = held.keySet().stream().mapToInt(Integer::intValue).toArray();
    targets = held.values().stream().mapToDouble(Double::doubleValue).toArray();
    probeKvar = new double[buses.length];
    for (int i = 0; i < buses.length; i++) {
      double toSource = 0;
      for (int bus = buses[i]; bus != Feeder.GRID; bus = feeder.parent()[bus]) {
        toSource += impedance(feeder, bus);
      }
      probeKvar[i] = PROBE / toSource;
    }
  }

  /** Per unit, on 1 kVA. */
  private static double impedance(Feeder feeder, int bus) {
    double ohm = Math.hypot(feeder.resistanceOhm()[bus], feeder.reactanceOhm()[bus]);
    return ohm / (1000 * Math.pow(feeder.kv()[bus], 2));
  }

  /** Leaves the sweep with the solution, and takes what the generators feed in off {@code kvar}. */
  Outcome solve(double[] kw, double[] kvar) throws NoPowerFlowException {
    int count = buses.length;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Outcome outcome = sweep(kw, kvar);
      // The Jacobian, with the mismatches in its last column.
      double[][] system = new double[count][count + 1];
      double largest = 0;
      for (int i = 0; i < count; i++) {
        system[i][count] = targets[i] - sweep.voltage(buses[i]);
        largest = Math.max(largest, Math.abs(system[i][count]));
      }
      if (largest <= TOLERANCE) {
        return outcome;
      }
      for (int j = 0; j < count; j++) {
        kvar[buses[j]] -= probeKvar[j];
        sweep(kw, kvar);
        kvar[buses[j]] += probeKvar[j];
        for (int i = 0; i < count; i++) {
          system[i][j] = sweep.voltage(buses[i]) - (targets[i] - system[i][count]);
        }
      }
      eliminate(system);
      for (int j = 0; j < count; j++) {
        kvar[buses[j]] -= probeKvar[j] * system[j][count] / system[j][j];
      }
    }
    throw unheld();
  }

  private Outcome sweep(double[] kw, double[] kvar) throws NoPowerFlowException {
    Outcome outcome = sweep.solve(1, kw, kvar);
    if (outcome.converged()) {
      return outcome;
    }
    throw buses.length > 0
        ? unheld()
        : new NoPowerFlowException(
            "The power flow does not converge. The load may be more than the network can carry,"
                + " as it is when kW are taken for MW, or ohms for per unit.");
  }

  private static NoPowerFlowException unheld() {
    return new NoPowerFlowException(
        "The power flow does not converge at the voltages that the generators are to hold.");
  }

  /** Gauss–Jordan elimination with partial pivoting, which leaves a diagonal matrix. */
  private static void eliminate(double[][] rows) {
    for (int k = 0; k < rows.length; k++) {
      for (int i = k + 1; i < rows.length; i++) {
        if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) {
          double[] larger = rows[i];
          rows[i] = rows[k];
          rows[k] = larger;
        }
      }
      for (int i = 0; i < rows.length; i++) {
        double factor = i == k ? 0 : rows[i][k] / rows[k][k];
        for (int j = k; j <= rows.length; j++) {
          rows[i][j] -= factor * rows[k][j];
        }
      }
    }
  }
}
