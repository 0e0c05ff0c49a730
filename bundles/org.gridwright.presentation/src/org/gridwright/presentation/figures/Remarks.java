package org.gridwright.presentation.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;

/** What a reader must know to take a plan's figures rightly, in the same words everywhere. */
public final class Remarks {
  private Remarks() {}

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
    Figures figures = results.solution().figures();
    double unpaid = figures.objective() + figures.netIncome();
    if (Math.abs(unpaid) >= 0.5) {
      sentences.add(
          "They leave out "
              + formats.exactMoney(unpaid)
              + " of penalties, which steer the plan but are not cash.");
    }
    return sentences;
  }
}
