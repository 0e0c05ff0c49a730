package org.gridwright.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridwright.analysis.Phrases;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.analysis.compare.PolicyDays;
import org.gridwright.analysis.sweep.Sweep;
import org.gridwright.analysis.sweep.SweepResult;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.figures.Proof;
import org.gridwright.presentation.sheet.Passage;

/**
 * Puts reports together. The study must be the one that was solved, and nobody may be editing it.
 */
public final class Reports {
  private Reports() {}

  /** Reports one plan. */
  public static Report of(Study study, Layout layout, Results results, Formats formats) {
    return of(study, layout, results, Optional.empty(), formats);
  }

  /** Reports one plan, and how its policy stands among the others. */
  public static Report of(
      Study study, Layout layout, Results results, Optional<Comparison> others, Formats formats) {
    PlanSections plan = new PlanSections(study, results, formats);
    List<Report.Section> sections = new ArrayList<>();
    sections.add(
        new Report.Section(
            "Decision", new Report.Words(plan.decision().words()), plan.decision().highlights()));
    others.ifPresent(
        comparison ->
            sections.add(policies(comparison, comparison.verdict(study, formats), formats)));
    others.ifPresent(comparison -> sections.addAll(againstWires(comparison, formats)));
    sections.addAll(plan.details(layout));
    String policy = results.problem().policy().name();
    sections.add(
        new Assumptions(study, formats)
            .section(others.map(Reports::names).orElse(List.of(policy))));
    return report(
        study,
        Proof.marked("The plan under policy " + Phrases.quoted(policy), results.solution()),
        sections,
        formats);
  }

  /** Reports a comparison, and in full the plan of its best policy. */
  public static Report of(Study study, Layout layout, Comparison comparison, Formats formats) {
    List<Report.Section> sections = new ArrayList<>();
    Optional<Comparison.Entry> best = comparison.best();
    if (best.isPresent()) {
      PlanSections plan = new PlanSections(study, best.get().results(), formats);
      sections.add(
          new Report.Section(
              "Decision",
              new Report.Words(comparison.ranks(formats)),
              new Report.Words(comparison.againstWires(formats).sentences()),
              new Report.Words(plan.decision().words()),
              plan.decision().highlights(),
              new Report.Words(comparison.withoutPlan())));
      sections.add(policies(comparison, comparison.caveats(study), formats));
      sections.addAll(againstWires(comparison, formats));
      sections.addAll(plan.details(layout));
    } else {
      sections.add(new Report.Section("Decision", new Report.Words(comparison.verdict(formats))));
    }
    List<String> policies = names(comparison);
    sections.add(new Assumptions(study, formats).section(policies));
    String subject =
        (policies.size() == 1 ? "One policy" : policies.size() + " policies compared")
            + best.map(entry -> ", and the plan under " + Phrases.quoted(entry.policy()))
                .orElse("");
    return report(study, subject, sections, formats);
  }

  private static List<Report.Section> againstWires(Comparison comparison, Formats formats) {
    Passage passage = comparison.againstWires(formats);
    return passage.isEmpty() ? List.of() : List.of(Report.Section.of(passage));
  }

  private static List<String> names(Comparison comparison) {
    return comparison.entries().stream().map(Comparison.Entry::policy).toList();
  }

  private static Report.Section policies(
      Comparison comparison, List<String> verdict, Formats formats) {
    PolicyDays days = new PolicyDays(comparison, Period.HORIZON, formats);
    return new Report.Section(
        "Policies",
        new Report.Words(verdict),
        new Report.Figures(
            "Money is in present value, and costs are negative. The base case has no generation and no response.",
            comparison.table(formats),
            comparison.sideBySide(formats)),
        new Report.Charts(comparison.gains(formats)),
        new Report.Charts(days.loads(), days.changes()),
        new Report.Figures("The load on the mean day", days.table(), null));
  }

  /** Adds a section for each sweep to a report, before its assumptions. */
  public static Report withSweeps(Report report, List<SweepResult> sweeps) {
    Formats formats = report.formats();
    List<Report.Section> sections = new ArrayList<>(report.sections());
    for (int index = 0; index < sweeps.size(); index++) {
      SweepResult result = sweeps.get(index);
      sections.add(
          sections.size() - 1,
          new Report.Section(
              sweeps.size() == 1 ? "Sweep" : "Sweep " + (index + 1),
              new Report.Words(subject(result.sweep()) + "."),
              new Report.Words(result.verdict(formats)),
              new Report.Charts(result.charts(formats)),
              points(result, formats)));
    }
    return new Report(report.title(), report.subtitle(), sections, formats);
  }

  /** Reports a sweep. */
  public static Report of(SweepResult result, Formats formats) {
    Sweep sweep = result.sweep();
    String policy = sweep.policy().getName();

    List<Report.Section> sections =
        List.of(
            new Report.Section(
                "Decision",
                new Report.Words(result.verdict(formats)),
                new Report.Charts(result.charts(formats))),
            new Report.Section("Points", points(result, formats)),
            new Assumptions(sweep.study(), formats).section(List.of(policy)));
    return report(sweep.study(), subject(sweep), sections, formats);
  }

  private static Report.Block points(SweepResult result, Formats formats) {
    return new Report.Figures(
        "Money is in present value. The best point is in bold, and ringed in the charts. These values replace those under Assumptions.",
        result.table(formats));
  }

  private static String subject(Sweep sweep) {
    String varied =
        Phrases.list(sweep.captions().stream().map(each -> Phrases.quoted(each.label())).toList());
    return "Policy " + Phrases.quoted(sweep.policy().getName()) + " with " + varied + " varied";
  }

  private static Report report(
      Study study, String subject, List<Report.Section> sections, Formats formats) {
    return new Report(Labels.name(study), subject, sections, formats);
  }
}
