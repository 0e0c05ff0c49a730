package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Small studies whose optima two separate implementations of the model agreed on. */
class KnownOptimaTest {
  static Stream<Arguments> rows() throws IOException {
    return Files.readAllLines(Studies.SMALL.resolve("optima.csv")).stream()
        .skip(1)
        .map(line -> Arguments.of((Object[]) line.split(",")));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theMonolithBracketsTheOptimum(String study, String policy, String optimum)
      throws IOException {
    check(
        optimum, Studies.PLANNER.solve(Studies.small(study, policy), Studies.EXACT.withGap(2e-4)));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theDecompositionDoesSoToo(String study, String policy, String optimum) throws IOException {
    Set<String> phases = new HashSet<>();
    SolveOptions options = Studies.EXACT.withMethod(Method.DECOMPOSITION).withGap(0.02);
    check(
        optimum,
        Studies.PLANNER
            .start(Studies.small(study, policy), options, progress -> phases.add(progress.phase()))
            .await());
    assertTrue(phases.contains("Finding prices"), phases.toString());
    assertFalse(phases.contains("Building the model"), phases.toString());
  }

  static Stream<Arguments> extended() throws IOException {
    return Files.readAllLines(Studies.SMALL.resolve("extended/optima.csv")).stream()
        .skip(1)
        .map(line -> Arguments.of((Object[]) line.split(",")));
  }

  @ParameterizedTest
  @MethodSource("extended")
  void bothMethodsBracketTheOptimumOfAnExtendedStudy(String study, String policy, String optimum)
      throws IOException {
    Problem problem = Studies.small("extended/" + study, policy);
    check(optimum, Studies.PLANNER.solve(problem, Studies.EXACT.withGap(0.01)));
    check(
        optimum,
        Studies.PLANNER.solve(
            problem,
            Studies.EXACT
                .withMethod(Method.DECOMPOSITION)
                .withGap(study.startsWith("offer") ? 0.01 : 0.002)));
  }

  private static void check(String optimum, Solution solution) {
    if (optimum.equals("infeasible")) {
      assertEquals(Status.INFEASIBLE, solution.status());
      return;
    }
    assertEquals(Status.OPTIMAL, solution.status());
    assertTrue(
        solution.bound() <= Double.parseDouble(optimum) + 0.01, "The bound is " + solution.bound());
    assertTrue(
        solution.figures().objective() >= Double.parseDouble(optimum) - 0.01,
        "The objective is " + solution.figures().objective());
  }
}
