package org.gridwright.planning.internal.simplex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.milp.simplex.DualSimplex;
import org.gridwright.planning.RandomStudy;
import org.gridwright.planning.Studies;
import org.gridwright.planning.internal.formulation.Bill;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our simplex is held equal to HiGHS on the programs that it is made for. */
class DualSimplexTest {
  private final DualSimplex simplex = new DualSimplex();

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void itReachesTheOptimumOfConsumersDaysFromAnyBasis(long seed) throws IOException {
    Random random = new Random(seed);
    Problem problem =
        seed % 2 == 0
            ? Studies.urban(1, "C")
            : Studies.problem(RandomStudy.of(seed, 48, 1, "INCENTIVE"));
    LinearModel model = new LinearModel();
    ConsumerDay member =
        new ConsumerDay(
            model,
            problem,
            problem.consumers().get(random.nextInt(problem.consumers().size())),
            0,
            ConsumerDay.Events.RELAXED);
    simplex.load(model);
    for (int round = 0; round < 4; round++) {
      model.clearObjective();
      IntStream.range(0, member.steps())
          .forEach(step -> member.change(step, 100.0 * random.nextInt(-2, 3), model::addCost));
      double[] discomfort = member.consumer().discomfort().day(member.day());
      double weight = 1e4 * random.nextDouble();
      member.give(
          new Bill(new double[member.steps()], discomfort, -1e4 * random.nextDouble() / weight),
          weight,
          model::addCost);
      double optimum = relaxedOptimum(model);
      simplex.loadCosts(model);
      if (round % 2 == 1) {
        IntStream.range(0, model.columns() + model.rows())
            .forEach(
                variable -> simplex.suggest(variable, random.nextInt(3) == 0, variable % 2 == 0));
      }
      assertEquals(DualSimplex.Outcome.OPTIMAL, simplex.solve(1e-2));
      assertTrue(
          simplex.bound() <= optimum + 1e-9 * Math.abs(optimum) + 1e-7,
          "Blurred costs must not spoil the bound");
      assertEquals(DualSimplex.Outcome.OPTIMAL, simplex.solve(0));
      assertEquals(0, model.violation(simplex.values()), 1e-7);
      assertEquals(optimum, model.objective(simplex.values()), 1e-7 * (1 + Math.abs(optimum)));
      assertEquals(optimum, simplex.bound(), 1e-7 * (1 + Math.abs(optimum)));
    }
  }

  @Test
  void itGivesValuesAndSeesWhatCannotHold() {
    LinearModel model = new LinearModel();
    int cheap = model.addColumn("cheap", "", 0, 0, 30);
    int dear = model.addColumn("dear", "", 0, 0, 500);
    model.addCost(cheap, 2);
    model.addCost(dear, 7);
    model.addRow("demand", "", 0).plus(cheap, 2).plus(dear, 2).atLeast(100);
    simplex.load(model);
    simplex.loadCosts(model);
    assertEquals(DualSimplex.Outcome.OPTIMAL, simplex.solve(0));
    assertArrayEquals(new double[] {30, 20}, simplex.values(), 1e-9);
    simplex.setBounds(dear, 0, 19);
    assertEquals(DualSimplex.Outcome.INFEASIBLE, simplex.solve(0));
  }

  private static double relaxedOptimum(LinearModel model) {
    LinearModel copy = new LinearModel();
    IntStream.range(0, model.columns())
        .forEach(
            column ->
                copy.addCost(
                    copy.addColumn("c", "", column, model.lower(column), model.upper(column)),
                    model.cost(column)));
    Studies.copyRows(model, copy, row -> true);
    return Studies.solver("highs").solve(copy, Request.toGap(0, 0), () -> false).objective();
  }
}
