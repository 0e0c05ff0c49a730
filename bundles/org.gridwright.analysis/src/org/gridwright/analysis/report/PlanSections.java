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
import org.gridwright.model.study.Study;
import org.gridwright.planning.explain.Binding;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.replay.Replay;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.Supply;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.diagram.Pictures;
import org.gridwright.presentation.diagram.Scene;
import org.gridwright.presentation.figures.RealGain;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.sheet.BuildOut;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Events;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Money;
import org.gridwright.presentation.sheet.Replayed;
import org.gridwright.presentation.sheet.Sheet;
import org.gridwright.presentation.sheet.Stakeholders;
import org.gridwright.presentation.sheet.Summary;
import org.gridwright.presentation.sheet.Table;
import org.gridwright.presentation.sheet.TypicalDay;

/** What a report says of one plan. Its tables and charts are the workbench's own. */
final class PlanSections {
  private static final int MOST_NAMED_ORDERS = 8;

  private final Results results;
  private final Problem problem;
  private final Figures figures;
  private final Formats formats;
  private final Columns make;
  private final Outcome outcome;

  private final Study study;
  private final Optional<RealDays> realDays;
  private final Optional<Replay> replay;

  PlanSections(Study study, Results results, Formats formats) {
    this.study = study;
    realDays = RealGain.realDays(study, results.solution());
    replay = realDays.map(days -> Replay.of(days, results.solution(), () -> false));
    this.results = replay.map(done -> RealGain.addTo(results, done)).orElse(results);
    this.formats = formats;
    problem = results.problem();
    figures = results.solution().figures();
    make = new Columns(formats);
    outcome = Outcome.of(results.solution());
  }

  /** Returns the decision in words. */
  List<String> decision() {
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
          + formats.power(figures.installedKw())
          + " is expected.";
    }
    Map<Integer, List<String>> byMonth = new LinkedHashMap<>();
    for (Order order : orders) {
      byMonth
          .computeIfAbsent(order.month(), any -> new ArrayList<>())
          .add(Labels.oneLine(problem.units().get(order.unit()).name()));
    }
    String when =
        orders.size() > MOST_NAMED_ORDERS
            ? orders.size()
                + " units from "
                + month(orders.get(0).month())
                + " to "
                + month(orders.get(orders.size() - 1).month())
            : byMonth.keySet().stream()
                .map(month -> Phrases.list(byMonth.get(month)) + " in " + month(month))
                .collect(Collectors.joining("; "));
    return under
        + "build %s for %s. Order %s."
            .formatted(
                formats.power(figures.installedKw()),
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
    List<Column> effects = make.effects(row);
    facts.addAll(List.of(effects.get(0), effects.get(1), effects.get(effects.size() - 1)));
    return new Report.Highlights(facts);
  }

  /** Returns the sections that bear the decision out. */
  List<Report.Section> details(Layout layout) {
    Focus all = new Focus(results, List.of(), Period.HORIZON, formats);
    List<Report.Section> sections = new ArrayList<>();
    List<Report.Block> money = blocks(Summary.of(all), "Costs are negative.", true);
    money.add(years());
    sections.add(new Report.Section("Money", money));
    Sheet.Filled cash = Money.of(all);
    sections.add(
        new Report.Section(
            "Cash flow",
            new Report.Words(cash.notes()),
            new Report.Charts(cash.chart()),
            new Report.Figures(
                "Against the base case, and not discounted. Money paid out is negative.",
                Money.years(all))));
    sections.add(
        new Report.Section(
            "Monthly cash flow",
            new Report.Figures(
                "The NPV discounts each row by one month more than the last, and the first not at all.",
                Money.months(all),
                null)));
    sections.add(
        new Report.Section(
            "Build-out",
            blocks(
                BuildOut.of(all), "A price is paid with the order, and is not discounted.", true)));
    sections.add(
        new Report.Section(
            "Typical day",
            blocks(TypicalDay.of(all), "The mean day of the horizon, in kW", false)));
    if (!problem.aggregators().isEmpty()) {
      sections.add(
          new Report.Section(
              "Stakeholders",
              blocks(
                  Stakeholders.of(all),
                  "Aggregators are in bold. A consumer's gain is that of all its members.",
                  true)));
    }
    if (figures.participationRate() > 0) {
      sections.add(
          new Report.Section(
              "Events",
              blocks(Events.of(all), "An event is called on every day of its month.", false)));
    }
    List<String> limits = Binding.summary(Binding.of(results.solution()));
    sections.add(
        new Report.Section(
            "What binds",
            new Report.Words(
                limits.isEmpty() ? List.of("The plan reaches no promise or limit.") : limits)));
    replay.map(this::replayed).ifPresent(sections::add);
    sections.add(proofs());
    List<Report.Block> diagrams = new ArrayList<>();
    for (Overlay overlay : Overlay.all()) {
      diagrams.add(
          new Report.Picture(
              overlay.title(),
              () ->
                  Pictures.svg(
                      Scene.of(
                          study,
                          layout,
                          overlay.read(results, Period.HORIZON, formats),
                          List.of(),
                          formats))));
    }
    sections.add(new Report.Section("Diagram", diagrams));
    return sections;
  }

