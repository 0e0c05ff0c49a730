package org.gridwright.planning.replay;

import static org.gridwright.planning.Studies.EXACT;
import static org.gridwright.planning.Studies.PLANNER;
import static org.gridwright.planning.Studies.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gridwright.milp.interior.Threads;
import org.gridwright.model.MeanDays;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Response;
import org.gridwright.model.study.Study;
import org.gridwright.planning.RandomStudy;
import org.gridwright.planning.Studies;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.internal.dispatch.LossWeights;
import org.gridwright.planning.internal.repetition.Repetition;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RealDays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReplayTest {
  private static Replay replay(Study study) {
    Solution solution = PLANNER.solve(problem(study), EXACT.withGap(0.001));
    return Replay.of(RealDays.of(study, study.getPolicies().get(0)), solution, () -> false);
  }

  private static double[] year(int days, IntToDoubleFunction byDay) {
    return IntStream.range(0, days).mapToDouble(byDay).toArray();
  }

  /** A day is one step. A unit of 10 kW stands beside a load of 5 kW, which costs 0.1 a kWh. */
  private static Study mill(String start, String dso) {
    return Studies.of(
        """
        <horizon start='%s' months='1' stepMinutes='1440'/>
        <dso name='DSO' gridTariff='price' curtailmentCost='0.01' %s>
          <sites name='Hill'><units xsi:type='gw:ExistingUnit' name='Old' capacityKw='10' output='wind'/></sites>
          <largeConsumers name='Mill' tariff='price'><loads xsi:type='gw:NonDeferrableLoad' name='Base' profile='load'/></largeConsumers>
        </dso>
        <policies name='p' response='NONE'/>
        <profiles id='wind' values='0.5'/><profiles id='load' values='5'/><profiles id='price' values='0.1'/>
        """
            .formatted(start, dso));
  }

  @Test
  void calmAndStormCostWhatTheirMeanHides() {
    Study study = mill("2030-04", "importLimitKw='4'");
    assertFalse(RealDays.existIn(study));
    study.getProfiles().get(0).setValues(year(365, day -> day % 2));
    assertTrue(RealDays.existIn(study));
    Replay replay = replay(study);
    assertEquals(
        new Flows(0, 0, 30 * 24 * 5, 0, 0, 0), Replay.total(replay.planned()).weathers().get(0));
    Flows real = Replay.total(replay.real()).weathers().get(0);
    assertEquals(15 * 24 * 4 * 0.1, real.gridBill(), 1e-9);
    assertEquals(15 * 24 * 1, real.shedKwh(), 1e-9);
    assertEquals(0.5, real.curtailedShare(), 1e-12);
    assertEquals(15 * 24 * (5 * 0.01 + 10), real.loss(), 1e-9);
    assertEquals(
        "On real days the plan gains 144 less, which is 40% of its gain.",
        replay.verdict(money -> Math.round(money) + "", share -> Math.round(100 * share) + "%"));
  }

  @ParameterizedTest
  @CsvSource({
    "2032-02, 365, 29, 28",
    "2031-02, 366, 28, 29",
    "2032-02, 366, 29, 29",
    "2032-03, 366, 31, 31"
  })
  void theDataOfAMonthStandForItsOwnLength(String month, int year, int length, int data) {
    Study study = mill(month, "");
    int calm = month.endsWith("02") ? 31 : 60;
    study.getProfiles().get(0).setValues(year(year, day -> day == calm ? 0 : 1));
    assertEquals(
        24 * 5 * 0.1 * length / data, Replay.total(replay(study).real()).accounts().grid(), 1e-9);
  }

  @Test
  void aCommonYearBesideALeapYearKeepsItsMean() {
    Study study = mill("2032-02", "");
    study.getProfiles().get(0).setValues(year(366, day -> 0));
    study.getProfiles().get(1).setValues(year(365, day -> day));
    Replay replay = replay(study);
    assertEquals(29 * 24 * 44.5 * 0.1, Replay.total(replay.real()).accounts().grid(), 1e-9);
  }

  /** Gives every profile a full year, with each value off its month's day by up to some share. */
  private static Study withYears(Study study, double noise) {
    Random random = new Random(1);
    int steps = 24 * 60 / study.getHorizon().getStepMinutes();
    for (Profile profile : study.getProfiles()) {
      double[][] means = MeanDays.of(profile.getValues(), steps);
      profile.setValues(
          IntStream.range(0, 365 * steps)
              .mapToDouble(
                  i ->
                      means[LocalDate.ofYearDay(2031, 1 + i / steps).getMonthValue() - 1][i % steps]
                          * (1 + noise * random.nextDouble(-1, 1)))
              .toArray());
    }
    return study;
  }

  /** A random study in which doing nothing keeps the promises, unless tariffs are substituted. */
  private static Study random(long seed) {
    Study study = RandomStudy.of(seed);
    Policy policy = study.getPolicies().get(0);
    policy.setAggregatorGain(0);
    policy.setConsumerSaving(0);
    if (policy.getResponse() != Response.PRICE) {
      policy.getSubstitutions().clear();
    }
    return study;
  }

  static LongStream seeds() {
    return LongStream.range(0, 15);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void daysThatAreAllAlikeGiveThePlan(long seed) {
    Replay replay = replay(withYears(random(seed), 0));
    Outcome plan = Replay.total(replay.planned());
    Outcome real = Replay.total(replay.real());
    for (Measure measure : Measure.all(replay.problem())) {
      double planned = measure.of().applyAsDouble(plan);
      assertEquals(
          planned,
          measure.of().applyAsDouble(real),
          1e-6 * (1 + Math.abs(planned)),
          measure.name());
    }
    for (Pledge pledge : replay.pledges()) {
      assertEquals(pledge.planned(), pledge.real(), 1e-7, pledge.party());
      assertEquals("kept", pledge.verdict());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyRuleButThePromisesHoldsOnRealDays(long seed) {
    Study study = withYears(random(seed), 0.6);
    Solution solution = PLANNER.solve(problem(study), EXACT.withGap(0.001));
    Audit audit = audit(solution, RealDays.of(study, study.getPolicies().get(0)).month(0));
    assertEquals(
        List.of(),
        audit.faults().stream().filter(fault -> !fault.contains("less than promised")).toList());
    double planned =
        solution.figures().aggregators().stream()
            .mapToDouble(party -> party.months().get(0).movedKwh())
            .sum();
    double moved =
        audit.figures().aggregators().stream()
            .mapToDouble(party -> party.months().get(0).movedKwh())
            .sum();
    assertTrue(moved >= 0.3 * planned, moved + " of " + planned);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void monthsThatAreReplayedTogetherHaveTheFiguresOfTheirOwnAudits(long seed) {
    Study study = withYears(random(seed), 0.6);
    study.getHorizon().setMonths(14);
    study.getPolicies().get(0).setResponse(Response.PRICE);
    Solution solution = PLANNER.solve(problem(study), EXACT.withGap(0.05));
    RealDays days = RealDays.of(study, study.getPolicies().get(0));
    List<Outcome> real = Replay.of(days, solution, () -> false).real();
    assertEquals(14, real.size());
    for (int month = 0; month < real.size(); month++) {
      Figures alone = audit(solution, days.month(month)).figures();
      assertEquals(alone.months().get(month), real.get(month).accounts());
      assertEquals(
          alone.consumers().get(0).months().get(month), real.get(month).consumers().get(0));
    }
  }

  private static Audit audit(Solution solution, Problem real) {
    return Audit.of(
        real,
        Dispatcher.plan(
            real,
            solution.plan().orders(),
            Repetition.schedules(solution, real),
            LossWeights.of(solution),
            Threads.OWN));
  }

  @Test
  void anEventIsNotPaidOnADayThatIsTooSmallForIt() {
    Study study =
        Studies.of(
            """
            <horizon start='2030-04' months='1' stepMinutes='720'/>
            <dso name='DSO' gridTariff='grid'>
              <aggregators name='Homes' tariff='wholesale'>
                <incentives fromHour='12' rate='0.03'/>
                <programs name='Evening' rate='0.025' minReductionKw='1.5' fromHour='12'/>
                <consumers name='Houses' tariff='retail' discomfortRate='0.01'>
                  <loads xsi:type='gw:FlexibleLoad' name='Pumps' profile='load' maxDown='1' maxUp='1'/>
                </consumers>
              </aggregators>
            </dso>
            <policies name='p' savingEveryDay='true'/>
            <profiles id='load' values='10'/><profiles id='retail' values='0.2'/>
            <profiles id='wholesale' values='0.1'/><profiles id='grid' values='0.1 0.3'/>
            """);
    // A fifth of the load moves: 1 kW on one day, which is too little, and 3 kW on the next.
    study.getProfiles().get(0).setValues(year(730, i -> i / 2 % 2 == 0 ? 5 : 15));
    Replay replay = replay(study);
    Pledge houses = replay.pledges().get(1);
    assertEquals((0.025 - 0.02) * 2 / 4, houses.planned(), 1e-9);
    assertEquals((0.025 * 3 - 0.02 * 4) / 8, houses.real(), 1e-9);
    assertEquals("broken on 15 days", houses.verdict());
    assertEquals("kept", replay.pledges().get(0).verdict());
    assertEquals(0.25, Replay.total(replay.real()).response().participationRate(), 1e-12);
  }

  @Test
  void aReplayReadsItsOwnCopyAndCanBeCancelled() {
    Study study = mill("2030-04", "");
    Solution solution = PLANNER.solve(problem(study), EXACT);
    RealDays days = RealDays.of(study, study.getPolicies().get(0));
    study.getProfiles().get(0).setValues(new double[] {0});
    assertEquals(0, Replay.total(Replay.of(days, solution, () -> false).real()).accounts().grid());
    assertThrows(CancellationException.class, () -> Replay.of(days, solution, () -> true));
  }
}
