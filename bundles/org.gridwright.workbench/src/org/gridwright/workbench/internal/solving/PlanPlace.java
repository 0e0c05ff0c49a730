package org.gridwright.workbench.internal.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PolicyFolders;
import org.gridwright.planning.store.PreviousPlan;

/**
 * One policy's folder, for use on any thread.
 *
 * @param policies the names that the study's policies have or were saved with
 */
record PlanPlace(Path file, String name, List<String> policies) {
  Path folder() {
    return PlanFolder.defaultFor(file, name);
  }

  /** Returns the given solution, or a better one for its problem that the folder has. */
  Solution save(Solution solution) throws IOException {
    Solution best = PlanStore.save(PolicyFolders.underName(solution, name), folder()).solution();
    return best.status() == solution.status()
            && best.plan() == solution.plan()
            && best.bound() == solution.bound()
        ? solution
        : PolicyFolders.underName(best, solution.problem().policy().name());
  }

  /**
   * Brings the plan for a problem into the folder, from under its policy's former name or from
   * among the previous ones. Tells whether it restored one.
   */
  boolean recover(Problem problem) {
    try {
      PolicyFolders.follow(file, policies, asSaved(problem));
      Optional<PreviousPlan> plan =
          PlanStore.isUpToDate(problem, folder())
              ? Optional.empty()
              : PlanStore.bestFitting(PlanStore.previous(problem, folder()));
      if (plan.isPresent()) {
        restore(problem, plan.get());
      }
      return plan.isPresent();
    } catch (IOException e) {
      // Nobody asked for it, and Restore Previous Plan names the cause.
      return false;
    }
  }

  void restore(Problem problem, PreviousPlan plan) throws IOException {
    PlanStore.restore(asSaved(problem), folder(), plan);
  }

  /** Reads the folder, if a solve has written to it. */
  Optional<StoredPlan> read(Problem problem) throws IOException {
    return solvedAt() == 0 ? Optional.empty() : Optional.of(PlanFolder.read(problem, folder()));
  }

  /** Returns 0 if it never was. */
  long solvedAt() {
    return folder().resolve("summary.json").toFile().lastModified();
  }

  private Problem asSaved(Problem problem) {
    Solution unsolved =
        new Solution(problem, Status.UNKNOWN, null, null, Double.NEGATIVE_INFINITY, "", "");
    return PolicyFolders.underName(unsolved, name).problem();
  }
}
