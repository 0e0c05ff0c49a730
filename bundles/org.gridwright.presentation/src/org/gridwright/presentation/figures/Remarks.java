package org.gridwright.presentation.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Storage;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;

/** What a reader must know to take a plan's figures rightly, in the same words everywhere. */
public final class Remarks {
  private static final String UNLIMITED_BASE =
      "The base case ignores the network's limits, so it may not be feasible, and what it costs to keep them counts against the gain.";

  /** A battery's lesser flow is a solver's noise below this share of its power. */
  private static final double NOISE = 1e-4;

  private Remarks() {}

  /** Warns of the base case, if the problem has a network. */
  public static Optional<String> onBaseCase(Problem problem) {
    return Optional.of(UNLIMITED_BASE).filter(any -> !problem.buses().isEmpty());
  }

  /** Does the same for a study. */
  public static Optional<String> onBaseCase(Study study) {
    return Optional.of(UNLIMITED_BASE).filter(any -> !study.getDso().getBuses().isEmpty());
  }

  /** Says where a battery charges and discharges within one step, if any does. */
  public static Optional<String> onBatteries(Solution solution, Formats formats) {
    Problem problem = solution.problem();
    Timeline timeline = problem.timeline();
    String first = null;
    int steps = 0;
    for (int day = 0; day < timeline.days().size(); day++) {
      for (int step = 0; step < timeline.steps(); step++) {
        Optional<BatteryData> battery = bothWays(solution, day, step);
        if (battery.isPresent() && steps++ == 0) {
          first =
              "%s in %s at %s"
                  .formatted(
                      Labels.oneLine(battery.get().name()),
                      timeline.label(day),
                      formats.time(step * timeline.stepHours()));
        }
      }
    }
    return first == null
        ? Optional.empty()
        : Optional.of(
            "In %s a battery both charges and discharges, first %s. That pays where energy has a negative worth, or sells for more than it costs."
                .formatted(formats.count(steps, "step"), first));
  }

  private static Optional<BatteryData> bothWays(Solution solution, int day, int step) {
    List<BatteryData> batteries = solution.problem().batteries();
    for (Dispatch[] weather : solution.plan().supply()) {
      for (int place = 0; place < batteries.size(); place++) {
        Storage flows = weather[day].batteries().get(place);
        if (Math.min(flows.charge()[step], flows.discharge()[step])
            > NOISE * batteries.get(place).capacityKw()) {
          return Optional.of(batteries.get(place));
        }
      }
    }
    return Optional.empty();
  }

  /** Says how the orders' prices come to the summary's investment, if there are orders. */
  public static Optional<String> onInvestment(Results results, Formats formats) {
    CashFlow.Row total = CashFlow.of(results).total();
    Timeline timeline = results.problem().timeline();
    double prices = -total.capital();
    if (prices < 0.5) {
      return Optional.empty();
    }
    double investment = results.accounts(Period.HORIZON).investment();
    double salvage = total.salvage() * timeline.discount(timeline.months());
    double discount = prices - salvage - investment;
    List<String> parts = new ArrayList<>();
    if (Math.abs(discount) >= 0.5) {
      parts.add(formats.exactMoney(discount) + " for discounting later orders");
    }
    if (salvage >= 0.5) {
      parts.add(
          formats.exactMoney(salvage)
              + " for the life that is left at the end (salvage, in present value)");
    }
    return Optional.of(
        "The orders' %sprices add up to %s. The summary's investment is %s."
            .formatted(
                results.problem().risk().investPerWeather() ? "expected " : "",
                formats.exactMoney(prices),
                parts.isEmpty()
                    ? "the same"
                    : formats.exactMoney(investment)
                        + ": that sum, less "
                        + String.join(" and ", parts)));
  }

  /** Says what the cash flow holds that no order earns, and what it leaves out. */
  public static List<String> onCash(Results results, Formats formats) {
    List<String> sentences = new ArrayList<>();
    if (results.problem().assets().stream().anyMatch(asset -> !asset.candidate())) {
      sentences.add(
          "The base case lacks the existing assets too, so what they earn is in these figures.");
    }
    onBaseCase(results.problem()).ifPresent(sentences::add);
    Figures figures = results.solution().figures();
    double unpaid = figures.objective() + figures.netIncome();
    if (Math.abs(unpaid) >= 0.5) {
      sentences.add(
          "These figures leave out "
              + formats.exactMoney(unpaid)
              + " of penalties, such as the curtailment and shedding cost or the carbon cost, which are not cash.");
    }
    return sentences;
  }
}
