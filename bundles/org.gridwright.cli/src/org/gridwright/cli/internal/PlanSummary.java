package org.gridwright.cli.internal;

import static org.gridwright.cli.internal.Amounts.percent;
import static org.gridwright.cli.internal.Amounts.power;
import static org.gridwright.cli.internal.Amounts.whole;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridwright.model.study.Response;
import org.gridwright.model.text.Words;
import org.gridwright.planning.explain.Binding;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Figures.Stakeholder;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ReinforcementData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Account;
import org.gridwright.presentation.Fleet;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.Supply;
import org.gridwright.presentation.figures.Remarks;
import org.gridwright.presentation.figures.TimeCalled;
import org.gridwright.presentation.grid.NetworkPassages;
import org.gridwright.presentation.sheet.Energy;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Money;
import org.gridwright.presentation.sheet.Passage;

/** Tells a planner what a solve found: what to build, what it earns, and who is paid for what. */
final class PlanSummary {
  private static final int MOST_ORDERS = 40;
  private static final int MOST_AGGREGATORS = 20;
  private static final int MOST_CONSUMERS = 20;

  private static final Map<String, String> LONG_NAMES =
      Map.of("Grid", "Grid purchases", "Investment", "Investment less salvage");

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
      Focus all = new Focus(results, List.of(), Period.HORIZON, formats);
      printOrders(results.fleet());
      printMoney(results);
      Paragraphs.print(investment(all), out);
      Paragraphs.print(Passage.words("Energy", Energy.of(all).notes()), out);
      Paragraphs.print(NetworkPassages.summary(results, formats), out);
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

  private void printOrders(Fleet fleet) {
    List<Order> orders =
        solution.plan().orders().stream()
            .sorted(Comparator.comparingInt(Order::weather).thenComparingInt(Order::month))
            .toList();
    if (orders.isEmpty()) {
      out.println("Nothing is built.");
      out.println();
      return;
    }
    TextTable table =
        new TextTable(
            4,
            "Build",
            problem.reinforcements().isEmpty() ? "Site" : "Site or bus",
            "Order",
            "In service",
            "Capacity",
            "Price");
    for (Order order : orders.subList(0, Math.min(orders.size(), MOST_ORDERS))) {
      AssetData asset = fleet.asset(order);
      boolean always = order.weather() == Order.EVERY_WEATHER;
      String weather = always ? "" : " (if " + problem.weathers().get(order.weather()).name() + ")";
      table.add(
          "  " + asset.name() + weather,
          placeOf(asset),
          timeline.yearMonth(order.month()).toString(),
          timeline.yearMonth(order.month() + asset.leadMonths()).toString(),
          power(asset.capacityKw()),
          whole(fleet.price(order)));
    }
    if (orders.size() > MOST_ORDERS) {
      table.add("  and " + (orders.size() - MOST_ORDERS) + " more");
    }
    String total = problem.risk().investPerWeather() ? "  Expected total" : "  Total";
    String prices =
        whole(
            orders.stream()
                .mapToDouble(order -> fleet.probability(order) * fleet.price(order))
                .sum());
    if (figures.batteryKw() + figures.reinforcedKw() == 0) {
      table.add(total, "", "", "", power(figures.installedKw()), prices);
    } else {
      addKind(table, "units", figures.installedKw());
      addKind(table, "batteries", figures.batteryKw());
      addKind(table, "reinforcements", figures.reinforcedKw());
      table.add(total, "", "", "", "", prices);
    }
    table.print(out);
  }

  private static void addKind(TextTable table, String kind, double kw) {
    if (kw > 0) {
      table.add("  All " + kind, "", "", "", power(kw));
    }
  }

  private String placeOf(AssetData asset) {
    if (asset instanceof ReinforcementData) {
      return problem.buses().get(asset.bus()).name();
    }
    return problem.sites().stream()
        .filter(site -> site.units().contains(asset) || site.batteries().contains(asset))
        .findFirst()
        .orElseThrow()
        .name();
  }

  private void printMoney(Results results) {
    Account account = results.account(Period.HORIZON);
    String currency = problem.currency().isBlank() ? "" : " in " + problem.currency();
    TextTable table = new TextTable(1, "Present value" + currency, "Base case", "Plan", "Change");
    for (Account.Item item : account.items()) {
      addMoney(
          table, LONG_NAMES.getOrDefault(item.label(), item.label()), item.before(), item.after());
    }
    addMoney(table, "Net income", account.before(), account.after());
    table.print(out);
  }

  static Passage investment(Focus all) {
    List<String> sentences = new ArrayList<>(Money.notes(all));
    Remarks.onInvestment(all.results(), all.formats()).ifPresent(sentences::add);
    return Passage.words("As an investment", sentences);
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
