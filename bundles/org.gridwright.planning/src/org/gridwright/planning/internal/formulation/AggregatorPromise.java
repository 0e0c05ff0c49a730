package org.gridwright.planning.internal.formulation;

import static org.gridwright.milp.support.Vectors.addTo;

import java.util.function.Function;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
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
   * Returns what a member's day adds to the aggregator's income (11): the member's bill (12), less
   * its own (14), the incentive (6, 13) and the pay (16).
   */
  public static Bill gain(AggregatorData aggregator, ConsumerData consumer, int day) {
    double[] margin = consumer.tariff().day(day);
    addTo(margin, 1, Money.costOfChange(aggregator, day).perChange());
    return new Bill(margin, new double[margin.length], -1);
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
    gain(problem, aggregator, days, row);
    row.atLeast(due(problem, aggregator));
  }

  /** Gives what its consumers' days, by consumer and day, add to its income. */
  public static void gain(
      Problem problem, AggregatorData aggregator, ConsumerDay[][] days, Terms to) {
    for (ConsumerData consumer : aggregator.consumers()) {
      for (ConsumerDay member : days[consumer.index()]) {
        double worth = consumer.count() * Money.worth(problem, member.day());
        member.give(gain(aggregator, consumer, member.day()), worth, to);
      }
    }
  }
}
