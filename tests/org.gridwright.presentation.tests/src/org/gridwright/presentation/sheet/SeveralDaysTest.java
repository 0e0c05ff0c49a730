package org.gridwright.presentation.sheet;

import static org.gridwright.presentation.PaperTown.FEBRUARY;
import static org.gridwright.presentation.PaperTown.FORMATS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.PaperDepot;
import org.gridwright.presentation.PaperTown;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.Supply;
import org.gridwright.presentation.Supply.Flow;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.figures.RealGain;
import org.junit.jupiter.api.Test;

/**
 * Batteries, the peak charge and emissions, on typical days that stand for 1, 30, 1 and 27 dates.
 */
class SeveralDaysTest {
  private final PaperDepot depot = new PaperDepot();
  private final Results results = depot.results;

  private Focus focus(Period period, OptionalInt place, String... selected) {
    List<EObject> selection =
        Stream.of(selected).map(name -> PaperTown.find(depot.study, name, EObject.class)).toList();
    return new Focus(results, selection, period, place, FORMATS);
  }

  private Focus all() {
    return focus(Period.HORIZON, OptionalInt.empty());
  }

  private static void assertRows(Sheet sheet, String... rows) {
    Table table = ((Sheet.Filled) sheet).table();
    assertEquals(
        List.of(rows),
        IntStream.range(-1, table.rows())
            .mapToObj(
                row ->
                    table.columns().stream()
                        .map(column -> row < 0 ? column.title() : column.text().apply(row))
                        .collect(Collectors.joining("|")))
            .toList());
  }

  @Test
  void eachDayCountsForItsOwnDates() {
    Supply supply = results.supply();

    assertEquals(12 * (281.9 + 27 * 180), supply.kwh(Flow.BOUGHT, FEBRUARY), 1e-6);
    assertEquals(
        results.solution().figures().emissionsTonnes(),
        supply.emissionsTonnes(Period.HORIZON),
        1e-9);
    assertEquals(14_160 / (144_000 + 2 * 12 * 1.9), supply.renewableShare(Period.HORIZON), 1e-9);
    assertRows(
        Energy.of(all()),
        "Energy|Base case|Plan|Change",
        "Bought (kWh)|144,000|129,886|-14,114",
        "Generated (kWh)|0|14,160|+14,160",
        "Charged (kWh)|0|240|+240",
        "Discharged (kWh)|0|194|+194",
        "Highest purchase (kW)|200|192|-8",
        "CO₂ (t)|72|65|-7");
  }

  @Test
  void thePeakIsChargedOnceAMonthAndWearIsPartOfMaintenance() {
    assertRows(
        Summary.of(all()),
        "Present value|Base case (EUR)|Plan (EUR)|Change (EUR)",
        "Sales|14,400|14,400|0",
        "Grid|-14,400|-12,989|+1,411",
        "Peak charge|-2,000|-1,919|+81",
        "Investment|0|-100|-100",
        "O&M|0|-402|-402",
        "Incentives|0|0|0",
        "Net income|-2,000|-1,010|+990");
    assertEquals(
        0.972, results.fleet().upkeep(results.problem().batteries().get(0), FEBRUARY), 1e-9);
  }

  @Test
  void theBuildOutGivesCostsAndCyclesAndExplainsTheInvestment() {
    Sheet sheet = BuildOut.of(all());

    // 400 for 14,160 kWh, and twice 108 of 120 kWh in a sixth of a year.
    assertRows(
        sheet,
        "Asset|Size (kW)|Ordered|In service|Price (EUR)|LCOE|Cycles a year",
        "Panels|20|existing|||0.0282|",
        "Battery|10|Jan 2030|Jan 2030|600||11");
    assertEquals(10.8, results.fleet().cyclesPerYear(results.problem().batteries().get(0)), 1e-9);
    assertEquals(
        List.of(
            "The orders' prices add up to 600 EUR. The summary's investment is 100 EUR: that sum, less 500 EUR for the life that is left at the end (salvage, in present value)."),
        ((Sheet.Filled) sheet).notes());
  }

  @Test
  void oneDayOfAMonthCanBePicked() {
    assertRows(
        TypicalDay.of(focus(FEBRUARY, OptionalInt.of(0))),
        "kW at|Before|After|Generated|Bought|Charging|Discharging|Stored (kWh)",
        "00:00|100|100|20.0|90.0|10.0|0.00|0.0",
        "12:00|200|200|0.0|191.9|0.0|8.10|108.0");
    assertRows(
        TypicalDay.of(focus(FEBRUARY, OptionalInt.of(1), "Battery")),
        "kW at|Charging|Discharging|Stored (kWh)",
        "00:00|0.00|0.00|0.00",
        "12:00|0.00|0.00|0.00");
    assertArrayEquals(new int[] {3}, focus(FEBRUARY, OptionalInt.of(1)).days());
    assertEquals("Feb 2030, day 1", focus(FEBRUARY, OptionalInt.of(1)).when());
  }

