package org.gridwright.planning.explain;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.master.Goal;

/** What is known so far of a question's margin. It holds even if the work is stopped. */
final class Answer {
  final Question question;
  final Goal goal;

  /** The margin of a schedule that keeps every rule. */
  double found;

  /** No schedule has a higher margin. */
  double bound = Double.POSITIVE_INFINITY;

  /** The parties whose promises the bound rests on, where that is known. */
  BitSet involved;

  /** The day whose promise the bound comes from, or -1. */
  int day = -1;

  /** Starts with the margin if nothing moves. */
  Answer(Question question) {
    this.question = question;
    goal = question.goal();
    found =
        IntStream.concat(question.asked().stream(), question.kept().stream())
            .mapToDouble(
                party ->
                    question
                        .firstDays(party)
                        .mapToDouble(first -> question.margin(goal, party, first, 0))
                        .min()
                        .orElseThrow())
            .min()
            .orElseThrow();
  }

  void find(double margin) {
    found = Math.max(found, margin);
  }

  void prove(double margin) {
    bound = Math.min(bound, margin);
  }

  boolean isKept() {
    return found >= -Question.ROUNDING;
  }

  boolean isImpossible() {
    return !isKept() && bound < -Question.ROUNDING;
  }

  Reach reach() {
    double promised = goal.inMoney() ? 0 : goal.promised();
    return new Reach(promised, promised + found, promised + Math.max(found, bound), goal.inMoney());
  }
}
