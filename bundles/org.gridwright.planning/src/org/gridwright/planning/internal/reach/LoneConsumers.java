package org.gridwright.planning.internal.reach;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.planning.internal.Workers;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.problem.AggregatorData;

/**
 * How much each consumer can save if no other promise is kept. Its days are then independent, and
 * the other consumers matter only by the energy that they can make up within the aggregator's band.
 */
final class LoneConsumers {
  private static final Move.Prices SAVING = new Move.Prices(1, 0, 0);

  private static final int BATCH = 4;

  private final Promises promises;
  private final List<Span> spans;
  private final Workers workers;
  private final List<MemberProgram> programs;

  LoneConsumers(
      Promises promises, List<Span> spans, Workers workers, List<MemberProgram> programs) {
    this.promises = promises;
    this.spans = spans;
    this.workers = workers;
    this.programs = programs;
  }

  void answer(List<Answer> answers) {
    double[][] found = new double[answers.size()][spans.size()];
    // A promise is often kept after a few spans, with nothing moved on the others.
    for (int first = 0; first < spans.size(); first += BATCH) {
      int offset = first;
      int[] open = IntStream.range(0, found.length).filter(i -> !answers.get(i).isKept()).toArray();
      workers.forEach(
          Math.min(BATCH, spans.size() - first),
          (worker, span) -> {
            Room room = new Room(programs.get(worker), spans.get(offset + span), true);
            for (int i : open) {
              found[i][offset + span] =
                  room.bestSaving(partyOf(answers.get(i)), new MemberProgram.Starts());
            }
          });
      for (int i : open) {
        answers.get(i).find(margin(worst(answers.get(i), spans, found[i]), found[i]));
      }
    }
    prove(answers.stream().filter(answer -> !answer.isKept()).toList());
  }

  private void prove(List<Answer> answers) {
    List<Span> days = Span.eachDay(promises);
    double[][] bounds = new double[answers.size()][days.size()];
    workers.forEach(
        spans.size(),
        (worker, span) -> {
          List<MemberProgram.Starts> starts =
              Stream.generate(MemberProgram.Starts::new).limit(bounds.length).toList();
          for (int day : spans.get(span).days()) {
            Room room = new Room(programs.get(worker), days.get(day), false);
            for (int i = 0; i < bounds.length; i++) {
              bounds[i][day] = room.bestSaving(partyOf(answers.get(i)), starts.get(i));
            }
          }
        });
    for (int i = 0; i < bounds.length; i++) {
      Answer answer = answers.get(i);
      Promises.Row worst = worst(answer, days, bounds[i]);
      answer.prove(margin(worst, bounds[i]));
      answer.day = promises.isDaily(worst.party()) ? worst.firstSpan() : -1;
    }
  }

  private static int partyOf(Answer answer) {
    return answer.question.asked().nextSetBit(0);
  }

  private static Promises.Row worst(Answer answer, List<Span> over, double[] savings) {
    return answer.question.rows(over).stream()
        .min(Comparator.comparingDouble(row -> margin(row, savings)))
        .orElseThrow();
  }

  private static double margin(Promises.Row row, double[] savings) {
    return Question.margin(
        row, Arrays.stream(savings, row.firstSpan(), row.firstSpan() + row.spans()).sum());
  }

  /**
   * The energy that the consumers can make up on one span: for certain, with no whole number
   * chosen, so that any part of it will do; or else at most.
   */
  private final class Room {
    private final MemberProgram program;
    private final Span span;
    private final boolean certain;

    /** By party, once it has been worked out. */
    private final Map<Integer, Double> up = new HashMap<>();

    private final Map<Integer, Double> down = new HashMap<>();

    Room(MemberProgram program, Span span, boolean certain) {
      this.program = program;
      this.span = span;
      this.certain = certain;
    }

    /** Returns a saving that a consumer can have, or else a limit on it. */
    double bestSaving(int party, MemberProgram.Starts starts) {
      workers.checkpoint();
      program.of(promises, party, span, SAVING).solve(starts);
      Move move =
          certain ? program.move() : new Move(program.bound(), 0, program.energy(), Map.of());
      if (move == null) {
        return 0;
      }
      double size = Math.abs(move.energy());
      int sign = move.energy() < 0 ? -1 : 1;
      if (reach(party, sign, size) >= size - Promises.ROUNDING * base()) {
        return Math.max(0, move.saving());
      }
      double least = -reach(party, -1, Double.POSITIVE_INFINITY);
      double most = reach(party, 1, Double.POSITIVE_INFINITY);
      program.of(promises, party, span, SAVING).withEnergy(least, most).solve(starts);
      if (!certain) {
        return Math.min(move.saving(), program.bound());
      }
      move = program.move();
      return move == null ? 0 : Math.max(0, move.saving());
    }

    private double base() {
      return promises.aggregator.base().sum(span.first());
    }

    /** Returns how far a consumer's energy can go one way. It adds up no more than is enough. */
    private double reach(int party, int sign, double enough) {
      AggregatorData aggregator = promises.aggregator;
      double reach =
          sign > 0
              ? EnergyBand.most(aggregator, aggregator.base(), span.first())
              : -EnergyBand.least(aggregator, aggregator.base(), span.first());
      for (int other = 0; other < promises.own() && reach < enough; other++) {
        if (other != party) {
          reach += (sign > 0 ? down : up).computeIfAbsent(other, key -> furthest(key, -sign));
        }
      }
      return reach;
    }

    private double furthest(int party, int sign) {
      Move.Prices prices = new Move.Prices(0, 0, sign);
      MemberProgram.Starts cold = new MemberProgram.Starts();
      return Math.max(
          0,
          certain
              ? sign * program.of(promises, party, span, prices, Map.of()).solve(cold).energy()
              : program.of(promises, party, span, prices).solve(cold).bound());
    }
  }
}
