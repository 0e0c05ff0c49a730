package org.gridwright.sirius.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gridwright.model.Finding;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;

/** The plan folders that an earlier solve left beside a study, here or in another tool. */
public final class SavedPlans {
  private SavedPlans() {}

  /** Returns the newest plan that was made for the study as it is, and that passes the audit. */
  public static Optional<Outcome> newest(Study study, Path studyFile) {
    if (Validator.validate(study).stream().anyMatch(Finding::isError)) {
      return Optional.empty();
    }
    Function<Policy, Path> folder = policy -> PlanFolder.defaultFor(studyFile, policy.getName());
    return study.getPolicies().stream()
        .filter(policy -> Files.isDirectory(folder.apply(policy)))
        .sorted(Comparator.comparingLong(policy -> -folder.apply(policy).toFile().lastModified()))
        .flatMap(policy -> read(study, policy, folder.apply(policy)).stream())
        .findFirst();
  }

  private static Optional<Outcome> read(Study study, Policy policy, Path folder) {
    try {
      StoredPlan stored = PlanFolder.read(Problem.of(study, policy), folder);
      return !stored.outdated() && stored.faults().isEmpty() && stored.solution().status().hasPlan()
          ? Optional.of(Outcome.of(stored.solution(), List.of()))
          : Optional.empty();
    } catch (IOException | PlanningException e) {
      // Nobody asked for this folder, so one that cannot be read counts as none.
      return Optional.empty();
    }
  }
}
