package org.gridwright.planning.internal.dispatch;

import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.interior.Threads;
import org.gridwright.planning.internal.formulation.Capacity;
import org.gridwright.planning.internal.formulation.Demand;
import org.gridwright.planning.internal.formulation.Network;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.WeatherData;

/** Completes orders and schedules to a plan, by dispatching each month on its own. */
public final class Dispatcher {
  private Dispatcher() {}

  /** Returns a plan whose dispatch weighs each weather's loss by its probability. */
  public static Plan plan(
      Problem problem, List<Order> orders, Schedule[][] schedules, Threads threads) {
    return plan(
        problem,
        orders,
        schedules,
        problem.weathers().stream().mapToDouble(WeatherData::probability).toArray(),
        threads);
  }

  /** Returns a plan whose dispatch gives each weather's loss some weight. */
  public static Plan plan(
      Problem problem,
      List<Order> orders,
      Schedule[][] schedules,
      double[] lossWeights,
      Threads threads) {
    Timeline timeline = problem.timeline();
    Network network = new Network(problem);
    double[][][] demand = Demand.under(network, schedules).kw();
    Dispatch[][] supply = new Dispatch[lossWeights.length][demand.length];
    threads.runAll(
        supply.length * timeline.months(),
        task -> {
          int weather = task % supply.length;
          int month = task / supply.length;
          int day = timeline.firstDay(month);
          if (timeline.daysIn(month) > 0) {
            for (DayResult result :
                new MonthDispatch(
                        network,
                        Capacity.known(problem, orders, weather, month),
                        weather,
                        month,
                        againstTheBill(problem, lossWeights, weather),
                        0)
                    .solve(demand)) {
              supply[weather][day++] = result.flows();
            }
          }
        });
    return new Plan(orders, supply, schedules);
  }

  /** A weather that cannot come costs nothing, and is still dispatched sensibly. */
  public static double againstTheBill(Problem problem, double[] lossWeights, int weather) {
    double probability = problem.weathers().get(weather).probability();
    return probability > 0 ? lossWeights[weather] / probability : 1;
  }

  /** Returns schedules in which nothing moves. */
  public static Schedule[][] unchanged(Problem problem) {
    Schedule[] days = new Schedule[problem.timeline().days().size()];
    Arrays.fill(days, Schedule.UNCHANGED);
    return problem.consumers().stream().map(consumer -> days.clone()).toArray(Schedule[][]::new);
  }
}
