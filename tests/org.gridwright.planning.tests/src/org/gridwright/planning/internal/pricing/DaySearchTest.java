package org.gridwright.planning.internal.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.planning.RandomStudy;
import org.gridwright.planning.Studies;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A consumer's day at random prices, against HiGHS on the same day in whole numbers. */
class DaySearchTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void itBracketsTheBestDayAndClosesOnIt(long seed) {
    Problem problem = Studies.problem(RandomStudy.of(seed, 12, 1, "INCENTIVE"));
    Random random = new Random(seed);
    DaySearch search = new DaySearch(problem, 2, () -> {});
    for (ConsumerData consumer : problem.consumers()) {
      boolean daily = random.nextBoolean();
      Rates rates = new Rates(problem, consumer, 0, daily ? 0 : Double.POSITIVE_INFINITY);
      double[] prices = random.doubles(Column.CHANGE + 12, -20, 20).toArray();
      prices[Column.COST] = 0;
      prices[Column.GAIN] = -100 * random.nextDouble();
      prices[Column.SPENDING] = daily ? 0 : 300;
      prices[Column.PAY] = 0;
      double best = optimum(problem, rates, prices);
      DayProgram program = new DayProgram(rates, prices, null);
      for (double tolerance : new double[] {1e3, 1e-4}) {
        assertTrue(search.relax(program, tolerance).bound() <= best + 1e-5);
        DaySearch.Answer dive = search.branch(program, tolerance, 3);
        assertTrue(dive.bound() <= best + 1e-5 && dive.column().at(prices) >= best - 1e-4);
      }
      DaySearch.Answer whole = search.branch(program, 1e-4, 100_000);
      assertEquals(best, whole.bound(), 1e-2);
      assertEquals(best, whole.column().at(prices), 1e-2);
      assertTrue(rates.isKeptBy(whole.column()));
    }
  }

  private static double optimum(Problem problem, Rates rates, double[] prices) {
    LinearModel model = new LinearModel();
    ConsumerDay member =
        new ConsumerDay(model, problem, rates.consumer, 0, ConsumerDay.Events.WHOLE);
    member.give(rates.at(prices), 1, model::addCost);
    if (rates.hasOwnPromise()) {
      LinearModel.Row row = model.addRow("promise", "", 0);
      member.give(rates.spending, 1000, row);
      row.atMost(0);
    }
    return Studies.solver("highs").solve(model, Request.toGap(0, 0), () -> false).objective();
  }
}
