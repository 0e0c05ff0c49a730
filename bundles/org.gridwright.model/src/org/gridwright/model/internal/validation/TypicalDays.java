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
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwright.model.MeanDays;
import org.gridwright.model.study.DailyWindow;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Profile;

/** The profiles as the planner will see them, for the rules that compare values step by step. */
public final class TypicalDays {
  private final Horizon horizon;
  private final Findings findings;
  private final YearMonth start;
  private final Map<Profile, double[][]> years = new HashMap<>();

  /** Takes a horizon that may be missing or faulty, in which case nothing is known. */
  public TypicalDays(Horizon horizon, Findings findings) {
    this.horizon = horizon;
    this.findings = findings;
    boolean known =
        findings.accepts(
            horizon, HORIZON__START, HORIZON__MONTHS, HORIZON__STEP_MINUTES, HORIZON__LOAD_GROWTH);
    start = known ? YearMonth.parse(horizon.getStart()) : null;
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

  /** Returns the first and the last twelve months, in which steady growth has its extremes. */
  int[] extremeMonths() {
    return IntStream.range(0, months()).filter(m -> m < 12 || m >= months() - 12).toArray();
  }

  int steps() {
    return HorizonRules.DAY_MINUTES / horizon.getStepMinutes();
  }

  int month(String text) {
    return (int) start.until(YearMonth.parse(text), ChronoUnit.MONTHS);
  }

  String when(int month, int step) {
    int minute = step * horizon.getStepMinutes();
    return start.plusMonths(month) + " at " + LocalTime.of(minute / 60, minute % 60);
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

  /** Returns a multiple of a known profile's day in a month of the horizon. */
  double[] day(Profile profile, int month, double times) {
    double[][] year = years.computeIfAbsent(profile, p -> MeanDays.of(p.getValues(), steps()));
    double[] day = year[(start.getMonthValue() - 1 + month) % 12].clone();
    double factor = times * Math.pow(1 + profile.getAnnualGrowth(), month / 12.0);
    for (int step = 0; step < day.length; step++) {
      day[step] *= factor;
    }
    return day;
  }
}
