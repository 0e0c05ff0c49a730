package org.gridwright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gridwright.planning.PlanningException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The commands as a user meets them, on the study that the manual prints. */
class CommandsTest {
  private static final Path ROOT = Path.of(System.getProperty("gridwright.root"));

  @TempDir Path folder;
  private Path study;
  private Path plan;
  private String out;
  private String err;

  @BeforeEach
  void copyTheManualsStudy() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/study-file.md"));
    study = Files.writeString(folder.resolve("street.gridwright"), page.split("```(xml\\R)?")[1]);
    plan = folder.resolve("street-paid");
  }

  @Test
  void solveWritesAPlanBesideTheStudyThatVerifyAccepts() {
    assertEquals(0, run("solve", study), err);
    assertHas(out, "One street, policy paid, 2030-01 to 2030-12", "Optimal", "Panels", "40 kW");
    assertHas(out, "Net income", "Houses x30", plan.toString());
    assertHas(err, "solver");
    assertFalse(err.replace("\r\n", "").contains("\r"), "A pipe gets plain lines");
    assertEquals(0, run("verify", study, plan), out);
    assertHas(out, "keeps every rule");
  }

  @Test
  void verifyRejectsAPlanThatTheStudyNoLongerAllows() throws IOException {
    run("solve", study);
    edit("name=\"Roofs\"", "name=\"Roofs\" maxCapacityKw=\"39\"");
    assertEquals(1, run("verify", study, plan));
    assertHas(out, "Roofs", "above the site's limit of 39");
    assertHas(err, "has changed", "fails the audit");
  }

  @Test
  void aPromiseThatCannotBeKeptLeavesOnlyASummary() throws IOException {
    run("solve", study);
    edit("name=\"paid\"", "name=\"paid\" consumerSaving=\"0.5\"");
    assertEquals(3, run("solve", study), err);
    assertHas(out, "Infeasible");
    assertHas(Files.readString(plan.resolve("summary.json")), "\"infeasible\"");
    assertFalse(Files.exists(plan.resolve("builds.csv")));
    assertEquals(2, run("verify", study, plan));
    assertHas(err, "holds no plan");
  }

  @Test
  void aReplacedPlanIsRestored() throws IOException {
    run("solve", study);
    assertEquals(2, run("restore", study));
    assertHas(err, "keeps no replaced plan");
    String saved = Files.readString(study);
    edit("name=\"paid\"", "name=\"paid\" consumerSaving=\"0.5\"");
    run("solve", study);
    assertHas(out, "gridwright restore");
    assertEquals(0, run("restore", study, "--list"));
    assertHas(out, "Plan 1", "another version");
    Files.writeString(study, saved);
    assertEquals(2, run("restore", study, "--number", 7));
    assertEquals(0, run("restore", study), err);
    assertHas(out, "for the study as it is");
    assertEquals(0, run("verify", study, plan), out);
  }

  @Test
  void aPlanFollowsAPolicyThatWasRenamedInTheFile() throws IOException {
    run("solve", study);
    edit("name=\"paid\"", "name=\"rewarded\"");
    assertEquals(0, run("verify", study, plan), err);
    assertFalse(err.contains("has changed"), err);
    run("solve", study, "--time-limit", "1e-9");
    assertFalse(Files.exists(plan));
    assertEquals(0, run("verify", study, folder.resolve("street-rewarded")), err);
    assertHas(out, "policy rewarded", "Optimal");
  }

  @Test
  void aSolveWithoutTimeLeavesTheEarlierPlan() throws IOException {
    run("solve", study);
    String summary = Files.readString(plan.resolve("summary.json"));
    // With a promise to keep, doing nothing is no plan.
    edit("name=\"paid\"", "name=\"paid\" consumerSaving=\"0.001\"");
    assertEquals(4, run("solve", study, "--time-limit", "1e-9"), err);
    assertHas(out, "left as it was");
    assertEquals(summary, Files.readString(plan.resolve("summary.json")));
  }

  @Test
  void validateListsFindingsAndSolveStopsAtErrors() throws IOException {
    assertEquals(0, run("validate", study));
    assertEquals(study + " is valid.", out.strip());
    edit("discountRate=\"0.05\"", "discountRate=\"5\"");
    assertEquals(0, run("validate", study));
    assertHas(out, study + ":5: warning: horizon: ", "write the fraction 0.05", "with 1 warning");
    edit("output=\"sun\"", "output=\"son\"");
    assertEquals(2, run("validate", study));
    assertHas(out, study + ":8: error: dso/sites[Roofs]/units[Panels]: ", "Did you mean \"sun\"?");
    assertEquals(2, run("solve", study));
    assertHas(err, study + ":8: error: ", "has 1 error.");
    assertFalse(Files.exists(plan));
  }

  @Test
  void exportWritesNamedRows() throws IOException {
    Path model = folder.resolve("street.mps");
    assertEquals(0, run("export", study, "--out", model), err);
    assertHas(Files.readString(model), "ROWS", "aggregator_promise");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solv STUDY                       | Did you mean "solve"?
          solve                            | Missing required parameter: 'STUDY'
          solve STUDY STUDY                | is one too many
          solve STUDY --polcy paid         | Did you mean "--policy"?
          solve STUDY --policy other       | no policy "other". Choose from paid.
          solve STUDY --gap 0,01           | decimal point
          solve STUDY --gap 5              | --gap must be a share from 0 to 1
          solve STUDY --gap NaN            | --gap must be
          solve STUDY --time-limit 0       | --time-limit must be
          solve STUDY --threads 0          | --threads must be
          solve STUDY --solver cplex       | no solver 'cplex'
          solve STUDY --method magic       | Choose from auto, monolithic, decomposition.
          solve STUDY --out STUDY          | Not a folder
          solve STUDY.old                  | street.gridwright.old: No such file
          verify STUDY STUDY.plan          | street.gridwright.plan: No such file or folder
          export STUDY                     | Missing required option: '--out
          export STUDY --out STUDY         | must end in .mps or .lp
          export STUDY --out STUDY.d/a.lp  | a.lp: No such file or folder
          """)
  void badUsageIsExplainedWithoutAStackTrace(String line, String message) {
    Stream<String> words = Stream.of(line.split(" "));
    assertEquals(2, run(words.map(word -> word.replace("STUDY", study.toString())).toArray()));
    assertHas(err, message);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    assertEquals("", out);
  }

  @Test
  void everyCommandHasHelpAndItsOptionsAreInTheManual() throws IOException {
    StringBuilder manual = new StringBuilder();
    try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        manual.append(Files.readString(page));
      }
    }
    assertEquals(0, run("--help"));
    assertHas(out, "solve", "Exit codes");
    String synopsis = Files.readString(ROOT.resolve("docs/command-line.md")).split("\\R\\R")[1];
    for (CommandLine command :
        GridwrightCommand.parserFor(new String[0]).getSubcommands().values()) {
      assertEquals(0, run(command.getCommandName(), "--help"));
      assertHas(out, "gridwright " + command.getCommandName());
      assertHas(synopsis, "gridwright " + command.getCommandName() + " ");
      for (OptionSpec option : command.getCommandSpec().options()) {
        assertHas(manual.toString(), option.longestName());
      }
    }
  }

  @Test
  void runningOutOfMemoryIsSaidPlainly() {
    StringWriter text = new StringWriter();
    Throwable failure = PlanningException.failure("The solve failed.", new OutOfMemoryError());
    assertEquals(1, Main.explain(failure, new PrintWriter(text)));
    assertHas(text.toString(), "Out of memory", "GRIDWRIGHT_JAVA_OPTIONS=-Xmx");
  }

  private int run(Object... arguments) {
    StringWriter results = new StringWriter();
    StringWriter messages = new StringWriter();
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int code = Main.run(words, new PrintWriter(results), new PrintWriter(messages));
    out = results.toString();
    err = messages.toString();
    return code;
  }

  private void edit(String old, String replacement) throws IOException {
    String text = Files.readString(study);
    assertHas(text, old);
    Files.writeString(study, text.replace(old, replacement));
  }

  private static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(
          text.contains(part),
          () -> "Expected " + part + " in: " + text.substring(0, Math.min(text.length(), 3000)));
    }
  }

  /** The grid is dear in four steps from 17:40, and an event there lasts at least three. */
  @Test
  void aWindowThatOpensAtAFractionOfAnHourKeepsItsFirstStep() throws IOException {
    String text = Files.readString(study);
    Files.writeString(
        study,
        text.substring(0, text.indexOf("<horizon"))
            + """
            <horizon start="2030-01" months="1" stepMinutes="20"/>
            <dso name="Operator" gridTariff="grid">
              <aggregators name="A" tariff="whole" energyDown="1">
                <programs name="E" fromHour="17.6667" toHour="19" rate="0.31" minReductionKw="5"/>
                <consumers name="C" tariff="retail" maxDown="1" discomfortRate="0.5">
                  <loads xsi:type="gw:NonDeferrableLoad" name="L" profile="load" maxDown="0.5"/>
                </consumers>
              </aggregators>
            </dso>
            <policies name="paid" aggregatorGain="-1000"/>
            <profiles id="grid" values="%s"/><profiles id="load" values="10"/>
            <profiles id="retail" values="0.2"/><profiles id="whole" values="0.15"/>
            </gw:Study>
            """
                .formatted("0.1 ".repeat(53) + "1 ".repeat(4) + "0.1 ".repeat(15).strip()));
    assertEquals(0, run("solve", study, "--gap", "0"), err);
    assertHas(Files.readString(plan.resolve("summary.json")), "\"objective\": -175.666");
  }
}
