package org.gridwright.planning.internal.dispatch;

import java.util.List;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.Limit;
import org.gridwright.planning.plan.Dispatch;

/**
 * One day's dispatch in one weather.
 *
 * @param cost its present value, without the part of the peak charge that was paid already
 * @param slope what a kW more of that part would add to the cost; at most 0
 * @param prices those of the network's limits, one for each step in which a limit has any
 * @param importPrice the same for the import limit, over all steps
 */
public record DayResult(
    Dispatch flows, double cost, double slope, List<Price> prices, double importPrice) {
  /** The present value of a kW more room. */
  public record Price(Limit.Kind kind, int bus, double worth) {}

  double peak() {
    return Vectors.max(flows.bought());
  }
}
