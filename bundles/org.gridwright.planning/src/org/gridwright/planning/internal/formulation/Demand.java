package org.gridwright.planning.internal.formulation;

import static org.gridwright.milp.support.Vectors.addTo;

import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/**
 * The whole system's demand under known schedules (20).
 *
 * @param kw by day and step
 * @param cost what the DSO pays in incentives, less its sales
 */
public record Demand(double[][] kw, double cost) {
  /** Returns the demand under some schedules, or the base demand if they are null. */
  public static Demand under(Problem problem, Schedule[][] schedules) {
    double[][] kw =
        IntStream.range(0, problem.timeline().days().size())
            .mapToObj(problem::baseDemand)
            .toArray(double[][]::new);
    double cost = -Money.baseSales(problem);
    for (int day = 0; schedules != null && day < kw.length; day++) {
      for (AggregatorData aggregator : problem.aggregators()) {
        double[] change = new double[kw[day].length];
        for (ConsumerData consumer : aggregator.consumers()) {
          addTo(
              change,
              consumer.count(),
              schedules[consumer.index()][day].totalChange(change.length));
        }
        addTo(kw[day], 1, change);
        cost += Money.worth(problem, day) * Money.costOfChange(aggregator, day).of(change, 0);
      }
    }
    return new Demand(kw, cost);
  }

  /** Returns the share by which the consumers can raise the demand, at most. */
  public static double mostRise(List<ConsumerData> consumers) {
    return consumers.stream().mapToDouble(ConsumerData::maxUp).max().orElse(0);
  }
}
