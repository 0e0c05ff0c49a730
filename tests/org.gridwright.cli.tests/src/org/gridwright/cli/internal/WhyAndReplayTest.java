package org.gridwright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code solve} says of its outcome, and {@code replay}. */
class WhyAndReplayTest {
  private static final Path ROOT = Path.of(System.getProperty("gridwright.root"));

  @TempDir Path folder;
  private Study study;
  private Path plan;
  private String out;
  private String err;

  @BeforeEach
  void takeAMonthOfTheReferenceStudy() throws IOException {
    study =
        StudyFiles.load(
            ROOT.resolve("tests/org.gridwright.planning.tests/studies/promises.gridwright"));
    study.getHorizon().setMonths(1);
    study.getDso().getAggregators().remove(0);
    plan = folder.resolve("plan");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Houses", "<script>x</script>", "=1+1", "../out", "a\"; b $(c)", "%s {0} %n"})
  void aNameIsPrintedAsItIs(String name) throws IOException {
    study.getDso().getAggregators().get(0).getConsumers().get(0).setName(name);
    study.getDso().getAggregators().get(0).setName(name + " Ltd");
    addAYearOfWind();
    assertEquals(3, run("solve", "--policy", "too-much", "--out", plan), err);
    assertHas(
        out,
        "  " + name + " were promised a saving of 20%; at most 0.8",
        "While " + name + " Ltd keeps");
    assertEquals(0, run("solve", "--policy", "paid", "--out", plan), err);
    assertHas(
        out, "Promises and limits that bind", "Promised saving: " + name, "gridwright replay");
    assertEquals(0, run("replay", plan), err);
    assertHas(
        out, "    " + name + "  ", "is not planned anew", "Curtailed, kWh", "Shed, kWh", "kept");
  }

  @Test
  void replayRefusesWhatItCannotUse() throws IOException {
    assertEquals(0, run("solve", "--out", plan), err);
    assertFalse(out.contains("replay"), out);
    assertEquals(2, run("replay", plan));
    assertHas(err, "no profile with a full year");
    addAYearOfWind();
    assertEquals(2, run("replay", plan));
    assertHas(err, "the study has changed since. Solve it again.");
    assertEquals(2, run("replay", folder.resolve("nowhere")));
    assertHas(err, "nowhere");
    assertEquals(3, run("solve", "--policy", "too-much", "--out", plan));
    assertEquals(2, run("replay", plan));
    assertHas(err, "holds no plan");
  }

  private void addAYearOfWind() {
    study
        .getProfiles()
        .get(1)
        .setValues(IntStream.range(0, 8760).mapToDouble(hour -> hour / 24 % 2).toArray());
  }

  private int run(String command, Object... arguments) throws IOException {
    Path file = folder.resolve("study.gridwright");
    StudyFiles.save(study, file);
    StringWriter results = new StringWriter();
    StringWriter messages = new StringWriter();
    String[] words =
        Stream.concat(Stream.of(command, file), Stream.of(arguments))
            .map(Object::toString)
            .toArray(String[]::new);
    int code = Main.run(words, new PrintWriter(results), new PrintWriter(messages));
    out = results.toString();
    err = messages.toString();
    return code;
  }

  private static void assertHas(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " in: " + text));
  }
}
