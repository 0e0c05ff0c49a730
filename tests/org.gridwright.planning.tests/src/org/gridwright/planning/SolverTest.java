package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the planner relies on in every solver. */
class SolverTest {
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  static Stream<Solver> solvers() {
    return Stream.of("highs", "ojalgo").map(Studies::solver);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void theBoundHoldsAtAnyGapAndNodeLimit(Solver solver) {
    for (int seed = 0; seed < 5; seed++) {
      LinearModel model = knapsack(seed);
      double optimum =
          IntStream.range(0, 1 << model.columns())
              .mapToObj(
                  bits ->
                      IntStream.range(0, model.columns())
                          .mapToDouble(column -> bits >> column & 1)
                          .toArray())
              .filter(values -> model.violation(values) == 0)
              .mapToDouble(model::objective)
              .min()
              .orElseThrow();
      for (double gap : new double[] {0, 5, 50}) {
        Result result = solver.solve(model, Request.toGap(gap, 0), () -> false);
        assertTrue(
            result.bound() <= optimum + 1e-6 && result.objective() <= result.bound() + gap + 1e-6);
        assertEquals(result.objective(), model.objective(result.values()), 1e-6);
        assertEquals(0, model.violation(result.values()), 1e-6);
      }
      assertTrue(
          solver.solve(model, Request.toGap(0, 0).withNodeLimit(1), () -> false).bound()
              <= optimum + 1e-6);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void freeColumnsAndRangesAreUnderstood(Solver solver) {
    LinearModel model = new LinearModel();
    int x = model.addColumn("x", "", 0, -INFINITE, INFINITE);
    int y = model.addColumn("y", "", 0, -INFINITE, -1);
    model.addCost(x, 1);
    model.addCost(y, -3);
    model.addRow("range", "", 0).plus(x, 1).plus(y, -2).between(-5, 7);
    Result result = solver.solve(model, Request.toGap(0, 0), () -> false);
    assertArrayEquals(new double[] {-7, -1}, result.values(), 1e-9);
    assertEquals(-4, result.bound(), 1e-9);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aModelWithOnlyFractionalSolutionsIsInfeasible(Solver solver) {
    LinearModel model = new LinearModel();
    int x = model.addBinary("x", "", 0);
    int y = model.addBinary("y", "", 0);
    model.addRow("half", "", 0).plus(x, 2).plus(y, 2).equalTo(1);
    assertTrue(solver.solve(model, Request.toGap(0, 0), () -> false).isInfeasible());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aStoppedSolverClaimsNothing(Solver solver) {
    assertEquals(Result.NOTHING, solver.solve(knapsack(0), Request.toGap(0, 0), () -> true));
  }

  private static LinearModel knapsack(int seed) {
    Random random = new Random(seed);
    LinearModel model = new LinearModel();
    model.addConstant(1000);
    IntStream.range(0, 12)
        .forEach(item -> model.addCost(model.addBinary("take", "", item), -random.nextInt(20, 60)));
    for (int limit = 0; limit < 2; limit++) {
      LinearModel.Row row = model.addRow("limit", "", limit);
      IntStream.range(0, 12).forEach(item -> row.add(item, random.nextInt(20, 60)));
      row.atMost(200);
    }
    return model;
  }
}
