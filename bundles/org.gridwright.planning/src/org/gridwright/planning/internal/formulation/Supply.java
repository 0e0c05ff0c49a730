package org.gridwright.planning.internal.formulation;

import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.problem.DsoData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.WeatherData;

/**
 * In each weather and step (8, 9, 30, 31): generation + bought − sold − curtailed + shed = demand,
 * and sold + curtailed ≤ generation. Purchases less exports (2, 32) and the loss (35) are its
 * costs.
 */
final class Supply {
  /** Gives a multiple of the change of demand in one step. */
  interface Change {
    void give(int day, int step, double times, Terms to);
  }

  static final int BOUGHT = 0;
  static final int SOLD = 1;
  static final int CURTAILED = 2;
  static final int SHED = 3;
  private static final int FLOWS = 4;

  private final Problem problem;
  private final int firstColumn;

  /** Adds the flows that meet a given demand, by day and step, and its change. */
  Supply(LinearModel model, Problem problem, Orders orders, double[][] demand, Change change) {
    this.problem = problem;
    firstColumn = model.columns();
    DsoData dso = problem.dso();
    double unlimited = Double.POSITIVE_INFINITY;
    for (int weather = 0; weather < problem.weathers().size(); weather++) {
      WeatherData data = problem.weathers().get(weather);
      for (int day = 0; day < demand.length; day++) {
        Owner owner = Owner.of(data.name(), problem.timeline(), day);
        double[] existing = Orders.generation(problem, List.of(), weather, day);
        double worth = data.probability() * Money.worth(problem, day);
        for (int step = 0; step < existing.length; step++) {
          int bought = model.addColumn("bought", owner, step, 0, dso.importLimitKw());
          int sold = model.addColumn("sold", owner, step, 0, dso.exportLimitKw());
          int curtailed = model.addColumn("curtailed", owner, step, 0, unlimited);
          int shed =
              model.addColumn(
                  "shed", owner, step, 0, Double.isFinite(dso.importLimitKw()) ? unlimited : 0);
          model.addCost(bought, worth * dso.gridTariff().at(day, step));
          model.addCost(sold, -worth * dso.exportTariff().at(day, step));

          LinearModel.Row row = model.addRow("power_balance", owner, step);
          orders.generation(weather, day, step, 1, row);
          change.give(day, step, -1, row);
          row.plus(bought, 1)
              .plus(sold, -1)
              .plus(curtailed, -1)
              .plus(shed, 1)
              .equalTo(demand[day][step] - existing[step]);

          if (!problem.rules().isEmpty() || buyingToDumpCanPay(day, step)) {
            row = model.addRow("surplus_from_generation", owner, step);
            orders.generation(weather, day, step, -1, row);
            row.plus(sold, 1).plus(curtailed, 1).atMost(existing[step]);
          }
        }
      }
    }
  }

  /**
   * Elsewhere no optimum buys or sheds in order to sell or curtail, and the row would only slow the
   * solver.
   */
  private boolean buyingToDumpCanPay(int day, int step) {
    DsoData dso = problem.dso();
    double cheapest =
        Math.min(
            dso.gridTariff().at(day, step),
            Double.isFinite(dso.importLimitKw())
                ? (1 - problem.risk().weight()) * dso.sheddingCost()
                : Double.POSITIVE_INFINITY);
    return cheapest <= 0 || dso.exportLimitKw() > 0 && dso.exportTariff().at(day, step) >= cheapest;
  }

  /** Gives a multiple of a weather's loss (35). */
  void loss(int weather, double times, Terms to) {
    for (int day = 0; day < problem.timeline().days().size(); day++) {
      double worth = times * Money.worth(problem, day);
      for (int step = 0; step < problem.timeline().steps(); step++) {
        to.add(column(weather, day, step, CURTAILED), worth * problem.dso().curtailmentCost());
        if (Double.isFinite(problem.dso().importLimitKw())) {
          to.add(column(weather, day, step, SHED), worth * problem.dso().sheddingCost());
        }
      }
    }
  }

  /** Returns one day's flows in a solution. */
  Dispatch dispatchIn(double[] values, int weather, int day) {
    double[][] flows = new double[FLOWS][problem.timeline().steps()];
    for (int flow = 0; flow < FLOWS; flow++) {
      int kind = flow;
      Arrays.setAll(flows[flow], step -> Math.max(0, values[column(weather, day, step, kind)]));
    }
    return new Dispatch(flows[BOUGHT], flows[SOLD], flows[CURTAILED], flows[SHED]);
  }

  int column(int weather, int day, int step, int flow) {
    Timeline timeline = problem.timeline();
    return firstColumn
        + FLOWS * ((weather * timeline.days().size() + day) * timeline.steps() + step)
        + flow;
  }
}
