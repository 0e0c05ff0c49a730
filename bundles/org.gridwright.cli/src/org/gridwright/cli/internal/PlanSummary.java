package org.gridwright.cli.internal;

import static org.gridwright.cli.internal.Amounts.percent;
import static org.gridwright.cli.internal.Amounts.power;
import static org.gridwright.cli.internal.Amounts.whole;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.gridwright.model.study.Response;
import org.gridwright.model.text.Words;
import org.gridwright.planning.explain.Binding;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.plan.Figures.Stakeholder;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.Supply;
import org.gridwright.presentation.figures.Remarks;
import org.gridwright.presentation.figures.TimeCalled;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Money;
import org.gridwright.presentation.sheet.Passage;

/** Tells a planner what a solve found: what to build, what it earns, and who is paid for what. */
final class PlanSummary {
  private static final int MOST_ORDERS = 40;
  private static final int MOST_AGGREGATORS = 20;
  private static final int MOST_CONSUMERS = 20;

  private final Solution solution;
  private final Problem problem;
  private final Timeline timeline;
  private final Figures figures;
  private final PrintWriter out;
  private final Formats formats;

  PlanSummary(Solution solution, PrintWriter out) {
    this.solution = solution;
    this.problem = solution.problem();
    this.timeline = problem.timeline();
    this.figures = solution.figures();
    this.out = out;
    formats = Formats.of(Locale.US, problem.currency());
  }

  static String heading(Problem problem) {
    Timeline timeline = problem.timeline();
    return Words.printable(
        "%s, policy %s, %s to %s"
            .formatted(
                problem.name().isBlank() ? "The study" : problem.name(),
                problem.policy().name(),
                timeline.start(),
                timeline.yearMonth(timeline.months() - 1)));
  }

  void print() {
    out.println(heading(problem));
    out.println(verdict());
    if (solution.status().hasPlan()) {
      out.println();
      Results results = Results.of(solution);
      printOrders();
      printMoney();
      printCash(results);
      printResponse();
      printBindings();
      printPenalties(results.supply());
      out.println(
          "Objective " + whole(figures.objective()) + bound() + " (penalties less net income).");
    }
  }

  private String verdict() {
    String gap = Double.isFinite(solution.gap()) ? Amounts.gap(solution.gap()) : null;
    return switch (solution.status()) {
      case OPTIMAL -> "Optimal: proven within " + gap + " of the best possible plan.";
      case FEASIBLE ->
          gap == null
              ? "Feasible: stopped early, with no proof of how good the plan is."
              : "Feasible: stopped early, proven within " + gap + " of the best possible plan.";
      case INFEASIBLE -> "Infeasible: no plan keeps every promise and rule.";
      case UNKNOWN -> "Unknown: stopped before any plan was found. Allow more time.";
    };
  }

  private String bound() {
    return Double.isFinite(solution.bound()) ? ", bound " + whole(solution.bound()) : "";
  }

  private void printOrders() {
    List<Order> orders =
        solution.plan().orders().stream()
            .sorted(Comparator.comparingInt(Order::weather).thenComparingInt(Order::month))
            .toList();
    if (orders.isEmpty()) {
      out.println("Nothing is built.");
      out.println();
      return;
    }
    TextTable table = new TextTable(4, "Build", "Site", "Order", "In service", "Capacity");
    for (Order order : orders.subList(0, Math.min(orders.size(), MOST_ORDERS))) {
      UnitData unit = problem.units().get(order.unit());
      boolean always = order.weather() == Order.EVERY_WEATHER;
      String weather = always ? "" : " (if " + problem.weathers().get(order.weather()).name() + ")";
      table.add(
          "  " + unit.name() + weather,
          siteOf(unit),
          timeline.yearMonth(order.month()).toString(),
          timeline.yearMonth(order.month() + unit.leadMonths()).toString(),
          power(unit.capacityKw()));
    }
    if (orders.size() > MOST_ORDERS) {
      table.add("  and " + (orders.size() - MOST_ORDERS) + " more");
    }
    String total = problem.risk().investPerWeather() ? "  Expected total" : "  Total";
    table.add(total, "", "", "", power(figures.installedKw()));
    table.print(out);
  }

  private String siteOf(UnitData unit) {
    return problem.sites().stream()
        .filter(site -> site.units().contains(unit))
        .findFirst()
        .orElseThrow()
        .name();
  }

