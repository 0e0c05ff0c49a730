package org.gridwright.planning;

import static org.gridwright.planning.Paper.STEP;
import static org.gridwright.planning.Paper.solved;
import static org.gridwright.planning.Paper.study;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.model.study.Study;
import org.gridwright.planning.margin.BreakEven;
import org.gridwright.planning.margin.Congestion;
import org.gridwright.planning.network.NetworkDay;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.replay.Overload;
import org.gridwright.planning.replay.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ratings, voltage limits and reinforcements, on paper. */
class NetworkTest {
  private static final String LOAD = "10 10 30 10";
  private static final String SHEDS = "sheddingCost='1'";

  /** Each kW lowers the squared voltage by 0.004, and each kvar by 0.002. */
  private static final String LINE = " kv='1' resistanceOhm='2' reactanceOhm='1'";

  private static String rated(double kw, String inside) {
    return "<buses id='end' ratingKw='" + kw + "'>" + inside + "</buses>";
  }

  private static String cable(double price) {
    return "<reinforcements name='Cable' capacityKw='40' capitalCostPerKw='"
        + price
        + "' lifetimeYears='1'/>";
  }

  private static String sun(double kw) {
    return "<sites name='Hill' bus='end'><units xsi:type='gw:ExistingUnit' name='Sun' capacityKw='"
        + kw
        + "' output='one'/></sites>";
  }

  @Test
  void aFullBranchShedsWhatItCannotCarryAndSaysWhatReliefIsWorth() {
    List<String> notices = new ArrayList<>();
    Solution solution = solved(study("0.1", LOAD, SHEDS, rated(25, "")), STEP * (5.5 + 5), notices);
    assertTrue(
        notices.stream().noneMatch(notice -> notice.startsWith("Warning")), notices.toString());
    List<Congestion> all = Congestion.of(solution);
    assertEquals(List.of(Congestion.Kind.RATING), all.stream().map(Congestion::kind).toList());
    assertEquals(STEP, all.get(0).allHours());
    assertEquals(STEP * 0.9, all.get(0).allWorth(), 1e-4);
  }

  @Test
  void reliefOfTheImportLimitIsPricedLikewise() {
    Congestion found =
        Congestion.of(solved(study("0.1", LOAD, SHEDS + " importLimitKw='25'", ""), STEP * 10.5))
            .get(0);
    assertEquals(Congestion.Kind.IMPORT_LIMIT, found.kind());
    assertEquals(STEP * 0.9, found.allWorth(), 1e-4);
  }

  @Test
  void aReinforcementIsOrderedJustBelowItsBreakEvenPrice() {
    // It saves 5 kW at 0.9 for a step, and a twelfth of its price is used up.
    double breakEven = STEP * 4.5 * 12 / 40;
    Solution dear = solved(study("0.1", LOAD, SHEDS, rated(25, cable(breakEven + 1))), STEP * 10.5);
    BreakEven why = BreakEven.of(dear, () -> false).get(0);
    assertEquals(BreakEven.Obstacle.PRICE, why.obstacle());
    assertEquals(breakEven, why.pricePerKw(), 1e-3);
    Solution cheap =
        solved(
            study("0.1", LOAD, SHEDS, rated(25, cable(breakEven - 1))),
            STEP * 6 + 40 * (breakEven - 1) / 12);
    assertEquals(40, cheap.figures().reinforcedKw());
    assertEquals(0, cheap.figures().installedKw());
  }

  @Test
  void whatKeepsACandidateOutIsNamed() {
    assertEquals(
        BreakEven.Obstacle.ANNUAL_BUDGET,
        obstacle(study("0.1", LOAD, SHEDS + " annualBudget='100'", rated(25, cable(10)))));
    assertEquals(
        BreakEven.Obstacle.NO_USE, obstacle(study("0.1", LOAD, SHEDS, rated(50, cable(10)))));
    Study barred = study("0.1", LOAD, SHEDS, rated(25, cable(10)));
    barred.getPolicies().get(0).setBuildReinforcements(false);
    assertEquals(BreakEven.Obstacle.NO_MONTH, obstacle(barred));
    String unit =
        "<units xsi:type='gw:CandidateUnit' capacityKw='4' output='one' capitalCostPerKw='10' name=";
    String two = ">" + unit + "'A'/>" + unit + "'B'/></sites>";
    assertEquals(
        BreakEven.Obstacle.SITE_CAPACITY,
        obstacle(study("0.1", LOAD, "", "<sites name='Hill' maxCapacityKw='5'" + two)));
    assertEquals(
        BreakEven.Obstacle.ORDER_INTERVAL,
        obstacle(study("0.1", LOAD, "", "<sites name='Hill' minIntervalMonths='3'" + two)));
  }

