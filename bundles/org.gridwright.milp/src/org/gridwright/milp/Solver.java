package org.gridwright.milp;

import java.util.Optional;

/**
 * Solves linear models. Register one as an OSGi service, or in {@code META-INF/services} outside
 * OSGi. It may be called from several threads, and the same request must give the same result
 * unless it is stopped.
 */
public interface Solver {
  /** Returns the name by which users choose it, in lower case. */
  String name();

  /** Returns its version. It must be available. */
  String version();

  /** Returns why it cannot run on this machine, if it cannot. */
  Optional<String> whyUnavailable();

  /**
   * Returns about how many columns it can handle. The planner prefers the solver that reaches
   * furthest.
   */
  int reach();

  /**
   * Minimises a model, and leaves it unchanged. It returns within a second of being told to stop.
   */
  Result solve(LinearModel model, Request request, Monitor monitor);
}
