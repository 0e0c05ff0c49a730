package org.gridwright.analysis.sweep;

import static org.gridwright.analysis.Street.assertHas;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.Phrases;
import org.gridwright.analysis.Street;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.ExistingBattery;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.planning.Planner;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterTest {
  private static Sweep sweep(Study study, String... varied) {
    return new Sweep(
        study,
        study.getPolicies().get(0),
        Stream.of(varied).map(new Variables(study, study.getPolicies().get(0))::argument).toList());
  }

  private static Variables variables() throws IOException {
    Study study = Street.study();
    study.getDso().getSites().get(0).getUnits().get(0).setName("=1+1");
    return new Variables(study, study.getPolicies().get(0));
  }

  private static Parameter read(String text) throws IOException {
    return variables().argument(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          discountRate=4%:8%:2%         | discountRate=0.04,0.06,0.08
          discountRate=0:4%:2%          | discountRate=0,0.02,0.04
          discountRate=0.04,0.08        | discountRate=0.04,0.08
          Discount rate=4:8:2           | horizon.discountRate=0.04,0.06,0.08
          capacityKw=500 kW,2 MW        | capacityKw=500,2000
          Units: Capacity=1MW           | units.capacityKw=1000
          Houses: members=5             | consumers[Houses].count=5
          Capital cost*=80%:120%:20%    | units.capitalCostPerKw*=0.8,1,1.2
          """)
  void labelsAndUnitsAreThoseOfProperties(String given, String stored) throws IOException {
    assertEquals(stored, read(given).text());
  }

  @Test
  void batteriesBusesAndTheirTermsCanBeVaried() throws IOException {
    Study study = Street.study();
    Bus bus = StudyFactory.eINSTANCE.createBus();
    bus.setId("n1");
    bus.setName("North");
    bus.setRatingKw(50.0);
    Reinforcement cable = StudyFactory.eINSTANCE.createReinforcement();
    cable.setName("Cable");
    cable.setCapacityKw(10);
    cable.setCapitalCostPerKw(100);
    bus.getReinforcements().add(cable);
    study.getDso().getBuses().add(bus);
    ExistingBattery battery = StudyFactory.eINSTANCE.createExistingBattery();
    battery.setName("Cells");
    battery.setCapacityKw(5);
    study.getDso().getSites().get(0).getBatteries().add(battery);

    Sweep sweep =
        sweep(
            study,
            "buses[n1].ratingKw=70",
            "buses[North].powerFactor=0.9",
            "reinforcements.capitalCostPerKw*=2",
            "batteries[Cells].hours=2",
            "peakCharge=3",
            "carbonPrice=80");
    Problem problem = sweep.problemOf(sweep.studyAt(0));

    assertEquals(
        List.of(70.0, 0.9, 200.0, 800.0, 2.0, 3.0, 80.0),
        List.of(
            problem.buses().get(0).ratingKw(),
            problem.buses().get(0).powerFactor(),
            problem.reinforcements().get(0).capitalCostPerKw(),
            problem.units().get(0).capitalCostPerKw(),
            problem.batteries().get(0).hours(),
            problem.dso().peakCharge(),
            problem.policy().carbonPrice()));
    assertTrue(sweep.label(0).startsWith("North: Rating = 70 kW"), sweep.label(0));
    assertEquals("North", sweep(study, "North: Rating=1").captions().get(0).label().split(":")[0]);
    assertEquals(List.of(Phrases.UNLIKE_CARBON_PRICES), sweep.caveats());
    assertTrue(
        new SweepResult(
                sweep,
                List.of(Outcome.of(Planner.installed().solve(problem, SolveOptions.defaults()))))
            .verdict(Formats.of(study)).stream()
                .anyMatch(sentence -> sentence.contains("may not be feasible")));
  }

  @Test
  void aFormReadsAsPropertiesDoesWhateverTheName() throws IOException {
    Variables variables = variables();
    assertEquals(
        List.of(0.04, 0.06, 0.08), variables.typed("discountRate", "4:8:2", Locale.US).values());
    assertEquals(
        List.of(0.045, 0.05), variables.typed("Discount rate", "4,5; 5", Locale.GERMANY).values());
    assertEquals("%/year", variables.unitOf("Discount rate"));
    assertEquals(
        variables.paths(),
        variables.labels().stream()
            .map(label -> variables.argument(label + "*=1").path())
            .toList());
  }

  @Test
  void rangesAreExactAndListsAreSorted() throws IOException {
    assertEquals(List.of(0.0, 0.1, 0.2, 0.3), read("incentiveFactor=0:0.3:0.1").values());
    assertEquals(List.of(0.0, 0.4, 0.8), read("incentiveFactor=0:1:0.4").values());
    assertEquals(List.of(-1.0, 0.0, 1.0), read(" incentiveFactor = 1 : -1 : -1 ").values());
    Parameter odd = read("units[=1+1].capacityKw*=2, 1e-3,2");
    assertEquals(new Parameter("units[=1+1].capacityKw", true, List.of(0.001, 2.0)), odd);
    assertEquals(odd, read(odd.text()));
  }

  @Test
  void pathsReachThePolicyAndTheStudyAndLeaveTheOriginalAlone() throws IOException {
    Study study = Street.study();
    study.getDso().getSites().get(0).getUnits().get(0).setName("P.V/[1] b");
    byte[] before = StudyFiles.toBytes(study);
    Study varied =
        sweep(
                study,
                "incentiveFactor=1,2",
                "dso/sites[Roofs]/units[P.V/[1] b].capacityKw=7",
                "risk.weight=0.5",
                "count*=1.5",
                "profiles[grid].values*=0.5",
                "importLimitKw=90",
                "incentives[1].rate=0.04",
                "profiles[retail].values=0.2")
            .studyAt(1);
    assertHas(
        new String(StudyFiles.toBytes(varied), StandardCharsets.UTF_8),
        "name=\"paid\" incentiveFactor=\"2\"",
        "name=\"none\" response=\"NONE\"/>",
        "capacityKw=\"7\"",
        "weight=\"0.5\"",
        "count=\"45\"",
        "0.04 0.05 0.05 0.08",
        "importLimitKw=\"90\"",
        "rate=\"0.04\"",
        "rate=\"0.025\"",
        "values=\"0.2\"");
    assertArrayEquals(before, StudyFiles.toBytes(study));
  }

  @Test
  void everyListedPathNamesANumber() throws IOException {
    Study study = Street.study();
    List<String> paths = new Variables(study, study.getPolicies().get(0)).paths();
    assertTrue(
        paths.containsAll(
            List.of(
                "consumerSaving",
                "horizon.discountRate",
                "risk.confidence",
                "units.capitalCostPerKw")));
    paths.forEach(path -> assertEquals(1, sweep(study, path + "*=1").size()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          incentiveFactor | Write NAME=
          incentiveFactor=0:3 | Write NAME=
          incentiveFactor=0:3:0,25 | "0,25" is not a number
          incentiveFactor=NaN | is not a number
          incentiveFactor=1e999 | is not a number
          incentiveFactor=0:3:0 | does not lead
          incentiveFactor=3:0:1 | does not lead
          incentiveFactor=0:1e300:1e-300 | at most 10000 points
          incentiveFactor=0:100:1&programFactor=0:100:1 | at most 10000 points
          incentivFactor=1 | Did you mean "incentiveFactor"
          rate=1 | incentives.rate, programs.rate
          units[Nobody].capacityKw=1 | no "units[Nobody]"
          policies[none].incentiveFactor=1 | no "policies[none]"
          discountRate=4:8:2%                           | Give every value its unit
          Discont rate=4                                | Did you mean "Discount rate"
          capacityKw=2 MWh                              | not a number in kW
          count=1.5 | whole numbers
          count=1e10 | whole numbers
          count=1&consumers[Houses].count=2 | varied twice
          risk.weight=0:2:1 | = 200% the study has an error
          """)
  void badParametersAreRefusedWithTheirCause(String varied, String cause) throws IOException {
    Study study = Street.study();
    assertHas(
        assertThrows(PlanningException.class, () -> sweep(study, varied.split("&"))).getMessage(),
        cause);
  }
}