  private static BreakEven.Obstacle obstacle(Study study) {
    return BreakEven.of(Studies.PLANNER.solve(Studies.problem(study), Studies.EXACT), () -> false)
        .get(0)
        .obstacle();
  }

  @Test
  void aRatingHoldsBothWays() {
    // Of 50 kW made, 10 or 30 are used and 25 or 20 sold.
    solved(
        study(
            "0.1",
            LOAD,
            SHEDS + " exportLimitKw='99' exportTariff='grid'",
            sun(50) + rated(25, "")),
        -STEP * 9.5);
  }

  @Test
  void reactivePowerLowersTheVoltageToo() {
    // A kW brings 0.75 kvar, so 1 − 0.95² leaves room for 0.0975 / 0.0055 kW.
    double most = 0.0975 / 0.0055;
    Solution solution =
        solved(
            study(
                "0.1",
                LOAD,
                SHEDS,
                "<buses id='end' powerFactor='0.8' minVoltage='0.95'" + LINE + "/>"),
            STEP * (0.1 * (30 + most) + 30 - most));
    NetworkDay day = NetworkDay.of(solution.problem(), solution.plan(), 0, 0);
    assertArrayEquals(
        new double[] {Math.sqrt(0.945), Math.sqrt(0.945), 0.95, Math.sqrt(0.945)},
        day.voltage()[0],
        1e-9);
  }

  @Test
  void outputRaisesIt() {
    // 1.02² − 1 leaves room for 10.1 kW.
    solved(
        study(
            "0.1",
            "10",
            SHEDS + " exportLimitKw='99' exportTariff='grid'",
            sun(50) + "<buses id='end' maxVoltage='1.02'" + LINE + "/>"),
        -STEP * 4 * 1.01);
  }

  @Test
  void aHeldVoltageHidesTheDropAboveIt() {
    String end = "<buses id='end' parent='middle' minVoltage='0.9'" + LINE + "/>";
    solved(
        study("0.1", LOAD, SHEDS, end + "<buses id='middle' heldVoltage='1'" + LINE + "/>"),
        STEP * 6);
    // Without it, 0.19 / 0.008 = 23.75 kW.
    solved(
        study("0.1", LOAD, SHEDS, end + "<buses id='middle'" + LINE + "/>"), STEP * (5.375 + 6.25));
  }

  @ParameterizedTest
  @CsvSource({
    "ratingKw='29', the branch to end is overloaded",
    "kv='1' resistanceOhm='2' minVoltage='0.95', the voltage at end is outside its limits"
  })
  void theAuditHoldsAPlanToItsNetwork(String other, String fault) {
    Plan plan = solved(study("0.1", LOAD, SHEDS, rated(30, "")), STEP * 6).plan();
    assertEquals(
        List.of("2030-04 12:00: " + fault + "."),
        Audit.of(
                Studies.problem(study("0.1", LOAD, SHEDS, "<buses id='end' " + other + "/>")), plan)
            .faults());
  }

  @Test
  void aChainOfFiveThousandBusesIsPlanned(@TempDir Path folder) throws IOException {
    // Together the branches have the resistance of one line, and 0.0975 / 0.004 = 24.375 kW pass.
    String buses =
        IntStream.range(0, 5000)
            .mapToObj(
                i ->
                    "<buses id='"
                        + (i == 0 ? "end" : "b" + i)
                        + (i < 4999 ? "' parent='b" + (i + 1) : "")
                        + "' kv='1' resistanceOhm='0.0004' minVoltage='0.95' ratingKw='28'/>")
            .collect(Collectors.joining());
    Solution solution = solved(study("0.1", LOAD, SHEDS, buses), STEP * (5.4375 + 5.625));
    PlanFolder.write(solution, folder);
    assertEquals(List.of(), PlanFolder.read(solution.problem(), folder).faults());
    assertEquals(
        "end,2030,0.870535714286,0.95,0.979795897113,180",
        Files.readAllLines(folder.resolve("network.csv")).get(1));
  }

  @Test
  void theReplayFindsAnOverloadThatTheTypicalDayHides() {
    String load =
        IntStream.range(0, 365)
            .mapToObj(date -> date % 2 == 0 ? "0 0 30 0" : "0 0 10 0")
            .collect(Collectors.joining(" "));
    Study study = study("0.1", load, SHEDS, rated(25, ""));
    Replay replay =
        Replay.of(
            RealDays.of(study, study.getPolicies().get(0)), solved(study, STEP * 2), () -> false);
    assertEquals(new Overload(0, 0, 0), Replay.total(replay.planned()).overloads().get(0));
    Overload real = Replay.total(replay.real()).overloads().get(0);
    assertArrayEquals(
        new double[] {STEP / 2, STEP / 2 * 5, 1.2},
        new double[] {real.hours(), real.kwh(), real.highestLoading()},
        1e-6);
    assertEquals(30, Replay.total(replay.real()).highestDemandKw());
  }
}
