package org.gridwright.planning.internal.decomposition;

import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Monitor;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.gridwright.planning.internal.formulation.Orders;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.Problem;

/** The orders' rules, with each day's cost held up by cuts on the capacity in service. */
final class OrderModel {
  private final Problem problem;
  private final LinearModel model = new LinearModel();
  private final Orders orders;
  private final List<Cut> cuts;
  private final int firstDay;

  /**
   * Makes the model, with a constant that completes the objective. With no cuts it has the orders'
   * costs alone.
   */
  OrderModel(Problem problem, List<Cut> cuts, double constant) {
    this.problem = problem;
    this.cuts = cuts;
    orders = new Orders(model, problem);
    firstDay = model.columns();
    model.addConstant(constant);
    for (int day = 0; !cuts.isEmpty() && day < problem.timeline().days().size(); day++) {
      model.addCost(
          model.addColumn("day_cost", "", day, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
          1);
    }
    for (Cut cut : cuts) {
      LinearModel.Row row = model.addRow("cut", "", model.rows()).plus(firstDay + cut.day(), 1);
      for (int fleet = 0; fleet < cut.values().length; fleet++) {
        row.add(capacity(fleet, cut.day()), cut.values()[fleet]);
      }
      row.atLeast(cut.constant());
    }
  }

  private int capacity(int fleet, int day) {
    return orders.fleets().get(fleet).capacity()[problem.timeline().days().get(day).month()];
  }

  /** Returns the solution that has some orders. */
  double[] solution(List<Order> chosen) {
    double[] values = new double[model.columns()];
    orders.write(chosen, values);
    Arrays.fill(values, firstDay, values.length, Double.NEGATIVE_INFINITY);
    for (Cut cut : cuts) {
      double cost = cut.constant();
      for (int fleet = 0; fleet < cut.values().length; fleet++) {
        cost -= cut.values()[fleet] * values[capacity(fleet, cut.day())];
      }
      values[firstDay + cut.day()] = Math.max(values[firstDay + cut.day()], cost);
    }
    return values;
  }

  /** Returns the objective that the cuts give some orders. */
  double objective(List<Order> chosen) {
    return model.objective(solution(chosen));
  }

  /** Returns the capacity that some orders put in service, by fleet and month. */
  double[][] kw(List<Order> chosen) {
    double[] values = solution(chosen);
    return orders.fleets().stream()
        .map(
            fleet ->
                Arrays.stream(fleet.capacity()).mapToDouble(column -> values[column]).toArray())
        .toArray(double[][]::new);
  }

  /**
   * Returns the bound that a solver proves when it aims to come within some money of good orders.
   */
  double bound(List<Order> good, double money, int nodes, Solver solver, Monitor monitor) {
    if (model.columns() > solver.reach()) {
      return Double.NEGATIVE_INFINITY;
    }
    Result result =
        solver.solve(
            model, Request.toGap(money, 0).withStart(solution(good)).withNodeLimit(nodes), monitor);
    // Those orders are a solution, so a claim that there is none proves nothing.
    return result.isInfeasible() ? Double.NEGATIVE_INFINITY : result.bound();
  }
}
