package org.gridwright.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A plan folder holds what the contract says, and is replaced whole or not at all. */
class PlanFolderTest {
  private static final List<String> FILES =
      List.of(
          "builds.csv",
          "supply.csv",
          "loads.csv",
          "events.csv",
          "stakeholders.csv",
          "summary.json");

  private final PaperPlan paper = new PaperPlan();
  @TempDir Path folder;

  @Test
  void theFilesHoldThePlan() throws IOException {
    paper.days[1].change(PaperPlan.LIGHT)[3] = 0;
    PlanFolder.write(paper.solution(), folder);
    Map<String, String> files = contents(folder);
    assertEquals(FILES.stream().sorted().toList(), List.copyOf(files.keySet()));
    assertEquals("unit,weather,order_month\nA,,2030-11\nB,,2031-01\n", files.get("builds.csv"));
    assertHas(
        files.get("loads.csv"),
        """
        consumer,load,month,kw_0,kw_1,kw_2,kw_3
        Homes,Light,2030-11,4,4,4,3
        Homes,Light,2031-01,4,4,4,3
        """);
    assertHas(
        files.get("supply.csv"), "shed_kw\nUsual,2030-11,0,28,0,0,0\nUsual,2030-11,1,0,5,20,0");
    assertHas(files.get("events.csv"), "first_step,steps\nHomes,Peak,2030-11,3,1\n");
    assertHas(files.get("summary.json"), "\"status\": \"optimal\"");
  }

