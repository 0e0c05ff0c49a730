package org.gridwright.analysis.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.Phrases;
import org.gridwright.analysis.Runner;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.grid.Wiring;

/** Solves several policies of a study. Each starts afresh, so its plan is that of a lone solve. */
public record Comparer(Runner runner, SolveOptions options, Locale locale) {
  /** Where the plans go, and where some may be already. */
  public interface Shelf {
    /** Returns a solution that makes a new solve needless. */
    default Optional<Solution> find(Problem problem) {
      return Optional.empty();
    }

    /** Offers a new solution. Returns it, or a better one that there is for the same problem. */
    default Solution better(Policy policy, Solution solution) throws IOException {
      return solution;
    }

    /** Takes a policy's solution, and returns its results if the comparison is to hold them. */
    Optional<Results> keep(Policy policy, Solution solution) throws IOException;
  }

  /** Solves the policies in turn. Those that a stop leaves out are pending. */
  public Comparison compare(Study study, List<Policy> policies, Shelf shelf) throws IOException {
    List<Comparison.Entry> entries = new ArrayList<>();
    for (Policy policy : policies) {
      String what =
          "%s (%d of %d)"
              .formatted(Phrases.quoted(policy.getName()), entries.size() + 1, policies.size());
      entries.add(
          runner.isStopped()
              ? new Comparison.Entry(policy.getName(), Outcome.PENDING, null)
              : solve(what, study, policy, shelf));
    }
    return new Comparison(entries);
  }

  private Comparison.Entry solve(String what, Study study, Policy policy, Shelf shelf)
      throws IOException {
    Problem problem = Problem.of(study, policy);
    Solution solution = shelf.find(problem).orElse(null);
    if (solution == null) {
      Runner.Solved solved = runner.solve(what, problem, options);
      if (solved.solution() == null) {
        return new Comparison.Entry(policy.getName(), solved.outcome(), null);
      }
      solution = shelf.better(policy, solved.solution());
    }
    Results results = shelf.keep(policy, solution).orElse(null);
    Outcome outcome = Outcome.of(solution);
    if (outcome.state() == Outcome.State.INFEASIBLE) {
      outcome = outcome.because(runner.explain(problem, options, locale));
    }
    return new Comparison.Entry(policy.getName(), outcome, results, Wiring.of(solution));
  }
}
