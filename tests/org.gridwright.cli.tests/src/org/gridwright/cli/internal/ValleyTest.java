package org.gridwright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.flow.AcFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual from a network file to "reinforce, or pay for flexibility?". */
class ValleyTest {
  private static final Path ROOT = Path.of(System.getProperty("gridwright.root"));
  private static final Path EXAMPLE = ROOT.resolve("examples/valley.gridwright");

  @TempDir Path folder;
  private final Terminal terminal = new Terminal();

  @Test
  void theImportsGiveTheExample() throws IOException {
    Path study = imported("home", "--profile", "works=workday", "--flexible", "10%");
    for (String sheet : List.of("cable.csv", "battery.csv", "site.csv")) {
      terminal.expect(0, "import-sheet", ROOT.resolve("docs/valley/" + sheet), "--into", study);
    }
    assertEquals(Files.readAllLines(EXAMPLE), Files.readAllLines(study));
  }

  /** Open tie, power factors and a source above nominal: the study has all that the file has. */
  @Test
  void atTheFilesLoadsAPlanHasTheFilesLossesAndLowestVoltage() throws IOException {
    terminal.expect(0, "import-network", ROOT.resolve("docs/valley/feeder.m"), "--describe");
    double lossesKw = figure("lossesKw\": ([\\d.]+)");
    double lowest = figure("minVoltage\": ([\\d.]+)");
    Study study = StudyFiles.load(imported("constant"));
    study.getHorizon().setMonths(1);
    Problem problem = Problem.of(study, study.getPolicies().get(1));
    AcFlow flow =
        AcFlow.of(Results.of(Planner.installed().solve(problem, SolveOptions.defaults())));
    assertEquals(lossesKw, flow.lossesKwh(Period.HORIZON) / (31 * 24), 1e-4);
    assertEquals(lowest, flow.lowestVoltage(5, Period.HORIZON), 1e-6);
  }

  private Path imported(String... profileAndOptions) throws IOException {
    Path study =
        Files.copy(ROOT.resolve("docs/valley/frame.gridwright"), folder.resolve("own.gridwright"));
    List<Object> words =
        new ArrayList<>(
            List.of(
                "import-network",
                ROOT.resolve("docs/valley/feeder.m"),
                "--into",
                study,
                "--tariff",
                "retail",
                "--profile"));
    words.addAll(List.of(profileAndOptions));
    terminal.expect(0, words.toArray());
    terminal.saw("6 buses and 4 consumers", "as the file has");
    return study;
  }

  @Test
  void demandResponseAndABatteryPutOffTheCableByYears() throws IOException {
    Path plans = folder.resolve("plans");
    terminal.expect(0, "compare", EXAMPLE, "--out", plans);
    terminal.saw("“paid” is the best policy", "“wires-only” may build only wires");
    double byBattery = figure("“none” puts off “Second river cable” by (\\d+) months");
    double byBoth = figure("“paid” puts off “Second river cable” by (\\d+) months");
    assertTrue(byBattery >= 10 && byBoth >= 35 && byBoth >= byBattery + 20, terminal.text());
    assertTrue(Files.readString(plans.resolve("paid/builds.csv")).contains("Hall battery"));
    String events = Files.readString(plans.resolve("paid/events.csv"));
    assertTrue(events.contains("Village") && !events.contains("Works"), events);

    terminal.expect(0, "verify", EXAMPLE, plans.resolve("paid"));
    terminal.saw("AC power flow", "the branch to “Bridge” reaches");
    Path page = folder.resolve("valley.html");
    terminal.expect(0, "report", EXAMPLE, plans, "--out", page);
    String report = Files.readString(page);
    for (String part :
        List.of(
            "Against wires alone",
            "Line losses (MWh)",
            "“Bridge” is full",
            "Branch to Bridge",
            "Lowest, to Farms")) {
      assertTrue(report.contains(part), part);
    }
    // Only the single-line diagram has a bus with nothing on it.
    List<String> pictures = List.of(report.split("<svg"));
    for (String overlay : List.of("Branch loading", "Bus voltage", "Installed capacity")) {
      String picture =
          pictures.stream()
              .filter(each -> each.contains(">" + overlay + "</text>"))
              .findFirst()
              .orElseThrow();
      assertEquals(
          !overlay.equals("Installed capacity"), picture.contains(">Crossroads</text>"), overlay);
    }
  }

  private double figure(String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(terminal.text().replaceAll("\\s+", " "));
    assertTrue(found.find(), terminal.text());
    return Double.parseDouble(found.group(1));
  }
}
