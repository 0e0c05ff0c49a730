package org.gridwright.planning.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/**
 * The promises within one aggregator (40, 41), in money and for all members of a consumer. Its
 * consumers are the parties from 0, and the aggregator itself is the last.
 */
final class Promises {
  /** A promise that is missed by less than this share is kept. */
  static final double ROUNDING = 1e-9;

  /**
   * One promise over some spans: spare + what the response adds ≥ 0.
   *
   * @param spare what the party has beyond its promise if nothing moves
   * @param original the amount that the promise is a share of
   */
  record Row(int party, int firstSpan, int spans, double spare, double original) {}

  final Problem problem;
  final AggregatorData aggregator;

  /** By party, and then by day if its promise is a daily one. */
  private final double[][] spare;

  private final double[][] original;

  Promises(Problem problem, AggregatorData aggregator) {
    this.problem = problem;
    this.aggregator = aggregator;
    spare = new double[parties()][];
    original = new double[parties()][];
    int covered = ConsumerPromise.daysCovered(problem);
    for (int party = 0; party < own(); party++) {
      ConsumerData consumer = consumer(party);
      spare[party] = new double[problem.timeline().days().size() / covered];
      original[party] = new double[spare[party].length];
      for (int period = 0; period < spare[party].length; period++) {
        int day = period * covered;
        spare[party][period] = consumer.count() * ConsumerPromise.allowance(problem, consumer, day);
        original[party][period] =
            consumer.count() * Math.abs(ConsumerPromise.original(problem, consumer, day));
      }
    }
    spare[own()] = new double[] {-AggregatorPromise.due(problem, aggregator)};
    original[own()] = new double[] {Math.abs(AggregatorPromise.original(problem, aggregator))};
  }

  int parties() {
    return own() + 1;
  }

  /** Returns the aggregator's own number among the parties. */
  int own() {
    return aggregator.consumers().size();
  }

  ConsumerData consumer(int party) {
    return aggregator.consumers().get(party);
  }

  BitSet range(int from, int to) {
    BitSet some = new BitSet();
    some.set(from, to);
    return some;
  }

  double promised(int party) {
    return party == own() ? problem.policy().aggregatorGain() : problem.policy().consumerSaving();
  }

  boolean isDaily(int party) {
    return party != own() && problem.policy().savingEveryDay();
  }

  /** Tells whether the party's promise is a share of anything. */
  boolean hasOriginal(int party) {
    return Arrays.stream(original[party]).anyMatch(amount -> amount > 0);
  }

  boolean isKeptAtRest(int party) {
    return IntStream.range(0, spare[party].length)
        .allMatch(period -> spare[party][period] >= -ROUNDING * original[party][period]);
  }

  /** Returns a party's promise over spans that cover the horizon: one row, or one for each span. */
  List<Row> rows(int party, List<Span> spans) {
    if (!isDaily(party)) {
      return List.of(new Row(party, 0, spans.size(), spare[party][0], original[party][0]));
    }
    List<Row> rows = new ArrayList<>();
    for (Span span : spans) {
      rows.add(
          new Row(
              party,
              rows.size(),
              1,
              Arrays.stream(span.days()).mapToDouble(day -> spare[party][day]).sum(),
              Arrays.stream(span.days()).mapToDouble(day -> original[party][day]).sum()));
    }
    return rows;
  }
}
