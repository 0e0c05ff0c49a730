package org.gridwright.planning;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Solver;
import org.gridwright.model.text.Words;
import org.gridwright.planning.internal.decomposition.Decomposition;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.internal.dispatch.NeedlessShedding;
import org.gridwright.planning.internal.formulation.Monolith;
import org.gridwright.planning.internal.master.WarmStart;
import org.gridwright.planning.internal.monolithic.MonolithicMethod;
import org.gridwright.planning.internal.price.PriceResponse;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.internal.run.Tuning;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RuleData;

/** One solve on a thread of its own: it chooses the solver and the method, and runs them. */
final class Job implements SolveJob {
  /** Up to this many columns, the monolith is as fast as the decomposition. */
  private static final long SMALL_COLUMNS = 3_000;

  /** A solver is quick on a model that is this many times smaller than its reach. */
  private static final int EASY_WITHIN_REACH = 10;

  private final Search search;
  private final FutureTask<Solution> task;

  private Job(
      Problem problem,
      SolveOptions options,
      SolveListener listener,
      List<Solver> solvers,
      AtomicReference<WarmStart> warmStart) {
    search = new Search(problem, options, listener);
    task = new FutureTask<>(() -> run(solvers, warmStart));
  }

  /** Starts a solve with one of some solvers, of which the preferred comes first. */
  static SolveJob start(
      Problem problem,
      SolveOptions options,
      SolveListener listener,
      List<Solver> solvers,
      AtomicReference<WarmStart> warmStart) {
    Job job = new Job(problem, options, listener, solvers, warmStart);
    Thread thread = new Thread(job.task, "Gridwright solve");
    thread.setDaemon(true);
    thread.start();
    return job;
  }

  /** Returns a problem's monolithic model. */
  static LinearModel model(Problem problem) {
    refuseRulesThatCannotJudge(problem);
    MonolithicMethod.refuseIfTooLarge(problem);
    Search search = new Search(problem, SolveOptions.defaults(), progress -> {});
    try (Workers workers = new Workers(search)) {
      return new Monolith(problem, givenSchedules(search, workers), search::checkpoint).model();
    }
  }

  @Override
  public void cancel() {
    search.cancel();
  }

  @Override
  public Solution await() {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
          cancel();
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof PlanningException known
          ? known
          : PlanningException.failure("The solve failed: " + e.getCause(), e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Solution run(List<Solver> solvers, AtomicReference<WarmStart> warmStart) {
    refuseRulesThatCannotJudge(search.problem());
    Solver solver = chooseSolver(solvers);
    Method method = chooseMethod(solver);
    String methodName = method.name().toLowerCase(Locale.ROOT);
    search.notice("Using the solver " + solver.name() + " and the method " + methodName + ".");
    try (Workers workers = new Workers(search)) {
      Schedule[][] given = givenSchedules(search, workers);
      search.offer(
          Dispatcher.plan(
              search.problem(),
              List.of(),
              given == null ? Dispatcher.unchanged(search.problem()) : given,
              workers));
      if (method == Method.MONOLITHIC) {
        new MonolithicMethod(search, solver).solve(given);
      } else {
        decompose(solver, workers, given, warmStart);
      }
    } catch (Search.Stopped e) {
      search.notice(e.getMessage());
    }
    if (search.plan() != null) {
      NeedlessShedding.in(search.problem(), search.plan()).ifPresent(search::notice);
    }
    return search.solution(solver.name(), methodName);
  }

  private void decompose(
      Solver solver, Workers workers, Schedule[][] given, AtomicReference<WarmStart> warmStart) {
    long columns = Monolith.estimateColumns(search.problem());
    // The smaller the monolith, the sooner it is the better way to close a gap.
    int passes =
        columns <= solver.reach() / 20 ? 1 : columns <= solver.reach() ? 3 : Integer.MAX_VALUE;
    WarmStart own =
        new Decomposition(search, solver, workers, given, Tuning.DEFAULT)
            .solve(passes, warmStart.get());
    if (own != null) {
      warmStart.set(own);
    }
    if (!search.isDone()) {
      search.notice(
          "The decomposition leaves a gap, so the whole model goes to " + solver.name() + ".");
      new MonolithicMethod(search, solver).solve(given);
    }
  }

  private static void refuseRulesThatCannotJudge(Problem problem) {
    for (RuleData rule : problem.rules()) {
      if (!rule.canJudge(problem)) {
        throw PlanningException.refusal(
            "The rule "
                + Words.quote(rule.name())
                + " comes from a plug-in that does not allow for batteries, so it could be wrong here. Update the plug-in, or remove the rule or the batteries.");
      }
    }
  }

  private Solver chooseSolver(List<Solver> solvers) {
    String wanted = search.options().solver();
    for (Solver solver : solvers) {
      if (wanted.equals(SolveOptions.AUTO_SOLVER) || wanted.equals(solver.name())) {
        Optional<String> trouble = solver.whyUnavailable();
        if (trouble.isEmpty()) {
          return solver;
        }
        search.notice(
            "The solver " + solver.name() + " cannot run on this machine: " + trouble.get());
      }
    }
    throw PlanningException.refusal(
        wanted.equals(SolveOptions.AUTO_SOLVER)
            ? "No solver can run on this machine."
            : "The solver " + wanted + " cannot run on this machine. Choose another, or auto.");
  }

  private Method chooseMethod(Solver solver) {
    Method asked = search.options().method();
    List<String> rules =
        search.problem().rules().stream().map(rule -> Words.quote(rule.name())).toList();
    if (!rules.isEmpty() && asked != Method.MONOLITHIC) {
      search.notice(
          "The decomposition cannot keep a plug-in's rule ("
              + String.join(", ", rules)
              + "), so the study is solved as one model.");
      asked = Method.MONOLITHIC;
    }
    if (asked == Method.MONOLITHIC) {
      MonolithicMethod.refuseIfTooLarge(search.problem());
    }
    if (asked != Method.AUTO) {
      return asked;
    }
    long columns = Monolith.estimateColumns(search.problem());
    return columns <= Math.min(SMALL_COLUMNS, solver.reach() / EASY_WITHIN_REACH)
        ? Method.MONOLITHIC
        : Method.DECOMPOSITION;
  }

  /** Returns what the consumers do of their own accord, or null if the DSO's plan decides it. */
  private static Schedule[][] givenSchedules(Search search, Workers workers) {
    return switch (search.problem().policy().response()) {
      case NONE -> Dispatcher.unchanged(search.problem());
      case PRICE -> PriceResponse.schedules(search, workers);
      case INCENTIVE -> null;
    };
  }
}
