package org.gridwright.presentation;

import static org.gridwright.presentation.PaperTown.FEBRUARY;
import static org.gridwright.presentation.PaperTown.JANUARY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.UnitData;
import org.junit.jupiter.api.Test;

class ResultsTest {
  private static final double CENT = 0.005;

  private final PaperTown town = new PaperTown();
  private final Results results = town.results;

  @Test
  void aConsumersAccountIsThatOfAllItsMembers() {
    ConsumerData homes = results.consumer(town.find("Homes")).orElseThrow();
    Account account = results.demand().account(homes, FEBRUARY);
    // 50 kW × 672 h × 0.2; 40 kW × 168 h × 0.01; 20 kW × 168 h × 0.03.
    assertItems(account, -6720, -6720, 0, -67.2, 0, 100.8);
    assertEquals(0.005, account.achieved(), 1e-12);
    assertTrue(account.keepsPromise());
    assertFalse(results.demand().account(homes, JANUARY).keepsPromise());
  }

  @Test
  void anAggregatorKeepsTheIncentiveLessThePay() {
    AggregatorData aggregator = results.aggregator(town.find("Town")).orElseThrow();
    assertItems(
        results.demand().account(aggregator, FEBRUARY),
        6720,
        6720,
        -4032,
        -4032,
        0,
        -100.8,
        0,
        168);
  }

  @Test
  void theDsosOrderFallsInItsOwnMonth() {
    // Grid: 70 kW × 672 h × 0.1 against 190 kW × 168 h × 0.1. One twelfth of 12,000 is used up.
    assertItems(results.account(FEBRUARY), 6720, 6720, -4704, -3192, 0, -1000, 0, -100, 0, -168);
    assertItems(results.account(JANUARY), 7440, 7440, -5208, -4836, 0, 0, 0, 0, 0, 0);
  }

  @Test
  void elementsAreFoundByNameInAnotherCopyOfTheStudy() {
    Study edited = PaperTown.study();
    edited.getDso().getSites().get(0).getUnits().move(0, 2);
    PaperTown.find(edited, "Spare", Unit.class).setName("Renamed");
    assertEquals(2, results.unit(PaperTown.find(edited, "Old", Unit.class)).orElseThrow().index());
    assertEquals(Optional.empty(), results.unit(PaperTown.find(edited, "Renamed", Unit.class)));
    assertEquals(0, results.program(town.find("Evening")).orElseThrow());
    assertTrue(results.program(town.find("Closed")).isEmpty());
  }

  @Test
  void unitsAddUpToTheAuditsFiguresInEveryMonth() {
    Results village = Examples.solvedVillage();
    List<UnitData> units = village.problem().units();
    assertTrue(village.solution().figures().investment() > 0);
    for (int month = -1; month < village.problem().timeline().months(); month++) {
      Period period = new Period(month);
      assertEquals(
          village.accounts(period).investment(), village.fleet().investment(units, period), CENT);
      assertEquals(village.accounts(period).upkeep(), village.fleet().upkeep(units, period), CENT);
    }
  }

  @Test
  void incentivesAndRatesAddUpToTheAudits() {
    Results village = Examples.solvedVillage();
    Figures figures = village.solution().figures();
    double incentives = 0;
    for (AggregatorData aggregator : village.problem().aggregators()) {
      incentives += village.demand().account(aggregator, Period.HORIZON).items().get(3).after();
    }
    assertEquals(figures.incentives(), incentives, CENT);
    assertEquals(figures.netIncome(), village.account(Period.HORIZON).after(), CENT);
    Activity all = village.demand().activity(Period.HORIZON);
    assertEquals(figures.participationRate(), all.participationRate(), 1e-9);
    assertEquals(figures.modificationRate(), all.modificationRate(), 1e-9);
  }

  @Test
  void energyBalancesOverTheWeathers() {
    Results village = Examples.solvedVillage();
    Period all = Period.HORIZON;
    Supply supply = village.supply();
    double supplied =
        village.fleet().generatedKwh(village.problem().units(), all)
            + supply.kwh(Supply.Flow.BOUGHT, all)
            + supply.kwh(Supply.Flow.SHED, all)
            - supply.kwh(Supply.Flow.SOLD, all)
            - supply.kwh(Supply.Flow.CURTAILED, all);
    ConsumerData large = village.problem().largeConsumers().get(0);
    double used =
        village.demand().activity(all).usedKwh() + village.demand().activity(large, all).usedKwh();
    assertEquals(used, supplied, 1e-6 * used);
  }

  private static void assertItems(Account account, double... beforeAndAfter) {
    double[] actual =
        account.items().stream()
            .flatMapToDouble(item -> Arrays.stream(new double[] {item.before(), item.after()}))
            .toArray();
    assertArrayEquals(beforeAndAfter, actual, CENT);
  }
}
