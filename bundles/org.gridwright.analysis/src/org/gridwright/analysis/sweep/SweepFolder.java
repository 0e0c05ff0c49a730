package org.gridwright.analysis.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.analysis.Measure;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.OutcomeFiles;
import org.gridwright.analysis.Runner;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.Words;
import org.gridwright.planning.Method;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.store.PlanStore;

/**
 * Keeps one small file for each point that has been solved. Each is replaced in one step, so any
 * number of processes can share the folder, and any may be killed.
 */
public final class SweepFolder {
  /** The table of all points. */
  public static final String TABLE = "sweep.csv";

  /** The name of a point's own study, beside its plan. */
  public static final String STUDY = "study." + StudyFiles.EXTENSION;

  /** The page with the table and the charts. */
  public static final String PAGE = "sweep.html";

  private static final String CONTENTS = "sweep.json";

  /** The content of {@code sweep.json}: what was last swept into the folder. */
  public record Contents(
      String policy, List<String> vary, double gap, double seconds, String solver, Method method) {
    /** Refuses what a damaged file leaves out. */
    public Contents {
      List.of(policy, solver, method).forEach(Objects::requireNonNull);
      vary = List.copyOf(vary);
    }
  }

  private static final String POINTS = "points";

  /** A point's file: its outcome, and what its solve was asked for. */
  public record Stored(double gap, double seconds, String solver, Method method, Outcome outcome) {
    /** Refuses what a damaged file leaves out. */
    public Stored {
      List.of(
              solver,
              method,
              outcome.state(),
              outcome.solver(),
              outcome.method(),
              outcome.fingerprint(),
              outcome.reason())
          .forEach(Objects::requireNonNull);
      if (Map.copyOf(outcome.figures()).containsKey(Measure.OBJECTIVE) != outcome.hasPlan()) {
        throw new IllegalArgumentException("A plan, and only a plan, has an objective");
      }
    }

    /** Tells whether a solve with these options has no more to give. */
    boolean satisfies(SolveOptions options) {
      boolean tight = outcome.get(Measure.GAP) <= options.gap();
      return solver.equals(options.solver())
          && method == options.method()
          && switch (outcome.state()) {
            case OPTIMAL -> tight || gap <= options.gap();
            case FEASIBLE -> tight || seconds >= secondsOf(options);
            default -> true;
          };
    }
  }

  private final Path folder;
  private final Sweep sweep;
  private final SolveOptions options;
  private final boolean keepsPlans;

  /**
   * Names the folder of a sweep.
   *
   * @param keepsPlans whether each point also gets a plan folder, with its own study
   */
  public SweepFolder(Path folder, Sweep sweep, SolveOptions options, boolean keepsPlans) {
    this.folder = folder;
    this.sweep = sweep;
    this.options = options;
    this.keepsPlans = keepsPlans;
  }

  /** Opens the sweep that was last written to a folder, if there is one. */
  public static Optional<SweepFolder> find(Path folder, Study study) throws IOException {
    Contents contents =
        OutcomeFiles.readJson(folder.resolve(CONTENTS), Contents.class).orElse(null);
    if (contents == null) {
      return Optional.empty();
    }
    Policy policy =
        study.getPolicies().stream()
            .filter(each -> each.getName().equals(contents.policy()))
            .findFirst()
            .orElseThrow(
                () ->
                    PlanningException.refusal(
                        "The sweep in "
                            + folder
                            + " is of the policy "
                            + Words.quote(contents.policy())
                            + ", which the study does not have."));
    Sweep sweep =
        new Sweep(
            study,
            policy,
            contents.vary().stream().map(new Variables(study, policy)::argument).toList());
    SolveOptions options =
        SolveOptions.defaults()
            .withGap(contents.gap())
            .withTimeLimit(Duration.ofNanos(Math.round(1e9 * contents.seconds())))
            .withSolver(contents.solver())
            .withMethod(contents.method());
    return Optional.of(new SweepFolder(folder, sweep, options, false));
  }

