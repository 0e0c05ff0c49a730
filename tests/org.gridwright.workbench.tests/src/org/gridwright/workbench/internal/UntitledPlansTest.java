package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Year;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.editing.StudyCopy;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.solving.Outcomes;
import org.junit.jupiter.api.Test;

/** A study with no file has no plan folder, and keeps its better plan all the same. */
class UntitledPlansTest extends InTheWindow {
  @Test
  void aWorsePlanThatIsOptimalAtALooserGapDoesNotReplaceABetterOne() {
    draw("Solar site", "Homes");
    user.run(() -> desk.edit("Shorten", () -> desk.study().getHorizon().setMonths(12)));
    user.choose("Policy", "No response");
    user.tool("Solve");
    user.see("Solved “");
    Solution good = shown();
    assertFalse(good.plan().orders().isEmpty());

    Study idle = user.read(() -> new StudyCopy(desk.study())).study();
    idle.getPolicies().get(1).setBuildUnits(false);
    Plan plan =
        Planner.installed()
            .solve(Problem.of(idle, idle.getPolicies().get(1)), SolveOptions.defaults())
            .plan();
    Solution worse =
        new Solution(
            good.problem(),
            Status.OPTIMAL,
            plan,
            Audit.of(good.problem(), plan).figures(),
            good.bound() - 1000,
            good.solver(),
            good.method());
    assertTrue(worse.figures().objective() > good.figures().objective());

    assertFalse(user.read(() -> Outcomes.arrive(plans, worse)));
    assertSame(good.plan(), shown().plan());
    assertEquals(good.bound(), shown().bound());
  }

  @Test
  void aPlanOnOtherTypicalDaysIsUpToDate() {
    draw("Large consumer");
    user.run(
        () ->
            desk.edit(
                "Take a year",
                () -> {
                  desk.study().getHorizon().setMonths(1);
                  desk.study()
                      .getDso()
                      .getGridTariff()
                      .setValues(
                          IntStream.range(0, 8760)
                              .mapToDouble(hour -> 0.05 + 0.001 * (hour / 24 % 31))
                              .toArray());
                }));
    Study copy = user.read(() -> new StudyCopy(desk.study())).study();
    List<Integer> halves =
        IntStream.rangeClosed(1, 365)
            .mapToObj(date -> Year.of(2030).atDay(date).getDayOfMonth() > 15 ? 1 : 0)
            .toList();
    Problem other =
        Problem.of(copy, copy.getPolicies().get(0)).dayChoice().problemOn(halves).orElseThrow();
    Solution solution = Planner.installed().solve(other, SolveOptions.defaults());
    user.run(() -> Outcomes.arrive(plans, solution));

    user.until("the study to be checked", () -> !user.service(LiveValidation.class).isPending());
    user.run(plans::close);
    assertFalse(user.read(plans::isOutOfDate));
    assertEquals(2, shown().problem().timeline().days().size());
  }

  private static Solution shown() {
    return user.await("a plan", plans::results).solution();
  }
}
