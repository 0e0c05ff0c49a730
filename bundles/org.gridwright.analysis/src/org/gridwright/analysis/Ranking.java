package org.gridwright.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Orders outcomes by their objective, and tells which of that order is proven. */
public final class Ranking {
  /** Solvers prove a bound to about this share of the objective. */
  private static final double TOLERANCE = 1e-7;

  private final List<Outcome> outcomes;
  private final List<Integer> order;

  /** Ranks those that have a plan. Equal ones keep their order. */
  public Ranking(List<Outcome> outcomes) {
    this.outcomes = List.copyOf(outcomes);
    order =
        IntStream.range(0, outcomes.size())
            .filter(index -> outcomes.get(index).hasPlan())
            .boxed()
            .sorted(Comparator.comparingDouble(this::objective))
            .toList();
  }

  /** Returns the indexes of the outcomes with a plan, the best first. */
  public List<Integer> order() {
    return order;
  }

  /** Returns the index of the best plan, if there is a plan. */
  public Optional<Integer> best() {
    return order.stream().findFirst();
  }

  /** Returns the later ones in the order whose bound leaves room for a plan as good as this one. */
  public List<Integer> rivalsOf(int index) {
    double objective = objective(index);
    double scale =
        Math.max(
            Math.abs(objective), Math.abs(outcomes.get(index).get(Measure.ORIGINAL_NET_INCOME)));
    double beaten = objective + TOLERANCE * Math.max(1, scale);
    // A missing bound is not a number, and proves nothing.
    return order.stream()
        .skip(order.indexOf(index) + 1L)
        .filter(other -> !(outcomes.get(other).get(Measure.BOUND) > beaten))
        .toList();
  }

  /** Returns how much better one plan is than another, in money. */
  public double lead(int index, int other) {
    return objective(other) - objective(index);
  }

  private double objective(int index) {
    return outcomes.get(index).get(Measure.OBJECTIVE);
  }
}
