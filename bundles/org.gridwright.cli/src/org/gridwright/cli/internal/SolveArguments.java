package org.gridwright.cli.internal;

import java.time.Duration;
import org.gridwright.cli.internal.common.BadInputException;
import org.gridwright.model.io.Decimals;
import org.gridwright.planning.Method;
import org.gridwright.planning.SolveOptions;
import picocli.CommandLine.Option;

/** The options that say how hard to solve, and with what. */
final class SolveArguments {
  /** Thirty years, which stands for no limit and still fits a count of nanoseconds. */
  private static final double MOST_SECONDS = 1e9;

  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--gap",
      paramLabel = "SHARE",
      description =
          "Stop when the plan is proven this close to the best (default: 0.001, that is 0.1%%).")
  Double gap;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this long with the best plan so far (default: 3600).")
  Double seconds;

  @Option(names = "--solver", paramLabel = "NAME", description = "auto (default), highs or ojalgo.")
  String solver = SolveOptions.AUTO_SOLVER;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (default), monolithic or decomposition.")
  Method method = Method.AUTO;

  @Option(names = "--threads", paramLabel = "N", description = "The cores to use (default: all).")
  Integer threads;

  SolveOptions options() {
    SolveOptions options = SolveOptions.defaults().withSolver(solver).withMethod(method);
    if (gap != null) {
      require(gap >= 0 && gap <= 1, "--gap", "a share from 0 to 1, such as 0.001 for 0.1%", gap);
      options = options.withGap(gap);
    }
    if (seconds != null) {
      require(seconds > 0, "--time-limit", "a number of seconds above 0", seconds);
      long nanos = (long) Math.ceil(1e9 * Math.min(seconds, MOST_SECONDS));
      options = options.withTimeLimit(Duration.ofNanos(nanos));
    }
    if (threads != null) {
      require(
          threads >= 1 && threads <= MOST_THREADS,
          "--threads",
          "from 1 to " + MOST_THREADS,
          threads);
      options = options.withThreads(threads);
    }
    return options;
  }

  private static void require(boolean holds, String option, String rule, double value) {
    if (!holds) {
      throw new BadInputException(
          option + " must be " + rule + ", not " + Decimals.format(value) + ".");
    }
  }
}
