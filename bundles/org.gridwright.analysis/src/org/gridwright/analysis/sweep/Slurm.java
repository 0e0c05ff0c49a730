package org.gridwright.analysis.sweep;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.io.Decimals;
import org.gridwright.planning.SolveOptions;

/**
 * Hands a sweep to Slurm: a job array in which each task solves one shard, and a job that gathers
 * the results when all have ended, well or not.
 *
 * @param sbatch the command that submits a job
 * @param gridwright the command that starts us on a node
 * @param siteOptions more options for {@code sbatch}, such as the partition
 */
public record Slurm(String sbatch, String gridwright, List<String> siteOptions) {
  /** Slurm's default MaxArraySize allows no higher index. */
  public static final int MOST_TASKS = 1000;

  /** Slurm sets the first variable only if it was given {@code --cpus-per-task}. */
  private static final String CORES = "\"${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}\"";

  private static final Pattern JOB = Pattern.compile("(?m)^(\\d+)(;\\S+)?\\s*$");

  /**
   * What was submitted.
   *
   * @param folder holds the scripts, the study as it was, and the logs
   */
  public record Submission(String array, int tasks, String gatherer, Path folder) {
    /** Says so. */
    public String sentence() {
      return "Submitted job array %s with %d task%s, and job %s to collect the results. The logs will be in %s."
          .formatted(array, tasks, tasks == 1 ? "" : "s", gatherer, folder);
    }
  }

  /** Uses the {@code sbatch} on the path, and this installation's own start script. */
  public static Slurm installed(List<String> siteOptions) {
    return new Slurm("sbatch", startScript().map(Path::toString).orElse("gridwright"), siteOptions);
  }

  /** Tells whether this machine has {@code sbatch}. */
  public static boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, "sbatch").canExecute());
  }

  /** The product may be reached through its cache, which the nodes need not see. */
  private static Optional<Path> startScript() {
    String product = System.getProperty("gridwright.home");
    try {
      return product == null
          ? Optional.empty()
          : Optional.of(Path.of(product, "gridwright").toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /**
   * Submits the shards that have a point without an answer, or nothing if there is none.
   *
   * @param shards how many to cut the sweep into; 0 for one to each tile of neighbouring points
   * @param cores for each task; 0 for what Slurm gives
   */
  public Optional<Submission> submit(SweepFolder folder, int shards, int cores) throws IOException {
    Sweep sweep = folder.sweep();
    int count =
        Math.min(
            MOST_TASKS, shards > 0 ? Math.min(shards, sweep.size()) : sweep.grid().tiles().size());
    List<String> tasks = new ArrayList<>();
    for (int shard = 1; shard <= count; shard++) {
      if (!folder.missing(sweep.shard(shard, count)).isEmpty()) {
        tasks.add(String.valueOf(shard));
      }
    }
    if (tasks.isEmpty()) {
      return Optional.empty();
    }
    folder.open();
    Path run = newRun(folder.path());
    // The jobs may wait for days, and must not see what is edited meanwhile.
    StudyFiles.save(sweep.study(), run.resolve(SweepFolder.STUDY));
    String command = command(folder, run);
    script(
        run.resolve("solve.sh"),
        command + "--threads " + CORES + " --shard \"$SLURM_ARRAY_TASK_ID/" + count + "\"");
    script(run.resolve("gather.sh"), command + "--gather");

    List<String> array =
        new ArrayList<>(
            List.of("--array=" + (tasks.size() == count ? "1-" + count : String.join(",", tasks))));
    if (cores > 0) {
      array.add("--cpus-per-task=" + cores);
    }
    String solving = submit(run, "solve", "-%a", array);
    try {
      String gathering = submit(run, "gather", "", List.of("--dependency=afterany:" + solving));
      return Optional.of(new Submission(solving, tasks.size(), gathering, run));
    } catch (IOException e) {
      throw new IOException(
          e.getMessage()
              + "\nJob array "
              + solving
              + " was submitted. Run the sweep with --gather when it has ended.",
          e);
    }
  }

  private static Path newRun(Path folder) throws IOException {
    Path runs = Files.createDirectories(folder.toAbsolutePath().resolve("slurm"));
    int number = 1;
    while (Files.exists(runs.resolve(String.valueOf(number)))) {
      number++;
    }
    return Files.createDirectory(runs.resolve(String.valueOf(number)));
  }

  private String command(SweepFolder folder, Path run) {
    SolveOptions options = folder.options();
    List<String> words = new ArrayList<>();
    words.add(run.resolve(SweepFolder.STUDY).toString());
    words.add("--policy=" + folder.sweep().policy().getName());
    folder.sweep().parameters().forEach(parameter -> words.add("--vary=" + parameter.text()));
    words.add("--out=" + folder.path().toAbsolutePath());
    words.add("--gap=" + Decimals.format(options.gap()));
    words.add("--time-limit=" + Decimals.format(SweepFolder.secondsOf(options)));
    words.add("--solver=" + options.solver());
    words.add("--method=" + options.method().name().toLowerCase(Locale.ROOT));
    if (folder.keepsPlans()) {
      words.add("--keep-plans");
    }
    return words.stream()
        .map(Slurm::quoted)
        .collect(
            Collectors.joining(
                " \\\n  ", "exec " + quoted(gridwright) + " sweep \\\n  ", " \\\n  "));
  }

  /** Between single quotes the shell reads nothing but the closing one. */
  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  /** Slurm reads directives only above the first command, so no user's text can become one. */
  private static void script(Path file, String command) throws IOException {
    Files.writeString(file, "#!/bin/sh\n" + command + "\n");
  }

  private String submit(Path run, String job, String logSuffix, List<String> options)
      throws IOException {
    List<String> command =
        new ArrayList<>(List.of(sbatch, "--parsable", "--job-name=gridwright-" + job));
    command.add(
        "--output="
            + run.toString().replace("%", "%%")
            + File.separator
            + job
            + logSuffix
            + ".log");
    command.addAll(siteOptions);
    command.addAll(options);
    command.add(run.resolve(job + ".sh").toString());
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IOException(
          "Slurm's sbatch cannot be run here. Use a login node of the cluster, or --shard.", e);
    }
    process.getOutputStream().close();
    String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher id = JOB.matcher(answer);
    if (process.onExit().join().exitValue() != 0 || !id.find()) {
      throw new IOException("Slurm refused " + job + ".sh:\n" + answer.strip());
    }
    return id.group(1);
  }
}
