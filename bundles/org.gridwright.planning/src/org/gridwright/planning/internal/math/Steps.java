package org.gridwright.planning.internal.math;

/** Turns hours into steps. */
public final class Steps {
  private Steps() {}

  /** Returns how many steps some hours are, once they are rounded to the minute. */
  public static double in(double hours, int stepsADay) {
    return minutes(hours) / (24 * 60 / stepsADay);
  }

  /** Returns some hours, rounded to the minute. */
  public static double toTheMinute(double hours) {
    return minutes(hours) / 60;
  }

  private static double minutes(double hours) {
    return Math.floor(60 * hours + 0.5);
  }
}
