package org.gridwright.analysis;

import java.util.List;
import java.util.Locale;
import org.gridwright.planning.Planner;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.Progress;
import org.gridwright.planning.SolveJob;
import org.gridwright.planning.SolveListener;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.explain.Explainer;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;

/** Runs solves one after another, until it is told to stop. */
public final class Runner {
  /** Hears what a comparison or a sweep is doing, on any thread. */
  public interface Watcher extends SolveListener {
    /** Called before each solve, with its name and its place among all. */
    default void starting(String what) {}

    /** Called before a solve, for each thing that validation finds suspect in its study. */
    default void warning(String what, String message) {}

    /** Called after each solve. */
    default void ended(String what, Outcome outcome) {}

    @Override
    default void progress(Progress progress) {}
  }

  /**
   * The end of one solve.
   *
   * @param solution null if the solve failed
   */
  public record Solved(Solution solution, Outcome outcome) {}

  private final Planner planner;
  private final Watcher watcher;
  private SolveJob job;
  private volatile boolean stopped;

  /** Makes a runner for one comparison or sweep. */
  public Runner(Planner planner, Watcher watcher) {
    this.planner = planner;
    this.watcher = watcher;
  }

  /** Ends the running solve with its best plan so far. Any thread may call it. */
  public synchronized void stop() {
    stopped = true;
    if (job != null) {
      job.cancel();
    }
  }

  /** Tells whether no more solves should start. */
  public boolean isStopped() {
    return stopped;
  }

  /** Returns who hears of the solves. */
  public Watcher watcher() {
    return watcher;
  }

  /**
   * Solves and waits. A failure is an outcome, so that the solves after it still run.
   *
   * @throws PlanningException if the options are refused, as they would be for the others too
   */
  public Solved solve(String what, Problem problem, SolveOptions options) {
    watcher.starting(what);
    Solved solved;
    try {
      Solution solution = start(problem, options).await();
      solved = new Solved(solution, Outcome.of(solution));
    } catch (PlanningException e) {
      if (e.isRefusal()) {
        throw e;
      }
      solved = failed(problem, e.getMessage());
    } catch (OutOfMemoryError e) {
      solved = failed(problem, "The solve ran out of memory.");
    }
    watcher.ended(what, solved.outcome());
    return solved;
  }

  /** Says which promises of an infeasible problem cannot be kept. A stop cuts it short. */
  public List<String> explain(Problem problem, SolveOptions options, Locale locale) {
    return Explainer.explain(problem, options, watcher, this::isStopped).sentences(locale);
  }

  private synchronized SolveJob start(Problem problem, SolveOptions options) {
    job = planner.start(problem, options, watcher);
    if (stopped) {
      job.cancel();
    }
    return job;
  }

  private static Solved failed(Problem problem, String reason) {
    return new Solved(null, Outcome.without(Outcome.State.FAILED, problem.fingerprint(), reason));
  }
}
