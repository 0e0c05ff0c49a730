package org.gridwright.sirius.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PreviousPlan;
import org.gridwright.presentation.editing.StudyCopy;

/**
 * What a look at an edited study and its plan folders found.
 *
 * @param policy the one whose plan is shown, if the study has any
 * @param outOfDate whether the outcome is that of another problem than the study's
 * @param previous the policy's replaced plans
 */
public record Review(
    List<Finding> findings,
    Optional<Policy> policy,
    Optional<Outcome> outcome,
    boolean outOfDate,
    List<PreviousPlan> previous) {

  /** Takes what a review needs now, and returns the rest of the work, which suits any thread. */
  public static Supplier<Review> prepare(StudyResource file) {
    Study study = file.study().orElse(null);
    Optional<Outcome> last = file.state().outcome();
    if (study == null) {
      return () -> new Review(List.of(), Optional.empty(), last, false, List.of());
    }
    StudyCopy copy = new StudyCopy(study);
    Optional<Policy> chosen = file.state().chosenIn(study);
    List<Policy> candidates =
        chosen
            .map(List::of)
            .orElseGet(
                () ->
                    study.getPolicies().stream()
                        .sorted(Comparator.comparingLong(it -> -file.folders().lastChanged(it)))
                        .toList());
    return () -> of(copy, candidates, last.filter(any -> chosen.isPresent()), file.folders());
  }

  /** Takes the first of the policies that has a plan, or else the first. */
  private static Review of(
      StudyCopy copy, List<Policy> policies, Optional<Outcome> last, PlanFolders folders) {
    List<Finding> findings = copy.validate();
    Review failed =
        new Review(findings, policies.stream().findFirst(), last, last.isPresent(), List.of());
    if (findings.stream().anyMatch(Finding::isError)) {
      return failed;
    }
    List<Review> reviews = new ArrayList<>();
    for (Policy policy : policies) {
      try {
        Problem problem = Problem.of(copy.study(), copy.copyOf(policy));
        Optional<Path> folder = folders.find(policy, copy.study(), problem);
        Optional<Outcome> fitting =
            last.flatMap(it -> it.as(problem)).or(() -> folder.flatMap(it -> read(problem, it)));
        Review review =
            new Review(
                findings,
                Optional.of(policy),
                fitting.or(() -> last),
                fitting.isEmpty() && last.isPresent(),
                folder.isPresent() ? PlanStore.previous(problem, folder.get()) : List.of());
        if (fitting.isPresent()) {
          return review;
        }
        reviews.add(review);
      } catch (IOException | PlanningException e) {
        // A plug-in refuses the study, or its folder cannot be listed. A solve will say why.
        reviews.add(failed);
      }
    }
    return reviews.stream().findFirst().orElse(failed);
  }

  /** Returns a folder's plan, if it was made for the problem and passes the audit. */
  static Optional<Outcome> read(Problem problem, Path folder) {
    if (!PlanStore.isUpToDate(problem, folder)) {
      return Optional.empty();
    }
    try {
      StoredPlan stored = PlanFolder.read(problem, folder);
      return stored.faults().isEmpty() && stored.solution().status().hasPlan()
          ? Optional.of(Outcome.of(stored.solution(), List.of()))
          : Optional.empty();
    } catch (IOException | PlanningException e) {
      // Nobody asked for this folder, so one that cannot be read counts as none.
      return Optional.empty();
    }
  }
}
