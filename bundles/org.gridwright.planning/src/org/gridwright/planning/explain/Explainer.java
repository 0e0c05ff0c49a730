package org.gridwright.planning.explain;

import java.util.Comparator;
import java.util.function.BooleanSupplier;
import org.gridwright.milp.Solver;
import org.gridwright.model.Extensions;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.SolveListener;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.internal.run.GuardedSolver;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.problem.Problem;

/** Finds out why a problem has no plan. */
public final class Explainer {
  private Explainer() {}

  /**
   * Examines the promises, and waits. When it is cancelled or the options' time is up, it returns
   * what it has proven so far.
   *
   * @param cancelled asked often, from any thread
   * @throws PlanningException if the options' solver cannot run
   */
  public static Explanation explain(
      Problem problem, SolveOptions options, SolveListener listener, BooleanSupplier cancelled) {
    Search search = new Search(problem, options, listener);
    search.cancelWhen(cancelled);
    return new Investigation(search, solver(options.solver()), Investigation.SMALL_COLUMNS).run();
  }

  private static Solver solver(String wanted) {
    return Extensions.all(Solver.class).stream()
        .map(GuardedSolver::of)
        .filter(solver -> wanted.equals(SolveOptions.AUTO_SOLVER) || wanted.equals(solver.name()))
        .sorted(Comparator.comparingInt(Solver::reach).reversed().thenComparing(Solver::name))
        .filter(solver -> solver.whyUnavailable().isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                PlanningException.refusal("The solver " + wanted + " cannot run on this machine."));
  }
}
