package org.gridwright.presentation.overlay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Response;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.Unit;
import org.gridwright.model.study.Weather;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.presentation.PaperTown;
import org.gridwright.presentation.Period;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlayTest {
  private final PaperTown town = new PaperTown();

  @Test
  void oursAreFoundAsServicesAndThoseOfTheNetworkAreOfferedOnlyWithOne() {
    assertEquals(
        List.of(
            "capacity", "participation", "money", "energy", "loading", "voltage", "reinforcements"),
        Overlay.all().stream().map(Overlay::id).toList());
    assertEquals(
        List.of("capacity", "participation", "money", "energy"),
        Overlay.suiting(town.results.problem()).stream().map(Overlay::id).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capacity      | -1 | Roof    | 100      | 100 kW of 125 kW        | BAR   | 0.8
          capacity      |  0 | Roof    | 10       | 10 kW of 125 kW         | BAR   | 0.08
          capacity      |  0 | Panels  | 0        | 100 kW · Feb 2030       | DISC  | 0
          capacity      |  1 | Panels  | 100      | 100 kW · Feb 2030       | DISC  | 1
          capacity      |  9 | Panels  | 100      | 100 kW · Feb 2030       | DISC  | 1
          capacity      | -1 | Spare   | 0        | 50 kW · not built       | DASH  | 0
          capacity      |  0 | Old     | 10       | 10 kW · existing        | DISC  | 1
          capacity      |  1 | Old     | 0        | 10 kW · retired         | DISC  | 0
          participation |  1 | Homes   | 0.25     | 25% · 25% · 20%               | DISC  | 0.25
          participation |  0 | Homes   | 0        | 0% · 0% · 0%                 | DISC  | 0
          participation | -1 | Town    | 0.118644 | 11.9% · 11.9% called · 9.5% moved | BAR | 0.118644
          participation |  1 | Evening | 0.25     | 25%                     | DISC  | 0.25
          participation |  1 | Closed  | 0        | not offered             | DASH  | 0
          money         |  1 | Town    | 67.2     | +67.2 EUR · +2.5% ≥ 1%  | TICK  | 0.025
          money         | -1 | Homes   | 33.6     | +0.24% ≥ 0.2%           | TICK  | 0.002373
          money         |  0 | Homes   | 0        | 0% < 0.2%               | CROSS | 0
          money         |  1 | Evening | 100.8    | 101 EUR                 | NONE  | 0
          money         | -1 | Roof    | 1100     | costs 1.1k EUR          | NONE  | 0
          money         | -1 | Utility | 616      | +616 EUR · +14.5%       | NONE  | 0
          energy        |  1 | Town    | 33600    | 33.6 MWh used           | LINE  | 1
          energy        |  1 | Roof    | 16800    | 16.8 MWh generated      | LINE  | 0.5
          energy        |  1 | Mill    | 13440    | 13.4 MWh used           | LINE  | 0.4
          energy        |  1 | Evening | 3360     | 3.36 MWh cut            | NONE  | 0
          energy        |  1 | Utility | 1680     | 1.68 MWh curtailed      | NONE  | 0
          """)
  void marksAreAsWorkedOutOnPaper(
      String overlay,
      int month,
      String name,
      double value,
      String text,
      Gauge.Form form,
      double share) {
    Mark mark = town.read(overlay, new Period(month)).mark(town.find(name)).orElseThrow();
    assertEquals(value, mark.value(), 1e-6);
    assertEquals(text, mark.text());
    assertEquals(form, mark.gauge().form());
    assertEquals(share, mark.gauge().share(), 1e-6);
  }

  @Test
  void theStudyStandsForTheGrid() {
    Mark mark = town.read("energy", PaperTown.FEBRUARY).mark(town.study).orElseThrow();
    assertEquals(190 * 168, mark.value(), 1e-6);
  }

  @Test
  void theLegendNamesThePolicyAndThePeriod() {
    assertEquals(
        "Policy paid · Jan 2030 – Feb 2030",
        town.read("energy", Period.HORIZON).legend().orElseThrow().scope());
  }

  @Test
  void anElementAddedAfterTheSolveHasNoMark() {
    Consumer added = StudyFactory.eINSTANCE.createConsumer();
    town.study.getDso().getAggregators().get(0).getConsumers().add(added);
    Program program = StudyFactory.eINSTANCE.createProgram();
    for (Overlay overlay : Overlay.all()) {
      assertEquals(Optional.empty(), town.read(overlay.id(), Period.HORIZON).mark(added));
      assertEquals(Optional.empty(), town.read(overlay.id(), Period.HORIZON).mark(program));
    }
  }

  @Test
  void anOrderInOneWeatherCountsByItsProbability() {
    Study study = PaperTown.study();
    study.getPolicies().get(0).setResponse(Response.NONE);
    study.setRisk(StudyFactory.eINSTANCE.createRisk());
    study.getRisk().setInvestPerWeather(true);
    study.getWeathers().addAll(List.of(weather("Bright", 0.25), weather("Dull", 0.75)));
    double[] none = new double[4];
    Dispatch january = new Dispatch(new double[] {65, 65, 65, 65}, none, none, none);
    Dispatch built =
        new Dispatch(new double[] {70, 70, 0, 70}, none, new double[] {0, 0, 30, 0}, none);
    Dispatch unbuilt = new Dispatch(new double[] {70, 70, 70, 70}, none, none, none);
    Plan plan =
        new Plan(
            List.of(new Order(0, 0, 1)),
            new Dispatch[][] {{january, built}, {january, unbuilt}},
            new Schedule[][] {{Schedule.UNCHANGED, Schedule.UNCHANGED}});
    Reading reading =
        Overlay.all()
            .get(0)
            .read(PaperTown.audited(study, plan), Period.HORIZON, PaperTown.FORMATS);
    Mark mark = reading.mark(PaperTown.find(study, "Panels", Unit.class)).orElseThrow();
    assertEquals(25, mark.value());
    assertEquals("100 kW · varies", mark.text());
    assertTrue(mark.detail().contains("Feb 2030 in weather Bright"), mark.detail());
  }

  private static Weather weather(String name, double probability) {
    Weather weather = StudyFactory.eINSTANCE.createWeather();
    weather.setName(name);
    weather.setProbability(probability);
    return weather;
  }
}
