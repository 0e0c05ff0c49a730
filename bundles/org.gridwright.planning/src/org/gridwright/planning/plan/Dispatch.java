package org.gridwright.planning.plan;

import java.util.List;

/**
 * How one day's demand is met in one weather, in kW by step.
 *
 * @param curtailed at all buses and at the grid connection together, as is {@code shed}
 * @param batteries in the order of the problem's batteries
 * @param buses in the order of the problem's buses
 */
public record Dispatch(
    double[] bought,
    double[] sold,
    double[] curtailed,
    double[] shed,
    List<Storage> batteries,
    List<Relief> buses) {
  /** Makes one for a problem with no batteries and no buses. */
  public Dispatch(double[] bought, double[] sold, double[] curtailed, double[] shed) {
    this(bought, sold, curtailed, shed, List.of(), List.of());
  }
}
