package org.gridwright.planning.internal.formulation;

import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.WeatherData;

/**
 * The objective weighs the loss as (1 − θ) E[loss] + θ CVaR (38), where CVaR is the least of η +
 * E[excess] / (1 − σ) (36), with excess ≥ loss − η and excess ≥ 0 in each weather (37).
 */
public final class RiskAversion {
  private RiskAversion() {}

  static void add(LinearModel model, Problem problem, Supply supply) {
    List<WeatherData> weathers = problem.weathers();
    // The CVaR of one weather is its loss.
    double weight = weathers.size() == 1 ? 0 : problem.risk().weight();
    for (int weather = 0; weather < weathers.size(); weather++) {
      supply.loss(weather, (1 - weight) * weathers.get(weather).probability(), model::addCost);
    }
    if (weight == 0) {
      return;
    }
    int threshold =
        model.addColumn(
            "value_at_risk", Owner.STUDY, LinearModel.NO_INDEX, 0, Double.POSITIVE_INFINITY);
    model.addCost(threshold, weight);
    for (int weather = 0; weather < weathers.size(); weather++) {
      String name = weathers.get(weather).name();
      int excess =
          model.addColumn("excess_loss", name, LinearModel.NO_INDEX, 0, Double.POSITIVE_INFINITY);
      model.addCost(excess, weight * mostTail(problem, weather));
      LinearModel.Row row = model.addRow("cvar_excess", name, LinearModel.NO_INDEX);
      supply.loss(weather, 1, row);
      row.plus(threshold, -1).plus(excess, -1).atMost(0);
    }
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
