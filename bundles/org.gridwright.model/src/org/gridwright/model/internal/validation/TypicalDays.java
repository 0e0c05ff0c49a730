package org.gridwright.model.internal.validation;

import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__LOAD_GROWTH;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__MONTHS;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__START;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__STEP_MINUTES;
import static org.gridwright.model.study.StudyPackage.Literals.PROFILE__ANNUAL_GROWTH;
import static org.gridwright.model.study.StudyPackage.Literals.PROFILE__VALUES;

import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.model.MeanDays;
import org.gridwright.model.days.DayGroups;
import org.gridwright.model.study.DailyWindow;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;

/** The profiles as the planner will see them, for the rules that compare values step by step. */
public final class TypicalDays {
  /** A month of the horizon, and the number of one of its typical days. */
  record Day(int month, int number) {}

  private final Horizon horizon;
  private final Findings findings;
  private final YearMonth start;
  private final int[] groups;
  private final List<Day> extremeDays;
  private final Map<Profile, double[][][]> years = new HashMap<>();

  /**
   * Takes a study whose horizon may be missing or faulty, in which case nothing is known. Until its
   * other errors are mended it has no groups of dates, and each month has its mean day.
   */
  public TypicalDays(Study study, Findings findings) {
    horizon = study.getHorizon();
    groups = findings.hasErrors() ? new int[0] : DayGroups.of(study);
    this.findings = findings;
    boolean known =
        findings.accepts(
            horizon, HORIZON__START, HORIZON__MONTHS, HORIZON__STEP_MINUTES, HORIZON__LOAD_GROWTH);
    start = known ? YearMonth.parse(horizon.getStart()) : null;
    extremeDays = known ? findExtremeDays() : List.of();
  }

  boolean isKnown() {
    return start != null;
  }

  boolean knows(Profile profile) {
    return isKnown()
        && findings.accepts(profile, PROFILE__VALUES, PROFILE__ANNUAL_GROWTH)
        && profile.eContainer() == horizon.eContainer();
  }

  int months() {
    return horizon.getMonths();
  }

  /** Returns the days of the first and the last twelve months, where growth has its extremes. */
  List<Day> extremeDays() {
    return extremeDays;
  }

  private List<Day> findExtremeDays() {
    double[][][] year = MeanDays.of(new double[1], 1, groups);
    List<Day> days = new ArrayList<>();
    for (int month = 0; month < months(); month++) {
      if (month < 12 || month >= months() - 12) {
        for (int number = 0; number < year[ofYear(month)].length; number++) {
          days.add(new Day(month, number));
        }
      }
    }
    return days;
  }

  private int ofYear(int month) {
    return (start.getMonthValue() - 1 + month) % 12;
  }

  int steps() {
    return HorizonRules.DAY_MINUTES / horizon.getStepMinutes();
  }

  int month(String text) {
    return (int) start.until(YearMonth.parse(text), ChronoUnit.MONTHS);
  }

  String when(Day day, int step) {
    int minute = step * horizon.getStepMinutes();
    return start.plusMonths(day.month()) + " at " + LocalTime.of(minute / 60, minute % 60);
  }

  /** Returns hours to the nearest minute, so that 17.6667 is 17:40. */
  static long minutes(double hours) {
    return Math.round(60 * hours);
  }

  int stepMinutes() {
    return horizon.getStepMinutes();
  }

  boolean isOpen(DailyWindow window, int step) {
    long from = minutes(window.getFromHour());
    long to = minutes(window.getToHour());
    int minute = step * stepMinutes();
    return from < to ? minute >= from && minute < to : minute >= from || minute < to;
  }

  double loadGrowth(int month) {
    return Math.pow(1 + horizon.getLoadGrowth(), month / 12.0);
  }

  /** Returns a multiple of a known profile on a typical day. */
  double[] values(Profile profile, Day which, double times) {
    int month = which.month();
    double[][][] year =
        years.computeIfAbsent(profile, p -> MeanDays.of(p.getValues(), steps(), groups));
    double[] day = year[ofYear(month)][which.number()].clone();
    double factor = times * Math.pow(1 + profile.getAnnualGrowth(), month / 12.0);
    for (int step = 0; step < day.length; step++) {
      day[step] *= factor;
    }
    return day;
  }
}
