package org.gridwright.architecture;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The rules between bundles, each with a line of code that breaks it. */
enum Rule {
  NOTHING_BELOW_THE_VIEWS_USES_SWT(
      ".presentation.Labels",
      "import org.eclipse.swt.SWT;",
      use ->
          use.isOf("org.eclipse.swt", "org.eclipse.jface", "org.eclipse.e4", "org.eclipse.ui")
              && !use.isBy(".ui", ".workbench", ".sirius")),

  ONLY_ITS_OWN_BUNDLE_USES_A_SOLVER(
      ".planning.Planner",
      "org.ojalgo.optimisation.ExpressionsBasedModel model;",
      use ->
          use.isOf("org.ojalgo", ".milp.ojalgo") && !use.isBy(".milp.ojalgo")
              || use.isOf("com.google.ortools", ".milp.highs") && !use.isBy(".milp.highs")
              || use.isOf("com.sun.jna") && !use.isBy(".milp.highs", ".launcher")),

  /**
   * So a solve runs on a snapshot while the user keeps editing. Kinds of load read for the problem,
   * and enums are plain values.
   */
  IN_PLANNING_ONLY_THE_PROBLEM_READS_THE_STUDY(
      ".planning.Job",
      "import org.gridwright.model.study.Consumer;",
      use ->
          use.isBy(".planning")
              && !use.isBy(".planning.problem", ".planning.extension", ".planning.internal.loads")
              && use.isOf("org.eclipse.emf", ".model.study", ".model.StudyFiles")
              && !use.isOf(".model.study.Response", ".model.study.Technology")),

  THE_AUDIT_USES_NO_PART_OF_A_SOLVE(
      ".planning.internal.audit.Auditor",
      "import org.gridwright.planning.internal.formulation.Monolith;",
      use ->
          use.isBy(".planning.internal.audit", ".planning.plan", ".planning.problem")
              && use.isOf(".planning", ".milp")
              && !use.isOf(
                  ".planning.plan",
                  ".planning.problem",
                  ".planning.extension",
                  ".planning.PlanningException",
                  ".planning.internal.math.Tolerance",
                  ".planning.internal.math.Steps")
              && !use.isOf(".planning.internal.audit", ".planning.internal.folder")),

  A_SOLVE_USES_NO_PART_OF_THE_AUDIT(
      ".planning.internal.formulation.Monolith",
      "import static org.gridwright.planning.internal.audit.Faults.exceeds;",
      use ->
          use.isOf(".planning.internal.audit")
              && !use.isBy(".planning.internal.audit", ".planning.internal.folder")
              && !use.isBy(".planning.plan.Audit", ".planning.network.NetworkDay")
              && !(use.isBy(".planning.internal.loads")
                  && use.isOf(".planning.internal.audit.LoadRules"))),

  NO_BUNDLE_USES_ANOTHERS_INTERNALS(
      ".cli.internal.Main",
      "import org.gridwright.planning.internal.run.Search;",
      Rule::reachesIntoAnotherBundle),

  DATA_FLOWS_ONE_WAY(
      ".model.Validator", "import org.gridwright.planning.Planner;", Rule::runsAgainstTheFlow);

  /** What each bundle may use. One that is not listed may use no other. */
  private static final Map<String, List<String>> BELOW =
      Map.of(
          "planning",
          List.of("model", "milp"),
          "series",
          List.of("model", "network"),
          "network",
          List.of("model"),
          "presentation",
          List.of("model", "network", "planning"),
          "analysis",
          List.of("model", "planning", "presentation"),
          "cli",
          List.of("analysis", "model", "milp", "network", "planning", "series", "presentation"),
          "ui",
          List.of("model", "network", "planning", "series", "presentation"),
          "workbench",
          List.of("analysis", "model", "planning", "series", "presentation", "ui"),
          "sirius",
          List.of("analysis", "model", "planning", "series", "presentation", "ui"));

  final String offender;
  final String offence;
  final Predicate<Use> isBrokenBy;

  Rule(String offender, String offence, Predicate<Use> isBrokenBy) {
    this.offender = "org.gridwright" + offender;
    this.offence = offence;
    this.isBrokenBy = isBrokenBy;
  }

  private static boolean reachesIntoAnotherBundle(Use use) {
    int internal = (use.used() + ".").indexOf(".internal.");
    return use.used().startsWith("org.gridwright.")
        && internal >= 0
        && !use.isBy(use.used().substring(0, internal));
  }

  private static boolean runsAgainstTheFlow(Use use) {
    if (!use.used().startsWith("org.gridwright.")) {
      return false;
    }
    String from = use.user().split("\\.")[2];
    String to = use.used().split("\\.")[2];
    return !from.equals(to) && !BELOW.getOrDefault(from, List.of()).contains(to);
  }
}
