package org.gridwright.model.internal.validation;

import static org.gridwright.model.io.Decimals.brief;
import static org.gridwright.model.study.StudyPackage.Literals.DSO__EXPORT_TARIFF;
import static org.gridwright.model.study.StudyPackage.Literals.DSO__SHEDDING_COST;
import static org.gridwright.model.study.StudyPackage.Literals.POLICY__CARBON_PRICE;
import static org.gridwright.model.study.StudyPackage.Literals.RISK__WEIGHT;
import static org.gridwright.model.text.Words.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.model.internal.structure.Parts;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Risk;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Substitution;

/** The rules that keep the prices at the grid from rewarding nonsense, under any policy. */
public final class TariffRules {
  /** The tariffs at the grid; {@code export} is null if exports earn nothing. */
  private record Prices(Profile grid, Profile export, double carbonPrice) {}

  private final Dso dso;
  private final TypicalDays days;
  private final Findings findings;

  /** Each distinct set of prices, with words for the policy that brings it about. */
  private final Map<Prices, String> cases = new LinkedHashMap<>();

  private TariffRules(Study study, TypicalDays days, Findings findings) {
    this.dso = study.getDso();
    this.days = days;
    this.findings = findings;
    Prices own = new Prices(dso.getGridTariff(), dso.getExportTariff(), 0);
    for (Policy policy : study.getPolicies()) {
      List<Substitution> changes = policy.getSubstitutions();
      boolean counted =
          days.knows(dso.getGridEmissions()) && findings.accepts(policy, POLICY__CARBON_PRICE);
      Prices prices =
          new Prices(
              Parts.replaced(own.grid(), changes),
              Parts.replaced(own.export(), changes),
              counted ? policy.getCarbonPrice() : 0);
      if (days.knows(prices.grid())) {
        String under = " under the policy " + quote(String.valueOf(policy.getName()));
        cases.putIfAbsent(prices, prices.equals(own) ? "" : under);
      }
    }
  }

  /** Checks a study that has a DSO. */
  public static void check(Study study, TypicalDays days, Findings findings) {
    TariffRules rules = new TariffRules(study, days, findings);
    rules.checkExport();
    Risk risk = study.getRisk();
    study.getPolicies().forEach(rules::checkCarbonPrice);
    if ((rules.dso.getImportLimitKw() != null || !rules.dso.getBuses().isEmpty())
        && findings.accepts(rules.dso, DSO__SHEDDING_COST)
        && (risk == null || findings.accepts(risk, RISK__WEIGHT))) {
      rules.checkShedding(risk == null ? 0 : risk.getWeight());
    }
  }

  private void checkShedding(double weight) {
    double highest = Double.NEGATIVE_INFINITY;
    String under = "";
    Profile emissions = dso.getGridEmissions();
    for (Map.Entry<Prices, String> each : cases.entrySet()) {
      double perKg = each.getKey().carbonPrice() / 1000;
      for (TypicalDays.Day day : days.extremeDays()) {
        double[] tariff = days.values(each.getKey().grid(), day, 1);
        double[] carbon =
            perKg > 0 ? days.values(emissions, day, perKg) : new double[tariff.length];
        for (int step = 0; step < tariff.length; step++) {
          if (tariff[step] + carbon[step] > highest) {
            highest = tariff[step] + carbon[step];
            under = (perKg > 0 ? " with the carbon price" : "") + each.getValue();
          }
        }
      }
    }
    double cost = (1 - weight) * dso.getSheddingCost();
    if (cost <= highest) {
      findings.error(
          dso,
          DSO__SHEDDING_COST,
          "Shedding load would save money: %s is %s, not above the highest grid tariff of %s%s."
              .formatted(
                  weight == 0 ? "sheddingCost" : "(1 - risk weight) * sheddingCost",
                  brief(cost),
                  brief(highest),
                  under),
          weight == 1
              ? "Lower the risk weight below 1"
                  + (dso.getBuses().isEmpty() ? ", or remove importLimitKw." : ".")
              : "Raise sheddingCost above " + brief(highest / (1 - weight)) + ".");
    }
  }

  private void checkCarbonPrice(Policy policy) {
    if (policy.getCarbonPrice() > 0 && dso.getGridEmissions() == null) {
      findings.warning(
          policy,
          POLICY__CARBON_PRICE,
          "The grid has no emissions, so the carbon price changes nothing.",
          "Give the DSO a profile of gridEmissions, in kg of CO2 for a kWh.");
    }
  }

  private void checkExport() {
    for (Map.Entry<Prices, String> each : cases.entrySet()) {
      Profile export = each.getKey().export();
      if (export == null ? !(dso.getExportLimitKw() > 0) : !days.knows(export)) {
        continue;
      }
      for (TypicalDays.Day day : days.extremeDays()) {
        double[] buy = days.values(each.getKey().grid(), day, 1);
        double[] sell = export == null ? new double[buy.length] : days.values(export, day, 1);
        for (int step = 0; step < buy.length; step++) {
          if (sell[step] > buy[step] + 1e-12) {
            findings.warning(
                dso,
                DSO__EXPORT_TARIFF,
                "The export tariff (%s) is above the grid tariff (%s) in %s%s, so a plan that may export will buy and sell at once."
                    .formatted(
                        brief(sell[step]), brief(buy[step]), days.when(day, step), each.getValue()),
                "Lower the export tariff, unless generation really has a meter of its own.");
            return;
          }
        }
      }
    }
  }
}
