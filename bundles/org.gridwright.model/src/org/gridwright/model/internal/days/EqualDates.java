package org.gridwright.model.internal.days;

import java.util.Arrays;
import java.util.List;

/** Finds the dates of a month that no profile tells apart. */
public final class EqualDates {
  private EqualDates() {}

  /** Returns, for each date of the month, the first that is equal to it in all the profiles. */
  public static int[] in(List<double[]> profiles, Dates dates, int month) {
    int steps = dates.steps();
    int[] first = new int[dates.length(month)];
    for (double[] profile : profiles) {
      double[] days = dates.month(profile, month);
      int[] before = first.clone();
      for (int date = 0; date < first.length; date++) {
        int other = before[date];
        while (other < date
            && (before[other] != before[date] || !equal(days, steps, other, date))) {
          other++;
        }
        first[date] = other;
      }
      if (Arrays.stream(first).distinct().count() == first.length) {
        break;
      }
    }
    return first;
  }

  private static boolean equal(double[] days, int steps, int one, int other) {
    for (int step = 0; step < steps; step++) {
      if (days[one * steps + step] != days[other * steps + step]) {
        return false;
      }
    }
    return true;
  }
}
