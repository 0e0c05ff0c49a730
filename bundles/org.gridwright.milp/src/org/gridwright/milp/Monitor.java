package org.gridwright.milp;

/** Watches a solver and can stop it. It is called on the thread that called the solver. */
@FunctionalInterface
public interface Monitor {
  /** Tells whether the solver must return now with what it has. */
  boolean mustStop();

  /**
   * Returns the seconds after which {@link #mustStop} will say so in any case, for a library that
   * heeds a time limit sooner than an interrupt. It may be infinite.
   */
  default double secondsLeft() {
    return Double.POSITIVE_INFINITY;
  }

  /** Hears of the best objective and the best proven bound so far; either may be infinite. */
  default void progress(double objective, double bound) {}
}
