package org.gridwright.planning.internal.reach;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.planning.explain.AggregatorFindings;
import org.gridwright.planning.explain.Party;
import org.gridwright.planning.explain.Shortfall;
import org.gridwright.planning.problem.Timeline;

/** Puts the questions about one aggregator's promises, and keeps what is known. */
final class Diagnosis {
  final Promises promises;

  /** For each party whose promise is not kept if nothing moves. */
  private final List<Answer> alone;

  private final Answer saving;
  private final Answer gain;
  private BitSet conflict = new BitSet();

  Diagnosis(Promises promises) {
    this.promises = promises;
    alone =
        IntStream.range(0, promises.parties())
            .filter(party -> !promises.isKeptAtRest(party))
            .mapToObj(party -> new Answer(Question.alone(promises, party)))
            .toList();
    List<Answer> together = Question.together(promises).stream().map(Answer::new).toList();
    saving = of(together, false).stream().findAny().orElse(null);
    gain = of(together, true).stream().findAny().orElse(null);
  }

  private static List<Answer> of(List<Answer> answers, boolean aggregator) {
    return answers.stream()
        .filter(answer -> answer.question.isForAggregator() == aggregator)
        .toList();
  }

  private List<Answer> alone(boolean aggregator) {
    return of(alone, aggregator);
  }

  private List<Answer> together() {
    return Stream.of(saving, gain).filter(Objects::nonNull).toList();
  }

  /** Tells whether a schedule is known that keeps all its promises. */
  boolean isSound() {
    return alone.isEmpty() || together().stream().anyMatch(Answer::isKept);
  }

  boolean isAtFault() {
    return !conflict.isEmpty()
        || Stream.concat(alone.stream(), together().stream()).anyMatch(Answer::isImpossible);
  }

  void askAlone(Inquiry inquiry) {
    inquiry.answerAlone(alone(false));
    alone(true).forEach(inquiry::answer);
  }

  void askTogether(Inquiry inquiry) {
    boolean consumersMay = alone(false).stream().noneMatch(Answer::isImpossible);
    boolean aggregatorMay = alone(true).stream().noneMatch(Answer::isImpossible);
    if (saving != null && aggregatorMay) {
      // What one consumer cannot have alone, all cannot have together.
      alone(false).stream()
          .filter(answer -> answer.isImpossible() && !answer.question.isInMoney())
          .forEach(answer -> saving.prove(answer.bound));
      inquiry.answer(saving);
    }
    if (gain != null && consumersMay && !isSound()) {
      alone(true).stream().filter(Answer::isImpossible).forEach(one -> gain.prove(one.bound));
      inquiry.answer(gain);
    }
    if (consumersMay && aggregatorMay && !isSound()) {
      conflict = inquiry.conflict(together()).orElse(conflict);
    }
  }

  AggregatorFindings findings() {
    List<Shortfall> shortfalls = new ArrayList<>();
    for (Answer answer : alone) {
      if (answer.isImpossible()) {
        Timeline timeline = promises.problem.timeline();
        shortfalls.add(
            new Shortfall(
                party(answer.question.asked().nextSetBit(0)),
                answer.reach(),
                Optional.of(answer.day)
                    .filter(day -> day >= 0)
                    .map(day -> timeline.yearMonth(timeline.days().get(day).month()))));
      }
    }
    shortfalls.sort(Comparator.comparingDouble(shortfall -> shortfall.reach().bound()));
    return new AggregatorFindings(
        promises.aggregator.name(),
        isAtFault(),
        List.copyOf(shortfalls),
        conflict.stream().mapToObj(this::party).toList(),
        alone.stream()
            .filter(answer -> answer.question.asked().intersects(conflict))
            .allMatch(Answer::isKept),
        Optional.ofNullable(saving).map(Answer::reach),
        Optional.ofNullable(gain).map(Answer::reach));
  }

  private Party party(int party) {
    return party == promises.own()
        ? new Party(promises.aggregator.name(), true, 1)
        : new Party(promises.consumer(party).name(), false, promises.consumer(party).count());
  }
}
