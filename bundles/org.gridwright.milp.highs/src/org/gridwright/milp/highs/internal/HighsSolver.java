package org.gridwright.milp.highs.internal;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Monitor;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.gridwright.milp.support.SolverThread;

/** HiGHS, a native solver for large models. */
public final class HighsSolver implements Solver {
  @Override
  public String name() {
    return "highs";
  }

  @Override
  public String version() {
    return library().version();
  }

  @Override
  public Optional<String> whyUnavailable() {
    return Optional.ofNullable(Loaded.ONCE.failure());
  }

  @Override
  public int reach() {
    return 200_000;
  }

  @Override
  public Result solve(LinearModel model, Request request, Monitor monitor) {
    // The copy is made here, because the caller may change the model once we have returned.
    HighsRun run = new HighsRun(library(), model, request, monitor.secondsLeft());
    return SolverThread.run("HiGHS", monitor, run::solve);
  }

  private static HighsLibrary library() {
    if (Loaded.ONCE.library() == null) {
      throw new IllegalStateException("HiGHS cannot be loaded: " + Loaded.ONCE.failure());
    }
    return Loaded.ONCE.library();
  }

  private record Loaded(HighsLibrary library, String failure) {
    static final Loaded ONCE = load();

    private static Loaded load() {
      try {
        return new Loaded(HighsLibrary.load(), null);
      } catch (IOException | InvalidPathException | LinkageError e) {
        return new Loaded(
            null, String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" ")));
      }
    }
  }
}
