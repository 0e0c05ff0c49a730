package org.gridwright.planning.internal.dispatch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.support.Vectors;
import org.gridwright.model.study.Study;
import org.gridwright.planning.RandomStudy;
import org.gridwright.planning.Studies;
import org.gridwright.planning.internal.formulation.Capacity;
import org.gridwright.planning.internal.formulation.Demand;
import org.gridwright.planning.internal.formulation.Generators;
import org.gridwright.planning.internal.formulation.Network;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeritOrderTest {
  /**
   * The studies have negative tariffs, exports that pay more than imports cost, and both limits.
   */
  @ParameterizedTest
  @CsvSource({"2, 0", "2, 3", "0.04, 0", "0.04, 1"})
  void itGivesTheFlowsOfTheLinearProgram(double sheddingCost, double tail) {
    double[] seen = new double[4];
    for (long seed = 0; seed < 150; seed++) {
      Study study = RandomStudy.of(seed, 24, 1, "NONE");
      study.getDso().setSheddingCost(sheddingCost);
      Problem problem = Studies.problem(study);
      double lossWeight = 1 - problem.risk().weight() + tail;
      Network network = new Network(problem);
      double[][][] demand = Demand.kw(network, null);
      List<Capacity> units = problem.assets().stream().map(Capacity::whole).toList();
      Dispatch exact =
          new MonthDispatch(network, units, 0, 0, lossWeight, 0).solve(demand).get(0).flows();
      Dispatch quick =
          new MeritOrder(problem, lossWeight)
              .dispatch(0, demand[0][0], Generators.output(problem, units, 0, 0));
      for (int flow = 0; flow < seen.length; flow++) {
        assertArrayEquals(flows(exact)[flow], flows(quick)[flow], 1e-6, seed + ", flow " + flow);
        seen[flow] += Vectors.sum(flows(quick)[flow]);
      }
    }
    assertTrue(Arrays.stream(seen).allMatch(kw -> kw > 0), Arrays.toString(seen));
  }

  private static double[][] flows(Dispatch day) {
    return new double[][] {day.bought(), day.sold(), day.curtailed(), day.shed()};
  }
}
