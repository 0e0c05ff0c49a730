package org.gridwright.milp.highs.internal;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.support.SolverThread;

/** One model's way through HiGHS. The numbers are those of {@code highs_c_api.h}. */
final class HighsRun {
  private static final int BY_ROWS = 2;
  private static final int MINIMISE = 1;
  private static final int FEASIBLE_SOLUTION = 2;

  private static final int SOLVE_ERROR = 4;
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;
  private static final int UNBOUNDED_OR_INFEASIBLE = 9;
  private static final int TIME_LIMIT = 13;
  private static final int SOLUTION_LIMIT = 16;
  private static final int INTERRUPTED = 17;
  private static final int MEMORY_LIMIT = 18;

  private static final int SIMPLEX_INTERRUPT = 1;
  private static final int IMPROVING_SOLUTION = 4;
  private static final int MIP_INTERRUPT = 6;

  /** So that the caller's own clock stops a solve first. */
  private static final double GRACE_SECONDS = 0.1;

  private final HighsLibrary api;
  private final Request request;
  private final double seconds;
  private final int columns;
  private final int rows;
  private final double constant;
  private final double[] cost;
  private final double[] lower;
  private final double[] upper;
  private final int[] integer;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final int[] start;
  private final int[] index;
  private final double[] value;
  private final boolean mixed;

  HighsRun(HighsLibrary api, LinearModel model, Request request, double seconds) {
    this.seconds = seconds;
    this.api = api;
    this.request = request;
    columns = model.columns();
    rows = model.rows();
    constant = model.constant();
    cost = doubles(columns, model::cost);
    lower = doubles(columns, model::lower);
    upper = doubles(columns, model::upper);
    integer = IntStream.range(0, columns).map(column -> model.isInteger(column) ? 1 : 0).toArray();
    rowLower = doubles(rows, model::rowLower);
    rowUpper = doubles(rows, model::rowUpper);
    start = IntStream.rangeClosed(0, rows).map(model::rowStart).toArray();
    index = IntStream.range(0, start[rows]).map(model::entryColumn).toArray();
    value = doubles(start[rows], model::entryValue);
    mixed = Arrays.stream(integer).anyMatch(flag -> flag == 1);
  }

  Result solve(SolverThread worker) {
    if (columns == 0) {
      // A model keeps a row without terms only if it cannot hold.
      return rows == 0 ? new Result(new double[0], constant, constant) : Result.INFEASIBLE;
    }
    Result result = attempt(worker, false);
    return result != null ? result : attempt(worker, true);
  }

  /**
   * Presolve may not tell an infeasible model from an unbounded one. And HiGHS may use up its
   * tolerance on a row, and then reject its own solution. A first attempt then returns null. A
   * careful one starts afresh, since that solution would serve as its start.
   */
  private Result attempt(SolverThread worker, boolean careful) {
    Pointer highs = api.create();
    HighsLibrary.Listener listener = (type, message, out, in, user) -> hear(worker, type, out, in);
    Silence.begin();
    try {
      configure(highs);
      if (careful) {
        check("set an option", api.setStringOptionValue(highs, "presolve", "off"));
        check("set an option", api.setDoubleOptionValue(highs, "mip_feasibility_tolerance", 1e-7));
      }

      check(
          "take the model",
          api.passMip(
              highs,
              columns,
              rows,
              start[rows],
              BY_ROWS,
              MINIMISE,
              constant,
              cost,
              lower,
              upper,
              rowLower,
              rowUpper,
              start,
              index,
              value,
              integer));
      if (mixed && hasWholeStart()) {
        check("take the start", api.setSolution(highs, request.start(), null, null, null));
      }
      check("take the callback", api.setCallback(highs, listener, null));
      for (int type :
          mixed ? new int[] {IMPROVING_SOLUTION, MIP_INTERRUPT} : new int[] {SIMPLEX_INTERRUPT}) {
        check("start a callback", api.startCallback(highs, type));
      }
      // It asks about interrupts only now and then, but looks at its clock far more often.
      worker.whenAbandoned(() -> api.setDoubleOptionValue(highs, "time_limit", 0));
      api.run(highs);
      int status = api.getModelStatus(highs);
      return careful || status != SOLVE_ERROR && status != UNBOUNDED_OR_INFEASIBLE
          ? result(highs)
          : null;
    } finally {
      worker.whenAbandoned(() -> {});
      Silence.end();
      api.destroy(highs);
      Reference.reachabilityFence(listener);
      NativeHeap.trim();
    }
  }

