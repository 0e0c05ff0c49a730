package org.gridwright.milp.ojalgo.internal;

import java.util.Optional;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Monitor;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.gridwright.milp.support.SolverThread;
import org.ojalgo.OjAlgoUtils;

/** ojAlgo, a solver in pure Java for small models. */
public final class OjAlgoSolver implements Solver {
  static {
    // Otherwise ojAlgo prints a note about the hardware to standard output, among our results.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public String version() {
    return OjAlgoUtils.getVersion();
  }

  @Override
  public Optional<String> whyUnavailable() {
    return Optional.empty();
  }

  @Override
  public int reach() {
    return 2_000;
  }

  @Override
  public Result solve(LinearModel model, Request request, Monitor monitor) {
    return SolverThread.run(
        "ojAlgo", monitor, worker -> new BranchAndBound(model, request, worker).solve());
  }
}
