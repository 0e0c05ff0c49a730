package org.gridwright.planning.internal.run;

import java.util.Objects;
import java.util.Optional;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Monitor;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.gridwright.model.Extensions;
import org.gridwright.planning.PlanningException;

/**
 * A solver that is named when it throws. One that cannot even say who it is counts as unavailable.
 */
public record GuardedSolver(Solver own, String name, int reach, Optional<String> broken)
    implements Solver {
  /** Guards a solver. */
  public static Solver of(Solver own) {
    try {
      return new GuardedSolver(
          own, Objects.requireNonNull(own.name()), own.reach(), Optional.empty());
    } catch (RuntimeException | LinkageError e) {
      return new GuardedSolver(
          own, Extensions.nameOf(own), Integer.MAX_VALUE, Optional.of(Extensions.blame(own, e)));
    }
  }

  @Override
  public String version() {
    return own.version();
  }

  @Override
  public Optional<String> whyUnavailable() {
    try {
      return broken.or(own::whyUnavailable);
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(Extensions.blame(own, e));
    }
  }

  @Override
  public Result solve(LinearModel model, Request request, Monitor monitor) {
    try {
      return Objects.requireNonNull(own.solve(model, request, monitor), "It gave no result");
    } catch (RuntimeException | LinkageError e) {
      throw PlanningException.failure(Extensions.blame(own, e), e);
    }
  }
}
