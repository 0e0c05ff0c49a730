package org.gridwright.planning.internal.reach;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gridwright.milp.Solver;
import org.gridwright.planning.internal.Likeness;
import org.gridwright.planning.internal.Search;
import org.gridwright.planning.internal.Workers;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/**
 * Looks for a quick proof that a large study's promises cannot be kept. The decomposition would
 * find one too, but only once its prices have climbed for many rounds.
 */
public final class Refutation {
  private static final int SAMPLED_DAYS = 4;
  private static final int SAMPLED_CONSUMERS = 4;

  /** Promises are examined unless the sample earns this many times what they need. */
  private static final double SAFE = 1.5;

  private Refutation() {}

  /** Returns true only if it is proven. Modest promises cost it a few small solves. */
  public static boolean succeeds(Search search, Solver solver, Workers workers) {
    Problem problem = search.problem();
    MemberProgram program = new MemberProgram(search::checkpoint);
    Map<Question, Double> suspects = new LinkedHashMap<>();
    for (AggregatorData aggregator : problem.aggregators()) {
      Promises promises = new Promises(problem, aggregator);
      for (Question question : Question.together(promises)) {
        double cover = cover(question, true, program);
        suspects.put(
            question,
            question.isForAggregator() ? cover : Math.min(cover, cover(question, false, program)));
      }
    }
    // One proof is enough, and the smallest aggregator's is the quickest.
    return suspects.keySet().stream()
        .filter(question -> suspects.get(question) < SAFE)
        .sorted(
            Comparator.comparing((Question question) -> suspects.get(question) > 1 / SAFE)
                .thenComparingInt(question -> question.promises().own()))
        .anyMatch(
            question -> {
              search.enter("Checking the promises");
              return new PricedInquiry(question.promises(), solver, search, workers)
                  .refutes(question);
            });
  }

  /**
   * Estimates what the response can earn over what is needed, for all or for the consumers alone.
   */
  private static double cover(Question question, boolean forAll, MemberProgram program) {
    Promises promises = question.promises();
    int days = promises.problem.timeline().days().size();
    double earned = 0;
    double sampled = 0;
    double all = 0;
    int stride = (promises.own() + SAMPLED_CONSUMERS - 1) / SAMPLED_CONSUMERS;
    for (int day = 0; day < days; day++) {
      all += Money.worth(promises.problem, day) * promises.aggregator.base().sum(day);
    }
    for (int party = 0; party < promises.own(); party += stride) {
      ConsumerData consumer = promises.consumer(party);
      MemberProgram.Starts starts = new MemberProgram.Starts();
      for (int sample = 0; sample < SAMPLED_DAYS; sample++) {
        int day = (sample * Likeness.DAYS_APART / SAMPLED_DAYS + 1) % days;
        earned +=
            program
                .of(promises, party, Span.of(day), new Move.Prices(1, forAll ? 1 : 0, 0))
                .withEnergy(
                    consumer.count() * EnergyBand.least(promises.aggregator, consumer.base(), day),
                    consumer.count() * EnergyBand.most(promises.aggregator, consumer.base(), day))
                .solve(starts)
                .bound();
        sampled += consumer.count() * Money.worth(promises.problem, day) * consumer.base().sum(day);
      }
    }
    double needed =
        question.rows(Span.eachDay(promises)).stream()
            .filter(row -> forAll || row.party() != promises.own())
            .mapToDouble(row -> -row.spare())
            .sum();
    if (needed <= 0) {
      // Some have money to spare, and a sample cannot tell whether it reaches the others.
      return SAFE;
    }
    return sampled > 0 ? earned * all / sampled / needed : 0;
  }
}
