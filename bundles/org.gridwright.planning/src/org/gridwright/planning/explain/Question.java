package org.gridwright.planning.explain;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.master.Goal;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.Problem;

/**
 * How much can some parties of one aggregator all have, while the promises to some others are kept?
 * The answer is a margin: the least of their gains or savings, less what was promised. The
 * aggregator's consumers are the parties from 0, and the aggregator itself is the last.
 *
 * @param asked consumers, or the aggregator, but not both
 */
record Question(Problem problem, AggregatorData aggregator, BitSet asked, BitSet kept) {
  /** A promise that is missed by less than this share is kept. */
  static final double ROUNDING = 1e-9;

  static Question alone(Problem problem, AggregatorData aggregator, int party) {
    return new Question(problem, aggregator, range(party, party + 1), new BitSet());
  }

  /** Returns one for the consumers or for the aggregator, with the other side's promises kept. */
  static Question together(Problem problem, AggregatorData aggregator, boolean forAggregator) {
    int own = aggregator.consumers().size();
    BitSet consumers = range(0, own);
    BitSet itself = range(own, own + 1);
    return forAggregator
        ? new Question(problem, aggregator, itself, consumers)
        : new Question(problem, aggregator, consumers, itself);
  }

  static BitSet range(int from, int to) {
    BitSet some = new BitSet();
    some.set(from, to);
    return some;
  }

  /** Returns the aggregator's own number among the parties. */
  int own() {
    return aggregator.consumers().size();
  }

  boolean isForAggregator() {
    return asked.get(own());
  }

  /** Returns it as a goal, which treats all consumers like the first that is asked. */
  Goal goal() {
    Goal shares =
        new Goal(
            problem,
            List.of(aggregator),
            !isForAggregator()
                ? Goal.Role.RAISED
                : kept.isEmpty() ? Goal.Role.DROPPED : Goal.Role.KEPT,
            isForAggregator() ? Goal.Role.RAISED : Goal.Role.KEPT,
            false);
    boolean inMoney =
        asked.stream()
            .allMatch(
                party -> firstDays(party).allMatch(day -> perMargin(shares, party, day) == 0));
    return new Goal(
        problem, shares.aggregators(), shares.consumers(), shares.aggregator(), inMoney);
  }

  /** Returns the first day of each of a party's promises. */
  IntStream firstDays(int party) {
    int days = problem.timeline().days().size();
    int covered = party == own() ? days : ConsumerPromise.daysCovered(problem);
    return IntStream.iterate(0, day -> day < days, day -> day + covered);
  }

  /** Returns the money that a margin of 1 takes from one of those, for one member. */
  double perMargin(Goal goal, int party, int firstDay) {
    if (!asked.get(party)) {
      return 0;
    }
    return party == own()
        ? goal.perMargin(aggregator)
        : goal.perMargin(aggregator.consumers().get(party), firstDay);
  }

  /** Returns what one member has beyond that promise if nothing moves. */
  double spare(int party, int firstDay) {
    return party == own()
        ? -AggregatorPromise.due(problem, aggregator)
        : ConsumerPromise.allowance(problem, aggregator.consumers().get(party), firstDay);
  }

  /** Returns the margin of that promise if the response adds some money. */
  double margin(Goal goal, int party, int firstDay, double added) {
    double money = spare(party, firstDay) + added;
    double perMargin = perMargin(goal, party, firstDay);
    if (perMargin > 0) {
      return money / perMargin;
    }
    return money >= -ROUNDING ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }
}
