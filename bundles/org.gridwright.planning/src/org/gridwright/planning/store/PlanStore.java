package org.gridwright.planning.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridwright.planning.internal.folder.PlanDays;
import org.gridwright.planning.internal.folder.PreviousPlans;
import org.gridwright.planning.internal.folder.Replacement;
import org.gridwright.planning.internal.folder.Summary;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;

/** Saves plans and gets replaced ones back, for every front end. */
public final class PlanStore {
  /**
   * The end of a save.
   *
   * @param solution what to show: the one that was saved, or the better one that stayed
   * @param isNew false if the folder's earlier plan stayed
   */
  public record Saved(Solution solution, boolean isNew) {}

  private PlanStore() {}

  /** Does what {@link PlanFolder#write} does, and also returns the better plan. */
  public static Saved save(Solution solution, Path folder) throws IOException {
    Replacement.Result result = Replacement.save(solution, folder);
    return new Saved(result.solution(), result.isNew());
  }

  /**
   * Returns which of two solutions stays, by the rule of a plan folder: the fresh one, unless the
   * old one is as good a plan for the same problem. Either takes what the other has proven.
   */
  public static Saved better(Solution fresh, Solution old) {
    boolean rivals =
        old.status().hasPlan() && old.problem().fingerprint().equals(fresh.problem().fingerprint());
    Replacement.Result result = Replacement.better(fresh, rivals ? old : null);
    return new Saved(result.solution(), result.isNew());
  }

  /** Tells whether a solution is for a problem, though it may be on other typical days. */
  public static boolean isFor(Problem problem, Solution solution) {
    return PlanDays.asSolved(problem, solution.problem().timeline().dayGroups())
        .filter(same -> same.fingerprint().equals(solution.problem().fingerprint()))
        .isPresent();
  }

  /** Lists a folder's replaced plans, the last replaced first. */
  public static List<PreviousPlan> previous(Problem problem, Path folder) throws IOException {
    List<PreviousPlan> plans = new ArrayList<>();
    for (int number : PreviousPlans.numbers(folder)) {
      Path plan = PreviousPlans.path(folder, number);
      Summary summary = Summary.in(plan);
      if (summary != null && summary.status().hasPlan()) {
        plans.add(
            new PreviousPlan(
                number,
                Files.getLastModifiedTime(plan.resolve(Summary.FILE)).toInstant(),
                summary.status(),
                summary.numbers().getOrDefault("objective", Double.NaN),
                summary.numbers().getOrDefault("netIncome", Double.NaN),
                summary.numbers().getOrDefault("gap", Double.POSITIVE_INFINITY),
                PlanDays.isFor(problem, plan, summary)));
      }
    }
    return plans;
  }

  /** Returns the best of the plans that fit the problem. */
  public static Optional<PreviousPlan> bestFitting(List<PreviousPlan> plans) {
    return plans.stream()
        .filter(PreviousPlan::fits)
        .min(
            Comparator.comparingDouble(PreviousPlan::objective)
                .thenComparingDouble(PreviousPlan::gap));
  }

  /** Tells whether a folder's own plan, or its proof that there is none, is for this problem. */
  public static boolean isUpToDate(Problem problem, Path folder) {
    Summary summary = Summary.in(folder);
    return summary != null
        && summary.status() != Status.UNKNOWN
        && PlanDays.isFor(problem, folder, summary);
  }

  /** Brings a replaced plan back. The folder's present plan becomes a previous one. */
  public static void restore(Problem problem, Path folder, PreviousPlan plan) throws IOException {
    Replacement.restore(folder, plan.number(), problem.policy().name());
  }
}