  /**
   * Any other start makes HiGHS first solve the model with the start's whole numbers fixed, and
   * report the bounds of that one as if they were the model's.
   */
  private boolean hasWholeStart() {
    double[] values = request.start();
    return values != null
        && IntStream.range(0, columns)
            .filter(column -> integer[column] == 1)
            .allMatch(
                column ->
                    Math.abs(values[column] - Math.rint(values[column])) <= 1e-7
                        && values[column] >= lower[column] - 1e-7
                        && values[column] <= upper[column] + 1e-7);
  }

  private void configure(Pointer highs) {
    int[] statuses = {
      api.setBoolOptionValue(highs, "output_flag", 0),
      // Its search is serial anyway, and one thread leaves no pool behind.
      api.setIntOptionValue(highs, "threads", 1),
      api.setDoubleOptionValue(highs, "mip_abs_gap", request.absoluteGap()),
      api.setDoubleOptionValue(highs, "mip_rel_gap", request.relativeGap()),
      // Its linear programs take this limit when they start, and heed nothing else.
      api.setDoubleOptionValue(highs, "time_limit", Math.max(0, seconds) + GRACE_SECONDS),
      api.setIntOptionValue(highs, "mip_max_nodes", request.nodeLimit())
    };
    if (hasWholeStart()) {
      // With a good start, the search for better solutions only delays the bound.
      for (String heuristic : List.of("rins", "rens", "root_reduced_cost", "feasibility_jump")) {
        check("set an option", api.setBoolOptionValue(highs, "mip_heuristic_run_" + heuristic, 0));
      }
    }
    check("set an option", Arrays.stream(statuses).min().orElseThrow());
  }

  private void hear(SolverThread worker, int type, Pointer out, Pointer in) {
    if (type == IMPROVING_SOLUTION) {
      worker.found(
          api.getCallbackDataOutItem(out, "mip_solution").getDoubleArray(0, columns),
          api.getCallbackDataOutItem(out, "objective_function_value").getDouble(0));
      return;
    }
    if (type == MIP_INTERRUPT) {
      worker.proved(api.getCallbackDataOutItem(out, "mip_dual_bound").getDouble(0));
    }
    // The first field of the input is user_interrupt.
    in.setInt(0, worker.isAbandoned() ? 1 : 0);
  }

  private Result result(Pointer highs) {
    int status = api.getModelStatus(highs);
    if (status == INFEASIBLE) {
      return Result.INFEASIBLE;
    }
    if (status == MEMORY_LIMIT) {
      throw new OutOfMemoryError("HiGHS ran out of memory");
    }
    if (!List.of(OPTIMAL, TIME_LIMIT, SOLUTION_LIMIT, INTERRUPTED).contains(status)) {
      throw new IllegalStateException("HiGHS ended with model status " + status);
    }
    int[] solution = new int[1];
    check("give its status", api.getIntInfoValue(highs, "primal_solution_status", solution));
    double[] values = null;
    double objective = Double.POSITIVE_INFINITY;
    if (solution[0] == FEASIBLE_SOLUTION) {
      values = new double[columns];
      check("give its solution", api.getSolution(highs, values, null, null, null));
      objective = info(highs, "objective_function_value");
    }
    double bound =
        mixed
            ? info(highs, "mip_dual_bound")
            : status == OPTIMAL ? objective : Double.NEGATIVE_INFINITY;
    // Only its status proves that there is no solution.
    return new Result(values, objective, Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY);
  }

  private double info(Pointer highs, String name) {
    double[] info = new double[1];
    check("give its " + name, api.getDoubleInfoValue(highs, name, info));
    return info[0];
  }

  private static double[] doubles(int count, IntToDoubleFunction function) {
    double[] values = new double[count];
    Arrays.setAll(values, function);
    return values;
  }

  private static void check(String action, int status) {
    if (status < 0) {
      throw new IllegalStateException("HiGHS failed to " + action);
    }
  }
}
