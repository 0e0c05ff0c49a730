package org.gridwright.model.days;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.model.internal.days.Dates;
import org.gridwright.model.internal.days.EqualDates;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;

/** Says which dates of a month make one typical day. */
public final class DayGroups {
  /** The typical days a month that a new study gets. */
  public static final int ENOUGH = 6;

  private DayGroups() {}

  /**
   * Returns, for each of the year's 365 or 366 dates, the number of its typical day in its month.
   * Those count from 0 in the order of their first dates. The array is empty if the study asks for
   * one typical day and fixes no groups. The study must be valid.
   */
  public static int[] of(Study study) {
    Horizon horizon = study.getHorizon();
    int steps = 24 * 60 / horizon.getStepMinutes();
    if (horizon.getDayGroups() != null) {
      return numbered(horizon.getDayGroups(), new Dates(horizon.getDayGroups().length, steps));
    } else if (horizon.getTypicalDays() == 1) {
      return new int[0];
    }
    List<double[]> years =
        study.getProfiles().stream()
            .map(Profile::getValues)
            .filter(values -> Dates.isFullYear(values, steps))
            .toList();
    boolean leap = years.stream().anyMatch(values -> values.length == 366 * steps);
    Dates dates = new Dates(leap ? 366 : 365, steps);
    int[] groups = new int[dates.count()];
    for (int month = 0; month < 12; month++) {
      int[] equal = EqualDates.in(years, dates, month);
      double[] energy = new double[equal.length];
      for (double[] year : years) {
        double[] days = dates.month(year, month);
        for (int i = 0; i < days.length; i++) {
          energy[i / steps] += days[i];
        }
      }
      List<Integer> ranked =
          Arrays.stream(equal)
              .distinct()
              .boxed()
              .sorted(Comparator.comparingDouble(date -> energy[date]))
              .toList();
      for (int date = 0; date < equal.length; date++) {
        groups[dates.first(month) + date] =
            ranked.indexOf(equal[date]) * horizon.getTypicalDays() / ranked.size();
      }
    }
    return numbered(groups, dates);
  }

  private static int[] numbered(int[] groups, Dates dates) {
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
