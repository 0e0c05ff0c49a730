package org.gridwright.planning.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;

/** Puts the questions about one aggregator's promises, and keeps what is known. */
final class Diagnosis {
  final AggregatorData aggregator;
  private final Problem problem;

  /** For each party whose promise is not kept if nothing moves. */
  private final List<Answer> alone;

  private final Answer saving;
  private final Answer gain;
  private BitSet conflict = new BitSet();

  Diagnosis(Problem problem, AggregatorData aggregator) {
    this.problem = problem;
    this.aggregator = aggregator;
    alone =
        IntStream.rangeClosed(0, aggregator.consumers().size())
            .mapToObj(party -> new Answer(Question.alone(problem, aggregator, party)))
            .filter(answer -> !answer.isKept())
            .toList();
    saving =
        alone(false).isEmpty() ? null : new Answer(Question.together(problem, aggregator, false));
    gain = alone(true).isEmpty() ? null : new Answer(Question.together(problem, aggregator, true));
  }

  private List<Answer> alone(boolean own) {
    return alone.stream().filter(answer -> answer.question.isForAggregator() == own).toList();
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
          .filter(answer -> answer.isImpossible() && !answer.goal.inMoney())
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
        Timeline timeline = problem.timeline();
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
        aggregator.name(),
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
    if (party == aggregator.consumers().size()) {
      return new Party(aggregator.name(), true, 1);
    }
    ConsumerData consumer = aggregator.consumers().get(party);
    return new Party(consumer.name(), false, consumer.count());
  }
}
