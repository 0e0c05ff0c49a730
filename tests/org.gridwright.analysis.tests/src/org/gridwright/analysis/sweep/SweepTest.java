package org.gridwright.analysis.sweep;

import static org.gridwright.analysis.Street.assertHas;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwright.analysis.Measure;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.Runner;
import org.gridwright.analysis.Street;
import org.gridwright.analysis.report.SweepOutput;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Method;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.chart.Chart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  private static final Formats FORMATS = Formats.of(Locale.US, "EUR");

  private static final String RING = "rgb(230,159,0)";

  @TempDir Path root;
  private Study study;
  private SolveOptions options = SolveOptions.defaults().withMethod(Method.DECOMPOSITION);

  @BeforeEach
  void load() throws IOException {
    study = Street.study();
    study.getHorizon().setMonths(2);
  }

  private SweepFolder folder(String name, String... varied) {
    Sweep sweep =
        new Sweep(
            study,
            study.getPolicies().get(0),
            Stream.of(varied)
                .map(new Variables(study, study.getPolicies().get(0))::argument)
                .toList());
    return new SweepFolder(root.resolve(name), sweep, options, false);
  }

  /** Returns the points that were stored. */
  private static List<Integer> run(SweepFolder folder, int shard, int shards) throws IOException {
    List<Integer> stored = new ArrayList<>();
    new Sweeper(folder, Street.runner(), (outcome, point) -> stored.add(point))
        .solve(folder.missing(folder.sweep().shard(shard, shards)));
    return stored.stream().sorted().toList();
  }

  private static String table(SweepFolder folder) throws IOException {
    SweepOutput.write(folder.read(), folder);
    return Files.readString(folder.path().resolve(SweepFolder.TABLE));
  }

  @Test
  void eachPointIsTheSolveOfItsOwnValuesAndTheBestIsMarked() throws IOException {
    options = options.withGap(1e-6);
    SweepFolder folder = folder("out", "consumerSaving=0,0.9", "capitalCostPerKw=400,800,9000");
    run(folder, 1, 1);
    SweepResult result = folder.read();
    assertEquals(List.of(3, 4, 5), result.points(Outcome.State.INFEASIBLE));
    Solution lone =
        Planner.installed().solve(Problem.of(study, study.getPolicies().get(0)), options);
    assertEquals(lone.figures().objective(), result.outcomes().get(1).get(Measure.OBJECTIVE), 0.01);

    Chart.HeatMap map = (Chart.HeatMap) result.chart(SweepResult.Quantity.CAPACITY, FORMATS);
    assertArrayEquals(new double[] {40, 40, 0, Double.NaN, Double.NaN, Double.NaN}, map.values());
    assertEquals(0, map.best());
    assertHas(map.svg(400, 300), "Consumer saving (%)", "Capital cost (EUR/kW)", RING);
    assertHas(
        String.join(" ", result.verdict(FORMATS)),
        "number 1, Consumer saving = 0%, Units: Capital cost = 400 EUR/kW",
        "Infeasible: points 4 to 6.");
  }

  @Test
  void shardsAndAStoppedSweepGiveTheTableOfOneRun() throws IOException {
    String varied = "incentiveFactor=0:3:0.5";
    SweepFolder whole = folder("whole", varied);
    run(whole, 1, 1);
    assertTrue(whole.read().chart(SweepResult.Quantity.INCOME, FORMATS) instanceof Chart.Line);

    for (int shard : new int[] {4, 1, 3, 2}) {
      run(folder("shards", varied), shard, 4);
    }
    assertEquals(table(whole), table(folder("shards", varied)));

    SweepFolder stopped = folder("stopped", varied);
    Runner runner = Street.runner();
    new Sweeper(stopped, runner, (outcome, point) -> runner.stop())
        .solve(stopped.sweep().shard(1, 1));
    assertEquals(6, stopped.read().points(Outcome.State.PENDING).size());
    assertEquals(6, run(folder("stopped", varied), 1, 1).size());
    assertEquals(table(whole), table(stopped));
  }

  @Test
  void aPointAloneIsSolvedAfterItsTeachersWhichAreNotStored() throws IOException {
    SweepFolder folder = folder("out", "incentiveFactor=1:9:1");
    List<String> solves = solves(folder, List.of(0, 2));
    assertEquals(
        List.of(
            "point 5, Incentive factor = 5 (to learn from)",
            "point 2, Incentive factor = 2 (to learn from)",
            "point 1, Incentive factor = 1 (1 of 2)",
            "point 3, Incentive factor = 3 (2 of 2)"),
        solves);
    assertEquals(List.of(0, 2), folder.read().points(Outcome.State.OPTIMAL));
  }

  @Test
  void aTeacherThatIsKnownToHaveNothingToTeachIsNotSolvedAgain() throws IOException {
    SweepFolder folder = folder("out", "consumerSaving=0,0.8,0.9");
    run(folder, 2, 3);
    assertEquals(List.of("point 1, Consumer saving = 0% (1 of 1)"), solves(folder, List.of(0)));
  }

  private static List<String> solves(SweepFolder folder, List<Integer> points) throws IOException {
    List<String> solves = new ArrayList<>();
    Runner.Watcher watcher =
        new Runner.Watcher() {
          @Override
          public void starting(String what) {
            solves.add(what);
          }
        };
    new Sweeper(folder, new Runner(Planner.installed(), watcher), (outcome, point) -> {})
        .solve(points);
    return solves;
  }

  @Test
  void aChangedStudyIsSolvedAgainEvenWhereThePolicyItselfHidesTheChange() throws IOException {
    study.getPolicies().get(0).setIncentiveFactor(0);
    assertEquals(List.of(0, 1), run(folder("out", "incentiveFactor=1,2"), 1, 1));
    assertEquals(List.of(2), run(folder("out", "incentiveFactor=1,2,3"), 1, 1));
    study.getDso().getAggregators().get(0).getIncentives().get(0).setRate(0.031);
    assertEquals(List.of(0, 1), run(folder("out", "incentiveFactor=1,2"), 1, 1));
    assertEquals(List.of(0, 1), run(folder("out", "programFactor=1,2"), 1, 1));
  }

  @Test
  void aPointIsReusedOnlyIfItsSolveWentAsFarAsIsAsked() {
    SweepFolder.Stored optimal = stored(Outcome.State.OPTIMAL);
    assertTrue(optimal.satisfies(options.withGap(0.005)));
    assertFalse(optimal.satisfies(options.withGap(0.001)));
    assertFalse(optimal.satisfies(options.withGap(0.01).withSolver("ojalgo")));
    SweepFolder.Stored cut = stored(Outcome.State.FEASIBLE);
    assertTrue(cut.satisfies(options.withTimeLimit(Duration.ofSeconds(60))));
    assertFalse(cut.satisfies(options.withTimeLimit(Duration.ofSeconds(61))));
  }

  private SweepFolder.Stored stored(Outcome.State state) {
    Outcome outcome =
        new Outcome(
            state, Map.of(Measure.OBJECTIVE, 1.0, Measure.GAP, 0.004), "", "", "", List.of());
    return new SweepFolder.Stored(0.01, 60, options.solver(), options.method(), outcome);
  }

  @Test
  void aDamagedPointIsSolvedAgain() throws IOException {
    SweepFolder folder = folder("out", "incentiveFactor=1");
    run(folder, 1, 1);
    Path file = root.resolve("out/points/at_1.json");
    String whole = Files.readString(file);
    for (String damaged :
        List.of("", "{}", "[]", whole.substring(0, 200), whole.replace("OBJECTIVE", "OTHER"))) {
      Files.writeString(file, damaged);
      assertEquals(List.of(0), folder.missing(List.of(0)), damaged);
    }
  }

  @Test
  void aPointThatFailsIsReportedAndTheOthersAreSolved() throws IOException {
    // Seven minutes do not divide a day, though both ends of the range do.
    study
        .getProfiles()
        .forEach(profile -> profile.setValues(new double[] {profile.getValues()[0]}));
    SweepFolder folder = folder("out", "stepMinutes=360,427,720");
    run(folder, 1, 1);
    assertEquals(List.of(0, 2), folder.read().points(Outcome.State.OPTIMAL));
    assertHas(String.join(" ", folder.read().verdict(FORMATS)), "Failed: point 2. horizon: ");
    assertHas(table(folder), "\n2,427,paid,failed,");
    assertEquals(List.of(1), folder.missing(List.of(0, 1, 2)));
  }

  @Test
  void slurmGetsTheUnsolvedShardsAndAScriptInWhichNamesAreText() throws Exception {
    String name = String.join(" ", Street.NAMES) + " it's `x`\n#SBATCH --hold";
    study.getPolicies().get(0).setName(name);
    SweepFolder folder = folder("a $(b) 5%", "incentiveFactor=1:3:1");
    run(folder, 2, 3);
    Path sbatch =
        script(
            "sbatch",
            "printf '%s\\n' \"$@\" >>\"$0.log\"; echo 'sbatch: a warning' >&2; echo '41;cluster'");
    Path echo = script("grid wright", "printf '[%s]' \"$@\"");

    Slurm.Submission submission =
        new Slurm(sbatch.toString(), echo.toString(), List.of("--partition=long"))
            .submit(folder, 3, 2)
            .orElseThrow();
    assertHas(
        Files.readString(root.resolve("sbatch.log")),
        "--array=1,3\n",
        "--cpus-per-task=2\n",
        "--partition=long\n",
        "--dependency=afterany:41\n");
    ProcessBuilder task =
        new ProcessBuilder("sh", submission.folder().resolve("solve.sh").toString())
            .redirectErrorStream(true);
    task.environment().put("SLURM_ARRAY_TASK_ID", "3");
    task.environment().put("SLURM_CPUS_ON_NODE", "16");
    task.environment().remove("SLURM_CPUS_PER_TASK");
    assertHas(
        new String(task.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8),
        "[--policy=" + name + "][--vary=incentiveFactor=1,2,3][--out=" + folder.path() + "]",
        "[--threads][16][--shard][3/3]");
    task.environment().put("SLURM_CPUS_PER_TASK", "2");
    assertHas(
        new String(task.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8),
        "[--threads][2]");

    Slurm refusing =
        new Slurm(
            script("refusing", "echo 'invalid partition' >&2; exit 1").toString(), "", List.of());
    assertHas(
        assertThrows(IOException.class, () -> refusing.submit(folder, 0, 0)).getMessage(),
        "invalid partition");
    run(folder, 1, 1);
    assertEquals(Optional.empty(), refusing.submit(folder, 0, 0));
  }

  private Path script(String name, String body) throws IOException {
    Path file = Files.writeString(root.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertTrue(file.toFile().setExecutable(true));
    return file;
  }
}
