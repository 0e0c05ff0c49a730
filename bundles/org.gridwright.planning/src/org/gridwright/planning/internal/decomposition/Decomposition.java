package org.gridwright.planning.internal.decomposition;

import org.gridwright.milp.Solver;
import org.gridwright.planning.internal.MonolithicMethod;
import org.gridwright.planning.internal.Search;
import org.gridwright.planning.internal.Workers;
import org.gridwright.planning.plan.Schedule;

/** x. */
public final class Decomposition {
  public static void solve(Search search, Solver solver, Workers workers, Schedule[][] given) {
    new MonolithicMethod(search, solver).solve(given);
  }
}
