package org.gridwright.planning.problem;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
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

  /**
   * Returns the problem with the real days of one month of the horizon as its only days. Together
   * they weigh as much as its typical days, so 28 days of data stand for a leap February at 29/28.
   */
  public Problem month(int month) {
    YearMonth when = typical.yearMonth(month);
    int days = when.getMonth().length(leap);
    double count = (double) when.lengthOfMonth() / days;
    Timeline.Day day =
        new Timeline.Day(month, count, count * typical.discount(month) * typical.stepHours());
    Timeline timeline =
        new Timeline(
            typical.start(),
            typical.months(),
            typical.steps(),
            typical.discountRate(),
            Collections.nCopies(days, day));
    return new Snapshot(study, policy, timeline, RealDays::layOut).take(DayChoice.ONE);
  }

  /** Where only other profiles have a 29 February, this one's mean day keeps its month's mean. */
  private static double[][] layOut(double[] values, Timeline timeline) {
    int steps = timeline.steps();
    if (values.length < Calendar.COMMON_YEAR * steps) {
      return Profiles.meanDays(values, timeline);
    }
    boolean leap = values.length == Calendar.LEAP_YEAR * steps;
    Month month = timeline.yearMonth(timeline.days().get(0).month()).getMonth();
    int wanted = timeline.days().size();
    double[][] days =
        month.length(leap) < wanted ? Profiles.meanDays(values, timeline) : new double[wanted][];
    for (int day = 0; day < month.length(leap); day++) {
      int first = (month.firstDayOfYear(leap) - 1 + day) * steps;
      days[day] = Arrays.copyOfRange(values, first, first + steps);
    }
    return days;
  }
}
