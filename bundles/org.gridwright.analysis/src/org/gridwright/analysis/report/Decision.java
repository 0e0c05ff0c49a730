package org.gridwright.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridwright.analysis.Columns;
import org.gridwright.analysis.Measure;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.Phrases;
import org.gridwright.model.study.Response;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.replay.Replay;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.Supply;
import org.gridwright.presentation.figures.CashFlow;
import org.gridwright.presentation.figures.RealGain;
import org.gridwright.presentation.figures.Remarks;
import org.gridwright.presentation.grid.NetworkPassages;
import org.gridwright.presentation.sheet.Column;

/** The head of a plan's report: what to do, and what comes of it. */
final class Decision {
  private static final int MOST_NAMED_ORDERS = 8;

  private final Results results;
  private final Optional<Replay> replay;
  private final Problem problem;
  private final Figures figures;
  private final Formats formats;
  private final Columns make;
  private final Outcome outcome;

  Decision(Results results, Optional<Replay> replay, Formats formats) {
    this.results = results;
    this.replay = replay;
    this.formats = formats;
    problem = results.problem();
    figures = results.solution().figures();
    make = new Columns(formats);
    outcome = Outcome.of(results.solution());
  }

  /** Returns the decision in words. */
  List<String> words() {
    double change = figures.netIncome() - figures.originalNetIncome();
    String money =
        "Over %s the net income is %s in present value: %s %s than in the base case, which has no generation and no response."
            .formatted(
                Period.HORIZON.label(problem.timeline(), formats),
                formats.exactMoney(figures.netIncome()),
                formats.exactMoney(Math.abs(change)),
                change < 0 ? "less" : "more");
    List<String> paragraphs =
        new ArrayList<>(List.of(building() + " " + response(), money + unused() + " " + proof()));
    replay
        .map(RealGain::of)
        .ifPresent(gain -> paragraphs.add(gain.words(problem.timeline(), formats)));
    NetworkPassages.caveat(results, formats).ifPresent(paragraphs::add);
    Remarks.onBaseCase(problem).ifPresent(paragraphs::add);
    return paragraphs;
  }

  private String building() {
    String under = "Under policy " + Phrases.quoted(problem.policy().name()) + ", ";
    List<Order> orders =
        results.solution().plan().orders().stream()
            .sorted(Comparator.comparingInt(Order::month))
            .toList();
    if (orders.isEmpty()) {
      return under + "build nothing.";
    }
    if (problem.risk().investPerWeather()) {
      return under
          + "what to build depends on the weather; "
          + Phrases.built(outcome, formats)
          + " is expected.";
    }
    Map<Integer, List<String>> byMonth = new LinkedHashMap<>();
    for (Order order : orders) {
      byMonth
          .computeIfAbsent(order.month(), any -> new ArrayList<>())
          .add(Labels.oneLine(results.fleet().asset(order).name()));
    }
    String when =
        orders.size() > MOST_NAMED_ORDERS
            ? orders.size()
                + " assets from "
                + month(orders.get(0).month())
                + " to "
                + month(orders.get(orders.size() - 1).month())
            : byMonth.keySet().stream()
                .map(month -> Phrases.list(byMonth.get(month)) + " in " + month(month))
                .collect(Collectors.joining("; "));
    return under
        + "build %s for %s. Order %s."
            .formatted(
                Phrases.built(outcome, formats),
                formats.money(orders.stream().mapToDouble(results.fleet()::price).sum()),
                when);
  }

  private String month(int index) {
    return formats.month(problem.timeline().yearMonth(index));
  }

  private String response() {
    String effect =
        "%s of their load moves. The aggregators' income changes by %s, and the consumers' spending by %s."
            .formatted(
                formats.percent(figures.modificationRate()),
                signed(outcome.get(Measure.GAIN)),
                signed(-outcome.get(Measure.SAVING)));
    return switch (problem.policy().response()) {
      case NONE -> "No load is moved.";
      case PRICE -> "Consumers answer the tariff on their own, and " + effect;
      case INCENTIVE ->
          "The aggregators are paid "
              + formats.money(figures.incentives())
              + " in present value, and "
              + effect
              + " "
              + replay.flatMap(RealGain::promises).orElse("Every promise is kept.");
    };
  }

  private String signed(double share) {
    return formats.signed(share, formats.percent(share));
  }

  private String unused() {
    double curtailed = results.supply().kwh(Supply.Flow.CURTAILED, Period.HORIZON);
    double shed = results.supply().kwh(Supply.Flow.SHED, Period.HORIZON);
    return (curtailed < 0.5 ? "" : " " + formats.energy(curtailed) + " of output is curtailed.")
        + (shed < 0.5 ? "" : " " + formats.energy(shed) + " of demand is not met.");
  }

  private String proof() {
    Solution solution = results.solution();
    String early =
        solution.status() == Status.FEASIBLE
            ? "This plan is provisional: the solve was stopped early. "
            : "";
    if (!Double.isFinite(solution.gap())) {
      return early + "Nothing is proven about how far this plan is from the best.";
    }
    double room = Math.ceil(figures.objective() - solution.bound() - 0.005);
    String given =
        problem.policy().response() == Response.PRICE
            ? "for this answer to the tariff"
            : "under these assumptions";
    return early
        + "The proven gap is %s: %s, no plan for this policy is better%s."
            .formatted(
                make.gap(solution.gap()),
                given,
                room > 0 ? " by more than " + formats.exactMoney(room) : "");
  }

  Report.Block highlights() {
    List<Outcome> row = List.of(outcome);
    List<Column> facts = new ArrayList<>(make.result(row).subList(0, 2));
    results
        .realGain(Period.HORIZON)
        .ifPresent(gain -> facts.add(make.change("On real days", "", any -> gain)));
    CashFlow.of(results)
        .appraisal()
        .irr()
        .ifPresent(rate -> facts.add(make.share("IRR", "", any -> rate)));
    facts.addAll(make.built(row));
    facts.addAll(List.of(make.moved(row), make.gap(row)));
    facts.removeIf(fact -> fact.text().apply(0).isEmpty());
    return new Report.Highlights(facts);
  }
}
