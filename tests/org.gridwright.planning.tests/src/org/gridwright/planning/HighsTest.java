package org.gridwright.planning;

import org.gridwright.milp.Solver;
import org.gridwright.milp.testkit.SolverContract;

/** HiGHS passes the kit. */
class HighsTest extends SolverContract {
  @Override
  protected Solver solver() {
    return Studies.solver("highs");
  }
}