  private void printMoney() {
    Accounts total = figures.months().stream().reduce(Accounts.NONE, Accounts::plus);
    String currency = problem.currency().isBlank() ? "" : " in " + problem.currency();
    TextTable table = new TextTable(1, "Present value" + currency, "Base case", "Plan", "Change");
    addMoney(table, "Sales", total.originalSales(), total.sales());
    addMoney(table, "Grid purchases", -total.originalGrid(), -total.grid());
    addMoney(table, "Investment less salvage", 0, -total.investment());
    addMoney(table, "O&M", 0, -total.upkeep());
    addMoney(table, "Incentives", 0, -total.incentives());
    addMoney(table, "Net income", total.originalNetIncome(), total.netIncome());
    table.print(out);
  }

  private void printCash(Results results) {
    Focus all = new Focus(results, List.of(), Period.HORIZON, formats);
    List<String> sentences = new ArrayList<>(Money.of(all).notes());
    Remarks.onInvestment(results, formats).ifPresent(sentences::add);
    List<Passage.Figures> tables =
        List.of(
            new Passage.Figures(
                "Cash flow against the base case, not discounted", Money.years(all)));
    Paragraphs.print(new Passage("As an investment", sentences, tables, List.of()), out);
  }

  private static void addMoney(TextTable table, String item, double before, double after) {
    table.add("  " + item, whole(before), whole(after), Amounts.change(after - before));
  }

  private void printResponse() {
    if (problem.policy().response() == Response.NONE || problem.consumers().isEmpty()) {
      return;
    }
    boolean each = problem.consumers().size() <= MOST_CONSUMERS;
    TextTable table =
        new TextTable(
            1,
            "Demand response",
            "Load moved",
            "Participation",
            "Time called",
            "Gain or saving",
            "Promised");
    for (AggregatorData aggregator : problem.aggregators()) {
      if (aggregator.index() == MOST_AGGREGATORS) {
        table.add("  and " + (problem.aggregators().size() - MOST_AGGREGATORS) + " more");
        break;
      }
      Stakeholder firm = figures.aggregators().get(aggregator.index());
      addParty(
          table,
          "  " + firm.name(),
          firm,
          aggregator.consumers(),
          problem.policy().aggregatorGain());
      for (ConsumerData consumer : each ? aggregator.consumers() : List.<ConsumerData>of()) {
        String name = consumer.name() + (consumer.count() > 1 ? " x" + consumer.count() : "");
        Stakeholder member = figures.consumers().get(consumer.index());
        addParty(
            table, "    " + name, member, List.of(consumer), problem.policy().consumerSaving());
      }
    }
    table.add(
        "  All",
        percent(figures.modificationRate()),
        percent(figures.participationRate()),
        percent(TimeCalled.of(solution)));
    table.print(out);
  }

  private void addParty(
      TextTable table,
      String name,
      Stakeholder party,
      List<ConsumerData> consumers,
      double promise) {
    table.add(
        name,
        percent(party.modificationRate()),
        percent(party.participationRate()),
        percent(TimeCalled.of(solution, consumers)),
        percent(party.achieved()),
        problem.policy().response() == Response.INCENTIVE ? percent(promise) : "-");
  }

  private void printBindings() {
    List<String> sentences = Binding.summary(Binding.of(solution));
    out.println(
        sentences.isEmpty() ? "No promise or limit binds." : "Promises and limits that bind");
    sentences.forEach(sentence -> Paragraphs.print("  " + sentence, out));
    out.println();
  }

  private void printPenalties(Supply supply) {
    double curtailed = supply.kwh(Supply.Flow.CURTAILED, Period.HORIZON);
    double shed = supply.kwh(Supply.Flow.SHED, Period.HORIZON);
    if (curtailed + shed >= 0.5) {
      out.println("Curtailed " + whole(curtailed) + " kWh, shed " + whole(shed) + " kWh.");
    }
    if (Math.abs(figures.ruleCosts()) >= 0.5) {
      out.println("The rules of plug-ins add " + whole(figures.ruleCosts()) + " to the objective.");
    }
    if (figures.cvar() >= 0.5) {
      out.println(
          "Expected curtailment and shedding cost %s; in the worst %s of weathers (CVaR) %s."
              .formatted(
                  whole(figures.expectedLoss()),
                  percent(1 - problem.risk().confidence()).replace(".00", ""),
                  whole(figures.cvar())));
    }
  }
}
