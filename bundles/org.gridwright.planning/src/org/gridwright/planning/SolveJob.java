package org.gridwright.planning;

import org.gridwright.planning.plan.Solution;

/** A solve that runs in the background. */
public interface SolveJob {
  /** Asks the solve to end soon with the best plan so far. Returns at once. */
  void cancel();

  /**
   * Waits for the end. An interrupt cancels the solve, and the best plan so far is returned.
   *
   * @throws PlanningException if the solve failed
   * @throws OutOfMemoryError if it ran out of memory
   */
  Solution await();
}
