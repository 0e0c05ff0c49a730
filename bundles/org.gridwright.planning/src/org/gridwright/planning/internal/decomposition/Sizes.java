package org.gridwright.planning.internal.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.planning.internal.Vectors;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;

/** A problem's natural sizes. They set how fast prices move, which affects the speed alone. */
final class Sizes {
  private static final int SAMPLE_DAYS = 4;

  /** The least share of a size that stands in for another that is 0 or nearly so. */
  private static final double FLOOR = 0.02;

  /** Consumers well below this share of the stake answer prices less often. */
  private static final double SMALL_SHARE = 0.012;

  private static final int LONGEST_PERIOD = 6;

  /** A typical price of a kWh. */
  final double price;

  /** By consumer, the share of its energy that it can move. */
  final double[] movable;

  /** By consumer, the money that a kWh of change typically means for it. */
  final double[] consumerRate;

  /** The same by aggregator. */
  final double[] aggregatorRate;

  /** By consumer, about the most money that moving its load could be worth. */
  final double[] stakes;

  /** The same for all. */
  final double stake;

  /**
   * By consumer, it answers prices in one of so many turns. Among many small ones, enough do in
   * each.
   */
  final int[] period;

  private final Problem problem;

  Sizes(Problem problem, List<ConsumerData> consumers) {
    this.problem = problem;
    int days = problem.timeline().days().size();
    int steps = problem.timeline().steps();
    int[] sample =
        IntStream.range(0, SAMPLE_DAYS).map(i -> i * (days / SAMPLE_DAYS + 1) % days).toArray();
    double prices = 0;
    for (int day = 0; day < days; day++) {
      prices += Arrays.stream(problem.dso().gridTariff().day(day)).map(Math::abs).sum();
    }
    double mean = prices / days / steps + problem.dso().curtailmentCost();
    price = mean > 0 ? mean : 0.1;
    movable = new double[consumers.size()];
    consumerRate = new double[consumers.size()];
    aggregatorRate = new double[problem.aggregators().size()];
    Arrays.fill(aggregatorRate, FLOOR * price);
    LinearModel model = new LinearModel();
    for (ConsumerData consumer : consumers) {
      AggregatorData aggregator = problem.aggregators().get(consumer.aggregator());
      double range = 0;
      double base = 0;
      double rate = FLOOR * price;
      double margin =
          aggregator.programs().stream().mapToDouble(ProgramData::rate).max().orElse(0) / 2;
      for (int day : sample) {
        model.clear();
        ConsumerDay member =
            new ConsumerDay(model, problem, consumer, day, ConsumerDay.Events.NONE);
        range +=
            IntStream.range(0, steps)
                    .mapToDouble(step -> member.mostDown(step) + member.mostUp(step))
                    .sum()
                / 2;
        base += consumer.base().sum(day);
        rate =
            Math.max(
                rate,
                consumer.discomfort().sum(day) / steps
                    + spread(steps, step -> consumer.tariff().at(day, step)));
        margin =
            Math.max(
                margin,
                spread(steps, step -> AggregatorPromise.margin(aggregator, consumer, day, step)));
      }
      movable[consumer.index()] = base > 0 ? Math.max(range / base, FLOOR / 10) : FLOOR;
      consumerRate[consumer.index()] = Math.max(rate, margin);
      aggregatorRate[aggregator.index()] = Math.max(aggregatorRate[aggregator.index()], margin);
    }
    stakes = consumers.stream().mapToDouble(this::stake).toArray();
    stake = Vectors.sum(stakes);
    period =
        Arrays.stream(stakes)
            .mapToInt(
                own ->
                    (int)
                        Math.max(1, Math.min(LONGEST_PERIOD, Math.sqrt(SMALL_SHARE * stake / own))))
            .toArray();
  }

  private double stake(ConsumerData consumer) {
    double sum = 0;
    for (int day = 0; day < problem.timeline().days().size(); day++) {
      sum += Money.worth(problem, day) * price * consumer.count() * reach(consumer, day);
    }
    return sum;
  }

  /** Returns about how far one member can move on a day, summed over the steps; above 0. */
  double reach(ConsumerData consumer, int day) {
    return Math.max(1e-6, movable[consumer.index()] * consumer.base().sum(day));
  }

  /** Returns the same for all of an aggregator's members. */
  double reach(AggregatorData aggregator, int day) {
    double reach = 1e-6;
    for (ConsumerData consumer :
        movable.length == 0 ? List.<ConsumerData>of() : aggregator.consumers()) {
      reach += consumer.count() * reach(consumer, day);
    }
    return reach;
  }

  /**
   * Returns the price of a rule on the money that some days' change makes, at a typical rate for a
   * kWh.
   */
  Multiplier multiplier(
      int firstDay, int days, double rate, IntToDoubleFunction reach, double stiffness) {
    double worth = 0;
    double money = 0;
    for (int day = firstDay; day < firstDay + days; day++) {
      worth += Money.worth(problem, day);
      money += Money.worth(problem, day) * rate * reach.applyAsDouble(day);
    }
    return new Multiplier(worth, price / rate, stiffness * price / rate * worth / money);
  }

  private static double spread(int steps, IntToDoubleFunction rate) {
    double mean = IntStream.range(0, steps).mapToDouble(rate).average().orElseThrow();
    return IntStream.range(0, steps)
        .mapToDouble(step -> Math.abs(rate.applyAsDouble(step) - mean))
        .average()
        .orElseThrow();
  }
}
