package org.gridwright.planning.internal.formulation;

import java.util.function.Function;
import org.gridwright.milp.LinearModel;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Series;

/**
 * Each aggregator gains what it was promised (40): income ≥ I₀ + α|I₀|. As a row: margin on the
 * change of load − pay for events ≥ due.
 */
public final class AggregatorPromise {
  private AggregatorPromise() {}

  /**
   * Returns what a kWh more earns the aggregator (11): the bill (12), less its own (14) and the
   * incentive (6, 13).
   */
  public static double margin(AggregatorData aggregator, ConsumerData consumer, int day, int step) {
    return consumer.tariff().at(day, step)
        - aggregator.tariff().at(day, step)
        - aggregator.incentive().at(day, step);
  }

  /** Returns what the response must add to the aggregator's income. */
  public static double due(Problem problem, AggregatorData aggregator) {
    double original = original(problem, aggregator);
    double unchanged = income(problem, aggregator, aggregator.tariff(), ConsumerData::tariff);
    return original - unchanged + problem.policy().aggregatorGain() * Math.abs(original);
  }

  /** Returns I₀ (17–19). */
  public static double original(Problem problem, AggregatorData aggregator) {
    return income(problem, aggregator, aggregator.originalTariff(), ConsumerData::originalTariff);
  }

  private static double income(
      Problem problem,
      AggregatorData aggregator,
      Series pays,
      Function<ConsumerData, Series> bills) {
    double income = 0;
    for (int day = 0; day < problem.timeline().days().size(); day++) {
      income -= Money.bill(problem, pays, aggregator.base(), day);
      for (ConsumerData consumer : aggregator.consumers()) {
        income +=
            consumer.count() * Money.bill(problem, bills.apply(consumer), consumer.base(), day);
      }
    }
    return income;
  }

  static void add(
      LinearModel model, Problem problem, AggregatorData aggregator, ConsumerDay[][] days) {
    LinearModel.Row row =
        model.addRow("aggregator_promise", aggregator.name(), LinearModel.NO_INDEX);
    for (ConsumerData consumer : aggregator.consumers()) {
      for (ConsumerDay member : days[consumer.index()]) {
        double worth = consumer.count() * Money.worth(problem, member.day());
        for (int step = 0; step < member.steps(); step++) {
          member.change(step, worth * margin(aggregator, consumer, member.day(), step), row);
        }
        member.pay(-worth, row);
      }
    }
    row.atLeast(due(problem, aggregator));
  }
}
