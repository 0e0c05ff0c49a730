package org.gridwright.model.internal.days;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;

/** The 365 or 366 dates of a study's year, counted from 0, and a profile's values on them. */
public record Dates(int count, int steps) {
  private static final int DAY_MINUTES = 24 * 60;
  private static final int LEAP_DAY = 31 + 28;

  /** Returns the year of a study's profiles. */
  public static Dates of(Study study) {
    int steps = stepsOf(study);
    boolean leap =
        fullYears(study).stream().anyMatch(year -> year.getValues().length == 366 * steps);
    return new Dates(leap ? 366 : 365, steps);
  }

  /** Returns the steps of a study's day, or 0 while it has no valid step. */
  public static int stepsOf(Study study) {
    int minutes = study.getHorizon() == null ? 0 : study.getHorizon().getStepMinutes();
    return minutes > 0 && DAY_MINUTES % minutes == 0 ? DAY_MINUTES / minutes : 0;
  }

  /** Returns the profiles that have a full year, of a study in any state. */
  public static List<Profile> fullYears(Study study) {
    int steps = stepsOf(study);
    return study.getProfiles().stream()
        .filter(profile -> isFullYear(profile.getValues(), steps))
        .toList();
  }

  /** Tells whether a profile has values of its own for each date. */
  public static boolean isFullYear(double[] values, int steps) {
    return values != null
        && steps > 0
        && (values.length == 365 * steps || values.length == 366 * steps);
  }

  /** Returns the first date of a calendar month, which is counted from 0. */
  public int first(int month) {
    return Month.of(month + 1).firstDayOfYear(count == 366) - 1;
  }

  /** Returns the number of dates in a calendar month. */
  public int length(int month) {
    return Month.of(month + 1).length(count == 366);
  }

  /** Returns a profile of any valid length on the dates of a month, one after the other. */
  public double[] month(double[] values, int month) {
    double[] days = new double[length(month) * steps];
    if (!isFullYear(values, steps)) {
      int from = values.length == 12 * steps ? month * steps : 0;
      Arrays.setAll(days, i -> values[values.length == 1 ? 0 : from + i % steps]);
      return days;
    }
    int own = values.length / steps;
    if (own > count) {
      throw new IllegalArgumentException("A profile has 29 February, and the year does not");
    }
    int first = first(month) - (own < count && month > 1 ? 1 : 0);
    boolean lacksLeapDay = own < count && month == 1;
    System.arraycopy(values, first * steps, days, 0, days.length - (lacksLeapDay ? steps : 0));
    if (lacksLeapDay) {
      fillLeapDay(days, LEAP_DAY - first);
    }
    return days;
  }

  /** Sums differences, so that the mean of equal dates is equal to them in every bit. */
  private void fillLeapDay(double[] february, int known) {
    for (int step = 0; step < steps; step++) {
      double above = 0;
      for (int date = 0; date < known; date++) {
        above += february[date * steps + step] - february[step];
      }
      february[known * steps + step] = february[step] + above / known;
    }
  }
}
