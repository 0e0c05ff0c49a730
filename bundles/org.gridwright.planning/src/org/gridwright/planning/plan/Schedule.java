package org.gridwright.planning.plan;

import java.util.List;

/**
 * What one member of a consumer does on one day.
 *
 * @param changes by load and step, the kW added to the load's base; null for a load that stays as
 *     it is. It may be shorter than the list of loads, so read it through {@link #change(int)}.
 */
public record Schedule(double[][] changes, List<Event> events) {
  /** A day on which nothing moves. */
  public static final Schedule UNCHANGED = new Schedule(new double[0][], List.of());

  /** Returns a load's change by step, or null if it stays as it is. */
  public double[] change(int load) {
    return load < changes.length ? changes[load] : null;
  }

  /** Returns the change of the member's whole load by step, in a new array. */
  public double[] totalChange(int steps) {
    double[] total = new double[steps];
    for (double[] change : changes) {
      for (int step = 0; change != null && step < steps; step++) {
        total[step] += change[step];
      }
    }
    return total;
  }
}
