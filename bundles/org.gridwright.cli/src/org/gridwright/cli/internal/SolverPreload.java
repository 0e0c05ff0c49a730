package org.gridwright.cli.internal;

import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import org.gridwright.milp.Solver;
import org.gridwright.model.Extensions;
import org.gridwright.planning.SolveOptions;

/** Loads a solver's native library on another core, while the study is read. */
final class SolverPreload {
  private final CompletableFuture<Void> loading;

  SolverPreload(SolveOptions options) {
    String wanted = options.solver();
    loading =
        CompletableFuture.runAsync(
            () ->
                Extensions.all(Solver.class).stream()
                    .filter(
                        one -> wanted.equals(SolveOptions.AUTO_SOLVER) || wanted.equals(one.name()))
                    .max(Comparator.comparingInt(Solver::reach))
                    .ifPresent(Solver::whyUnavailable));
  }

  /**
   * An exit before this could leave a temporary copy. A failure is left for the solve to report.
   */
  void await() {
    loading.exceptionally(failure -> null).join();
  }
}
