package org.gridwright.sirius.internal.study;

import java.util.List;
import java.util.Optional;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PolicyFolders;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.figures.Proof;
import org.gridwright.presentation.flow.AcFlow;

/**
 * A solve that ended with a plan, or with the proof that there is none.
 *
 * @param notices what the planner had to say of it
 */
public record Outcome(Solution solution, Optional<Results> results, List<String> notices) {

  /** Works out the plan's figures, which takes a while for a large study. */
  public static Outcome of(Solution solution, List<String> notices) {
    return new Outcome(
        solution,
        Optional.of(solution)
            .filter(it -> it.status().hasPlan())
            .map(Results::of)
            .map(Outcome::withFlow),
        List.copyOf(notices));
  }

  /** The AC power flow is remembered, so the window's thread need not wait for it later. */
  static Results withFlow(Results results) {
    if (!results.problem().buses().isEmpty()) {
      AcFlow.of(results);
    }
    return results;
  }

  /** Returns this under the name that its policy has in a problem, if it is that problem's. */
  Optional<Outcome> as(Problem problem) {
    String name = problem.policy().name();
    Solution renamed = PolicyFolders.underName(solution, name);
    if (!PlanStore.isFor(problem, renamed)) {
      return Optional.empty();
    }
    return Optional.of(
        name.equals(solution.problem().policy().name()) ? this : of(renamed, notices));
  }

  public Optional<Solution> infeasible() {
    return Optional.of(solution).filter(it -> it.status() == Status.INFEASIBLE);
  }

  /** Tells whether this is a plan that its solve has proven good enough. */
  public boolean isFinal() {
    return solution.status() == Status.OPTIMAL;
  }

  public String policy() {
    return "“" + Labels.oneLine(solution.problem().policy().name()) + "”";
  }

  /** One sentence on how good the plan is. */
  public String headline() {
    if (results.isEmpty()) {
      return "No plan keeps every rule of " + policy() + ".";
    }
    String distance = Proof.distance(solution, Formats.of(results.get()));
    return (isFinal() ? "Solved %s, %s." : "Provisional: %s stopped early, %s.")
        .formatted(policy(), distance);
  }
}
