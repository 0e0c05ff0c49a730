package org.gridwright.planning.problem;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Study;

/** Lays a horizon's months out as typical days. */
final class Calendar {
  static final int COMMON_YEAR = 365;
  static final int LEAP_YEAR = 366;

  private Calendar() {}

  /** Returns the timeline for some {@link Timeline#dayGroups}. */
  static Timeline timeline(Horizon horizon, List<Integer> groups) {
    YearMonth start = YearMonth.parse(horizon.getStart());
    int steps = 24 * 60 / horizon.getStepMinutes();
    Timeline months =
        new Timeline(start, horizon.getMonths(), steps, horizon.getDiscountRate(), List.of());
    List<Timeline.Day> days = new ArrayList<>();
    for (int month = 0; month < horizon.getMonths(); month++) {
      YearMonth when = months.yearMonth(month);
      List<Integer> dates = groups.isEmpty() ? List.of(0) : datesOf(when.getMonth(), groups);
      for (int place = 0; place <= Collections.max(dates); place++) {
        double count =
            (double) when.lengthOfMonth() * Collections.frequency(dates, place) / dates.size();
        days.add(
            new Timeline.Day(month, count, count * months.discount(month) * months.stepHours()));
      }
    }
    return new Timeline(
        start,
        horizon.getMonths(),
        steps,
        horizon.getDiscountRate(),
        List.copyOf(days),
        List.copyOf(groups));
  }

  /** Returns the groups of one month's dates. */
  static List<Integer> datesOf(Month month, List<Integer> groups) {
    boolean leap = groups.size() == LEAP_YEAR;
    int first = month.firstDayOfYear(leap) - 1;
    return groups.subList(first, first + month.length(leap));
  }

  /** Tells whether any profile has a 29 February. */
  static boolean isLeap(Study study) {
    int steps = 24 * 60 / study.getHorizon().getStepMinutes();
    return study.getProfiles().stream()
        .anyMatch(profile -> profile.getValues().length == LEAP_YEAR * steps);
  }

  /** Tells whether groups have all the study's dates, and are numbered by their first dates. */
  static boolean fits(Study study, List<Integer> groups) {
    if (groups.size() != LEAP_YEAR && (groups.size() != COMMON_YEAR || isLeap(study))) {
      return groups.isEmpty();
    }
    return Arrays.stream(Month.values())
        .map(month -> datesOf(month, groups).stream().distinct().toList())
        .allMatch(firsts -> firsts.equals(IntStream.range(0, firsts.size()).boxed().toList()));
  }
}
