package org.gridwright.planning.internal.reach;

import java.util.BitSet;
import org.gridwright.planning.explain.Reach;

/** What is known so far of a question's margin. It holds even if the work is stopped. */
final class Answer {
  final Question question;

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
    found =
        question.rows(Span.eachDay(question.promises())).stream()
            .mapToDouble(row -> Question.margin(row, 0))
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
    return found >= -Promises.ROUNDING;
  }

  boolean isImpossible() {
    return !isKept() && bound < -Promises.ROUNDING;
  }

  Reach reach() {
    double promised = question.isInMoney() ? 0 : question.promised();
    return new Reach(
        promised, promised + found, promised + Math.max(found, bound), question.isInMoney());
  }
}
