package org.gridwright.planning;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.ModelFormat;
import org.gridwright.milp.Solver;
import org.gridwright.model.Extensions;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.planning.internal.run.GuardedSolver;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;

/** Finds plans. One planner can run several solves at once. */
public final class Planner {
  private final List<Solver> solvers;

  /** Makes a planner that chooses among some solvers. */
  public Planner(List<Solver> solvers) {
    this.solvers =
        solvers.stream()
            .map(GuardedSolver::of)
            .sorted(Comparator.comparingInt(Solver::reach).reversed().thenComparing(Solver::name))
            .toList();
  }

  /** Returns a planner with every solver that is installed. */
  public static Planner installed() {
    return new Planner(Extensions.all(Solver.class));
  }

  /** Returns the names of its solvers, the preferred one first. */
  public List<String> solvers() {
    return solvers.stream().map(Solver::name).toList();
  }

  /**
   * Starts a solve in the background. Every plan that it gives has passed the audit.
   *
   * @throws PlanningException if the options name a solver that is not installed
   */
  public SolveJob start(Problem problem, SolveOptions options, SolveListener listener) {
    if (!options.solver().equals(SolveOptions.AUTO_SOLVER)
        && !solvers().contains(options.solver())) {
      throw PlanningException.refusal(
          "There is no solver '"
              + options.solver()
              + "'. Choose auto or one of: "
              + String.join(", ", solvers())
              + ".");
    }
    return Job.start(problem, options, listener, solvers, options.experience().latest());
  }

  /** Solves and waits, as {@link SolveJob#await()} does. */
  public Solution solve(Problem problem, SolveOptions options) {
    return start(problem, options, progress -> {}).await();
  }

  /**
   * Writes the monolithic model for other solvers, as MPS or LP by the file's extension. Under the
   * response {@code PRICE} it is the DSO's model for the demand that the consumers choose.
   *
   * @throws PlanningException if the extension is another, or the model is too large
   */
  public void export(Problem problem, Path file) throws IOException {
    String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
    ModelFormat format =
        Stream.of(ModelFormat.values())
            .filter(f -> name.endsWith("." + f))
            .findFirst()
            .orElseThrow(
                () ->
                    PlanningException.refusal("The name of " + file + " must end in .mps or .lp."));
    LinearModel model = Job.model(problem);
    AtomicFiles.write(
        file,
        stream -> {
          Writer out =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
          format.write(model, out);
          out.flush();
        });
  }
}
