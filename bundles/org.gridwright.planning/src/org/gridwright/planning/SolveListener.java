package org.gridwright.planning;

/** Hears from a running solve, on one of the solve's threads and one call at a time. */
@FunctionalInterface
public interface SolveListener {
  /** Called when the phase, the best plan or the bound changes. It must return quickly. */
  void progress(Progress progress);

  /**
   * Called after each round of the decomposition's column generation.
   *
   * @param residual the largest share by which the round's mix misses a rule that ties consumers
   *     together
   */
  default void round(Progress progress, double residual) {}

  /** Called with a sentence for the user, such as which solver was chosen. */
  default void notice(String message) {}
}
