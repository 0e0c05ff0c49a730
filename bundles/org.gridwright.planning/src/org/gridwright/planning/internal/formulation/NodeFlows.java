package org.gridwright.planning.internal.formulation;

import static org.gridwright.milp.support.Vectors.addTo;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.ReinforcementData;
import org.gridwright.planning.problem.UnitData;

/**
 * What each node takes from the network on one day, in kW by node and step.
 *
 * @param served the demand less what is shed, which also draws reactive power
 * @param ratings by bus, its branch's rating with the reinforcements in service
 */
public record NodeFlows(double[][] drawn, double[][] served, double[] ratings) {
  /** Returns the flows of some demand if all output is used and no battery runs. */
  public static NodeFlows unrelieved(
      Network network, List<Capacity> known, int weather, int day, double[][] demand) {
    double[][] drawn = Arrays.stream(demand).map(double[]::clone).toArray(double[][]::new);
    for (Capacity capacity : known) {
      if (capacity.like() instanceof UnitData unit) {
        unit.outputs().get(weather).addTo(drawn[network.node(unit.bus())], day, -capacity.kw());
      }
    }
    return new NodeFlows(drawn, demand, ratings(network, known, Capacity::kw));
  }

  static double[] ratings(
      Network network, List<Capacity> capacities, ToDoubleFunction<Capacity> kw) {
    double[] ratings = network.problem.buses().stream().mapToDouble(BusData::ratingKw).toArray();
    for (Capacity capacity : capacities) {
      if (capacity.like() instanceof ReinforcementData more) {
        ratings[more.bus()] += kw.applyAsDouble(capacity);
      }
    }
    return ratings;
  }

  /**
   * Adds to a day's zonings every limit that some plan could break.
   *
   * @param capacities the most that can be in service
   */
  static void addPossible(
      Zoning[] steps,
      Network network,
      List<Capacity> capacities,
      int weather,
      int day,
      OperatingDay.Load load) {
    double[][] none = new double[network.nodes()][steps.length];
    double[][] least = unrelieved(network, capacities, weather, day, none).drawn;
    double[][] demand = new double[none.length][steps.length];
    double[][] most = new double[none.length][steps.length];
    for (int node = 0; node < none.length; node++) {
      addTo(demand[node], 1 + load.mostRise(), load.kw()[node]);
      addTo(most[node], 1, demand[node]);
    }
    for (Capacity capacity : capacities) {
      for (int step = 0; capacity.like() instanceof BatteryData && step < steps.length; step++) {
        most[network.node(capacity.like().bus())][step] += capacity.kw();
        least[network.node(capacity.like().bus())][step] -= capacity.kw();
      }
    }
    double[] ratings = ratings(network, List.of(), Capacity::kw);
    for (int step = 0; step < steps.length; step++) {
      steps[step] =
          network.withAll(
              steps[step], network.excess(new NodeFlows(most, demand, ratings), step), 1);
      steps[step] =
          network.withAll(
              steps[step], network.excess(new NodeFlows(least, none, ratings), step), -1);
    }
  }

  /** Returns the sum over the steps of the most kW by which they break a limit that is left out. */
  public double overlooked(Network network, Zoning[] steps) {
    double kw = 0;
    for (int step = 0; step < steps.length; step++) {
      kw += Network.worst(steps[step], network.excess(this, step));
    }
    return kw;
  }

  /** Adds to a day's zonings the limits that they break, or come within some share of. */
  public void addBroken(Network network, Zoning[] steps, double share) {
    for (int step = 0; step < steps.length; step++) {
      steps[step] = network.withWorst(steps[step], network.excess(this, step), share);
    }
  }
}
