package org.gridwright.model;

import java.time.Month;
import java.util.Arrays;

/** Gives a profile's values their meaning: one day for each month of the year. */
public final class MeanDays {
  private MeanDays() {}

  /**
   * Returns twelve days, January to December, before growth. They may share one array.
   *
   * @throws IllegalArgumentException unless there is one value, or 1, 12, 365 or 366 days of them
   */
  public static double[][] of(double[] values, int steps) {
    double[][] year = new double[12][];
    if (values.length == 1 || values.length == steps) {
      double[] day = new double[steps];
      Arrays.setAll(day, step -> values[step % values.length]);
      Arrays.fill(year, day);
      return year;
    }
    int days = values.length / steps;
    if (values.length % steps != 0 || days != 12 && days != 365 && days != 366) {
      throw new IllegalArgumentException(
          "A profile of " + values.length + " values does not fit days of " + steps + " steps");
    }
    int next = 0;
    for (Month month : Month.values()) {
      int length = days == 12 ? 1 : month.length(days == 366);
      double[] mean = new double[steps];
      for (int i = 0; i < length * steps; i++) {
        mean[i % steps] += values[next++];
      }
      Arrays.setAll(mean, step -> mean[step] / length);
      year[month.ordinal()] = mean;
    }
    return year;
  }
}
