package org.gridwright.cli.internal.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.cli.internal.Main;
import org.gridwright.model.StudyFiles;
import org.gridwright.series.profile.Profiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandsTest {
  @TempDir Path folder;

  private Path study;
  private Path prices;
  private String out;
  private String err;

  @BeforeEach
  void makeFiles() throws IOException {
    Path starter = Path.of(System.getProperty("gridwright.root"), "docs", "starter.gridwright");
    study = Files.copy(starter, folder.resolve("town.gridwright"));
    LocalDateTime first = LocalDateTime.of(2023, 1, 1, 0, 0);
    prices =
        table(
            "prices.csv",
            "Time (UTC),Volume,Price (USD/MWh)",
            48,
            i -> first.plusHours(i) + ",7," + (i == 30 ? "" : 40 + i % 24));
  }

  private Path table(String name, String header, int count, IntFunction<String> row)
      throws IOException {
    String rows = IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
    return Files.writeString(folder.resolve(name), header + "\n" + rows);
  }

  private void run(int exitCode, Object... arguments) {
    StringWriter results = new StringWriter();
    StringWriter errors = new StringWriter();
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int code = Main.run(words, new PrintWriter(results), new PrintWriter(errors));
    out = results.toString();
    err = errors.toString();
    assertEquals(exitCode, code, err);
  }

  @Test
  void listsTheColumns() {
    run(0, "import", prices);
    assertTrue(out.contains("  Volume") && out.contains("  Price (USD/MWh)"), out);
  }

  @Test
  void describesASeries() {
    run(0, "import", prices, "--column", "price", "--describe");
    assertEquals(
        "{'column':'Price(USD/MWh)','unit':'USD/MWh','zone':'UTC','stepMinutes':60,'values':47,"
            + "'missing':1,'sum':2426,'max':63,'first':'2023-01-01T00:00+00:00'}",
        out.replaceAll("\\s", "").replace('"', '\''));
  }

  @Test
  void takesANegativeOffsetAsAnOptionsValue() throws IOException {
    Path file = table("day.csv", "Time,kW", 24, i -> "2023-01-01 " + i + ":00,1");
    run(0, "import", file, "--zone", "-05:00", "--describe");
    assertTrue(out.contains("2023-01-01T00:00-05:00"), out);
  }

  @Test
  void aFailedImportLeavesTheStudyAlone() throws IOException {
    byte[] before = Files.readAllBytes(study);
    run(2, "import", prices, "--column", "price", "--into", study, "--id", "grid");
    assertTrue(
        err.contains("prices.csv") && err.contains("line 32") && err.contains("--fill"), err);
    run(2, "import", prices, "--into", study, "--id", "grid");
    run(
        2,
        "import",
        prices,
        "--column",
        "price",
        "--into",
        study,
        "--id",
        "two words",
        "--fill",
        "zero");
    run(2, "import", prices, "--column", "price", "--into", study);
    assertArrayEquals(before, Files.readAllBytes(study));
  }

  @Test
  void threeFilesMakeAStudyThatSolves() throws IOException {
    Path sun =
        table(
            "sun.csv",
            "Hour,AC (W)",
            24,
            i -> i + "," + Math.max(0, 3000 - 500 * Math.abs(i - 12)));
    Path building =
        table(
            "Depot.csv",
            "Date/Time,Electricity:Facility [kW](Hourly)",
            24,
            i -> "01/01 " + (i + 1) + ":00,300");
    run(
        0,
        "import",
        prices,
        "--column",
        "price",
        "--into",
        study,
        "--id",
        "grid",
        "--fill",
        "linear");
    assertTrue(
        out.contains("Converted USD/MWh to USD/kWh") && err.contains("shorter than a year"),
        out + err);
    assertEquals(0.045, Profiles.find(StudyFiles.load(study), "grid").orElseThrow().getValues()[0]);
    run(0, "import", sun, "--into", study, "--id", "sun", "--per", "4");
    assertEquals(0.75, Profiles.find(StudyFiles.load(study), "sun").orElseThrow().getValues()[12]);
    run(0, "import-buildings", building, "--into", study);
    assertTrue(err.contains("so \"retail\" is taken"), err);
    run(0, "solve", study, "--policy", "none", "--out", folder.resolve("plan"));
  }

  @Test
  void aWorkbookComesBackUnchanged() throws IOException {
    Path workbook = folder.resolve("town.xlsx");
    byte[] before = Files.readAllBytes(study);
    run(0, "export-sheet", study, "--out", workbook);
    run(0, "import-sheet", workbook, "--into", study, "--prune");
    assertTrue(out.contains("Nothing to change"), out);
    assertArrayEquals(before, Files.readAllBytes(study));
    run(2, "export-sheet", study, "--out", study);
  }
}