  /** Writes what {@link #find} reads. */
  public void writeContents() throws IOException {
    OutcomeFiles.writeJson(
        folder.resolve(CONTENTS),
        new Contents(
            sweep.policy().getName(),
            sweep.parameters().stream().map(Parameter::text).toList(),
            options.gap(),
            secondsOf(options),
            options.solver(),
            options.method()));
  }

  /** Returns the file of a chart. */
  public Path chartOf(SweepResult.Quantity quantity) {
    return folder.resolve("sweep-" + quantity.name().toLowerCase(Locale.ROOT) + ".svg");
  }

  /** Returns the folder. */
  public Path path() {
    return folder;
  }

  /** Returns the sweep. */
  public Sweep sweep() {
    return sweep;
  }

  SolveOptions options() {
    return options;
  }

  boolean keepsPlans() {
    return keepsPlans;
  }

  static double secondsOf(SolveOptions options) {
    return options.timeLimit().toNanos() / 1e9;
  }

  /** Returns a point's plan folder. It is named by values, so that a wider sweep finds it again. */
  public Path planOf(int point) {
    return folder
        .resolve(POINTS)
        .resolve(
            sweep.valuesAt(point).stream()
                .map(Decimals::format)
                .collect(Collectors.joining("_", "at_", "")));
  }

  private Path fileOf(int point) {
    return planOf(point).resolveSibling(planOf(point).getFileName() + ".json");
  }

  /** Returns what is known of a point for this very study and these options. */
  public Outcome outcome(int point) throws IOException {
    return OutcomeFiles.readJson(fileOf(point), Stored.class)
        .filter(stored -> stored.satisfies(options))
        .map(Stored::outcome)
        .filter(outcome -> outcome.fingerprint().equals(sweep.fingerprintAt(point)))
        .filter(
            outcome ->
                !keepsPlans || !outcome.hasPlan() || Files.exists(planOf(point).resolve(STUDY)))
        .orElse(Outcome.PENDING);
  }

  /** Returns those of some points that have no answer yet. */
  public List<Integer> missing(List<Integer> points) throws IOException {
    List<Integer> missing = new ArrayList<>();
    for (int point : points) {
      if (!outcome(point).isAnswer()) {
        missing.add(point);
      }
    }
    return missing;
  }

  /** Tells, without reading any, whether every point has a file. */
  public boolean looksComplete() {
    return IntStream.range(0, sweep.size()).allMatch(point -> Files.exists(fileOf(point)));
  }

  /** Makes the folder, and removes the table, which the coming solves would outdate. */
  void open() throws IOException {
    OutcomeFiles.prepare(folder);
    OutcomeFiles.prepare(folder.resolve(POINTS));
    Files.deleteIfExists(folder.resolve(TABLE));
    Files.deleteIfExists(folder.resolve(PAGE));
    for (SweepResult.Quantity quantity : SweepResult.Quantity.values()) {
      Files.deleteIfExists(chartOf(quantity));
    }
  }

  /** Returns what was stored. The point's file comes last, so that it vouches for the rest. */
  Outcome store(int point, Study varied, Runner.Solved solved) throws IOException {
    Path study = planOf(point).resolve(STUDY);
    Files.deleteIfExists(study);
    Outcome outcome = solved.outcome();
    if (keepsPlans && outcome.isAnswer()) {
      Outcome best = Outcome.of(PlanStore.save(solved.solution(), planOf(point)).solution());
      // A better plan that stays may be on other typical days, and still answers this point.
      outcome =
          new Outcome(
              best.state(),
              best.figures(),
              best.solver(),
              best.method(),
              outcome.fingerprint(),
              best.reasons());
      StudyFiles.save(varied, study);
    }
    OutcomeFiles.writeJson(
        fileOf(point),
        new Stored(options.gap(), secondsOf(options), options.solver(), options.method(), outcome));
    return outcome;
  }

  /** Reads every point. */
  public SweepResult read() throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (int point = 0; point < sweep.size(); point++) {
      outcomes.add(outcome(point));
      if (outcomes.get(point).isAnswer()) {
        // Validated here, so that a window's thread need not.
        sweep.warningsAt(point);
      }
    }
    return new SweepResult(sweep, outcomes);
  }
}
