package org.gridwright.sirius.internal.study;

import java.util.List;
import java.util.Optional;
import org.gridwright.model.Finding;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.editing.StudyCopy;

/**
 * What a look at an edited study found.
 *
 * @param outOfDate whether there is a plan, and it is for another problem than the study's
 */
public record Review(List<Finding> findings, boolean outOfDate) {
  /** Reviews a copy, so that the user can go on editing meanwhile. */
  public static Review of(StudyCopy copy, Optional<Results> plan) {
    List<Finding> findings = copy.validate();
    boolean valid = findings.stream().noneMatch(Finding::isError);
    return new Review(findings, plan.isPresent() && !(valid && poses(copy, plan.get().problem())));
  }

  private static boolean poses(StudyCopy copy, Problem solved) {
    return copy.study().getPolicies().stream()
        .filter(policy -> solved.policy().name().equals(policy.getName()))
        .anyMatch(p -> Problem.of(copy.study(), p).fingerprint().equals(solved.fingerprint()));
  }
}
