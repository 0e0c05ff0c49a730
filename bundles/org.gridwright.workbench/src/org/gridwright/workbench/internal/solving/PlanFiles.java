package org.gridwright.workbench.internal.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PolicyFolders;
import org.gridwright.planning.store.PreviousPlan;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.workbench.internal.widgets.Dialogs;

/**
 * Knows each policy's plan folder. A folder keeps the name that its policy has in the saved study,
 * and takes a new one when the study is saved.
 */
final class PlanFiles {
  private final Map<Policy, String> names = new HashMap<>();
  private Study study;
  private Path file;

  /**
   * One policy's folder, for use on any thread.
   *
   * @param policies the names that the study's policies have or were saved with
   */
  record Place(Path file, String name, List<String> policies) {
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

  /** Takes the study as it is on disk. The file is null for an untitled one. */
  void open(Study saved, Path savedAs) {
    study = saved;
    file = savedAs;
    names.clear();
    saved
        .getPolicies()
        .forEach(policy -> names.put(policy, Objects.toString(policy.getName(), "")));
  }

  Path file() {
    return file;
  }

  /** Returns the new name of each policy that has been renamed, by its old one. */
  Map<String, String> renames() {
    Map<String, String> renames = new HashMap<>();
    for (Policy policy : study.getPolicies()) {
      if (names.containsKey(policy)
          && policy.getName() != null
          && !policy.getName().equals(names.get(policy))) {
        renames.put(names.get(policy), policy.getName());
      }
    }
    return renames;
  }

  /** There is none until the study is saved, if it is untitled or the name is still another's. */
  Optional<Place> placeOf(Policy policy) {
    String name = names.getOrDefault(policy, Objects.toString(policy.getName(), ""));
    if (file == null || !names.containsKey(policy) && renames().containsKey(name)) {
      return Optional.empty();
    }
    List<String> all =
        Stream.concat(names.values().stream(), study.getPolicies().stream().map(Elements::name))
            .toList();
    return Optional.of(new Place(file, name, all));
  }

  /** Tells whether to go on with a solve, having asked if a plan folder could not take its plan. */
  boolean mayWrite(List<Policy> policies, Dialogs dialogs) {
    while (true) {
      try {
        for (Policy each : policies) {
          Optional<PlanFiles.Place> place = placeOf(each);
          if (place.isPresent()) {
            PlanFolder.checkWritable(place.get().folder());
          }
        }
        return true;
      } catch (IOException e) {
        int answer =
            dialogs.ask(
                "The plan could not be saved",
                Dialogs.describe(e) + ".",
                "&Try Again",
                "&Solve Anyway",
                "Cancel");
        if (answer != 0) {
          return answer == 1;
        }
      }
    }
  }

  /** Returns the place of a policy that is about to be written, and ties it to its present name. */
  Optional<Place> claim(Policy policy) {
    Optional<Place> place = placeOf(policy);
    place.ifPresent(found -> names.put(policy, found.name()));
    return place;
  }
}
