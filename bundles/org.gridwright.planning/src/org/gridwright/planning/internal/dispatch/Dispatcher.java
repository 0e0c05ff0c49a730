package org.gridwright.planning.internal.dispatch;

import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.interior.Threads;
import org.gridwright.planning.internal.formulation.Capacity;
import org.gridwright.planning.internal.formulation.Demand;
import org.gridwright.planning.internal.formulation.Generators;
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
    double[][][] demand = Demand.kw(network, schedules);
    Dispatch[][] supply = new Dispatch[lossWeights.length][demand.length];
    threads.runAll(
        supply.length * timeline.months(),
        task -> {
          int weather = task % supply.length;
          int month = task / supply.length;
          int first = timeline.firstDay(month);
          if (timeline.daysIn(month) == 0) {
            return;
          }
          List<Capacity> capacities = Capacity.known(problem, orders, weather, month);
          double weight = againstTheBill(problem, lossWeights, weather);
          if (isQuick(problem)) {
            MeritOrder order = new MeritOrder(problem, weight);
            for (int day = first; day < timeline.firstDay(month + 1); day++) {
              supply[weather][day] =
                  order.dispatch(
                      day, demand[day][0], Generators.output(problem, capacities, weather, day));
            }
          } else {
            int day = first;
            for (DayResult result :
                new MonthDispatch(network, capacities, weather, month, weight, 0).solve(demand)) {
              supply[weather][day++] = result.flows();
            }
          }
        });

    return new Plan(orders, supply, schedules);
  }

  /** Tells whether the merit order serves, so that no day needs a linear program. */
  public static boolean isQuick(Problem problem) {
    return problem.assets().size() == problem.units().size()
        && problem.buses().isEmpty()
        && problem.dso().peakCharge() == 0;
  }

  /** A weather that cannot come costs nothing, and is still dispatched sensibly. */
  public static double againstTheBill(Problem problem, double[] lossWeights, int weather) {
    double probability = problem.weathers().get(weather).probability();
    return probability > 0 ? lossWeights[weather] / probability : 1;
  }

  /** Returns schedules in which nothing moves. */
  public static Schedule[][] unchanged(Problem problem) {
    return problem.consumers().stream()
        .map(consumer -> unchanged(problem.timeline()))
        .toArray(Schedule[][]::new);
  }

  /** Returns one consumer's. */
  public static Schedule[] unchanged(Timeline timeline) {
    Schedule[] days = new Schedule[timeline.days().size()];
    Arrays.fill(days, Schedule.UNCHANGED);
    return days;
  }
}
