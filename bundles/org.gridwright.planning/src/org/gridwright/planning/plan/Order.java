package org.gridwright.planning.plan;

/**
 * The order of a candidate.
 *
 * @param unit its index among the problem's assets
 * @param weather the weather's index if orders differ by weather, or else {@link #EVERY_WEATHER}
 * @param month the month of the order, counted from the start of the horizon
 */
public record Order(int unit, int weather, int month) {
  /** The weather of an order that does not depend on it. */
  public static final int EVERY_WEATHER = -1;

  /** Tells whether the asset is ordered in a weather. */
  public boolean holdsIn(int someWeather) {
    return weather == EVERY_WEATHER || weather == someWeather;
  }
}
