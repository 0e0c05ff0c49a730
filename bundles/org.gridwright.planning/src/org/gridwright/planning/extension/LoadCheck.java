package org.gridwright.planning.extension;

/** One load on one day of a finished plan. Plug-ins use it, and do not implement it. */
public interface LoadCheck extends Check {
  /** Returns the day's number in the timeline. */
  int day();

  /** Returns the length of a step. */
  double stepHours();

  /** Returns the load's base by step, in a new array. */
  double[] base();

  /** Returns its change by step, in a new array. */
  double[] change();

  /** Fails the plan, and names the step's time. */
  void fault(int step, String text);
}
