package org.gridwright.model.days;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.model.internal.days.Choice;
import org.gridwright.model.internal.days.Dates;
import org.gridwright.model.internal.days.EqualDates;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;

/** Says which dates of a month make one typical day. */
public final class DayGroups {
  /** The typical days a month that a new study gets, and one that gets its first full year. */
  public static final int ENOUGH = 6;

  /** Tells the user of a study that has been given {@link #ENOUGH}. */
  public static final String NOTICE =
      "Each month of a full year is planned on up to "
          + ENOUGH
          + " typical days, which keep its peak and its costs. The horizon has the setting.";

  private DayGroups() {}

  /**
   * Returns, for each of the year's 365 or 366 dates, the number of its typical day in its month.
   * Those count from 0 in the order of their first dates. The array is empty if the study asks for
   * one typical day and fixes no groups. The study must be valid.
   */
  public static int[] of(Study study) {
    Horizon horizon = study.getHorizon();
    if (horizon.getDayGroups() != null) {
      return numbered(horizon.getDayGroups());
    }
    return horizon.getTypicalDays() == 1 ? new int[0] : numbered(Choice.of(study));
  }

  /** Tells whether two dates of one month differ in some profile, of a study in any state. */
  public static boolean hasUnlikeDates(Study study) {
    Dates dates = Dates.of(study);
    for (Profile year : Dates.fullYears(study)) {
      for (int month = 0; month < 12; month++) {
        int[] equal = EqualDates.in(List.of(year.getValues()), dates, month);
        if (Arrays.stream(equal).anyMatch(first -> first > 0)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Tells whether a study, in any state, is to get {@link #ENOUGH} typical days with a profile of
   * these values: they are its first full year, and its user has asked for no other days.
   */
  public static boolean getsEnough(Study study, double[] values) {
    return Dates.isFullYear(values, Dates.stepsOf(study))
        && Dates.fullYears(study).isEmpty()
        && List.of(1, ENOUGH).contains(study.getHorizon().getTypicalDays())
        && study.getHorizon().getDayGroups() == null;
  }

  private static int[] numbered(int[] groups) {
    Dates dates = new Dates(groups.length, 1);
    int[] numbers = new int[groups.length];
    for (int month = 0; month < 12; month++) {
      Map<Integer, Integer> seen = new HashMap<>();
      for (int date = dates.first(month); date < dates.first(month) + dates.length(month); date++) {
        seen.putIfAbsent(groups[date], seen.size());
        numbers[date] = seen.get(groups[date]);
      }
    }
    return numbers;
  }
}
