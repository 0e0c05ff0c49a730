package org.gridwright.planning.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.gridwright.milp.interior.Threads;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.Studies;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;

/** A bound above an audited plan is a fault, unless the plan leans on the audit's tolerance. */
class SearchTest {
  /** The plan moves nothing, and so misses a saving of this share of 720 within the tolerance. */
  private static Search passedBy(double money, double saving) {
    Problem problem =
        Studies.problem(
            Studies.of(
"""
<horizon start='2030-04' months='1' stepMinutes='360'/>
<dso name='DSO' gridTariff='one'><aggregators name='Firm' tariff='one'>
  <consumers name='Works' tariff='one'>
    <loads xsi:type='gw:NonDeferrableLoad' name='All' profile='one'/>
  </consumers>
</aggregators></dso>
<policies name='p' consumerSaving='%s'/><profiles id='one' values='1'/>
"""
                    .formatted(saving)));
    Search search = new Search(problem, SolveOptions.defaults(), progress -> {});
    assertTrue(
        search.offer(
            Dispatcher.plan(problem, List.of(), Dispatcher.unchanged(problem), Threads.OWN)));
    search.prove(search.objective() + money);
    return search;
  }

  @Test
  void aPlanThatJustMissesAPromiseMayPassTheBoundALittle() {
    Solution solution = passedBy(0.01, 9e-7).solution("", "");
    assertEquals(Status.OPTIMAL, solution.status());
    assertEquals(solution.figures().objective(), solution.bound());
  }

  @Test
  void noOtherMay() {
    assertThrows(PlanningException.class, () -> passedBy(0.01, 0).solution("", ""));
    assertThrows(PlanningException.class, () -> passedBy(1, 9e-7).solution("", ""));
  }
}
