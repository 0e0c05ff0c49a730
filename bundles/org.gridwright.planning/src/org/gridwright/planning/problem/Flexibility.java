package org.gridwright.planning.problem;

/** How a load may change. Limits are shares of the load's base. */
public interface Flexibility {
  /** Dimmed or raised, with nothing made up later. */
  record NonDeferrable(double maxDown, double maxUp) implements Flexibility {}

  /** Moved within the day, keeping its energy. */
  record Flexible(double maxDown, double maxUp) implements Flexibility {}

  /**
   * Run ahead of or behind its base, within a leaking buffer.
   *
   * @param bufferKwh the buffer with growth applied, the same in every step of a day
   * @param retention the share of the stored energy that is left after one step
   */
  record Thermostatic(double maxDown, double maxUp, Series bufferKwh, double retention)
      implements Flexibility {}

  /** Rotated as a whole by a number of steps. Neither limit exceeds the steps of a day. */
  record Uninterruptible(int earlierSteps, int laterSteps) implements Flexibility {}
}
