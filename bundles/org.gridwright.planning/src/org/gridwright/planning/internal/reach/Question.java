package org.gridwright.planning.internal.reach;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How much can some parties all have, while the promises to some others are kept? The answer is a
 * margin: the least of their gains or savings, less what was promised.
 *
 * @param asked consumers, or the aggregator, but not both
 */
record Question(Promises promises, BitSet asked, BitSet kept) {
  static Question alone(Promises promises, int party) {
    return new Question(promises, promises.range(party, party + 1), new BitSet());
  }

  /** Returns one for the consumers and one for the aggregator, unless they need no response. */
  static List<Question> together(Promises promises) {
    BitSet consumers = promises.range(0, promises.own());
    BitSet own = promises.range(promises.own(), promises.parties());
    return Stream.of(new Question(promises, consumers, own), new Question(promises, own, consumers))
        .filter(question -> !question.asked.stream().allMatch(promises::isKeptAtRest))
        .toList();
  }

  boolean isForAggregator() {
    return asked.get(promises.own());
  }

  boolean concerns(int party) {
    return asked.get(party) || kept.get(party);
  }

  double promised() {
    return promises.promised(asked.nextSetBit(0));
  }

  /** Tells whether the margin is money, since there is nothing for it to be a share of. */
  boolean isInMoney() {
    return asked.stream().noneMatch(promises::hasOriginal);
  }

  /** Returns the rows of all concerned, each with the money that a margin of 1 takes from it. */
  List<Promises.Row> rows(List<Span> spans) {
    boolean inMoney = isInMoney();
    return IntStream.range(0, promises.parties())
        .filter(this::concerns)
        .boxed()
        .flatMap(party -> promises.rows(party, spans).stream())
        .map(
            row ->
                new Promises.Row(
                    row.party(),
                    row.firstSpan(),
                    row.spans(),
                    row.spare(),
                    asked.get(row.party()) ? inMoney ? 1 : row.original() : 0))
        .toList();
  }

  /** Returns the margin in one of these rows if the response adds some money. */
  static double margin(Promises.Row row, double added) {
    double money = row.spare() + added;
    if (row.original() > 0) {
      return money / row.original();
    }
    return money >= -Promises.ROUNDING ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }
}
