package org.gridwright.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.Runner;
import org.gridwright.analysis.report.SweepOutput;
import org.gridwright.analysis.sweep.Parameter;
import org.gridwright.analysis.sweep.Slurm;
import org.gridwright.analysis.sweep.Sweep;
import org.gridwright.analysis.sweep.SweepFolder;
import org.gridwright.analysis.sweep.SweepResult;
import org.gridwright.analysis.sweep.Sweeper;
import org.gridwright.analysis.sweep.Variables;
import org.gridwright.cli.internal.common.BadInputException;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.Words;
import org.gridwright.planning.SolveOptions;
import org.gridwright.presentation.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code gridwright sweep}. */
@Command(
    name = "sweep",
    sortOptions = false,
    sortSynopsis = false,
    customSynopsis =
        "gridwright sweep STUDY [--policy NAME] --vary NAME=VALUES... --out DIR [OPTIONS]",
    description = {
      "Solve one policy for a range of values, and chart the results.",
      "Run it again to go on after a stop. The time limit is for each point."
    })
final class SweepCommand implements Callable<Integer> {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Spec CommandSpec spec;
  @Mixin StudyUnderPolicy source;

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      order = -2,
      description =
          "A number and its values, as incentiveFactor=0:3:0.25 (from, to, step), discountRate=4%%:8%%:2%% or units[Turbine].capacityKw=100,250."
              + " With *= they multiply the study's own. May be repeated.")
  List<String> varied = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", order = -2, description = "The folder to write.")
  Path out;

  @Option(names = "--list", description = "Only list the numbers that can be varied.")
  boolean list;

  @Option(names = "--keep-plans", description = "Write each point's plan and study too.")
  boolean keepsPlans;

  @Option(
      names = "--point",
      paramLabel = "N",
      description = "Solve only this point, even if it is solved.")
  Integer point;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve only share I of N, from 1/N to N/N.")
  String shard;

  @Option(
      names = "--gather",
      description = "Solve nothing; write the table and charts of what is there.")
  boolean gather;

  @Option(names = "--slurm", description = "Submit the unsolved points to Slurm as a job array.")
  boolean slurm;

  @Option(
      names = "--slurm-tasks",
      paramLabel = "N",
      description = "The size of the array (default: a task for each few neighbouring points).")
  Integer tasks;

  @Option(
      names = "--slurm-option",
      paramLabel = "OPTION",
      description =
          "Pass an option to sbatch, as --slurm-option=--partition=long. May be repeated.")
  List<String> slurmOptions = new ArrayList<>();

  @Mixin SolveArguments arguments;

  @Override
  public Integer call() throws IOException {
    checkUsage();
    SolveOptions options = arguments.options();
    Study study = Studies.loadValid(source.file, spec.commandLine().getErr());
    Policy policy = Studies.policy(study, source.policy);
    Variables variables = new Variables(study, policy);
    if (list) {
      variables.paths().forEach(this::say);
      return ExitCode.DONE;
    }
    List<Parameter> parameters = varied.stream().map(variables::argument).toList();
    SweepFolder folder =
        new SweepFolder(out, new Sweep(study, policy, parameters), options, keepsPlans);
    if (slurm) {
      return submit(folder);
    }
    if (gather && !Files.isDirectory(out)) {
      throw new BadInputException("There is no folder " + out + " to collect results from.");
    }
    List<Integer> share = share(folder.sweep());
    return RunDisplay.run(
        study, spec.commandLine().getErr(), runner -> solve(folder, share, runner));
  }

  private void checkUsage() {
    require(
        Stream.of(list, point != null, shard != null, gather, slurm).filter(given -> given).count()
            <= 1,
        "Give only one of --list, --point, --shard, --gather and --slurm.");
    require(
        list || !varied.isEmpty(), "Say what to vary, as with --vary incentiveFactor=0:3:0.25.");
    require(list || out != null, "Give --out a folder for the results.");
    require(
        slurm || tasks == null && slurmOptions.isEmpty(),
        "--slurm-tasks and --slurm-option need --slurm.");
    require(
        tasks == null || tasks >= 1 && tasks <= Slurm.MOST_TASKS,
        "--slurm-tasks must be from 1 to " + Slurm.MOST_TASKS + ".");
  }

  private List<Integer> share(Sweep sweep) {
    if (point != null) {
      require(
          point >= 1 && point <= sweep.size(),
          "--point must be from 1 to " + sweep.size() + ", not " + point + ".");
      return List.of(point - 1);
    }
    if (shard == null) {
      return gather ? List.of() : sweep.shard(1, 1);
    }
    Matcher parts = SHARD.matcher(shard);
    String rule =
        "--shard must be I/N with I from 1 to N, such as 2/4, not " + Words.quote(shard) + ".";
    require(parts.matches(), rule);
    int index = Integer.parseInt(parts.group(1));
    int count = Integer.parseInt(parts.group(2));
    require(index >= 1 && index <= count, rule);
    return sweep.shard(index, count);
  }

  private int solve(SweepFolder folder, List<Integer> share, Runner runner) throws IOException {
    List<Integer> points = point != null ? share : folder.missing(share);
    if (points.size() < share.size()) {
      spec.commandLine()
          .getErr()
          .println(
              (share.size() - points.size())
                  + " of "
                  + share.size()
                  + " points are solved already.");
    }
    List<Outcome> own = new ArrayList<>();
    new Sweeper(folder, runner, (outcome, solved) -> own.add(outcome)).solve(points);
    if (shard == null) {
      int code = print(folder.read(), folder);
      return point == null ? code : RunDisplay.exitCode(own);
    }
    say(
        "Shard %s has solved %d of its %s."
            .formatted(
                shard,
                share.size() - folder.missing(share).size(),
                Studies.count(share.size(), "point")));
    // Each stores its last point before it looks, so the last shard to end sees them all.
    SweepResult result = folder.looksComplete() ? folder.read() : null;
    if (result != null && result.points(Outcome.State.PENDING).isEmpty()) {
      print(result, folder);
    } else {
      say("The last shard to end writes the table, and so does --gather.");
    }
    return RunDisplay.exitCode(own);
  }

  private int print(SweepResult result, SweepFolder folder) throws IOException {
    Formats formats = RunDisplay.formatsOf(result.sweep().study());
    RunDisplay.print(
        result.table(formats), 0, result.verdict(formats), spec.commandLine().getOut());
    Optional<String> noCharts = SweepOutput.write(result, folder);
    say(
        noCharts
            .map(
                why ->
                    "The table is in "
                        + out.resolve(SweepFolder.TABLE)
                        + ", but there are no charts. "
                        + why)
            .orElse(
                "The table is in "
                    + out.resolve(SweepFolder.TABLE)
                    + ", and the charts in "
                    + out.resolve(SweepFolder.PAGE)
                    + "."));
    if (keepsPlans) {
      result
          .best()
          .ifPresent(
              best -> say("The best point's plan and study are in " + folder.planOf(best) + "."));
    }
    int code = RunDisplay.exitCode(result.outcomes());
    if (code != ExitCode.DONE) {
      say(
          "Run the sweep again for the points that have no answer, or with --point N for one alone.");
    }
    return code;
  }

  private int submit(SweepFolder folder) throws IOException {
    Optional<Slurm.Submission> submission =
        Slurm.installed(slurmOptions)
            .submit(
                folder,
                Objects.requireNonNullElse(tasks, 0),
                Objects.requireNonNullElse(arguments.threads, 0));
    if (submission.isEmpty()) {
      spec.commandLine()
          .getErr()
          .println("Every point is solved already, so nothing was submitted.");
      return print(folder.read(), folder);
    }
    // The jobs warn of every point, but only in their logs.
    Sweep sweep = folder.sweep();
    IntStream.of(0, sweep.size() - 1)
        .distinct()
        .forEach(
            end ->
                sweep
                    .warningsAt(end)
                    .forEach(
                        warning ->
                            spec.commandLine()
                                .getErr()
                                .println(
                                    "warning: point "
                                        + (end + 1)
                                        + ": "
                                        + Words.printable(warning))));
    say(submission.get().sentence());
    return ExitCode.DONE;
  }

  private void say(String line) {
    spec.commandLine().getOut().println(Words.printable(line));
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new BadInputException(message);
    }
  }
}
