package org.gridwright.planning;

import static org.gridwright.planning.Paper.STEP;
import static org.gridwright.planning.Paper.battery;
import static org.gridwright.planning.Paper.solved;
import static org.gridwright.planning.Paper.study;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Storage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Batteries, the peak charge and carbon, on paper. */
class BatteriesTest {
  private static final String SPREAD = "0.1 0.2 0.3 0.2";

  @Test
  void aBatteryEarnsTheSpreadLessItsLossesAndWear() {
    // 5 kW are charged at 0.1, of which 81% come back at 0.3.
    Solution solution =
        solved(
            study(
                SPREAD,
                "10",
                "",
                battery("capacityKw='5' hours='5.4' efficiency='0.81' wearCost='0.02'")),
            STEP * (8 + 5 * 0.1 - 4.05 * (0.3 - 0.02)));
    assertEquals(STEP * 4.05 * 0.02, solution.figures().upkeep(), 1e-6);
    assertArrayEquals(new double[] {0, 27, 27, 0}, storage(solution).stored(), 1e-6);
  }

  @Test
  void itsEnergyLimitsItToo() {
    solved(
        study(SPREAD, "10", "", battery("capacityKw='5' hours='3' efficiency='1'")),
        STEP * (8 - 2.5 * 0.2));
  }

  @Test
  void itShavesAPeak() {
    // The day's 60 kW over four steps are 15 kW each.
    Solution solution =
        solved(
            study(
                "0.1",
                "10 10 30 10",
                "peakCharge='7'",
                battery("capacityKw='20' hours='6' efficiency='1'")),
            STEP * 6 + 15 * 7);
    assertEquals(-(STEP * 6 + 30 * 7), solution.figures().originalNetIncome(), 1e-6);
  }

  @Test
  void theDaysOfAMonthShareOnePeak() {
    // Even dates peak at 30 kW and odd ones at 28. A kW shaved loses 3 kW at 0.1 on 15 days, which
    // costs 27: the charge of 40 pays for that on one kind of day, and not on both.
    String load =
        IntStream.range(0, 365)
            .mapToObj(date -> date % 2 == 0 ? "0 0 30 0" : "0 28 0 0")
            .collect(Collectors.joining(" "));
    Study study =
        study(
            "0.1", load, "peakCharge='40'", battery("capacityKw='50' hours='9' efficiency='0.25'"));
    study.getHorizon().setTypicalDays(2);
    solved(study, STEP / 2 * 0.1 * 58 + 2 * 27 + 28 * 40);
  }

  @Test
  void itRunsOneWayAtATimeWhereBothGainNothing() {
    Study study =
        study(
            "0.1",
            "10",
            "",
            battery("capacityKw='5' efficiency='1'")
                .replace(
                    "</sites>",
                    "<units xsi:type='gw:ExistingUnit' name='Sun' capacityKw='30' output='one'/></sites>"));
    assertArrayEquals(new double[4], storage(solved(study, 0)).charge());
  }

  @Test
  void itRunsBothWaysToBurnEnergyOfNegativeWorth() {
    Storage day =
        storage(
            solved(
                study("-0.1", "10", "", battery("capacityKw='5' hours='0.001' efficiency='0.25'")),
                -STEP * 4 * 13 * 0.1));
    assertArrayEquals(new double[] {4, 4, 4, 4}, day.charge(), 1e-3);
    assertArrayEquals(new double[] {1, 1, 1, 1}, day.discharge(), 1e-3);
  }

  @Test
  void carbonCountsInTheObjectiveAndNotInTheIncome() {
    Study study = study("0.1", "10", "gridEmissions='one'", "");
    study.getPolicies().get(0).setCarbonPrice(50);
    Figures figures = solved(study, STEP * 40 * 0.15).figures();
    assertEquals(STEP * 40 / 1000, figures.emissionsTonnes(), 1e-9);
    assertEquals(-STEP * 4, figures.netIncome(), 1e-6);
  }

  @Test
  void sheddingToDodgeThePeakChargeIsWarnedOf() {
    List<String> notices = new ArrayList<>();
    solved(
        study("0.1", "10 10 30 10", "peakCharge='100' importLimitKw='99' sheddingCost='0.5'", ""),
        STEP * (4 + 20 * 0.5) + 1000,
        notices);
    assertTrue(
        notices.stream()
            .anyMatch(
                notice ->
                    notice.contains("up to 20 kW that it could supply, because the peak charge")),
        notices.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "capacityKw='4' hours='9' efficiency='1', more than its power",
    "capacityKw='5' hours='5' efficiency='1', stores more than it holds",
    "capacityKw='5' hours='6' efficiency='0.9', does not follow from its flows",
    "capacityKw='5' hours='6' efficiency='1' retires='2030-04', not in service"
  })
  void theAuditHoldsAPlanToItsBattery(String other, String fault) {
    Plan plan =
        solved(
                study(SPREAD, "10", "", battery("capacityKw='5' hours='6' efficiency='1'")),
                STEP * 7)
            .plan();
    List<String> faults =
        Audit.of(Studies.problem(study(SPREAD, "10", "", battery(other))), plan).faults();
    assertTrue(faults.size() == 1 && faults.get(0).contains(fault), faults.toString());
  }

  private static Storage storage(Solution solution) {
    return solution.plan().supply()[0][0].batteries().get(0);
  }
}
