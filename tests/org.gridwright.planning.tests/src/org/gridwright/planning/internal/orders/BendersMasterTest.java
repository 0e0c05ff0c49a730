package org.gridwright.planning.internal.orders;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.gridwright.planning.Studies;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;

/** One unit of 10 kW that costs 100 in either of two months, against cuts made by hand. */
class BendersMasterTest {
  private static final Problem PROBLEM =
      Studies.problem(
          Studies.of(
              """
              <horizon start='2030-04' months='2' stepMinutes='1440'/>
              <dso name='DSO' gridTariff='one'><sites name='S'>
                <units xsi:type='gw:CandidateUnit' name='U' capacityKw='10' output='one'
                    capitalCostPerKw='10' lifetimeYears='0.0834'/>
              </sites></dso>
              <policies name='p' response='NONE'/><profiles id='one' values='1'/>
              """));

  /** It lives one month, and saves 90 in the first or 30 × 5 in the second, where half is spare. */
  @Test
  void annealingAndTheSolverFindTheMonthThatPays() {
    BendersMaster master =
        new BendersMaster(
            new OrderTable(PROBLEM),
            7,
            List.of(
                new BendersCut(0, 500, new double[] {9}),
                new BendersCut(1, 500, new double[] {30})));
    master.add(List.of(new BendersCut(1, 350, new double[] {0})));
    assertEquals(1007, master.objective(List.of()), 1e-9);
    List<Order> best = List.of(new Order(0, Order.EVERY_WEATHER, 1));
    assertEquals(957, master.objective(best), 1e-9);
    try (Workers workers = Studies.workers(PROBLEM)) {
      assertEquals(best, master.improve(List.of(), 100, 50, workers));
    }
    BendersMaster.Proof proof =
        master.prove(List.of(), 0, 100, Studies.solver("highs"), () -> false);
    assertEquals(957, proof.bound(), 1e-6);
    assertEquals(best, proof.best());
  }
}
