package org.gridwright.planning.internal.formulation;

import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.WeatherData;

/**
 * The objective weighs the loss as (1 − θ) E[loss] + θ CVaR (38), where CVaR is the least of η +
 * E[excess] / (1 − σ) (36), with excess ≥ loss − η and excess ≥ 0 in each weather (37).
 */
public final class RiskAversion {
  private RiskAversion() {}

  /**
   * Adds the loss of some days, by weather. Returns each weather's row of (37), or -1 if the CVaR
   * plays no part.
   */
  public static int[] add(LinearModel model, Problem problem, OperatingDay[][] days) {
    List<WeatherData> weathers = problem.weathers();
    // The CVaR of one weather is its loss.
    double weight = weathers.size() == 1 ? 0 : problem.risk().weight();
    double[] most = new double[weathers.size()];
    int[] rows = new int[weathers.size()];
    Arrays.fill(rows, -1);
    for (int weather = 0; weather < weathers.size(); weather++) {
      int own = weather;
      for (OperatingDay day : days[weather]) {
        day.loss((1 - weight) * weathers.get(weather).probability(), model::addCost);
        day.loss(1, (column, cost) -> most[own] += cost * model.upper(column));
      }
    }
    if (weight == 0) {
      return rows;
    }
    double worst = Vectors.max(most);
    int threshold = model.addColumn("value_at_risk", Owner.STUDY, LinearModel.NO_INDEX, 0, worst);
    model.addCost(threshold, weight);
    for (int weather = 0; weather < weathers.size(); weather++) {
      String name = weathers.get(weather).name();
      int excess = model.addColumn("excess_loss", name, LinearModel.NO_INDEX, 0, most[weather]);
      model.addCost(excess, weight * mostTail(problem, weather));
      rows[weather] = model.rows();
      LinearModel.Row row = model.addRow("cvar_excess", name, LinearModel.NO_INDEX);
      for (OperatingDay day : days[weather]) {
        day.loss(1, row);
      }
      row.plus(threshold, -1).plus(excess, -1).atMost(0);
    }
    return rows;
  }

  /**
   * Returns the largest share that a weather can have in the CVaR, which is the worst such mix of
   * losses.
   */
  public static double mostTail(Problem problem, int weather) {
    return problem.weathers().get(weather).probability() / (1 - problem.risk().confidence());
  }

  /** Returns the weight of a weather's loss in the objective, given its share in the CVaR. */
  public static double lossWeight(Problem problem, int weather, double tail) {
    double weight = problem.risk().weight();
    return (1 - weight) * problem.weathers().get(weather).probability() + weight * tail;
  }
}
