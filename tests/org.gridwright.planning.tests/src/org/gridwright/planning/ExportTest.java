package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Study;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CBC and GLPK read what we export, and reach our optimum. */
class ExportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"build-only,none", "uninterruptible,paid", "weather-risk,none", "time-of-use,tou"})
  void smallStudies(String study, String policy) throws Exception {
    check(Studies.small(study, policy));
  }

  @Test
  void namesMayHoldAnyCharacters() throws Exception {
    Study study = StudyFiles.load(Studies.SMALL.resolve("uninterruptible.gridwright"));
    List<String> awkward =
        List.of(
            "a b",
            "a_b",
            "Müller & Söhne: \"x\" <= 3",
            "東京",
            "大阪",
            "e1",
            "\\*$",
            "free",
            "x".repeat(300),
            "x".repeat(301));
    int[] next = {0};
    study
        .getDso()
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof NamedElement named) {
                named.setName(
                    awkward.get(next[0] % awkward.size()) + "é".repeat(next[0]++ / awkward.size()));
              }
            });
    check(Studies.problem(study, "paid"));
  }

  @Test
  void rowsAreNamedForTheirRuleAndParty() throws IOException {
    Path file = folder.resolve("model.mps");
    Studies.PLANNER.export(Studies.small("all-loads", "paid"), file);
    List<String> lines = Files.readAllLines(file);
    assertTrue(
        lines.containsAll(
            List.of(
                " G aggregator_promise[Commerce]",
                " L consumer_promise[Houses]",
                " E thermal_buffer[Plant,2028-02,Cooling,17]")));
  }

  @Test
  void anotherExtensionIsRefused() throws IOException {
    Problem problem = Studies.small("flexible", "none");
    assertTrue(
        assertThrows(
                PlanningException.class,
                () -> Studies.PLANNER.export(problem, folder.resolve("model.txt")))
            .isRefusal());
    assertFalse(Files.exists(folder.resolve("model.txt")));
  }

  private void check(Problem problem) throws Exception {
    double ours = Studies.PLANNER.solve(problem, Studies.EXACT).figures().objective();
    for (String format : List.of("mps", "lp")) {
      Path file = folder.resolve("model." + format);
      Studies.PLANNER.export(problem, file);
      assertEquals(
          ours,
          run("Optimal - objective value (\\S+)", "cbc", file.toString(), "solve", "solu", "out"),
          0.01,
          "CBC on " + format);
      assertEquals(
          ours,
          run(
              "(?s)OPTIMAL.*?objective = (\\S+)",
              "glpsol",
              format.equals("mps") ? "--freemps" : "--lp",
              file.toString(),
              "-o",
              "out"),
          0.01,
          "GLPK on " + format);
    }
  }

  private double run(String objective, String... command) throws Exception {
    Files.deleteIfExists(folder.resolve("out"));
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new AssertionError(
          "This test needs CBC and GLPK (Debian: apt-get install coinor-cbc glpk-utils).", e);
    }
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), log);
    assertFalse(log.contains("###") || log.contains("errors on input"), log);
    Matcher found = Pattern.compile(objective).matcher(Files.readString(folder.resolve("out")));
    assertTrue(found.find(), log);
    return Double.parseDouble(found.group(1));
  }
}
