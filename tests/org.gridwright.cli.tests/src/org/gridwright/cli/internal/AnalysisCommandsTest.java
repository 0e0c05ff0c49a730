package org.gridwright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compare, sweep and report as a user meets them. */
class AnalysisCommandsTest {
  private static final Path ROOT = Path.of(System.getProperty("gridwright.root"));
  private static final Path CASES = ROOT.resolve("tests/org.gridwright.planning.tests/studies");

  @TempDir Path folder;
  private Path study;
  private Path results;
  private final Terminal terminal = new Terminal();

  @BeforeEach
  void copyTheManualsStudy() throws IOException {
    String text = Files.readString(ROOT.resolve("docs/study-file.md")).split("```(xml\\R)?")[1];
    study =
        Files.writeString(
            folder.resolve("street.gridwright"),
            text.replace(
                "<policies name=\"paid\"/>",
                "<policies name=\"paid\"/><policies name=\"no, thanks\" response=\"NONE\"/>"));
    results = folder.resolve("results");
  }

  @Test
  void compareGivesTheKnownOptimaAndARowForAnInfeasiblePolicy() throws IOException {
    terminal.expect(0, "compare", CASES.resolve("promises.gridwright"), "--out", results);
    terminal.saw(
        "Base case",
        "Saving β₁",
        "“paid” is the best policy",
        "“none” and “unpaid” cannot be ranked",
        "“too-much” is infeasible",
        "promised a saving of 20%",
        "Houses");

    List<String> lines = Files.readAllLines(results.resolve("compare.csv"));
    List<String> header = List.of(lines.get(0).split(","));
    List<String> known =
        Files.readAllLines(CASES.resolve("optima.csv")).stream()
            .filter(line -> line.startsWith("promises,"))
            .toList();
    assertEquals(List.of(6, 7), List.of(known.size(), lines.size()));
    for (int row = 0; row < known.size(); row++) {
      String[] expected = known.get(row).split(",");
      String[] cells = lines.get(row + 1).split(",");
      assertEquals(expected[1], cells[0]);
      if (expected[2].equals("infeasible")) {
        assertEquals("infeasible", cells[1]);
      } else {
        double optimum = Double.parseDouble(expected[2]);
        assertEquals(
            optimum, Double.parseDouble(cells[header.indexOf("objective")]), -0.001 * optimum);
        assertTrue(Double.parseDouble(cells[header.indexOf("bound")]) <= optimum + 0.01);
      }
    }
    // This study has none of these, so the table keeps the columns that it had.
    List<String> unused = List.of("batteryKw", "reinforcedKw", "emissionsTonnes", "carbonCost");
    try (JsonReader summary =
        new JsonReader(Files.newBufferedReader(results.resolve("paid/summary.json")))) {
      summary.beginObject();
      while (summary.hasNext()) {
        String key = summary.nextName();
        String cell =
            header.contains(key)
                ? lines.get(2).split(",")[header.indexOf(key)]
                : unused.contains(key) ? "0" : "no column " + key;
        String value = summary.nextString();
        assertTrue(
            value.equals(cell) || Double.parseDouble(value) == Double.parseDouble(cell), key);
      }
    }
  }

  @Test
  void reportTakesAComparisonOrAPlanOfTheStudyAsItIs() throws IOException {
    terminal.expect(0, "compare", study, "--policies", "no, thanks, paid", "--out", results);
    Path page = folder.resolve("board.html");
    terminal.expect(0, "report", study, results, "--out", page);
    assertTrue(Files.readString(page).contains("2 policies compared"));
    terminal.expect(0, "report", study, results.resolve("no, thanks"), "--out", page);
    assertTrue(Files.readString(page).contains("The plan under policy “no, thanks”"));

    terminal.expect(2, "report", study, results, "--out", folder.resolve("board.pdf"));
    terminal.saw(".html or .xlsx");
    Files.writeString(study, Files.readString(study).replace("maxUp=\"0.2\"", "maxUp=\"0.3\""));
    terminal.expect(2, "report", study, results, "--out", page);
    terminal.saw("the study has changed");
    terminal.expect(2, "compare", study, "--policies", "paid,payed", "--out", results);
    terminal.saw("no policy \"payed\"");
  }

