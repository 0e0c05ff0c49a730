package org.gridwright.planning.internal.master;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.internal.formulation.Network;
import org.gridwright.planning.internal.pricing.Rates;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/** A problem's natural sizes, by which penalties and tolerances are set. */
public final class Sizes {
  private static final int SAMPLE_DAYS = 3;

  /** The least share of its energy that a consumer counts as moving. */
  private static final double LEAST_MOVABLE = 0.002;

  /** A typical price of a kWh. */
  public final double price;

  /** About the most money that moving all load could be worth. */
  public final double stake;

  /** The consumers that take part, by their share of that. */
  public final List<ConsumerData> largestFirst;

  // By consumer: that money for one member, the share of its energy that it can move, and numbers
  // that are close for consumers who answer prices alike.
  private final double[] stakes;
  private final double[] movable;
  private final double[][] traits;

  private final double[] aggregatorStakes;

  /** By aggregator and day. */
  private final double[][] ranges;

  /** By node and day. */
  private final double[][] rangesAt;

  /** The sum of the square roots of the consumers' stakes. */
  private final double roots;

  private final Problem problem;

  Sizes(Goal goal, Network network, Workers workers) {
    problem = goal.problem();
    double sum = 0;
    for (int day = 0; day < goal.days(); day++) {
      sum += Arrays.stream(Money.purchasePrice(problem, day)).map(Math::abs).sum();
    }
    double mean = sum / goal.days() / problem.timeline().steps() + problem.dso().curtailmentCost();
    price = mean > 0 ? mean : 0.1;
    stakes = new double[problem.consumers().size()];
    movable = new double[stakes.length];
    traits = new double[stakes.length][];
    List<ConsumerData> members = goal.members();
    List<LinearModel> models = workers.scratch(LinearModel::new);
    workers.forEach(members.size(), (worker, i) -> measure(members.get(i), models.get(worker)));
    ranges = new double[problem.aggregators().size()][goal.days()];
    rangesAt = new double[network.nodes()][goal.days()];
    double total = 0;
    for (ConsumerData consumer : members) {
      for (int day = 0; day < goal.days(); day++) {
        double range = range(consumer, day);
        ranges[consumer.aggregator()][day] += consumer.count() * range;
        rangesAt[network.node(consumer.bus())][day] += consumer.count() * range;
        stakes[consumer.index()] += Money.worth(problem, day) * price * range;
      }
      total += consumer.count() * stakes[consumer.index()];
    }
    stake = Math.max(total, 1e-9);
    aggregatorStakes =
        problem.aggregators().stream()
            .mapToDouble(
                one -> one.consumers().stream().mapToDouble(its -> its.count() * stake(its)).sum())
            .toArray();
    largestFirst =
        members.stream()
            .sorted(Comparator.comparingDouble(one -> -one.count() * stake(one)))
            .toList();
    roots = members.stream().mapToDouble(one -> Math.sqrt(one.count() * stake(one))).sum();
  }

  private void measure(ConsumerData consumer, LinearModel model) {
    int days = problem.timeline().days().size();
    int steps = problem.timeline().steps();
    double[] trait = new double[2 * steps + 2];
    double base = 0;
    for (int i = 0; i < SAMPLE_DAYS; i++) {
      int day = i * (days / SAMPLE_DAYS + 4) % days;
      model.clear();
      ConsumerDay member = new ConsumerDay(model, problem, consumer, day, ConsumerDay.Events.NONE);
      for (int step = 0; step < steps; step++) {
        trait[step] += member.mostDown(step);
        trait[steps + step] += member.mostUp(step);
      }
      base += consumer.base().sum(day);
    }
    double range = Vectors.sum(trait) / 2;
    movable[consumer.index()] = base > 0 ? Math.max(range / base, LEAST_MOVABLE) : LEAST_MOVABLE;
    Arrays.setAll(trait, i -> range > 0 ? trait[i] / range * Math.sqrt(steps) : 0);
    trait[2 * steps] = Math.log(0.01 + consumer.discomfort().sum(0) / steps / price);
    trait[2 * steps + 1] = 10 * consumer.tariff().sum(0) / steps / price;
    traits[consumer.index()] = trait;
  }

  /** Returns about how far one member can move on a day, summed over the steps; above 0. */
  public double range(ConsumerData consumer, int day) {
    return Math.max(1e-6, movable[consumer.index()] * consumer.base().sum(day));
  }

  /** Returns the same for all of an aggregator's members. */
  double range(int aggregator, int day) {
    return Math.max(1e-6, ranges[aggregator][day]);
  }

  /** Returns the same for all members at a node; 0 if it has none. */
  double rangeAt(int node, int day) {
    return rangesAt[node][day];
  }

  /** Returns about the most money that moving one member's load could be worth. */
  public double stake(ConsumerData consumer) {
    return stakes[consumer.index()];
  }

  /** Returns the same for all of an aggregator's members. */
  double stake(AggregatorData aggregator) {
    return aggregatorStakes[aggregator.index()];
  }

  /**
   * Returns a factor on the error that a consumer is allowed, for its size. A small one takes as
   * long as a large one, so the square-root rule allows it more. The errors' sum stays the same.
   */
  public double leeway(ConsumerData consumer) {
    return stake / roots / Math.sqrt(consumer.count() * stake(consumer));
  }

  /** Returns a block's share of some money, for one member, kW and step. */
  public double tolerance(Rates rates, double money) {
    return money / stake * price * range(rates.consumer, rates.day);
  }

  double[] traits(ConsumerData consumer) {
    return traits[consumer.index()];
  }
}
