package org.gridwright.planning;

import java.time.Duration;
import java.util.Objects;

/** What a solve is asked for. Start from {@link #defaults()}. */
public final class SolveOptions {
  /** The name that lets the planner choose a solver. */
  public static final String AUTO_SOLVER = "auto";

  private final double gap;
  private final Duration timeLimit;
  private final String solver;
  private final Method method;
  private final int threads;
  private final Experience experience;

  private SolveOptions(
      double gap,
      Duration timeLimit,
      String solver,
      Method method,
      int threads,
      Experience experience) {
    if (!(gap >= 0 && gap <= 1)) {
      throw new IllegalArgumentException("The gap must be a share from 0 to 1, not " + gap);
    }
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new IllegalArgumentException("The time limit must be above 0");
    }
    if (threads < 1) {
      throw new IllegalArgumentException("There must be at least one thread, not " + threads);
    }
    this.gap = gap;
    this.timeLimit = timeLimit;
    this.solver = Objects.requireNonNull(solver);
    this.method = Objects.requireNonNull(method);
    this.threads = threads;
    this.experience = experience;
  }

  /** Returns a gap of 0.1%, an hour, the planner's choice of solver and method, and all cores. */
  public static SolveOptions defaults() {
    return new SolveOptions(
        0.001,
        Duration.ofHours(1),
        AUTO_SOLVER,
        Method.AUTO,
        Runtime.getRuntime().availableProcessors(),
        null);
  }

  /** Returns the proven gap at which the solve ends, as a share. */
  public double gap() {
    return gap;
  }

  /** Returns the time after which the solve ends with what it has. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** Returns the name of a solver, or {@link #AUTO_SOLVER}. */
  public String solver() {
    return solver;
  }

  /** Returns the method. */
  public Method method() {
    return method;
  }

  /** Returns the number of threads, on which the plan does not depend. */
  public int threads() {
    return threads;
  }

  /** Returns these options with another gap. */
  public SolveOptions withGap(double value) {
    return new SolveOptions(value, timeLimit, solver, method, threads, experience);
  }

  /** Returns these options with another time limit. */
  public SolveOptions withTimeLimit(Duration value) {
    return new SolveOptions(gap, value, solver, method, threads, experience);
  }

  /** Returns these options with another solver. */
  public SolveOptions withSolver(String value) {
    return new SolveOptions(gap, timeLimit, value, method, threads, experience);
  }

  /** Returns these options with another method. */
  public SolveOptions withMethod(Method value) {
    return new SolveOptions(gap, timeLimit, solver, value, threads, experience);
  }

  /** Returns these options with another number of threads. */
  public SolveOptions withThreads(int value) {
    return new SolveOptions(gap, timeLimit, solver, method, value, experience);
  }

  /**
   * Returns these options with an experience, from which a solve starts and which it then adds to.
   */
  public SolveOptions withExperience(Experience value) {
    return new SolveOptions(gap, timeLimit, solver, method, threads, Objects.requireNonNull(value));
  }

  Experience experience() {
    return experience == null ? new Experience() : experience;
  }
}
