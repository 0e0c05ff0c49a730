package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.model.study.Study;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Consumers who follow their tariff choose their own best, which no audit can tell without a
 * solver.
 */
class PriceResponseTest {
  private static final String FLEXIBLE =
      "<loads xsi:type='gw:FlexibleLoad' name='F' profile='ten' maxDown='0.6' maxUp='0.6'/>";

  @Test
  void aChangeIsSpreadEvenlyOverEqualSteps() {
    assertArrayEquals(new double[] {2, 2, 2, -6}, change("0.1 0.1 0.1 0.3", 0.01, FLEXIBLE), 1e-7);
  }

  @Test
  void tariffsThatDifferByMillionthsAreToldApart() {
    assertArrayEquals(
        new double[] {0, 6, 0, -6}, change("0.100001 0.1 0.100002 0.3", 0.01, FLEXIBLE), 1e-7);
  }

  @Test
  void nothingMovesForNothing() {
    String run =
        "<loads xsi:type='gw:UninterruptibleLoad' name='U' profile='late' earlierHours='12'/>";
    assertArrayEquals(new double[4], change("0.1", 0, FLEXIBLE + run), 1e-7);
    // The saving of 0.2 for each kW moved is just the discomfort of leaving one step and entering
    // another.
    assertArrayEquals(new double[4], change("0.1 0.1 0.1 0.3", 0.1, FLEXIBLE + run), 1e-7);
  }

  @Test
  void aRunTakesTheShortestOfEqualShifts() {
    String loads =
        "<loads xsi:type='gw:NonDeferrableLoad' name='N' profile='ten'/><loads xsi:type='gw:UninterruptibleLoad' name='U' profile='late' earlierHours='18'/>";
    assertArrayEquals(new double[] {0, 0, 4, -4}, change("0.1 0.1 0.1 0.3", 0.01, loads), 1e-7);
  }

  @Test
  void eachMemberKeepsItsOwnEnergyWithinTheBand() {
    String dimmable =
        "<loads xsi:type='gw:NonDeferrableLoad' name='N' profile='ten' maxDown='0.5'/>";
    assertArrayEquals(new double[] {0, 0, 0, -2}, change("0.1 0.1 0.1 0.3", 0.01, dimmable), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void noSolverFindsAnyCheaperDay(long seed) {
    Problem problem = Studies.problem(RandomStudy.of(seed, 12, 14, "PRICE"));
    Plan plan = Studies.PLANNER.solve(problem, SolveOptions.defaults().withGap(0.1)).plan();
    for (ConsumerData consumer : problem.consumers()) {
      // Days 12 and 13 may have been scaled from days 0 and 1.
      for (int day : new int[] {0, 1, 12, 13}) {
        LinearModel model = new LinearModel();
        ConsumerDay member =
            new ConsumerDay(model, problem, consumer, day, ConsumerDay.Events.NONE);
        EnergyBand.addOwn(model, problem.aggregators().get(consumer.aggregator()), member);
        member.give(
            ConsumerPromise.spending(member.consumer(), member.day()), 1000, model::addCost);
        double best =
            Studies.solver("highs").solve(model, Request.toGap(0, 0), () -> false).objective()
                / 1000;
        assertEquals(
            best,
            ConsumerPromise.spending(consumer, day)
                .of(plan.schedules()[consumer.index()][day].totalChange(12), 0),
            1e-7);
      }
    }
  }

  private static double[] change(String tariff, double discomfort, String loads) {
    Study study =
        Studies.of(
            """
        <horizon start='2030-04' months='1' stepMinutes='360'/>
        <dso name='DSO' gridTariff='flat'><aggregators name='A' tariff='flat' energyDown='0.05'>
          <consumers name='C' count='3' tariff='flat' maxDown='1' maxUp='1' discomfortRate='%s'>%s</consumers>
        </aggregators></dso>
        <policies name='p' response='PRICE'><substitutions profile='flat' by='new'/></policies>
        <profiles id='flat' values='0.1'/><profiles id='new' values='%s'/>
        <profiles id='ten' values='10'/><profiles id='late' values='0 0 0 4'/>
        """
                .formatted(discomfort, loads, tariff));
    return Studies.PLANNER
        .solve(Studies.problem(study), Studies.EXACT)
        .plan()
        .schedules()[0][0]
        .totalChange(4);
  }
}
