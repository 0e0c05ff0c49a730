package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveJob;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.explain.Explainer;
import org.gridwright.planning.explain.Explanation;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code gridwright solve}. */
@Command(
    name = "solve",
    sortOptions = false,
    sortSynopsis = false,
    description = {
      "Find the best plan for a study and write it to a folder.",
      "Ctrl-C stops early and keeps the best plan so far."
    })
final class SolveCommand implements Callable<Integer> {
  /** What follows a solve that has used its time limit may still take this long. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  @Spec CommandSpec spec;
  @Mixin StudyUnderPolicy study;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = -2,
      description = "The plan's folder (default: STUDY-POLICY, beside the study).")
  Path out;

  @Mixin SolveArguments arguments;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Write each round's plan, bound and largest residual to a CSV file.")
  Path trace;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    SolveOptions options = arguments.options();
    SolverPreload preload = new SolverPreload(options);
    try {
      return solve(options, err);
    } finally {
      preload.await();
    }
  }

  private int solve(SolveOptions options, PrintWriter err) throws IOException {
    Study loaded = Studies.loadValid(study.file, err);

    Policy policy = Studies.policy(loaded, study.policy);
    Problem problem = Problem.of(loaded, policy);
    Path folder = out != null ? out : Studies.planFolder(study.file, loaded, problem);
    PlanFolder.checkWritable(folder, problem);

    try (Interruption interruption = new Interruption()) {
      long began = System.nanoTime();
      Solution solution;
      try (ProgressDisplay display = ProgressDisplay.on(err);
          Trace listener = new Trace(trace, display)) {
        SolveJob job = Planner.installed().start(problem, options, listener);
        interruption.onSignal(
            () -> {
              display.notice("Stopping, to keep the best plan so far.");
              job.cancel();
            });
        solution = job.await();
      }
      // The summary comes first, so that a full disk does not cost the whole answer.
      new PlanSummary(solution, spec.commandLine().getOut()).print();
      try {
        int code = store(solution, folder);
        if (solution.status() == Status.INFEASIBLE) {
          explain(problem, options, Duration.ofNanos(System.nanoTime() - began), interruption);
        } else if (solution.status().hasPlan()) {
          long limit =
              Math.max(options.timeLimit().toNanos(), System.nanoTime() - began + GRACE.toNanos());
          new Hindsight(loaded, solution, spec.commandLine().getOut())
              .print(() -> interruption.happened() || System.nanoTime() - began > limit);
        }
        return interruption.happened() ? ExitCode.INTERRUPTED : code;
      } catch (IOException e) {
        // Said here, since after Ctrl-C the process ends as soon as the interruption is closed.
        return Main.explain(e, err);
      }
    }
  }

  /** Takes what is left of the time limit. The folder is written first, since this can be long. */
  private void explain(
      Problem problem, SolveOptions options, Duration used, Interruption interruption) {
    Duration left = options.timeLimit().minus(used);
    Explanation explanation;
    try (ProgressDisplay display = ProgressDisplay.on(spec.commandLine().getErr())) {
      explanation =
          Explainer.explain(
              problem,
              options.withTimeLimit(Collections.max(List.of(left, Duration.ofNanos(1)))),
              display,
              interruption::happened);
    }
    PrintWriter results = spec.commandLine().getOut();
    results.println();
    results.println("Why there is no plan");
    explanation.sentences(Locale.ROOT).forEach(sentence -> results.println("  " + sentence));
    results.flush();
  }

  private int store(Solution solution, Path folder) throws IOException {
    PrintWriter results = spec.commandLine().getOut();
    boolean heldPlan = Files.exists(folder.resolve("builds.csv"));
    if (!PlanFolder.write(solution, folder)) {
      results.println(
          solution.status() == Status.UNKNOWN
              ? "The earlier plan in " + folder + " is left as it was."
              : "The earlier plan in " + folder + " is at least as good, so it stays.");
    } else if (solution.status().hasPlan()) {
      results.println("The plan has passed the audit and is in " + folder + ".");
    } else {
      results.println("Only summary.json was written to " + folder + ".");
      if (heldPlan) {
        results.println(
            "The earlier plan is kept there in 'previous'. 'gridwright restore' brings it back.");
      }
    }
    results.flush();
    return switch (solution.status()) {
      case OPTIMAL, FEASIBLE -> ExitCode.DONE;
      case INFEASIBLE -> ExitCode.INFEASIBLE;
      case UNKNOWN -> ExitCode.NO_PLAN;
    };
  }
}
