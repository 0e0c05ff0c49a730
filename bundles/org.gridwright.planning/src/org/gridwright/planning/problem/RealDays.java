package org.gridwright.planning.problem;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.MeanDays;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;

/**
 * A study under one policy, with every day of its full-year profiles in place of the typical days.
 * Other profiles repeat their typical day. Plug-ins' rules are left out. It keeps a copy, so the
 * study may be edited meanwhile.
 */
public final class RealDays {

  private final Study study;
  private final Policy policy;
  private final Timeline typical;
  private final boolean leap;

  /** By a profile's values, the days that all years share. Weak, since snapshots add constants. */
  private final Map<double[], double[][][]> years =
      Collections.synchronizedMap(new WeakHashMap<>());

  private RealDays(Study original, Policy its) {
    study = EcoreUtil.copy(original);
    // They are stated over the whole horizon, and a month alone would mislead them.
    study.getRules().clear();
    policy = study.getPolicies().get(original.getPolicies().indexOf(its));
    typical = Calendar.timeline(study.getHorizon(), List.of());
    int[] groups = study.getHorizon().getDayGroups();
    leap = Calendar.isLeap(study) || groups != null && groups.length == Calendar.LEAP_YEAR;
  }

  /** Copies a study. It must have no validation errors, and the policy must be its own. */
  public static RealDays of(Study study, Policy policy) {
    return new RealDays(study, policy);
  }

  /** Tells whether any profile of a study has a full year. The study may have errors. */
  public static boolean existIn(Study study) {
    int minutes = study.getHorizon() == null ? 0 : study.getHorizon().getStepMinutes();
    return minutes > 0
        && study.getProfiles().stream()
            .map(Profile::getValues)
            .anyMatch(
                values ->
                    values != null && values.length >= Calendar.COMMON_YEAR * (24 * 60 / minutes));
  }

  /** Returns the problem with the real days of one month of the horizon as its only days. */
  public Problem month(int month) {
    return months(month, month + 1);
  }

  /**
   * Returns the problem with the real days of some months of the horizon as its only days. A
   * month's weigh as much as its typical days, so 28 days of data stand for a leap February at
   * 29/28.
   *
   * @param end the month after the last
   */
  public Problem months(int first, int end) {
    List<Timeline.Day> days = new ArrayList<>();
    for (int month = first; month < end; month++) {
      YearMonth when = typical.yearMonth(month);
      int dates = when.getMonth().length(leap);
      double count = (double) when.lengthOfMonth() / dates;
      double worth = count * typical.discount(month) * typical.stepHours();
      days.addAll(Collections.nCopies(dates, new Timeline.Day(month, count, worth)));
    }
    Timeline timeline =
        new Timeline(
            typical.start(),
            typical.months(),
            typical.steps(),
            typical.discountRate(),
            List.copyOf(days));
    return new Snapshot(study, policy, timeline, this::layOut).take(DayChoice.ONE);
  }

  private double[][] layOut(double[] values, Timeline timeline) {
    double[][][] year = years.computeIfAbsent(values, this::byMonthAndDate);
    double[][] days = new double[timeline.days().size()][];
    for (int day = 0; day < days.length; ) {
      double[][] dates =
          year[timeline.yearMonth(timeline.days().get(day).month()).getMonthValue() - 1];
      System.arraycopy(dates, 0, days, day, dates.length);
      day += dates.length;
    }
    return days;
  }

  /** Where only other profiles have a 29 February, this one's mean day keeps its month's mean. */
  private double[][][] byMonthAndDate(double[] values) {
    int steps = typical.steps();
    boolean full = values.length >= Calendar.COMMON_YEAR * steps;
    boolean ownLeap = values.length == Calendar.LEAP_YEAR * steps;
    double[][] means = full && ownLeap == leap ? new double[12][] : MeanDays.of(values, steps);
    double[][][] year = new double[12][][];
    for (Month month : Month.values()) {
      double[][] dates = new double[month.length(leap)][];
      Arrays.fill(dates, means[month.ordinal()]);
      for (int date = 0; full && date < month.length(ownLeap); date++) {
        int first = (month.firstDayOfYear(ownLeap) - 1 + date) * steps;
        dates[date] = Arrays.copyOfRange(values, first, first + steps);
      }
      year[month.ordinal()] = dates;
    }
    return year;
  }
}
