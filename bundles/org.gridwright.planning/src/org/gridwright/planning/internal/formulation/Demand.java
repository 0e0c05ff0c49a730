package org.gridwright.planning.internal.formulation;

import static org.gridwright.milp.support.Vectors.addTo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/**
 * The whole system's demand under known schedules (20).
 *
 * @param kw by day, node and step
 * @param cost what the DSO pays in incentives, less its sales
 */
public record Demand(double[][][] kw, double cost) {
  /** Returns the demand under some schedules, or the base demand if they are null. */
  public static Demand under(Network network, Schedule[][] schedules) {
    return new Demand(kw(network, schedules), cost(network.problem, schedules));
  }

  /** Returns just its kW. */
  public static double[][][] kw(Network network, Schedule[][] schedules) {
    Problem problem = network.problem;
    double[][][] kw = new double[problem.timeline().days().size()][][];
    Arrays.setAll(kw, day -> base(network, day));
    for (int day = 0; schedules != null && day < kw.length; day++) {
      for (ConsumerData consumer : problem.consumers()) {
        addChange(kw[day][network.node(consumer.bus())], consumer, schedules, day);
      }
    }
    return kw;
  }

  private static double cost(Problem problem, Schedule[][] schedules) {
    double cost = -Money.baseSales(problem);
    for (int day = 0; schedules != null && day < problem.timeline().days().size(); day++) {
      for (AggregatorData aggregator : problem.aggregators()) {
        double[] change = new double[problem.timeline().steps()];
        for (ConsumerData consumer : aggregator.consumers()) {
          addChange(change, consumer, schedules, day);
        }
        cost += Money.worth(problem, day) * Money.costOfChange(aggregator, day).of(change, 0);
      }
    }
    return cost;
  }

  /** Adds what all members of a consumer change on a day. */
  public static void addChange(
      double[] kw, ConsumerData consumer, Schedule[][] schedules, int day) {
    Schedule schedule = schedules[consumer.index()][day];
    if (schedule.changes().length > 0) {
      addTo(kw, consumer.count(), schedule.totalChange(kw.length));
    }
  }

  private static double[][] base(Network network, int day) {
    Problem problem = network.problem;
    if (network.nodes() == 1) {
      return new double[][] {problem.baseDemand(day)};
    }
    double[][] kw = new double[network.nodes()][problem.timeline().steps()];
    Stream.concat(problem.consumers().stream(), problem.largeConsumers().stream())
        .forEach(one -> one.base().addTo(kw[network.node(one.bus())], day, one.count()));
    return kw;
  }

  /** Returns the share by which the consumers can raise the demand, at most. */
  public static double mostRise(List<ConsumerData> consumers) {
    return consumers.stream().mapToDouble(ConsumerData::maxUp).max().orElse(0);
  }
}
