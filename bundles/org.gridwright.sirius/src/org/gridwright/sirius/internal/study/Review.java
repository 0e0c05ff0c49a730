package org.gridwright.sirius.internal.study;

import java.util.List;
import java.util.Optional;
import org.gridwright.model.Finding;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.editing.StudyCopy;

/**
 * What a look at an edited study found.
 *
 * @param outOfDate whether there has been a solve, and it was of another problem than the study's
 */
public record Review(List<Finding> findings, boolean outOfDate) {
  /** Reviews a copy, so that the user can go on editing meanwhile. */
  public static Review of(StudyCopy copy, Optional<Outcome> last) {
    List<Finding> findings = copy.validate();
    boolean valid = findings.stream().noneMatch(Finding::isError);
    return new Review(
        findings, last.isPresent() && !(valid && poses(copy, last.get().solution().problem())));
  }

  private static boolean poses(StudyCopy copy, Problem solved) {
    try {
      return copy.study().getPolicies().stream()
          .filter(policy -> solved.policy().name().equals(policy.getName()))
          .anyMatch(p -> Problem.of(copy.study(), p).fingerprint().equals(solved.fingerprint()));
    } catch (PlanningException e) {
      // A plug-in refuses the study as it is now. The next solve will say why.
      return false;
    }
  }
}
