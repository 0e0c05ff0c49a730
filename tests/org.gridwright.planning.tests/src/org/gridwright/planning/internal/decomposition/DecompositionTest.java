package org.gridwright.planning.internal.decomposition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gridwright.planning.Progress;
import org.gridwright.planning.Studies;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;

class DecompositionTest {
  @Test
  void aLargeCrowdHasAPlanThatMovesLoadBeforeItsPricesAreFound() throws IOException {
    Problem problem = Studies.street(2000, 1);
    List<Progress> reports = new ArrayList<>();
    Solution solution = Studies.decomposed(problem, 1e-3, 1, reports::add);
    assertEquals(Status.OPTIMAL, solution.status());

    double unmoved =
        reports.stream()
            .mapToDouble(Progress::objective)
            .filter(Double::isFinite)
            .findFirst()
            .orElseThrow();
    Progress first =
        reports.stream()
            .filter(report -> report.objective() < unmoved - 1)
            .findFirst()
            .orElseThrow();
    assertTrue(first.phase().startsWith("Making a first plan"), first.phase());
    // Its prices are those of a quarter of the consumers.
    assertEquals(Double.NEGATIVE_INFINITY, first.bound());
    double share = (unmoved - first.objective()) / (unmoved - solution.figures().objective());
    assertTrue(share > 0.25 && share < 1, "It gains " + share + " of what the last plan does");
  }
}
