package org.gridwright.model.internal.validation;

import static org.gridwright.model.io.Decimals.brief;
import static org.gridwright.model.study.StudyPackage.Literals.SITE__MAX_CAPACITY_KW;
import static org.gridwright.model.study.StudyPackage.Literals.UNIT__CAPACITY_KW;
import static org.gridwright.model.study.StudyPackage.Literals.WEATHER__PROBABILITY;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.internal.structure.Parts;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.study.Asset;
import org.gridwright.model.study.CandidateAsset;
import org.gridwright.model.study.ExistingAsset;
import org.gridwright.model.study.ExistingUnit;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.model.study.Weather;

/** The rules on sites, assets and weathers. */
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
    Parts.assets(study.getDso()).forEach(rules::checkDates);
    study.getDso().getSites().forEach(rules::checkSite);
    rules.checkProbabilities(study.getWeathers());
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
      if (unit instanceof ExistingUnit old
          && !hasRetired(old)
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

  private void checkDates(Asset asset) {
    if (asset instanceof CandidateAsset candidate && days.isKnown()) {
      checkOrderWindow(candidate);
    } else if (asset instanceof ExistingAsset old && hasRetired(old)) {
      findings.warning(
          old,
          feature(old, "retires"),
          "It retires in " + old.getRetires() + ", so it never runs in the horizon.",
          "Enter its first month out of service, or remove the " + NameRules.kindOf(old) + ".");
    }
  }

  private boolean hasRetired(ExistingAsset asset) {
    return asset.getRetires() != null
        && days.isKnown()
        && findings.accepts(asset, feature(asset, "retires"))
        && days.month(asset.getRetires()) <= 0;
  }

  private void checkOrderWindow(CandidateAsset asset) {
    EStructuralFeature earliest = feature(asset, "earliestOrder");
    EStructuralFeature latest = feature(asset, "latestOrder");
    EStructuralFeature lead = feature(asset, "leadMonths");
    if (!findings.accepts(asset, earliest, latest, lead)) {
      return;
    }
    int first =
        asset.getEarliestOrder() == null ? 0 : Math.max(0, days.month(asset.getEarliestOrder()));
    if (asset.getLatestOrder() != null && days.month(asset.getLatestOrder()) < first) {
      findings.warning(
          asset,
          latest,
          "It can never be ordered: latestOrder is before earliestOrder or the horizon's start.",
          "Move latestOrder later, or remove the " + NameRules.kindOf(asset) + ".");
    } else if (first + asset.getLeadMonths() >= days.months()) {
      findings.warning(
          asset,
          first >= days.months() ? earliest : lead,
          "It can never be ordered: it would not be in service before the horizon ends.",
          "Allow an earlier order, shorten the lead time or lengthen the horizon.");
    }
  }

  /** Each kind of asset has a feature of its own under the same name. */
  private static EStructuralFeature feature(Asset asset, String name) {
    return asset.eClass().getEStructuralFeature(name);
  }
}
