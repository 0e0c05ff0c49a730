package org.gridwright.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridwright.analysis.Phrases;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.analysis.compare.PolicyDays;
import org.gridwright.analysis.sweep.Parameter;
import org.gridwright.analysis.sweep.Sweep;
import org.gridwright.analysis.sweep.SweepResult;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.Layout;

/**
 * Puts reports together. The study must be the one that was solved, and nobody may be editing it.
 */
public final class Reports {
  private Reports() {}

  /** Reports one plan. */
  public static Report of(Study study, Layout layout, Results results, Formats formats) {
    PlanSections plan = new PlanSections(results, formats);
    List<Report.Section> sections = new ArrayList<>();
    sections.add(
        new Report.Section("Decision", new Report.Words(plan.decision()), plan.highlights()));
    sections.addAll(plan.details(study, layout));
    String policy = results.problem().policy().name();
    sections.add(new Assumptions(study, formats).section(List.of(policy)));
    return report(study, "The plan under policy " + Phrases.quoted(policy), sections, formats);
  }

  /** Reports a comparison, and in full the plan of its best policy. */
  public static Report of(Study study, Layout layout, Comparison comparison, Formats formats) {
    List<Report.Section> sections = new ArrayList<>();

    Optional<Comparison.Entry> best = comparison.best();
    if (best.isPresent()) {
      PlanSections plan = new PlanSections(best.get().results(), formats);
      PolicyDays days = new PolicyDays(comparison, Period.HORIZON, formats);
      sections.add(
          new Report.Section(
              "Decision",
              new Report.Words(comparison.ranks(formats)),
              new Report.Words(plan.decision()),
              plan.highlights(),
              new Report.Words(comparison.withoutPlan())));
      sections.add(
          new Report.Section(
              "Policies",
              new Report.Figures(
                  "Money is in present value, and costs are negative. The original has no generation and no response.",
                  comparison.table(formats),
                  comparison.sideBySide(formats)),
              new Report.Charts(comparison.gains(formats)),
              new Report.Charts(days.loads(), days.changes()),
              new Report.Figures("The load on the mean day", days.table(), null)));
      sections.addAll(plan.details(study, layout));
    } else {
      sections.add(new Report.Section("Decision", new Report.Words(comparison.verdict(formats))));
    }
    List<String> policies = comparison.entries().stream().map(Comparison.Entry::policy).toList();
    sections.add(new Assumptions(study, formats).section(policies));
    String subject =
        (policies.size() == 1 ? "One policy" : policies.size() + " policies compared")
            + best.map(entry -> ", and the plan under " + Phrases.quoted(entry.policy()))
                .orElse("");
    return report(study, subject, sections, formats);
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
            new Report.Section(
                "Points",
                new Report.Figures(
                    "Money is in present value. The best point is in bold, and ringed in the charts. These values replace those under Assumptions.",
                    result.table(formats))),
            new Assumptions(sweep.study(), formats).section(List.of(policy)));
    String varied = Phrases.list(sweep.parameters().stream().map(Parameter::name).toList());
    return report(
        sweep.study(),
        "Policy " + Phrases.quoted(policy) + " with " + varied + " varied",
        sections,
        formats);
  }

  private static Report report(
      Study study, String subject, List<Report.Section> sections, Formats formats) {
    return new Report(Labels.name(study), subject, sections, formats);
  }
}
