package org.gridwright.planning;

import org.gridwright.milp.Solver;
import org.gridwright.milp.testkit.SolverContract;

/** ojAlgo passes the kit. */
class OjAlgoTest extends SolverContract {
  @Override
  protected Solver solver() {
    return Studies.solver("ojalgo");
  }
}
