package org.gridwright.planning.internal.formulation;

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
    for (ConsumerData consumer :
        schedules == null ? List.<ConsumerData>of() : problem.consumers()) {
      AggregatorData aggregator = problem.aggregators().get(consumer.aggregator());
      for (int day = 0; day < kw.length; day++) {
        double[] change = schedules[consumer.index()][day].totalChange(kw[day].length);
        double worth = consumer.count() * Money.worth(problem, day);
        for (int step = 0; step < change.length; step++) {
          kw[day][step] += consumer.count() * change[step];
          cost += worth * Money.costOfChange(aggregator, day, step) * change[step];
        }
      }
    }
    return new Demand(kw, cost);
  }
}
