package org.gridwright.model;

import java.time.Month;
import java.util.Arrays;
import org.gridwright.model.internal.days.Dates;

/** Gives a profile's values their meaning: the typical days of each month of the year. */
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

  /**
   * Returns the typical days by calendar month, number and step, before growth. They may share
   * arrays.
   *
   * @param groups for each of 365 or 366 dates the number of its typical day in its month, from 0
   *     and with none left out; or empty, for one day a month
   * @throws IllegalArgumentException if the values do not fit the steps or the dates
   */
  public static double[][][] of(double[] values, int steps, int[] groups) {
    if (groups.length != 0 && groups.length != 365 && groups.length != 366) {
      throw new IllegalArgumentException("A year does not have " + groups.length + " dates");
    }
    boolean byDate = groups.length > 0 && Dates.isFullYear(values, steps);
    double[][] months = byDate ? null : of(values, steps);
    Dates dates = new Dates(groups.length, steps);
    double[][][] year = new double[12][][];
    for (int month = 0; month < 12; month++) {
      int first = dates.first(month);
      int[] numbers =
          groups.length == 0
              ? new int[1]
              : Arrays.copyOfRange(groups, first, first + dates.length(month));
      year[month] = new double[Arrays.stream(numbers).max().orElseThrow() + 1][];
      if (byDate) {
        double[] days = dates.month(values, month);
        Arrays.setAll(year[month], number -> mean(days, steps, numbers, number));
      } else {
        Arrays.fill(year[month], months[month]);
      }
    }
    return year;
  }

  private static double[] mean(double[] days, int steps, int[] numbers, int number) {
    double[] mean = new double[steps];
    int count = 0;
    for (int date = 0; date < numbers.length; date++) {
      if (numbers[date] == number) {
        count++;
        for (int step = 0; step < steps; step++) {
          mean[step] += days[date * steps + step];
        }
      }
    }
    for (int step = 0; step < steps; step++) {
      mean[step] /= count;
    }
    return mean;
  }
}
