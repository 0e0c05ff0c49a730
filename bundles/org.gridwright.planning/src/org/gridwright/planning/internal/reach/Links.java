package org.gridwright.planning.internal.reach;

import java.util.Arrays;
import java.util.List;
import org.gridwright.planning.internal.formulation.EnergyBand;

/** The rules that tie consumers and spans together in a question: promises and energy bands. */
final class Links {
  /** Energy needs a scale even where it is free. */
  private static final double LEAST_TARIFF = 1e-3;

  final Question question;
  final Promises promises;
  final List<Span> spans;
  final List<Promises.Row> rows;

  /** By span, about what its consumers pay for a kW in one step. */
  final double[] energyWorth;

  private final int[] firstRow;

  Links(Question question, List<Span> spans) {
    this.question = question;
    this.spans = spans;
    promises = question.promises();
    rows = question.rows(spans);
    firstRow = new int[promises.parties()];
    Arrays.fill(firstRow, -1);
    for (int row = rows.size() - 1; row >= 0; row--) {
      firstRow[rows.get(row).party()] = row;
    }
    energyWorth =
        spans.stream().mapToDouble(span -> span.worth(promises.problem, this::tariff)).toArray();
  }

  private double tariff(int day) {
    double mean =
        promises.aggregator.consumers().stream()
            .mapToDouble(consumer -> consumer.tariff().sum(day))
            .average()
            .orElse(0);
    return Math.max(LEAST_TARIFF, mean / promises.problem.timeline().steps());
  }

  /** Returns the row of a party's promise on a span, or -1 if the question leaves it out. */
  int row(int party, int span) {
    return firstRow[party] >= 0 && promises.isDaily(party)
        ? firstRow[party] + span
        : firstRow[party];
  }

  double leastEnergy(int span) {
    return EnergyBand.least(promises.aggregator, promises.aggregator.base(), first(span));
  }

  double mostEnergy(int span) {
    return EnergyBand.most(promises.aggregator, promises.aggregator.base(), first(span));
  }

  private int first(int span) {
    return spans.get(span).first();
  }
}
