package org.gridwright.planning.internal;

import java.util.Arrays;
import java.util.List;
import org.gridwright.planning.internal.formulation.Demand;
import org.gridwright.planning.internal.formulation.MeritOrder;
import org.gridwright.planning.internal.formulation.Orders;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.WeatherData;

/** Completes orders and schedules to a plan, by meeting each step's demand in merit order. */
public final class Dispatcher {
  private Dispatcher() {}

  /** Returns a plan whose dispatch weighs each weather's loss by its probability. */
  public static Plan plan(Problem problem, List<Order> orders, Schedule[][] schedules) {
    return plan(
        problem,
        orders,
        schedules,
        problem.weathers().stream().mapToDouble(WeatherData::probability).toArray());
  }

  /** Returns a plan whose dispatch gives each weather's loss some weight. */
  public static Plan plan(
      Problem problem, List<Order> orders, Schedule[][] schedules, double[] lossWeights) {
    int steps = problem.timeline().steps();
    MeritOrder merit = new MeritOrder(problem.dso());
    Dispatch[][] supply = new Dispatch[lossWeights.length][problem.timeline().days().size()];
    double[][] demand = Demand.under(problem, schedules).kw();
    for (int day = 0; day < demand.length; day++) {
      for (int weather = 0; weather < supply.length; weather++) {
        double probability = problem.weathers().get(weather).probability();
        double[] generation = Orders.generation(problem, orders, weather, day);
        Dispatch flows =
            new Dispatch(
                new double[steps], new double[steps], new double[steps], new double[steps]);
        for (int step = 0; step < steps; step++) {
          // A weather that cannot come costs nothing, and is still dispatched sensibly.
          merit
              .at(
                  day,
                  step,
                  1,
                  probability > 0 ? lossWeights[weather] / probability : 1,
                  generation[step])
              .dispatch(demand[day][step], flows, step);
        }
        supply[weather][day] = flows;
      }
    }
    return new Plan(orders, supply, schedules);
  }

  /** Returns schedules in which nothing moves. */
  public static Schedule[][] unchanged(Problem problem) {
    Schedule[] days = new Schedule[problem.timeline().days().size()];
    Arrays.fill(days, Schedule.UNCHANGED);
    return problem.consumers().stream().map(consumer -> days.clone()).toArray(Schedule[][]::new);
  }
}
