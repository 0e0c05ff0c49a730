package org.gridwright.planning.problem;

/**
 * The steps of a day that start in some hours. It wraps past midnight unless it ends after it
 * starts.
 */
public record Window(double fromHour, double toHour, int stepMinutes) {
  /** Tells whether a step starts inside the window. */
  public boolean contains(int step) {
    double hour = step * stepMinutes / 60.0;
    return fromHour < toHour
        ? hour >= fromHour && hour < toHour
        : hour >= fromHour || hour < toHour;
  }
}
