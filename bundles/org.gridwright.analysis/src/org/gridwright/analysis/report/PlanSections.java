package org.gridwright.analysis.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwright.analysis.Columns;
import org.gridwright.analysis.Measure;
import org.gridwright.analysis.Outcome;
import org.gridwright.model.study.Study;
import org.gridwright.planning.explain.Binding;
import org.gridwright.planning.margin.BreakEven;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.replay.Replay;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.diagram.NetworkScene;
import org.gridwright.presentation.diagram.Pictures;
import org.gridwright.presentation.diagram.Scene;
import org.gridwright.presentation.figures.RealGain;
import org.gridwright.presentation.figures.Remarks;
import org.gridwright.presentation.grid.NetworkPassages;
import org.gridwright.presentation.grid.Overloads;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;
import org.gridwright.presentation.sheet.BuildOut;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Days;
import org.gridwright.presentation.sheet.Energy;
import org.gridwright.presentation.sheet.Events;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Money;
import org.gridwright.presentation.sheet.NotBuilt;
import org.gridwright.presentation.sheet.Replayed;
import org.gridwright.presentation.sheet.Sheet;
import org.gridwright.presentation.sheet.Stakeholders;
import org.gridwright.presentation.sheet.Summary;
import org.gridwright.presentation.sheet.Table;
import org.gridwright.presentation.sheet.TypicalDay;

/** What a report says of one plan. Its tables and charts are the workbench's own. */
final class PlanSections {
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

  Decision decision() {
    return new Decision(results, replay, formats);
  }

  /** Returns the sections that bear the decision out. */
  List<Report.Section> details(Layout layout) {
    Focus all = new Focus(results, List.of(), Period.HORIZON, formats);
    List<Report.Section> sections = money(all);
    sections.add(
        new Report.Section(
            "Build-out",
            blocks(
                BuildOut.of(all),
                "A price is paid with the order, and is not discounted. LCOE is the levelised cost of a kWh.",
                true)));
    sections.add(
        Report.Section.of(
            NotBuilt.of(problem, BreakEven.of(results.solution(), () -> false), formats)));
    NetworkPassages.report(results, formats).stream()
        .map(Report.Section::of)
        .forEach(sections::add);
    sections.add(
        new Report.Section("Energy", blocks(Energy.of(all), "Over the whole horizon", true)));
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
              blocks(
                  Events.of(all),
                  "An event is called on every date that its typical day stands for.",
                  false)));
    }
    List<String> limits = Binding.summary(Binding.of(results.solution()));
    sections.add(
        new Report.Section(
            "What binds",
            new Report.Words(
                limits.isEmpty() ? List.of("The plan reaches no promise or limit.") : limits)));
    replay.map(this::replayed).ifPresent(sections::add);
    replay
        .map(done -> Overloads.of(done, formats))
        .filter(passage -> !passage.isEmpty())
        .map(Report.Section::of)
        .ifPresent(sections::add);
    realDays.map(days -> days(new Days(results, days, () -> false), all)).ifPresent(sections::add);
    sections.add(proofs());
    sections.add(
        new Report.Section(
            "Diagram",
            Overlay.suiting(problem).stream()
                .<Report.Block>map(
                    overlay -> new Report.Picture(overlay.title(), () -> svg(overlay, layout)))
                .toList()));
    return sections;
  }

  private List<Report.Section> money(Focus all) {
    List<Report.Section> sections = new ArrayList<>();
    // The decision has already given the gain on the real days.
    Sheet.Filled summary = (Sheet.Filled) Summary.of(all);
    List<Report.Block> money =
        blocks(
            new Sheet.Filled(
                summary.table(), summary.chart(), Remarks.onBaseCase(problem).stream().toList()),
            "Costs are negative.",
            true);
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
    return sections;
  }

  private String svg(Overlay overlay, Layout layout) {
    Reading reading = overlay.read(results, Period.HORIZON, formats);
    return overlay.isForNetwork()
        ? Pictures.svg(
            NetworkScene.of(study, layout, reading, List.of(), formats), PageWriter.WIDTH)
        : Pictures.svg(Scene.of(study, layout, reading, List.of(), formats));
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

  private Report.Section days(Days days, Focus all) {
    List<Chart> months = new ArrayList<>();
    for (Period month : days.year()) {
      Focus one = new Focus(results, List.of(), month, formats);
      days.quantities().forEach(quantity -> months.add(days.members(one, quantity)));
    }
    return new Report.Section(
        "Days",
        new Report.Words(days.sentence(all)),
        new Report.Charts(days.calendar(all)),
        new Report.Charts(
            days.quantities().stream().map(each -> days.durations(all, each)).toList()),
        new Report.Charts(months));
  }

  private Report.Section proofs() {
    Solution solution = results.solution();

    List<Column> facts = new ArrayList<>();
    facts.add(Column.names("Status", row -> outcome.state().label()));
    facts.add(
        make.money("Expected curtailment and shedding cost", "", row -> figures.expectedLoss()));
    facts.add(make.money("That cost in the worst weathers, CVaR", "", row -> figures.cvar()));
    if (figures.carbonCost() > 0) {
      facts.add(make.money("Carbon cost", "", row -> figures.carbonCost()));
    }
    if (!problem.rules().isEmpty()) {
      facts.add(make.money("Costs of rules", "", row -> figures.ruleCosts()));
    }
    facts.add(make.money("Net income after penalties", "", row -> -figures.objective()));
    facts.add(
        make.money("The most that any plan can reach", "", row -> -outcome.get(Measure.BOUND)));
    facts.add(make.gap(List.of(outcome)));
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
