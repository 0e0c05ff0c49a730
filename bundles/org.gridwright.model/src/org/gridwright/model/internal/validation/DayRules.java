package org.gridwright.model.internal.validation;

import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__DAY_GROUPS;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__STEP_MINUTES;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__TYPICAL_DAYS;
import static org.gridwright.model.text.Words.quote;

import java.util.Arrays;
import java.util.List;
import org.gridwright.model.days.DayGroups;
import org.gridwright.model.internal.days.Dates;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;

/** The rules that hold the typical days against the profiles that they stand for. */
public final class DayRules {
  private final Study study;
  private final Horizon horizon;
  private final Findings findings;
  private final int steps;

  private DayRules(Study study, Findings findings) {
    this.study = study;
    this.findings = findings;
    horizon = study.getHorizon();
    steps = HorizonRules.DAY_MINUTES / horizon.getStepMinutes();
  }

  /** Checks a study whose profiles have been checked. */
  public static void check(Study study, Findings findings) {
    if (findings.accepts(study.getHorizon(), HORIZON__STEP_MINUTES, HORIZON__TYPICAL_DAYS)) {
      DayRules rules = new DayRules(study, findings);
      if (study.getHorizon().getDayGroups() == null) {
        rules.checkNumber();
      } else {
        rules.checkGroups(study.getHorizon().getDayGroups());
      }
    }
  }

  private void checkGroups(int[] groups) {
    List<Profile> leap =
        Dates.fullYears(study).stream()
            .filter(year -> year.getValues().length == 366 * steps)
            .toList();
    if (groups.length != 365 && groups.length != 366) {
      findings.error(
          horizon,
          HORIZON__DAY_GROUPS,
          "dayGroups has " + groups.length + " numbers, and a year has 365 or 366 dates.",
          "Give one for each date from 1 January, or leave it out and set typicalDays.");
    } else if (groups.length == 365 && !leap.isEmpty()) {
      findings.error(
          horizon,
          HORIZON__DAY_GROUPS,
          "dayGroups has 365 numbers, but the profile %s has 366 days."
              .formatted(quote(String.valueOf(leap.get(0).getId()))),
          "Add a number for 29 February, after the 59th.");
    } else if (Dates.fullYears(study).isEmpty()
        && Arrays.stream(DayGroups.of(study)).anyMatch(n -> n > 0)) {
      findings.warning(
          horizon,
          HORIZON__DAY_GROUPS,
          "No profile has a full year, so the typical days of a month are all the same.",
          "Import a year of load, output or prices, or leave dayGroups out, which solves faster.");
    }
  }

  private void checkNumber() {
    int most = horizon.getTypicalDays();
    if (most > 1 && Dates.fullYears(study).isEmpty()) {
      findings.warning(
          horizon,
          HORIZON__TYPICAL_DAYS,
          "The study allows %d typical days a month, but no profile has a full year yet, so one serves."
              .formatted(most),
          "Import a year of load, output or prices to plan on them all, or set typicalDays to 1.");
    } else if (most == 1 && DayGroups.hasUnlikeDates(study)) {
      findings.warning(
          horizon,
          HORIZON__TYPICAL_DAYS,
          "Each month of the full-year profiles is planned on its mean day alone. That hides peaks,"
              + " surpluses and spreads of prices, so the plan may promise too much gain and size"
              + " for too low a peak.",
          "Set typicalDays to " + DayGroups.ENOUGH + ", or check the plan on the real days.");
    }
  }
}
