package org.gridwright.planning.internal.dispatch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gridwright.milp.interior.Threads;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.internal.formulation.RiskAversion;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.WeatherData;

/** Finds how a finished plan set each weather's curtailing and shedding against its bill. */
public final class LossWeights {
  private LossWeights() {}

  /** Returns, of the weights that a solve may use, those that give the plan's own dispatch. */
  public static double[] of(Solution solution) {
    Problem problem = solution.problem();
    Plan plan = solution.plan();
    double[] neutral = problem.weathers().stream().mapToDouble(WeatherData::probability).toArray();
    if (neutral.length == 1 || problem.risk().weight() == 0) {
      return neutral;
    }
    double[] losses =
        IntStream.range(0, neutral.length)
            .mapToDouble(weather -> loss(problem, Arrays.asList(plan.supply()[weather]), 0))
            .toArray();
    double[] averse = averse(problem, losses);
    ToDoubleFunction<double[]> miss =
        weights -> {
          Plan again =
              Dispatcher.plan(problem, plan.orders(), plan.schedules(), weights, Threads.OWN);
          return IntStream.range(0, neutral.length)
              .mapToDouble(
                  weather ->
                      Math.abs(
                          loss(problem, Arrays.asList(again.supply()[weather]), 0)
                              - losses[weather]))
              .sum();
        };
    double missed = miss.applyAsDouble(averse);
    return missed <= Tolerance.of(Vectors.sum(losses)) || missed <= miss.applyAsDouble(neutral)
        ? averse
        : neutral;
  }

  /**
   * Returns the weights at which some losses, by weather, add up to their part of the objective.
   */
  public static double[] averse(Problem problem, double[] losses) {
    double[] weights = new double[losses.length];
    double left = 1;
    for (int weather :
        IntStream.range(0, losses.length)
            .boxed()
            .sorted(Comparator.comparingDouble(each -> -losses[each]))
            .toList()) {
      double tail = Math.min(left, RiskAversion.mostTail(problem, weather));
      left -= tail;
      weights[weather] = RiskAversion.lossWeight(problem, weather, tail);
    }
    return weights;
  }

  /** Returns the present value of curtailing and shedding (35) on the days from some day on. */
  public static double loss(Problem problem, List<Dispatch> days, int firstDay) {
    double loss = 0;
    for (int i = 0; i < days.size(); i++) {
      loss +=
          Money.worth(problem, firstDay + i)
              * (problem.dso().curtailmentCost() * Vectors.sum(days.get(i).curtailed())
                  + problem.dso().sheddingCost() * Vectors.sum(days.get(i).shed()));
    }
    return loss;
  }
}
