package org.gridwright.planning.internal.orders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Monitor;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.Orders;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.plan.Order;

/** The orders' rules, with each month's cost held up by cuts on the capacity in service. */
public final class BendersMaster {
  private final OrderTable table;
  private final double constant;
  private final List<List<BendersCut>> cuts = new ArrayList<>();

  /** Takes the constant that completes the objective, and a first cut for each month. */
  public BendersMaster(OrderTable table, double constant, List<BendersCut> first) {
    this.table = table;
    this.constant = constant;
    first.forEach(cut -> cuts.add(new ArrayList<>(List.of(cut))));
  }

  /** Adds cuts that were made at the same prices that span days. */
  public void add(List<BendersCut> more) {
    more.forEach(cut -> cuts.get(cut.month()).add(cut));
  }

  /** Returns the objective that the cuts give some orders. */
  public double objective(List<Order> orders) {
    return constant + table.cost(orders) + Vectors.sum(monthCosts(table.capacity(orders)));
  }

  private double[] monthCosts(double[][] kw) {
    double[] costs = new double[cuts.size()];
    Arrays.fill(costs, Double.NEGATIVE_INFINITY);
    for (int month = 0; month < costs.length; month++) {
      for (BendersCut cut : cuts.get(month)) {
        double cost = cut.constant();
        for (int fleet = 0; fleet < kw.length; fleet++) {
          cost -= cut.values()[fleet] * kw[fleet][month];
        }
        costs[month] = Math.max(costs[month], cost);
      }
    }
    return costs;
  }

  /**
   * Returns orders that the cuts rate no worse than some others.
   *
   * @param room about the most money that there is to gain
   * @param moves the number of moves to try for each candidate and month
   */
  public List<Order> improve(List<Order> start, double room, int moves, Workers workers) {
    BendersCut[][] byMonth =
        cuts.stream().map(month -> month.toArray(BendersCut[]::new)).toArray(BendersCut[][]::new);
    return Annealing.improve(table, byMonth, start, room, moves, workers);
  }

  /** Has a solver aim to come within some money of good orders. Returns its bound and its best. */
  public Proof prove(List<Order> good, double money, int nodes, Solver solver, Monitor monitor) {
    LinearModel model = new LinearModel();
    Orders orders = new Orders(model, table.problem);
    int first = model.columns();
    model.addConstant(constant);
    double[][] kw = table.capacity(good);
    double[] costs = monthCosts(kw);
    for (int month = 0; month < costs.length; month++) {
      int cost =
          model.addColumn(
              "month_cost", "", month, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      model.addCost(cost, 1);
      for (BendersCut cut : cuts.get(month)) {
        LinearModel.Row row = model.addRow("benders_cut", "", model.rows()).plus(cost, 1);
        for (int fleet = 0; fleet < kw.length; fleet++) {
          row.add(orders.fleets().get(fleet).capacity()[month], cut.values()[fleet]);
        }
        row.atLeast(cut.constant());
      }
    }
    if (model.columns() > solver.reach()) {
      return new Proof(Double.NEGATIVE_INFINITY, good);
    }
    double[] start = new double[model.columns()];
    orders.write(good, start);
    System.arraycopy(costs, 0, start, first, costs.length);
    Result result =
        solver.solve(model, Request.toGap(money, 0).withStart(start).withNodeLimit(nodes), monitor);
    // Those orders are a solution, so a claim that there is none proves nothing.
    return new Proof(
        result.isInfeasible() ? Double.NEGATIVE_INFINITY : result.bound(),
        result.values() == null ? good : orders.ordersIn(result.values()));
  }

  /** A bound on what the cuts give any whole orders, and the best that were found. */
  public record Proof(double bound, List<Order> best) {}
}
