package org.gridwright.planning.internal.master;

import java.util.List;
import org.gridwright.model.study.Response;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.PolicyData;
import org.gridwright.planning.problem.Problem;

/**
 * What column generation optimises: the DSO's objective, or how far the promises within one
 * aggregator can be raised. That is a margin: the least gain or saving, less what was promised.
 *
 * @param members the consumers that take part; all others stay as they are
 * @param consumers what becomes of the consumers' promises
 * @param aggregator what becomes of the aggregators' own
 * @param inMoney whether the margin is money, since there is nothing for it to be a share of
 */
public record Goal(
    Problem problem,
    List<AggregatorData> aggregators,
    List<ConsumerData> members,
    Role consumers,
    Role aggregator,
    boolean inMoney) {
  /** What becomes of a promise. */
  public enum Role {
    KEPT,
    RAISED,
    DROPPED
  }

  /** Makes one in which all consumers of some aggregators take part. */
  public Goal(
      Problem problem,
      List<AggregatorData> aggregators,
      Role consumers,
      Role aggregator,
      boolean inMoney) {
    this(
        problem,
        aggregators,
        aggregators.stream().flatMap(one -> one.consumers().stream()).toList(),
        consumers,
        aggregator,
        inMoney);
  }

  /** Returns the goal of a solve. With a known demand no aggregator takes part. */
  public static Goal leastCost(Problem problem) {
    boolean responds = problem.policy().response() == Response.INCENTIVE;
    return new Goal(
        problem, responds ? problem.aggregators() : List.of(), Role.KEPT, Role.KEPT, false);
  }

  /** Tells whether it is the DSO's objective, and so includes supply and orders. */
  public boolean isCost() {
    return consumers != Role.RAISED && aggregator != Role.RAISED;
  }

  /** Returns the same goal for just some of its members, and their aggregators. */
  public Goal among(List<ConsumerData> some) {
    List<AggregatorData> theirs =
        aggregators.stream()
            .filter(one -> some.stream().anyMatch(member -> member.aggregator() == one.index()))
            .toList();
    return new Goal(problem, theirs, some, consumers, aggregator, inMoney);
  }

  /** Returns the number of days. */
  public int days() {
    return problem.timeline().days().size();
  }

  /** Returns how many consecutive days one consumer's promise covers. */
  public int daysCovered() {
    return ConsumerPromise.daysCovered(problem);
  }

  /** Tells whether the master has rows for the consumers' promises. A block keeps a daily one. */
  public boolean linksConsumers() {
    return consumers == Role.RAISED || consumers == Role.KEPT && daysCovered() > 1;
  }

  /** Tells whether events may be dropped, so that a consumer can waive their pay. */
  public boolean mayWaive() {
    return !problem.policy().payEveryReduction();
  }

  /** Sets the price of a consumer's promise, and that of its pay so that waiving gains nothing. */
  void priceSpending(double[] prices, double price) {
    prices[Column.SPENDING] = price;
    prices[Column.PAY] = mayWaive() ? Math.min(0, prices[Column.GAIN] + price) : 0;
  }

  /** Returns the share that was promised to those whose promise is raised. */
  public double promised() {
    PolicyData policy = problem.policy();
    return aggregator == Role.RAISED ? policy.aggregatorGain() : policy.consumerSaving();
  }

  /** Returns what one member's spending may rise by in the period from a day, at a margin. */
  public double allowance(ConsumerData consumer, int firstDay, double margin) {
    return consumers == Role.DROPPED
        ? Double.POSITIVE_INFINITY
        : ConsumerPromise.allowance(problem, consumer, firstDay)
            - (margin == 0 ? 0 : margin * perMargin(consumer, firstDay));
  }

  /** Returns the money that a margin of 1 takes from that allowance. */
  public double perMargin(ConsumerData consumer, int firstDay) {
    if (consumers != Role.RAISED) {
      return 0;
    }
    return inMoney
        ? 1.0 / consumer.count()
        : Math.abs(ConsumerPromise.original(problem, consumer, firstDay));
  }

  /** Returns the money that a margin of 1 adds to what an aggregator is due. */
  public double perMargin(AggregatorData one) {
    if (aggregator != Role.RAISED) {
      return 0;
    }
    return inMoney ? 1 : Math.abs(AggregatorPromise.original(problem, one));
  }
}
