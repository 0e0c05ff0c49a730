package org.gridwright.planning.internal.reach;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridwright.milp.Solver;
import org.gridwright.planning.internal.Search;
import org.gridwright.planning.internal.Workers;

/**
 * Answers at any size by column generation. It finds prices on days that are joined into spans,
 * proves a bound with them on every single day, and then fixes the whole numbers to find a
 * schedule.
 */
final class PricedInquiry implements Inquiry {
  /** Days are joined until there are about so many pairs of consumer and span. */
  private static final int BLOCKS = 200;

  private static final int ROUNDS = 40;

  /** Prices are good enough once they promise less than this share more. */
  private static final double GAP = 5e-3;

  private static final double LEAST_GAP = 1e-6;

  /** The audit lets a promise be missed by this share. */
  private static final double AUDIT_TOLERANCE = 1e-6;

  /** A margin of this share of the promise keeps its sign with whole numbers and single days. */
  private static final double CLEAR = 0.1;

  /** Moves are sought this far from the best prices towards the newest, which swing. */
  private static final double STRIDE = 0.5;

  private final Promises promises;
  private final Solver solver;
  private final Search search;
  private final Workers workers;
  private final List<Span> spans;
  private final List<MemberProgram> programs;

  PricedInquiry(Promises promises, Solver solver, Search search, Workers workers) {
    this.promises = promises;
    this.solver = solver;
    this.search = search;
    this.workers = workers;
    spans = Span.joined(promises, BLOCKS / promises.own());
    programs = workers.scratch(() -> new MemberProgram(search::checkpoint));
  }

  @Override
  public void answerAlone(List<Answer> answers) {
    new LoneConsumers(promises, spans, workers, programs).answer(answers);
  }

  @Override
  public void answer(Answer answer) {
    Links links = new Links(answer.question, spans);
    Mix mix = new Mix(links, solver, search);
    Trial best = converge(mix, links, Multipliers.even(links), false);
    if (best.margin < 0) {
      prove(answer, best.prices);
    }
    if (mix.fixChoices()) {
      converge(mix, links, best.prices, false);
      answer.find(mix.margin());
    }
  }

  @Override
  public Optional<BitSet> conflict(List<Answer> answers) {
    return answers.stream()
        .filter(Answer::isImpossible)
        .map(answer -> answer.involved)
        .min(Comparator.comparingInt(BitSet::cardinality));
  }

  /** Tells whether it can prove that the margin is below 0, and works no more than that takes. */
  boolean refutes(Question question) {
    Links links = new Links(question, spans);
    Trial best = converge(new Mix(links, solver, search), links, Multipliers.even(links), true);
    Answer answer = new Answer(question);
    if (best.margin < 0) {
      prove(answer, best.prices);
    }
    return answer.bound < -AUDIT_TOLERANCE;
  }

  /** Prices, and the limit that they would give if the moves that were found were the best. */
  private record Trial(Multipliers prices, double margin) {}

  private Trial converge(Mix mix, Links links, Multipliers start, boolean signOnly) {
    double promised = links.question.promised();
    double clear = CLEAR * Math.abs(promised) + LEAST_GAP;
    Trial best = addMoves(mix, start, signOnly);
    for (int round = 0; round < ROUNDS && !(signOnly && best.margin < -clear); round++) {
      Mix.Estimate estimate = mix.estimate();
      if (estimate == null
          || estimate.margin() > (signOnly ? 0 : clear)
          || best.margin - estimate.margin()
              <= GAP * Math.abs(promised + best.margin) + LEAST_GAP) {
        break;
      }
      Trial next = addMoves(mix, best.prices.towards(estimate.prices(), STRIDE), signOnly);
      best = next.margin < best.margin ? next : best;
    }
    return best;
  }

  private Trial addMoves(Mix mix, Multipliers at, boolean relaxed) {
    double[] worth = new double[mix.blocks.size()];
    workers.forEach(
        worth.length,
        (worker, index) -> {
          Mix.Block block = mix.blocks.get(index);
          Move.Prices prices = at.prices(block.party, block.span);
          Span span = spans.get(block.span);
          MemberProgram program = programs.get(worker);
          if (block.choices == null) {
            program.of(promises, block.party, span, prices);
          } else {
            program.of(promises, block.party, span, prices, block.choices);
          }
          program.solve(block.starts);
          Move move = relaxed ? program.relaxedMove() : program.move();
          if (move != null && move.worth(prices) > block.best(prices)) {
            block.add(move);
          }
          worth[index] = block.best(prices);
        });
    return new Trial(at, at.bound(Arrays.stream(worth).sum()));
  }

  private void prove(Answer answer, Multipliers found) {
    Multipliers at = found.over(new Links(answer.question, Span.eachDay(promises)));
    double[] worth = new double[promises.own() * spans.size()];
    workers.forEach(
        worth.length,
        (worker, index) -> {
          int party = index / spans.size();
          MemberProgram.Starts starts = new MemberProgram.Starts();
          for (int day : spans.get(index % spans.size()).days()) {
            worth[index] +=
                programs
                    .get(worker)
                    .of(promises, party, Span.of(day), at.prices(party, day))
                    .solve(starts)
                    .bound();
          }
        });
    answer.prove(at.bound(Arrays.stream(worth).sum()));
    answer.involved = at.priced();
  }
}
