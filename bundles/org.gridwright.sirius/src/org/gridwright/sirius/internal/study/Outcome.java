package org.gridwright.sirius.internal.study;

import java.util.List;
import java.util.Optional;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Results;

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
        Optional.of(solution).filter(it -> it.status().hasPlan()).map(Results::of),
        List.copyOf(notices));
  }

  public Optional<Solution> infeasible() {
    return Optional.of(solution).filter(it -> it.status() == Status.INFEASIBLE);
  }

  public String policy() {
    return "“" + Labels.oneLine(solution.problem().policy().name()) + "”";
  }

  /** One sentence on how good the plan is. */
  public String headline() {
    if (results.isEmpty()) {
      return "No plan keeps every rule of " + policy() + ".";
    }
    String how = solution.status() == Status.OPTIMAL ? "Solved " : "Stopped early under ";
    return Double.isFinite(solution.gap())
        ? "%s%s, within %s of the best possible."
            .formatted(how, policy(), Formats.of(results.get()).percent(solution.gap()))
        : how + policy() + ", with no bound on the best possible.";
  }
}
