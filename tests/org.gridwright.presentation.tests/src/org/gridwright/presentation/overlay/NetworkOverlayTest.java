package org.gridwright.presentation.overlay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.CandidateBattery;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.Captions;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.diagram.Pictures;
import org.gridwright.presentation.diagram.Scene;
import org.gridwright.presentation.editing.Defaults;
import org.gridwright.presentation.editing.Template;
import org.gridwright.presentation.figures.RealGain;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The overlays of a plan with a battery, a network and two typical days a month. */
class NetworkOverlayTest {
  private static final Formats FORMATS = Formats.of(Locale.US, "USD");
  private static final Period FEBRUARY = Period.month(1);

  private static Study study;
  private static Bus head;
  private static Bus end;
  private static Consumer works;
  private static CandidateBattery battery;
  private static Reinforcement cable;
  private static Results results;

  /**
   * The works take 100 kW all day, but 150 kW on the first seven dates of each month from February
   * on. Their branch of 120 kW then needs its reinforcement. The battery, at the grid connection,
   * earns the evening's price.
   */
  @BeforeAll
  static void solve() {
    study = Defaults.study(Year.of(2029));
    study.getHorizon().setMonths(3);
    study.getHorizon().setLoadGrowth(0);
    head = (Bus) Template.BUS.addTo(study, null);
    end = (Bus) Template.BUS.addTo(study, head);
    head.setRatingKw(null);
    end.setRatingKw(120.0);
    end.setResistanceOhm(24.2);
    end.setReactanceOhm(0);
    end.setPowerFactor(1);
    end.setMinVoltage(0.965);
    head.setResistanceOhm(0);
    head.setReactanceOhm(0);
    cable = (Reinforcement) Template.REINFORCEMENT.addTo(study, end);
    cable.setLeadMonths(0);
    works = (Consumer) Template.LARGE_CONSUMER.addTo(study, end);
    works.getLoads().get(0).setScale(1);
    works
        .getLoads()
        .get(0)
        .getProfile()
        .setValues(
            IntStream.range(0, 8760)
                .mapToObj(hour -> Year.of(2030).atDay(1 + hour / 24))
                .mapToDouble(
                    date -> date.getMonthValue() > 1 && date.getDayOfMonth() <= 7 ? 150 : 100)
                .toArray());
    battery = (CandidateBattery) Template.BATTERY.addTo(study, null);
    battery.setLeadMonths(0);
    battery.setCapitalCostPerKw(100);
    results =
        Results.of(
            Planner.installed()
                .solve(
                    Problem.of(study, study.getPolicies().get(1)),
                    SolveOptions.defaults().withGap(1e-7)));
  }

  private static Mark mark(String id, Period period, EObject element) {
    return Overlay.suiting(results.problem()).stream()
        .filter(overlay -> overlay.id().equals(id))
        .findAny()
        .orElseThrow()
        .read(results, period, FORMATS)
        .mark(element)
        .orElseThrow();
  }

  @Test
  void loadingIsThatOfTheMonthsFullestDayAgainstTheRatingInService() {
    assertEquals(100 / 120.0, mark("loading", Period.month(0), end).value(), 0.02);
    assertEquals(Palette.WARNING, mark("loading", Period.month(0), end).gauge().color());
    Mark february = mark("loading", FEBRUARY, end);
    assertEquals(150 / 240.0, february.value(), 0.025);
    assertTrue(february.text().matches("12[5-9]% → 6[3-5]%"), february.text());
    assertEquals(Palette.GOOD, february.gauge().color());
    assertTrue(mark("loading", FEBRUARY, head).detail().contains("no rating"));
  }

  @Test
  void voltageIsTheExactOneOfASingleResistance() {
    // V² − V + RP / U² = 0, with RP / U² = 24.2 × 0.15 / 121.
    Mark february = mark("voltage", FEBRUARY, end);
    assertEquals((1 + Math.sqrt(1 - 4 * 0.03)) / 2, february.value(), 1e-6);
    assertEquals("0.969 pu", february.text());
    assertEquals(Palette.WARNING, february.gauge().color());
    assertEquals(Palette.GOOD, mark("voltage", Period.month(0), end).gauge().color());
  }

  @Test
  void aReinforcementAndABatteryShowTheirSizeAndTheirMonth() {
    assertEquals("+120 kW · Feb 2030", mark("reinforcements", Period.month(0), cable).text());
    assertEquals(0, mark("reinforcements", Period.month(0), cable).gauge().share());
    assertEquals(1, mark("capacity", FEBRUARY, cable).gauge().share());
    assertEquals("120 kW → 240 kW", mark("reinforcements", FEBRUARY, end).text());
    assertEquals("50 kW · 200 kWh · Jan 2030", mark("capacity", FEBRUARY, battery).text());
    assertEquals("50 kW of 50 kW", mark("capacity", FEBRUARY, battery.eContainer()).text());
  }

  @Test
  void aMonthsEnergyIsThatOfAllItsDaysAndTheBatterysLossIsBought() {
    double used = 24 * (7 * 150 + 21 * 100);
    assertEquals(used, mark("energy", FEBRUARY, works).value(), 1e-6);
    double discharged = mark("energy", FEBRUARY, battery).value();
    assertEquals(28 * 200 * Math.sqrt(0.88), discharged, 1e-3);
    assertEquals(
        used + discharged / 0.88 - discharged, mark("energy", FEBRUARY, study).value(), 1e-3);
  }

  @Test
  void theCostsOfSitesAndReinforcementsAddUpToTheAudits() {
    Figures figures = results.solution().figures();
    assertEquals(
        figures.investment() + figures.upkeep(),
        mark("money", Period.HORIZON, battery.eContainer()).value()
            + mark("money", Period.HORIZON, cable).value(),
        1e-6);
  }

  @Test
  void theDsosBoxHasRoomForTheRealDaysTheBatteriesAndTheReinforcement() {
    Results replayed = RealGain.addTo(results, study, () -> false);
    double gain = replayed.realGain(Period.HORIZON).orElseThrow();
    String svg =
        Pictures.svg(
            Scene.of(
                study,
                Layout.EMPTY,
                Overlay.all().get(0).read(replayed, FEBRUARY, FORMATS),
                List.of(),
                FORMATS));
    List<Captions.Total> totals = Captions.totals(replayed, FORMATS);
    assertTrue(
        totals.containsAll(
            List.of(
                new Captions.Total(
                    "On the real days", FORMATS.signed(gain, FORMATS.exactMoney(gain))),
                new Captions.Total("New batteries", "50 kW"),
                new Captions.Total("Reinforcement", "120 kW"))),
        totals::toString);
    totals.forEach(total -> assertTrue(svg.contains(">" + total.label() + "<"), total.label()));
  }

  @Test
  void anOverlaySaysWhetherItIsForTheNetworkDiagram() {
    assertEquals(
        List.of("loading", "voltage", "reinforcements"),
        Overlay.all().stream().filter(Overlay::isForNetwork).map(Overlay::id).toList());
  }
}
