package org.gridwright.model.internal.validation;

import static org.gridwright.model.io.Decimals.brief;
import static org.gridwright.model.study.StudyPackage.Literals.CANDIDATE_UNIT__EARLIEST_ORDER;
import static org.gridwright.model.study.StudyPackage.Literals.CANDIDATE_UNIT__LATEST_ORDER;
import static org.gridwright.model.study.StudyPackage.Literals.CANDIDATE_UNIT__LEAD_MONTHS;
import static org.gridwright.model.study.StudyPackage.Literals.EXISTING_UNIT__RETIRES;
import static org.gridwright.model.study.StudyPackage.Literals.SITE__MAX_CAPACITY_KW;
import static org.gridwright.model.study.StudyPackage.Literals.UNIT__CAPACITY_KW;
import static org.gridwright.model.study.StudyPackage.Literals.WEATHER__PROBABILITY;

import java.util.List;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.study.CandidateUnit;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.ExistingUnit;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.model.study.Weather;

/** The rules on sites, units and weathers. */
public final class SupplyRules {
  /** Admits three times 0.333333. */
  private static final double PROBABILITY_SLACK = 1.5e-6;

  private final TypicalDays days;
  private final Findings findings;

  private SupplyRules(TypicalDays days, Findings findings) {
    this.days = days;
    this.findings = findings;
  }

  /** Checks a study that has a DSO. */
  public static void check(Study study, TypicalDays days, Findings findings) {
    SupplyRules rules = new SupplyRules(days, findings);
    study.getDso().getSites().forEach(rules::checkSite);
    rules.checkProbabilities(study.getWeathers());
  }

  static List<Unit> allUnits(Dso dso) {
    return dso.getSites().stream().flatMap(site -> site.getUnits().stream()).toList();
  }

  private void checkProbabilities(List<Weather> weathers) {
    double sum = 0;
    for (Weather weather : weathers) {
      if (!findings.accepts(weather, WEATHER__PROBABILITY)) {
        return;
      }
      sum += weather.getProbability();
    }
    if (!weathers.isEmpty() && Math.abs(sum - 1) > PROBABILITY_SLACK) {
      findings.error(
          weathers.get(0),
          WEATHER__PROBABILITY,
          "The weathers' probabilities add up to "
              + Decimals.format(Math.rint(sum * 1e9) / 1e9)
              + ".",
          "Change them so that they add up to 1.");
    }
  }

  private void checkSite(Site site) {
    double existing = 0;
    for (Unit unit : site.getUnits()) {
      if (unit instanceof CandidateUnit candidate) {
        checkOrderWindow(candidate);
      } else if (unit instanceof ExistingUnit old
          && checkInService(old)
          && findings.accepts(old, UNIT__CAPACITY_KW)) {
        existing += old.getCapacityKw();
      }
    }
    Double limit = site.getMaxCapacityKw();
    if (limit != null
        && findings.accepts(site, SITE__MAX_CAPACITY_KW)
        && existing > limit * (1 + 1e-12)) {
      findings.error(
          site,
          SITE__MAX_CAPACITY_KW,
          "The existing units have %s kW, above the site's maxCapacityKw of %s."
              .formatted(brief(existing), brief(limit)),
          "Raise the limit, which counts existing units too.");
    }
  }

  private boolean checkInService(ExistingUnit unit) {
    if (unit.getRetires() != null
        && days.isKnown()
        && findings.accepts(unit, EXISTING_UNIT__RETIRES)
        && days.month(unit.getRetires()) <= 0) {
      findings.warning(
          unit,
          EXISTING_UNIT__RETIRES,
          "It retires in " + unit.getRetires() + ", so it never runs in the horizon.",
          "Enter its first month out of service, or remove the unit.");
      return false;
    }
    return true;
  }

  private void checkOrderWindow(CandidateUnit unit) {
    if (!days.isKnown()
        || !findings.accepts(
            unit,
            CANDIDATE_UNIT__EARLIEST_ORDER,
            CANDIDATE_UNIT__LATEST_ORDER,
            CANDIDATE_UNIT__LEAD_MONTHS)) {
      return;
    }
    int first =
        unit.getEarliestOrder() == null ? 0 : Math.max(0, days.month(unit.getEarliestOrder()));
    if (unit.getLatestOrder() != null && days.month(unit.getLatestOrder()) < first) {
      findings.warning(
          unit,
          CANDIDATE_UNIT__LATEST_ORDER,
          "It can never be ordered: latestOrder is before earliestOrder or the horizon's start.",
          "Move latestOrder later, or remove the unit.");
    } else if (first + unit.getLeadMonths() >= days.months()) {
      findings.warning(
          unit,
          first >= days.months() ? CANDIDATE_UNIT__EARLIEST_ORDER : CANDIDATE_UNIT__LEAD_MONTHS,
          "It can never be ordered: it would not be in service before the horizon ends.",
          "Allow an earlier order, shorten the lead time or lengthen the horizon.");
    }
  }
}