  @Test
  void aSweepIsPutTogetherFromShardsAndSinglePoints() throws IOException {
    sweep(0, "--shard", "1/3");
    assertFalse(Files.exists(results.resolve("sweep.csv")));
    sweep(4, "--gather");
    terminal.saw("Not solved yet: points 2 and 3.");
    sweep(0, "--point", "3");
    sweep(0, "--shard", "2/3");
    terminal.saw("The best point is number");
    assertEquals(
        3,
        Files.readAllLines(results.resolve("sweep.csv")).stream()
            .filter(line -> line.contains(",optimal,"))
            .count());
    assertTrue(Files.readString(results.resolve("sweep-income.svg")).contains("Incentive factor"));
    sweep(0);
    terminal.saw("3 of 3 points are solved already");

    sweep(0, "--keep-plans");
    Path plan = results.resolve("points/at_2");
    terminal.expect(0, "verify", plan.resolve("study.gridwright"), plan);
  }

  @Test
  void everySuspectPointOfASweepIsWarnedOf() throws IOException {
    terminal.expect(0, "sweep", study, "--vary", "discountRate=0.05,4,8", "--out", results);
    terminal.saw(
        "warning: point 3: horizon: Discount rate is 800%",
        "optimal, warning", "Warning for points 2 and 3.");
    assertEquals(
        List.of(false, false, true, true),
        Files.readAllLines(results.resolve("sweep.csv")).stream()
            .map(line -> line.contains("unusually large"))
            .toList());
  }

  @Test
  void aReportHoldsThePlanTheComparisonAndTheSweep() throws IOException {
    Path compared = folder.resolve("compared");
    terminal.expect(0, "compare", study, "--out", compared);
    sweep(0);
    Path page = folder.resolve("board.html");
    for (Path file : List.of(folder.resolve("board.xlsx"), page)) {
      terminal.expect(
          0, "report", study, compared.resolve("no, thanks"), compared, results, "--out", file);
    }
    for (String part :
        List.of(
            "The plan under policy “no, thanks”",
            "“paid” is the best policy",
            "“Incentive factor” varied",
            "Time called")) {
      assertTrue(Files.readString(page).contains(part), part);
    }
    Files.writeString(study, Files.readString(study).replace("maxUp=\"0.2\"", "maxUp=\"0.3\""));
    terminal.expect(2, "report", study, results, "--out", page);
    terminal.saw("Sweep again");
  }

  @Test
  void aComparisonWithNoTimeKeepsAndShowsTheBetterPlans() throws IOException {
    terminal.expect(0, "compare", study, "--out", results);
    String summary = Files.readString(results.resolve("paid/summary.json"));
    terminal.expect(0, "compare", study, "--out", results, "--time-limit", "1e-9");
    terminal.saw("“paid” is the best policy");
    assertEquals(summary, Files.readString(results.resolve("paid/summary.json")));
  }

  @Test
  void aSweepRefusesBadUsageBeforeItWritesAnything() {
    sweep(2, "--shard", "0/3");
    terminal.saw("from 1 to N");
    sweep(2, "--point", "4");
    terminal.saw("from 1 to 3");
    sweep(2, "--gather", "--slurm");
    terminal.saw("only one of");
    sweep(2, "--gather");
    terminal.saw("no folder");
    assertFalse(Files.exists(results));
  }

  private void sweep(int code, Object... more) {
    terminal.expect(
        code,
        Stream.concat(
                Stream.of("sweep", study, "--vary", "incentiveFactor=0:2:1", "--out", results),
                Stream.of(more))
            .toArray());
  }
}
