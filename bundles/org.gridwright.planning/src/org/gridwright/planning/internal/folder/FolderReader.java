package org.gridwright.planning.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridwright.model.io.Decimals;
import org.gridwright.planning.internal.audit.Faults;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;

/** Reads a plan folder, audits its plan, and holds its summary against the audit. */
public final class FolderReader {
  /** How far a figure may be off, as a share of its scale. */
  private static final double TOLERANCE = 1e-6;

  /**
   * The figures that every summary has. Any other came later or is optional, and is 0 if left out.
   */
  private static final Set<String> REQUIRED =
      Set.of(
          "objective",
          "bound",
          "gap",
          "netIncome",
          "originalNetIncome",
          "sales",
          "grid",
          "investment",
          "upkeep",
          "incentives",
          "installedKw",
          "expectedLoss",
          "cvar",
          "modificationRate",
          "participationRate");

  private FolderReader() {}

  /** Returns the policy that the summary names. */
  public static String policyOf(Path folder) throws IOException {
    return summary(folder).policy();
  }

  /** Reads the whole folder. */
  public static StoredPlan read(Problem study, Path folder) throws IOException {
    Summary summary = summary(folder);
    boolean outdated =
        summary.texts().containsKey("fingerprint") && !PlanDays.isFor(study, folder, summary);
    if (!summary.status().hasPlan()) {
      return new StoredPlan(solution(study, summary, null, null), List.of(), outdated);
    }
    List<Integer> groups = PlanDays.read(study, folder);
    Optional<Problem> regrouped = PlanDays.on(study, groups);
    Problem problem = regrouped.orElse(study);
    Faults misfits = new Faults(problem.timeline());
    if (groups.isEmpty() && !PlanDays.allows(study, groups)) {
      misfits.add("days.csv is missing, and the study has several typical days a month.");
    } else if (!PlanDays.allows(study, groups)) {
      misfits.add("days.csv: these are not typical days that the study allows.");
    } else if (regrouped.isEmpty()) {
      misfits.add(
          "days.csv: it must have each date of the profiles' year, with each month's days numbered from 0 in the order of their first dates.");
    }
    Plan plan = new PlanReader(problem, misfits, !groups.isEmpty()).read(folder);
    Audit audit = Audit.of(problem, plan);
    Solution solution = solution(problem, summary, plan, audit.figures());
    List<String> faults = new ArrayList<>(misfits.list());
    faults.addAll(audit.faults());
    compare(summary.numbers(), solution, faults);
    return new StoredPlan(solution, List.copyOf(faults), outdated);
  }

  private static Summary summary(Path folder) throws IOException {
    Path file = FolderUpdate.locate(folder, Summary.FILE);
    if (Files.exists(file)) {
      return Summary.read(file);
    }
    String reason =
        Files.exists(folder) ? "This is not a plan folder: it has no summary.json" : null;
    throw new NoSuchFileException(folder.toString(), null, reason);
  }

  private static Solution solution(Problem problem, Summary summary, Plan plan, Figures figures) {
    return new Solution(
        problem,
        summary.status(),
        plan,
        figures,
        summary.numbers().getOrDefault("bound", Double.NEGATIVE_INFINITY),
        summary.texts().getOrDefault("solver", ""),
        summary.texts().getOrDefault("method", ""));
  }

  private static void compare(Map<String, Double> claims, Solution solution, List<String> faults) {
    Figures figures = solution.figures();
    double money =
        Math.max(1, Math.max(Math.abs(figures.objective()), Math.abs(figures.originalNetIncome())));
    for (Map.Entry<String, Double> figure : Summary.figuresOf(solution).entrySet()) {
      String name = figure.getKey();
      double value = figure.getValue();
      double scale =
          switch (name) {
            case "gap", "modificationRate", "participationRate" -> 1;
            case "installedKw", "batteryKw", "reinforcedKw", "emissionsTonnes" ->
                Math.max(1, value);
            default -> money;
          };
      Double claim =
          REQUIRED.contains(name) ? claims.get(name) : claims.getOrDefault(name, Double.valueOf(0));
      if (claim == null && !Double.isInfinite(value)) {
        faults.add("summary.json: " + name + " is missing.");
      } else if (claim != null
          && claim != value
          && !(Math.abs(claim - value) <= TOLERANCE * scale)) {
        faults.add(
            "summary.json: %s is %s, but the plan gives %s."
                .formatted(name, Decimals.format(claim), Decimals.format(value)));
      }
    }
    if (solution.gap() < -TOLERANCE) {
      faults.add("summary.json: the bound is above the plan's own objective.");
    }
  }
}
