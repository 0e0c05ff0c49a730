package org.gridwright.planning.internal.master;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.Capacity;
import org.gridwright.planning.internal.formulation.Network;
import org.gridwright.planning.internal.formulation.NodeFlows;
import org.gridwright.planning.internal.formulation.Zoning;
import org.gridwright.planning.internal.pricing.Column;

/** Row generation for the network: a master takes a limit once its own solution breaks it. */
final class LazyLimits {
  /** A day that gains limits also takes those that have less than this share of room left. */
  private static final double NEAR = 0.02;

  private LazyLimits() {}

  /** Returns by day and step the limits that the demand breaks if nothing is ordered or moved. */
  static Zoning[][] first(Setting setting) {
    Network network = setting.network;
    Zoning[][] zonings = new Zoning[setting.goal.days()][];
    setting.workers.runAll(
        zonings.length,
        day -> {
          zonings[day] = network.unlimited();
          int month = setting.problem.timeline().days().get(day).month();
          if (setting.goal.isCost() && network.nodes() > 1) {
            NodeFlows.unrelieved(
                    network,
                    Capacity.known(setting.problem, List.of(), 0, month),
                    0,
                    day,
                    setting.demand.kw()[day])
                .addBroken(network, zonings[day], NEAR);
          }
        });
    return zonings;
  }

  /**
   * Returns a solved master's zonings with what it breaks, unless that costs less than some money.
   */
  static Optional<Zoning[][]> broken(RestrictedMaster master, double money) {
    Setting setting = master.setting;
    Network network = setting.network;
    if (!setting.goal.isCost() || network.nodes() == 1) {
      return Optional.empty();
    }
    MasterProgram own = master.shape;
    double[] values = own.program.values();
    Zoning[][] more = own.zonings.clone();
    int[] days = own.days();
    double[] costs = new double[days.length];
    setting.workers.runAll(
        days.length,
        i -> {
          int day = days[i];
          double[][] demand = demand(master, day);
          for (int weather = 0; weather < own.supply.length; weather++) {
            NodeFlows flows = own.supply[weather][day].flowsIn(values, demand);
            double cost =
                flows.overlooked(network, own.zonings[day])
                    * setting.worth(day)
                    * Math.max(setting.sizes.price, setting.problem.dso().sheddingCost())
                    * setting.problem.weathers().get(weather).probability();
            if (cost > money / days.length / own.supply.length / 10) {
              costs[i] += cost;
              more[day] = more[day].clone();
              flows.addBroken(network, more[day], NEAR);
            }
          }
        });
    return Vectors.sum(costs) > money && !Arrays.deepEquals(more, own.zonings)
        ? Optional.of(more)
        : Optional.empty();
  }

  /** Returns the demand of the mix, by node and step. */
  private static double[][] demand(RestrictedMaster master, int day) {
    double[][] kw = master.sample.settledChange(day);
    IntStream.range(0, kw.length)
        .forEach(node -> Vectors.addTo(kw[node], 1, master.setting.demand.kw()[day][node]));
    for (int place = 0; place < master.blocks.length; place++) {
      double[] figures = master.blocks[place][day].figures();
      Vectors.addTo(
          kw[master.setting.node(master.sample.live.get(place))],
          master.sample.members(place),
          Arrays.copyOfRange(figures, Column.CHANGE, figures.length));
    }
    return kw;
  }
}