  @Test
  void aPlanIsReadBackAsItWas() throws IOException {
    PlanFolder.write(paper.solution(), folder);
    assertHas(
        contents(folder).get("stakeholders.csv"),
        "consumer,Homes,Firm,2,5520,5321.28,0.036,0.036,0.18,0.125\n");
    StoredPlan stored = read();
    assertEquals(List.of(), stored.faults());
    assertFalse(stored.outdated());
    assertEquals(paper.audit().figures(), stored.solution().figures());
    assertEquals(-1153, stored.solution().bound());
    assertEquals("paid", PlanFolder.policyOf(folder));
    paper.edit("\"10000\"", "\"10001\"");
    assertTrue(read().outdated());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          =1+1                 | '=1+1,
          -5                   | '-5,
          '@a                  | ''@a,
          's Gravenhage        | 's Gravenhage,
          a&quot;, b;&#10;Ω    | "a"", b;
          """)
  void namesStayText(String name, String cell) throws IOException {
    paper.edit("\"Homes\"", '"' + name + '"');
    PlanFolder.write(paper.solution(), folder);
    assertHas(contents(folder).get("events.csv"), "\n" + cell);
    assertEquals(List.of(), read().faults());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          builds.csv   | B,,2031-01         | C,,2031-01        | builds.csv:3: the study has no unit
          builds.csv   | 2031-01            | 2031-02           | outside the horizon
          loads.csv    | Homes,Run,2030-11  | Works,Base,2030-11 | no consumer that responds
          loads.csv    | Light,2030-12      | Light,2030-11     | a row for that month already
          loads.csv    | 4,4,4,3            | 4,4,4,NaN         | changes by more
          events.csv   | Peak,2030-11,3,1   | Peak,2030-11,-1,1 | inside one day
          events.csv   | Peak               | Pique             | no offered program
          supply.csv   | Dull,2031-01,3,22,0,0,0 | ,,,,,,       | rows are missing for 1
          summary.json | "upkeep": 300      | "upkeep": 301     | upkeep is 301, but the plan gives 300
          summary.json | "cvar"             | "var"             | cvar is missing
          summary.json | "bound": -1153     | "bound": -1152    | bound is above
          """)
  void aChangedFileIsAFault(String file, String old, String replacement, String fault)
      throws IOException {
    writeAndChange(file, old, replacement);
    assertHas(read().faults().toString(), fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          loads.csv    | 4,4,4,3   | 4,4,x,3  | loads.csv:2: "x" is not a number
          loads.csv    | 4,4,4,3   | 4,4,4    | loads.csv:2: The row has 6 cells
          builds.csv   | 2031-01   | Jan-31   | builds.csv:3: "Jan-31" is not a month
          supply.csv   | ,         | ;        | supply.csv:1: The header must start
          summary.json | }         | ,        | not a whole JSON object
          summary.json | "format": 1 | "format": 2 | newer format
          """)
  void aMalformedFileIsExplained(String file, String old, String replacement, String cause)
      throws IOException {
    writeAndChange(file, old, replacement);
    assertHas(assertThrows(IOException.class, this::read).getMessage(), cause);
  }

  @Test
  void filesResavedOnWindowsAreReadAlike() throws IOException {
    PlanFolder.write(paper.solution(), folder);
    for (String name : FILES) {
      Path file = folder.resolve(name);
      Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n") + "\r\n");
    }
    assertEquals(List.of(), read().faults());
  }

  @Test
  void anInfeasibleSolveReplacesThePlanAndSparesOtherFiles() throws IOException {
    PlanFolder.write(paper.solution(), folder);
    Map<String, String> before = contents(folder);
    Files.writeString(folder.resolve("notes.txt"), "mine");
    paper.edit("\"10000\"", "\"10001\"");
    assertTrue(PlanFolder.write(without(Status.INFEASIBLE), folder));
    assertEquals(List.of("notes.txt", "summary.json"), List.copyOf(contents(folder).keySet()));
    assertEquals(before, contents(folder.resolve("previous/plan-1")));
    assertEquals(Status.INFEASIBLE, read().solution().status());
  }

  @Test
  void anUnknownOutcomeLeavesAnEarlierPlan() throws IOException {
    assertTrue(PlanFolder.write(without(Status.UNKNOWN), folder));
    PlanFolder.write(paper.solution(), folder);
    Map<String, String> before = contents(folder);
    assertFalse(PlanFolder.write(without(Status.UNKNOWN), folder));
    assertEquals(before, contents(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"loads.csv", "summary.json"})
  void someoneElsesFileOfTheSameNameIsNotOverwritten(String name) throws IOException {
    Files.writeString(folder.resolve(name), "{\"mine\": 1}");
    IOException refusal =
        assertThrows(IOException.class, () -> PlanFolder.write(paper.solution(), folder));
    assertHas(refusal.getMessage(), name + ": This is not part of a plan");
    assertEquals(Map.of(name, "{\"mine\": 1}"), contents(folder));
  }

  @Test
  void aFailureWhileWritingLeavesTheEarlierPlan() throws IOException {
    PlanFolder.write(paper.solution(), folder);
    Map<String, String> before = contents(folder);
    paper.edit("\"10000\"", "\"10001\"");
    paper.orders.clear();
    Solution failing = paper.solution();
    paper.days[2] = null;
    assertThrows(NullPointerException.class, () -> PlanFolder.write(failing, folder));
    assertEquals(before, contents(folder));
  }

  /** Builds the folder as a process leaves it that is killed after moving some files up. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 5})
  void aReplacementThatWasCutShortStillGivesOneWholePlan(int moved) throws IOException {
    PlanFolder.write(new PaperPlan().edit("\"Homes\"", "\"Former\"").solution(), folder);
    Path ready = folder.resolve(".gridwright-ready");
    PlanFolder.write(paper.solution(), ready);
    Map<String, String> expected = contents(ready);
    for (String name : FILES.subList(0, moved)) {
      Files.deleteIfExists(folder.resolve("summary.json"));
      Files.delete(folder.resolve(name));
      Files.move(ready.resolve(name), folder.resolve(name));
    }
    Files.writeString(Files.createDirectory(folder.resolve(".gridwright-draft")).resolve("a"), "");
    assertEquals(List.of(), read().faults());
    assertFalse(PlanFolder.write(without(Status.UNKNOWN), folder));
    assertEquals(expected, contents(folder));
  }

  @Test
  void theDefaultFolderStaysBesideTheStudy() {
    Path study = folder.resolve("town.gridwright");
    assertEquals(folder.resolve("town-no pay"), PlanFolder.defaultFor(study, "no pay"));
    assertEquals(folder, PlanFolder.defaultFor(study, "/../../out").normalize().getParent());
    assertNotEquals(PlanFolder.defaultFor(study, "a/b"), PlanFolder.defaultFor(study, "a:b"));
  }

  private StoredPlan read() throws IOException {
    return PlanFolder.read(paper.problem(), folder);
  }

  private Solution without(Status status) throws IOException {
    return new Solution(paper.problem(), status, null, null, Double.NEGATIVE_INFINITY, "pen", "");
  }

  private void writeAndChange(String name, String old, String replacement) throws IOException {
    PlanFolder.write(paper.solution(), folder);
    String text = Files.readString(folder.resolve(name));
    assertHas(text, old);
    Files.writeString(folder.resolve(name), text.replace(old, replacement));
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (!file.endsWith("previous")) {
          contents.put(file.getFileName().toString(), Files.readString(file));
        }
      }
    }
    return contents;
  }

  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), () -> "Expected " + part + " in: " + text);
  }
}
