package org.gridwright.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridwright.planning.plan.Solution;

/**
 * What is kept of one solve for a row of a table.
 *
 * @param figures the finite ones
 * @param reasons sentences on why there is no plan
 */
public record Outcome(
    State state,
    Map<Measure, Double> figures,
    String solver,
    String method,
    String fingerprint,
    List<String> reasons) {

  /** The four ends of a solve, and two more for one that did not come to an end. */
  public enum State {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN,
    FAILED,
    PENDING;

    /** Returns its name in files. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns what a table for people says of it. */
    public String label() {
      return this == FEASIBLE ? word() + " (provisional)" : word();
    }
  }

  /** As in the files of a plan, a smaller figure is only rounding. */
  private static final double NOISE = 1e-11;

  /** A solve that is yet to be run. */
  public static final Outcome PENDING = without(State.PENDING, "", "It has not been solved.");

  /** Takes the figures of a solution. */
  public static Outcome of(Solution solution) {
    Map<Measure, Double> figures = new EnumMap<>(Measure.class);
    if (solution.status().hasPlan()) {
      for (Measure measure : Measure.values()) {
        double value = measure.of(solution);
        figures.put(measure, Math.abs(value) < NOISE ? 0 : value);
      }
    }
    figures.put(Measure.BOUND, solution.bound());
    figures.values().removeIf(value -> !Double.isFinite(value));
    List<String> reasons =
        switch (solution.status()) {
          case OPTIMAL, FEASIBLE -> List.of();
          case INFEASIBLE -> List.of("No plan keeps every promise and rule.");
          case UNKNOWN -> List.of("The solve stopped before it found a plan.");
        };
    return new Outcome(
        State.valueOf(solution.status().name()),
        figures,
        solution.solver(),
        solution.method(),
        solution.problem().fingerprint(),
        reasons);
  }

  /** Returns an outcome with no figures. */
  public static Outcome without(State state, String fingerprint, String reason) {
    return new Outcome(state, Map.of(), "", "", fingerprint, List.of(reason));
  }

  /** Returns this outcome with better reasons, if there are any. */
  public Outcome because(List<String> sentences) {
    return sentences.isEmpty()
        ? this
        : new Outcome(state, figures, solver, method, fingerprint, List.copyOf(sentences));
  }

  /** Tells whether there is a plan. */
  public boolean hasPlan() {
    return state == State.OPTIMAL || state == State.FEASIBLE;
  }

  /** Tells whether there is a plan, or a proof that there is none. */
  public boolean isAnswer() {
    return hasPlan() || state == State.INFEASIBLE;
  }

  /** Returns a figure, or not a number if there is none. */
  public double get(Measure measure) {
    return figures.getOrDefault(measure, Double.NaN);
  }

  /** Returns the reasons as one text. */
  public String reason() {
    return String.join(" ", reasons);
  }
}
