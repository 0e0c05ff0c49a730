package org.gridwright.planning.internal.dispatch;

import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.simplex.DualSimplex;
import org.gridwright.planning.internal.formulation.Capacity;
import org.gridwright.planning.internal.formulation.Demand;
import org.gridwright.planning.internal.formulation.OperatingDay;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.WeatherData;

/** Completes orders and schedules to a plan, by solving each operating day on its own. */
public final class Dispatcher {
  /** Among equal costs, output is used or sold and demand is met: this share of a price decides. */
  private static final double TIE = 1e-9;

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
    Dispatch[][] supply = new Dispatch[lossWeights.length][problem.timeline().days().size()];
    double[][] demand = Demand.under(problem, schedules).kw();
    LinearModel model = new LinearModel();
    DualSimplex simplex = new DualSimplex();
    for (int day = 0; day < demand.length; day++) {
      int month = problem.timeline().days().get(day).month();
      for (int weather = 0; weather < supply.length; weather++) {
        model.clear();
        List<Capacity> capacities = Capacity.known(problem, orders, weather, month);
        OperatingDay operation =
            new OperatingDay(
                model, problem, weather, day, 1, capacities, OperatingDay.Load.of(demand[day]));
        // A weather that cannot come costs nothing, and is still dispatched sensibly.
        double probability = problem.weathers().get(weather).probability();
        operation.loss(probability > 0 ? lossWeights[weather] / probability : 1, model::addCost);
        supply[weather][day] = solve(operation, model, simplex);
      }
    }
    return new Plan(orders, supply, schedules);
  }

  private static Dispatch solve(OperatingDay operation, LinearModel model, DualSimplex simplex) {
    double dearest = Double.MIN_NORMAL / TIE;
    for (int column = 0; column < model.columns(); column++) {
      dearest = Math.max(dearest, Math.abs(model.cost(column)));
    }
    operation.waste(TIE * dearest, model::addCost);
    simplex.load(model);
    simplex.loadCosts(model);
    // Shedding or buying can meet any demand, and the audit follows.
    simplex.solve(0);
    return operation.dispatchIn(simplex.values());
  }

  /** Returns schedules in which nothing moves. */
  public static Schedule[][] unchanged(Problem problem) {
    Schedule[] days = new Schedule[problem.timeline().days().size()];
    Arrays.fill(days, Schedule.UNCHANGED);
    return problem.consumers().stream().map(consumer -> days.clone()).toArray(Schedule[][]::new);
  }
}
