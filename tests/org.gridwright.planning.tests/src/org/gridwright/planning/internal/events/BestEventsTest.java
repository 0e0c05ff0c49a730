package org.gridwright.planning.internal.events;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.planning.Studies;
import org.gridwright.planning.internal.formulation.Bill;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routine that picks events is held equal to the formulation that the monolith uses. */
class BestEventsTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
  void itFindsAsMuchPayAsTheSolver(long seed) throws IOException {
    Random random = new Random(seed);
    Problem problem = Studies.urban(1, "C");
    ConsumerData consumer = problem.consumers().get(random.nextInt(problem.consumers().size()));
    List<ProgramData> programs = problem.aggregators().get(consumer.aggregator()).programs();
    LinearModel model = new LinearModel();
    ConsumerDay member = new ConsumerDay(model, problem, consumer, 0, ConsumerDay.Events.WHOLE);
    // Prices that wander and peak in the evening give reductions of many lengths.
    double price = 0;
    for (int step = 0; step < member.steps(); step++) {
      price = 0.6 * price + random.nextGaussian() + (step / 6 == 3 ? 2 : 0);
      member.change(step, price, model::addCost);
    }
    double[] change = member.changeIn(solve(model).values());
    for (int step = 0; step < change.length; step++) {
      LinearModel.Row row = model.addRow("fixed", "", step);
      member.change(step, 1, row);
      row.equalTo(change[step]);
    }
    model.clearObjective();
    double[] none = new double[member.steps()];
    member.give(new Bill(none, none, -1000), 1, model::addCost);
    double most = -solve(model).objective() / 1000;
    assertTrue(most > 0);
    assertEquals(
        most,
        BestEvents.pay(programs, BestEvents.of(programs, consumer.base(), 0, change), change),
        1e-5 * most);
  }

  private static Result solve(LinearModel model) {
    return Studies.solver("highs").solve(model, Request.toGap(0, 0), () -> false);
  }
}
