package org.gridwright.planning.internal.monolithic;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Monitor;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.gridwright.milp.interior.Threads;
import org.gridwright.model.study.Response;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.internal.events.Payroll;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.Monolith;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/** Hands the whole model to the solver, and tidies the plan that comes back. */
public final class MonolithicMethod {
  /** HiGHS needs about 2 kB of memory for each column. */
  private static final long MOST_COLUMNS = 5_000_000;

  /**
   * The solver is asked for a little less than the gap, since the audit's sums differ from its own.
   */
  private static final double SHARE_OF_GAP = 0.99;

  private final Search search;
  private final Problem problem;
  private final Solver solver;

  /** Prepares a solve. */
  public MonolithicMethod(Search search, Solver solver) {
    this.search = search;
    this.problem = search.problem();
    this.solver = solver;
  }

  /** Throws a refusal if a problem is too large for one model. */
  public static void refuseIfTooLarge(Problem problem) {
    long columns = Monolith.estimateColumns(problem);
    if (columns > MOST_COLUMNS) {
      throw PlanningException.refusal(
          String.format(
              Locale.ROOT,
              "As one model this study has about %,d columns, and the limit is %,d. %s fewer months or consumers.",
              columns,
              MOST_COLUMNS,
              problem.rules().isEmpty()
                  ? "Solve it by decomposition, or take"
                  : "Leave out its plug-ins' rules, or take"));
    }
  }

  /** Solves for some given schedules, or for all if they are null. */
  public void solve(Schedule[][] given) {
    search.enter("Building the model");
    Monolith monolith = new Monolith(problem, given, search::checkpoint);
    search.enter("Solving the whole model");
    double gap = SHARE_OF_GAP * search.gap();
    Result result =
        solver.solve(
            monolith.model(),
            Request.toGap(gap * search.scale(), gap),
            new Monitor() {
              @Override
              public boolean mustStop() {

                return search.mustStop();
              }

              @Override
              public double secondsLeft() {
                return search.secondsLeft();
              }

              @Override
              public void progress(double objective, double bound) {
                search.expect(objective);
                search.prove(bound);
              }
            });
    search.expect(Double.POSITIVE_INFINITY);
    search.prove(result.bound());
    if (result.values() != null) {
      if (!offer(monolith, result.values())) {
        throw PlanningException.failure(
            "The plan from " + solver.name() + " fails the audit: " + search.lastFaults().get(0),
            null);
      }
      if (given == null && !search.mustStop()) {
        tidy(monolith, result.values());
      }
    }
    if (!search.isDone()) {
      search.checkpoint();
    }
  }

  /**
   * Among the plans that cost no more and start nothing new, looks for one that moves less. That
   * takes two linear programs and no branching, so never much longer than the solve's own first
   * node.
   */
  private void tidy(Monolith monolith, double[] values) {
    search.enter("Removing needless movement");
    LinearModel model = monolith.model();
    LinearModel.Row row = model.addRow("no_dearer", "", LinearModel.NO_INDEX);
    for (int column = 0; column < model.columns(); column++) {
      row.add(column, model.cost(column));
    }
    row.atMost(model.objective(values) - model.constant());
    model.clearObjective();
    monolith.movement(1, model::addCost);
    try {
      // The first finds the shifts and events that can go, and the second does without them.
      double[] tidy = values;
      for (int least = 0; least <= 1 && tidy != null; least++) {
        for (int column = 0; column < model.columns(); column++) {
          int taken = values[column] > 0.5 && tidy[column] > 1e-9 ? 1 : 0;
          if (model.isInteger(column)) {
            model.setBounds(column, least * taken, taken);
          }
        }
        monolith.fixOrders(values);
        tidy = solver.solve(relaxation(model), Request.toGap(0, 0), search).values();
      }
      if (tidy != null) {
        offer(monolith, tidy);
      }
    } catch (PlanningException e) {
      search.notice("The plan may move more load than it needs to: " + e.getMessage());
    }
  }

  private static LinearModel relaxation(LinearModel model) {
    LinearModel copy = new LinearModel();
    for (int column = 0; column < model.columns(); column++) {
      copy.addCost(
          copy.addColumn("x", "", column, model.lower(column), model.upper(column)),
          model.cost(column));
    }
    for (int row = 0; row < model.rows(); row++) {
      LinearModel.Row same = copy.addRow("r", "", row);
      for (int entry = model.rowStart(row); entry < model.rowStart(row + 1); entry++) {
        same.add(model.entryColumn(entry), model.entryValue(entry));
      }
      same.between(model.rowLower(row), model.rowUpper(row));
    }
    return copy;
  }

  private boolean offer(Monolith monolith, double[] values) {
    Plan found = monolith.planIn(values);
    Schedule[][] schedules = found.schedules().clone();
    if (problem.policy().response() == Response.INCENTIVE) {
      for (ConsumerData consumer : problem.consumers()) {
        schedules[consumer.index()] = withoutNeedlessEvents(consumer, schedules[consumer.index()]);
      }
    }
    // The solver's own dispatch is better only where CVaR trades one weather's loss against its
    // bill.
    boolean sound = search.offer(new Plan(found.orders(), found.supply(), schedules));
    return search.offer(Dispatcher.plan(problem, found.orders(), schedules, Threads.OWN)) || sound;
  }

  private Schedule[] withoutNeedlessEvents(ConsumerData consumer, Schedule[] days) {
    double[][] changes =
        Arrays.stream(days)
            .map(day -> day.totalChange(problem.timeline().steps()))
            .toArray(double[][]::new);
    List<List<Event>> events =
        new Payroll(
                problem,
                consumer,
                changes,
                day -> days[day].events(),
                day -> ConsumerPromise.allowance(problem, consumer, day))
            .trim()
            .events();
    return IntStream.range(0, days.length)
        .mapToObj(day -> new Schedule(days[day].changes(), events.get(day)))
        .toArray(Schedule[]::new);
  }
}
