package org.gridwright.model.internal.validation;

import static org.gridwright.model.io.Decimals.format;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__DISCOUNT_RATE;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__LOAD_GROWTH;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__MONTHS;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__START;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__STEP_MINUTES;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__TIME_ZONE;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__TYPICAL_DAYS;
import static org.gridwright.model.study.StudyPackage.Literals.PROFILE__ANNUAL_GROWTH;
import static org.gridwright.model.study.StudyPackage.Literals.STUDY__POLICIES;
import static org.gridwright.model.text.Words.quote;

import java.time.DateTimeException;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Limits;
import org.gridwright.model.days.DayGroups;
import org.gridwright.model.internal.days.Dates;
import org.gridwright.model.internal.structure.Parts;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.ZoneNames;

/** The rules on time, and on the size of the model that follows from it. */
public final class HorizonRules {
  static final int DAY_MINUTES = 24 * 60;

  private final Horizon horizon;
  private final Findings findings;

  private HorizonRules(Horizon horizon, Findings findings) {
    this.horizon = horizon;
    this.findings = findings;
  }

  /** Checks the horizon, and that there is something to solve over it. */
  public static void check(Study study, Findings findings) {
    if (study.getPolicies().isEmpty()) {
      findings.error(
          study,
          STUDY__POLICIES,
          "The study has no policy to solve.",
          "Add one, such as <policies name=\"paid\"/>.");
    }
    Horizon horizon = study.getHorizon();
    if (horizon == null) {
      return;
    }
    HorizonRules rules = new HorizonRules(horizon, findings);
    rules.checkStep();
    rules.checkZone();
    if (findings.accepts(horizon, HORIZON__MONTHS)) {
      rules.checkEnd();
      rules.checkCompounding(horizon, HORIZON__DISCOUNT_RATE, -1);
      rules.checkCompounding(horizon, HORIZON__LOAD_GROWTH, 1);
      for (Profile profile : study.getProfiles()) {
        rules.checkCompounding(profile, PROFILE__ANNUAL_GROWTH, 1);
      }
      if (study.getDso() != null && findings.accepts(horizon, HORIZON__STEP_MINUTES)) {
        rules.checkSize(study);
      }
    }
  }

  private void checkStep() {
    if (findings.accepts(horizon, HORIZON__STEP_MINUTES)
        && DAY_MINUTES % horizon.getStepMinutes() != 0) {
      findings.error(
          horizon,
          HORIZON__STEP_MINUTES,
          "stepMinutes is " + horizon.getStepMinutes() + ", which does not divide a day.",
          "Use a step such as 15, 30 or 60.");
    }
  }

  private void checkZone() {
    String zone = horizon.getTimeZone();
    try {
      if (zone != null && !zone.isBlank() && ZoneNames.everyday(zone).isEmpty()) {
        ZoneId.of(zone.strip());
      }
    } catch (DateTimeException e) {
      findings.warning(
          horizon,
          HORIZON__TIME_ZONE,
          "The time zone " + quote(zone) + " is unknown, so time series cannot be imported.",
          ZoneNames.suggest(zone)
              .orElse("Use an IANA name such as Europe/Paris, or an offset such as +01:00."));
    }
  }

  private void checkEnd() {
    if (findings.accepts(horizon, HORIZON__START)
        && YearMonth.parse(horizon.getStart()).plusMonths(horizon.getMonths()).getYear() > 9999) {
      findings.error(
          horizon, HORIZON__START, "The horizon ends after the year 9999.", "Start it earlier.");
    }
  }

  private void checkCompounding(EObject element, EAttribute rate, int sign) {
    double value = (Double) element.eGet(rate);
    if (findings.accepts(element, rate)
        && Math.pow(1 + value, sign * horizon.getMonths() / 12.0) > Limits.MAGNITUDE) {
      findings.error(
          element,
          rate,
          "%s is %s, which multiplies values by more than 1e15 over the horizon."
              .formatted(rate.getName(), format(value)),
          "Write a yearly fraction, such as 0.05 for 5%.");
    }
  }

  private void checkSize(Study study) {
    Dso dso = study.getDso();
    long curves = 0;
    for (Consumer consumer : Parts.consumers(dso)) {
      curves += Math.max(1, consumer.getLoads().size());
    }
    for (Aggregator aggregator : dso.getAggregators()) {
      curves += (long) aggregator.getPrograms().size() * aggregator.getConsumers().size();
    }
    long months = horizon.getMonths();
    long steps = mostDays(study) * (DAY_MINUTES / horizon.getStepMinutes());
    long weathers = Math.max(1, study.getWeathers().size());
    boolean perWeather = study.getRisk() != null && study.getRisk().isInvestPerWeather();
    long assets = Parts.assets(dso).size() * (perWeather ? weathers : 1);
    long places = dso.getBuses().size();
    for (Site site : dso.getSites()) {
      places += site.getBatteries().size();
    }
    checkCount(curves * steps, Limits.LOAD_STEPS, "steps of loads and programs", "consumers");
    checkCount(weathers * steps, Limits.SUPPLY_STEPS, "steps of supply", "weathers");
    checkCount(
        places * weathers * steps, Limits.NETWORK_STEPS, "steps of buses and batteries", "of them");
    checkCount(assets * months, Limits.UNIT_MONTHS, "months of assets", "candidates");
  }

  /** Counts the horizon's typical days without choosing them, which would be slow at that size. */
  private long mostDays(Study study) {
    int[] fixed = horizon.getDayGroups();
    if (fixed != null) {
      Dates dates = new Dates(fixed.length, 1);
      long most = 1;
      for (int month = 0; month < 12 && (fixed.length == 365 || fixed.length == 366); month++) {
        int first = dates.first(month);
        most =
            Math.max(
                most, Arrays.stream(fixed, first, first + dates.length(month)).distinct().count());
      }
      return most * horizon.getMonths();
    }
    boolean several =
        findings.accepts(horizon, HORIZON__TYPICAL_DAYS) && DayGroups.hasUnlikeDates(study);
    return (long) horizon.getMonths() * (several ? horizon.getTypicalDays() : 1);
  }

  private void checkCount(long count, long limit, String what, String elements) {
    if (count > limit) {
      findings.error(
          horizon,
          HORIZON__MONTHS,
          String.format(
              Locale.ROOT,
              "The model is too large: %,d %s, past the limit of %,d.",
              count,
              what,
              limit),
          "Use fewer months or typical days, longer steps or fewer " + elements + ".");
    }
  }
}