  private static List<Report.Block> blocks(Sheet sheet, String caption, boolean onPage) {
    List<Report.Block> blocks = new ArrayList<>();
    if (sheet instanceof Sheet.Filled filled) {
      if (!filled.notes().isEmpty()) {
        blocks.add(new Report.Words(filled.notes()));
      }
      blocks.add(new Report.Charts(filled.chart()));
      blocks.add(new Report.Figures(caption, filled.table(), onPage ? filled.table() : null));
    } else {
      blocks.add(new Report.Words("There is nothing to show."));
    }
    return blocks;
  }

  private Report.Block years() {
    Map<String, Accounts> byYear = new LinkedHashMap<>();
    for (int month = 0; month < figures.months().size(); month++) {
      byYear.merge(
          String.valueOf(problem.timeline().yearMonth(month).getYear()),
          figures.months().get(month),
          Accounts::plus);
    }
    byYear.put("Total", results.accounts(Period.HORIZON));
    List<String> names = List.copyOf(byYear.keySet());
    List<Accounts> years = List.copyOf(byYear.values());
    List<Column> columns =
        List.of(
            Column.names("Year", names::get),
            make.money("Sales", "", row -> years.get(row).sales()),
            make.money("Grid", "", row -> -years.get(row).grid()),
            make.money("Investment", "", row -> -years.get(row).investment()),
            make.money("O&M", "", row -> -years.get(row).upkeep()),
            make.money("Incentives", "", row -> -years.get(row).incentives()),
            make.money("Net income", "", row -> years.get(row).netIncome()));
    return new Report.Figures(
        "By year, in present value. An order less its salvage falls in its own year.",
        new Table(columns, years.size(), row -> row == years.size() - 1));
  }

  private Report.Section replayed(Replay done) {
    return new Report.Section(
        "Real days",
        new Report.Words(done.verdict(formats::exactMoney, formats::percent)),
        new Report.Figures(done.treatment(), Replayed.of(done, Period.HORIZON, formats)));
  }

  private Report.Section proofs() {
    Solution solution = results.solution();
    List<Column> effects = make.effects(List.of(outcome));
    List<Column> facts = new ArrayList<>();
    facts.add(Column.names("Status", row -> outcome.state().label()));
    facts.add(
        make.money("Expected curtailment and shedding cost", "", row -> figures.expectedLoss()));
    facts.add(make.money("That cost in the worst weathers, CVaR", "", row -> figures.cvar()));
    if (!problem.rules().isEmpty()) {
      facts.add(make.money("Costs of rules", "", row -> figures.ruleCosts()));
    }
    facts.add(make.money("Net income after penalties", "", row -> -figures.objective()));
    facts.add(
        make.money("The most that any plan can reach", "", row -> -outcome.get(Measure.BOUND)));
    facts.add(effects.get(effects.size() - 1));
    facts.add(
        Column.names("Solver and method", row -> solution.solver() + ", " + solution.method()));
    facts.add(Column.names("Fingerprint", row -> outcome.fingerprint()));
    return new Report.Section(
        "Proof",
        new Report.Facts(
            "An audit has checked every rule, and worked out every figure again from the plan.",
            facts));
  }
}
