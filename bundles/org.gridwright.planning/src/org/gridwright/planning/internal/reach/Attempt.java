package org.gridwright.planning.internal.reach;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.internal.Search;

/**
 * Calls a solver whose failure costs only sharpness: the verdict of the solve stands without it.
 */
final class Attempt {
  private Attempt() {}

  static Result solve(Solver solver, LinearModel model, Request request, Search search) {
    try {
      return solver.solve(model, request, search::mustStop);
    } catch (IllegalStateException | PlanningException e) {
      search.notice("The limits on the promises may be wider than they need be: " + e.getMessage());
      return Result.NOTHING;
    }
  }
}
