package org.gridwright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.CandidateAsset;
import org.gridwright.model.study.CandidateBattery;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands say of batteries, carbon and several typical days. */
class BatteriesAndDaysTest {
  @TempDir Path folder;
  private final Terminal terminal = new Terminal();
  private Study study;
  private Path out;

  @BeforeEach
  void takeTheDepotsFirstMonths() throws IOException {
    study =
        StudyFiles.load(
            Path.of(System.getProperty("gridwright.root"), "examples", "depot.gridwright"));
    study.getHorizon().setMonths(6);
    out = folder.resolve("out");
  }

  private Path saved() throws IOException {
    Path file = folder.resolve("depot.gridwright");
    StudyFiles.save(study, file);
    return file;
  }

  private List<Double> column(String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve(file));
    int at = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream().skip(1).map(line -> Double.valueOf(line.split(",")[at])).toList();
  }

  /** On every fifth date the vans take half as much again. */
  private void addBusyDays() {
    Profile vans =
        study.getProfiles().stream()
            .filter(each -> each.getId().equals("vans"))
            .findAny()
            .orElseThrow();
    double[] day = vans.getValues();
    vans.setValues(
        IntStream.range(0, 8760)
            .mapToDouble(hour -> day[hour % 24] * (hour / 24 % 5 == 0 ? 1.5 : 1))
            .toArray());
  }

  @Test
  void theSummaryHasTheBatteryThePeakAndTheCarbon() throws IOException {
    terminal.expect(0, "solve", saved(), "--policy", "carbon-price", "--gap", "0", "--out", out);

    terminal.saw(
        "First battery",
        "All batteries",
        "Peak charge",
        "Net present value",
        "Renewable share",
        "Its carbon cost of");
    terminal.expect(0, "money", saved(), out);
    terminal.saw("Salvage", "Payback", "Cycles a year", "LCOE", "CO₂ (t)", "Second battery");
    terminal.expect(2, "money", saved(), folder.resolve("nowhere"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Carport", "Second battery"})
  void aCandidateIsBuiltJustBelowItsBreakEvenAndNotWellAboveIt(String name) throws IOException {
    study.getHorizon().setMonths(12);
    terminal.expect(0, "solve", saved(), "--gap", "0", "--out", out);
    terminal.expect(0, "money", saved(), out);
    String row =
        terminal
            .text()
            .lines()
            .filter(line -> line.startsWith(name + " ") && line.contains("its price"))
            .findAny()
            .orElseThrow();
    double stated = Double.parseDouble(row.substring(row.lastIndexOf(' ')).replace(",", ""));
    CandidateAsset candidate =
        study.getDso().getSites().stream()
            .flatMap(site -> site.eContents().stream())
            .map(CandidateAsset.class::cast)
            .filter(each -> each.getName().equals(name))
            .findAny()
            .orElseThrow();

    for (double factor : new double[] {0.99, 1.1}) {
      candidate.eSet(candidate.eClass().getEStructuralFeature("capitalCostPerKw"), factor * stated);
      terminal.expect(0, "solve", saved(), "--gap", "0", "--out", out);
      assertEquals(factor < 1, Files.readString(out.resolve("builds.csv")).contains(name), row);
    }
  }

  @Test
  void aComparisonHasBatteriesAndEmissions() throws IOException {
    terminal.expect(
        0,
        "compare",
        saved(),
        "--policies",
        "none,no-batteries,carbon-price",
        "--gap",
        "0",
        "--out",
        out);

    terminal.saw("Batteries (kW)", "CO₂ (t)", "A higher carbon price counts against");
    assertEquals(List.of(150.0, 0.0), column("compare.csv", "batteryKw").subList(0, 2));
    assertTrue(
        column("compare.csv", "emissionsTonnes").get(0)
            < column("compare.csv", "originalEmissionsTonnes").get(0));
  }

  @Test
  void aPeakChargeLetsTheBatteryIn() throws IOException {
    terminal.expect(0, "sweep", saved(), "--vary", "peakCharge=0,9", "--gap", "0", "--out", out);

    assertEquals(List.of(0.0, 150.0), column("sweep.csv", "batteryKw"));
    assertTrue(Files.exists(out.resolve("sweep-batteries.svg")));
    assertFalse(Files.exists(out.resolve("sweep-reinforcements.svg")));
  }

  @Test
  void typicalDaysCanBeSweptUnlessTheirGroupsAreFixed() throws IOException {
    addBusyDays();
    study.getHorizon().setMonths(1);
    terminal.expect(
        0, "sweep", saved(), "--policy", "paid", "--vary", "typicalDays=1,2,3", "--out", out);

    terminal.saw("can flatter a plan");
    List<Double> base = column("sweep.csv", "originalNetIncome");
    assertTrue(base.get(0) > base.get(1) + 100, "One day misses the peak that is charged");
    assertEquals(base.get(1), base.get(2), 1e-6);
    study.getHorizon().setDayGroups(new int[365]);
    terminal.expect(2, "sweep", saved(), "--vary", "typicalDays=1,2", "--out", out);
    terminal.saw("dayGroups fix the typical days");
  }

  @Test
  void theRealDaysGainStandsBesideThePlans() throws IOException {
    addBusyDays();
    study.getHorizon().setMonths(1);
    ((CandidateBattery) study.getDso().getSites().get(1).getBatteries().get(0)).setLeadMonths(0);
    terminal.expect(0, "solve", saved(), "--policy", "paid", "--out", out);
    terminal.saw("On the real days the gain is", "They differ by more than 1%");

    study.getHorizon().setTypicalDays(2);
    terminal.expect(0, "solve", saved(), "--policy", "paid", "--out", out);
    terminal.saw(", as planned.", "Every promise is kept, on the real days too.");
    terminal.expect(0, "replay", saved(), out);
    terminal.saw("Highest demand");
  }
}
