package org.gridwright.planning.internal.dispatch;

import org.gridwright.planning.internal.formulation.Limit;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.network.NetworkDay;
import org.gridwright.planning.problem.BusData;

/** Tells where a finished plan stands at a limit of its network. */
public final class Reached {
  /** A voltage within this many per unit of its limit is at it. */
  private static final double VOLTAGE = 1e-6;

  private Reached() {}

  /** Tells whether a bus is at some limit in a step. */
  public static boolean at(Limit.Kind kind, BusData bus, NetworkDay day, int step) {
    double flow = day.flowKw()[bus.index()][step];
    double voltage = day.voltage()[bus.index()][step];
    return switch (kind) {
      case FORWARD_FLOW -> isFull(flow, day.ratingKw(bus.index()));
      case REVERSE_FLOW -> isFull(-flow, day.ratingKw(bus.index()));
      case LOW_VOLTAGE -> bus.heldVoltage() == 0 && voltage <= bus.minVoltage() + VOLTAGE;
      case HIGH_VOLTAGE -> bus.heldVoltage() == 0 && voltage >= bus.maxVoltage() - VOLTAGE;
    };
  }

  private static boolean isFull(double kw, double rating) {
    return Double.isFinite(rating) && kw >= rating - 10 * Tolerance.of(rating);
  }
}
