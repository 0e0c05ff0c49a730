package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;

/** Studies of April 2030 with four steps of six hours, small enough to check on paper. */
public final class Paper {
  /** The hours for which one step of the typical day stands. */
  public static final double STEP = 30 * 6;

  private Paper() {}

  /** Returns one with some load at the bus {@code end}, if there is one, which pays nothing. */
  public static Study study(String grid, String load, String terms, String inside) {
    return Studies.of(
        "<horizon start='2030-04' months='1' stepMinutes='360'/><dso name='DSO' gridTariff='grid' "
            + terms
            + ">"
            + inside
            + "<largeConsumers name='Town' tariff='zero'"
            + (inside.contains("id='end'") ? " bus='end'" : "")
            + "><loads xsi:type='gw:NonDeferrableLoad' name='All' profile='load'/></largeConsumers></dso>"
            + "<policies name='p' response='NONE'/><profiles id='zero' values='0'/><profiles id='one' values='1'/><profiles id='grid' values='"
            + grid
            + "'/><profiles id='load' values='"
            + load
            + "'/>");
  }

  public static String battery(String attributes) {
    return "<sites name='Yard'><batteries xsi:type='gw:ExistingBattery' name='Store' "
        + attributes
        + "/></sites>";
  }

  /**
   * Solves by both methods, checks that each proves some cost, and returns the decomposition's
   * plan.
   */
  public static Solution solved(Study study, double cost, List<String> notices) {
    Solution solution = null;
    for (Method method : List.of(Method.MONOLITHIC, Method.DECOMPOSITION)) {
      solution =
          Studies.PLANNER
              .start(
                  Studies.problem(study),
                  Studies.EXACT.withMethod(method).withGap(1e-6),
                  Studies.keeping(notices))
              .await();
      assertEquals(Status.OPTIMAL, solution.status());
      assertEquals(cost, solution.figures().objective(), 0.01, method.name());
    }
    return solution;
  }

  public static Solution solved(Study study, double cost) {
    return solved(study, cost, new ArrayList<>());
  }
}