  @Test
  void aMonthsMeanDayWeighsItsDaysByTheirDates() {
    Focus month = focus(FEBRUARY, OptionalInt.of(7));

    assertArrayEquals(
        new double[] {100, 2900 / 28.0}, month.meanDay(results.problem()::baseDemand), 1e-9);
    assertArrayEquals(new int[] {0, 1, 2, 3}, focus(Period.HORIZON, OptionalInt.of(0)).days());
  }

  @Test
  void theDaysAreShownOverTheirDates() {
    Days days =
        new Days(
            results, RealGain.realDays(depot.study, results.solution()).orElseThrow(), () -> false);
    Focus february = focus(FEBRUARY, OptionalInt.empty());

    Chart.Calendar calendar = (Chart.Calendar) days.calendar(february);
    assertEquals(List.of("Jan", "Feb"), calendar.months());
    assertEquals(1, calendar.marked());
    assertArrayEquals(
        IntStream.range(0, 28).map(date -> Math.min(1, date)).toArray(), calendar.groups()[1]);
    assertTrue(calendar.svg(600, 200).contains(">Feb<"));
    List<Curve> members =
        ((Chart.Curves) days.members(focus(FEBRUARY, OptionalInt.of(1)), Days.Quantity.DEMAND))
            .curves();
    assertEquals(27 + 1, members.size());
    members.forEach(curve -> assertArrayEquals(new double[] {100, 100}, curve.y(), 1e-9));
    for (Curve curve : ((Chart.Curves) days.durations(all(), Days.Quantity.DEMAND)).curves()) {
      assertArrayEquals(new double[] {200, 200, 100}, Arrays.copyOf(curve.y(), 3), 1e-9);
      assertEquals(2 / 118.0, curve.x()[2], 1e-9);
    }
  }

  @Test
  void oneDayAMonthMissesThePeakAndItsGainIsFlagged() {
    depot.study.getHorizon().setTypicalDays(1);
    // After noon, the panels cut the real peak by 20 kW, but the mean day's by only 3 or 4.
    depot.study.getProfiles().get(0).setValues(new double[] {0, 1});
    Problem problem = Problem.of(depot.study, depot.study.getPolicies().get(0));
    Results mean = Results.of(Planner.installed().solve(problem, SolveOptions.defaults()));
    Focus focus = new Focus(mean, List.of(), Period.HORIZON, FORMATS);
    RealDays real = RealGain.realDays(depot.study, mean.solution()).orElseThrow();

    assertEquals(
        "2 typical days stand for 59 dates. Demand peaks at 104 kW on typical days, and at 200 kW on real ones.",
        new Days(mean, real, () -> false).sentence(focus));
    assertEquals(List.of(), ((Sheet.Filled) Summary.of(focus)).notes());
    Results replayed = RealGain.addTo(mean, depot.study, () -> false);
    List<String> notes =
        ((Sheet.Filled) Summary.of(new Focus(replayed, List.of(), Period.HORIZON, FORMATS)))
            .notes();
    assertTrue(notes.get(0).startsWith("On the real days the gain is "), notes.get(0));
    assertTrue(notes.get(1).contains("Raise typicalDays (now 1 a month)"), notes.get(1));
    assertSame(results, RealGain.addTo(results, depot.study, () -> false), "The study has changed");
  }

  @Test
  void aPlanOnOtherGroupsIsReplayedAndShownOnItsOwn() {
    List<Integer> halves =
        IntStream.rangeClosed(1, 365)
            .mapToObj(date -> LocalDate.ofYearDay(2030, date).getDayOfMonth() > 10 ? 1 : 0)
            .toList();
    Solution other =
        Planner.installed()
            .solve(
                results.problem().dayChoice().problemOn(halves).orElseThrow(),
                SolveOptions.defaults());

    Days days =
        new Days(
            Results.of(other), RealGain.realDays(depot.study, other).orElseThrow(), () -> false);
    int[] january = ((Chart.Calendar) days.calendar(all())).groups()[0];
    assertArrayEquals(new int[] {0, 0, 1}, Arrays.copyOfRange(january, 8, 11));
  }

  @Test
  void adviceStartsAboveOnePercent() {
    Timeline timeline = results.problem().timeline();

    assertEquals(Optional.empty(), new RealGain(1009, 1000).advice(timeline));
    assertTrue(new RealGain(989, 1000).advice(timeline).orElseThrow().contains("now 2 a month"));
    assertEquals(
        "On the real days the gain is 1,000 EUR. The plan's 1,096 EUR is 9.6% higher.",
        new RealGain(1096, 1000).sentence(FORMATS));
  }
}
