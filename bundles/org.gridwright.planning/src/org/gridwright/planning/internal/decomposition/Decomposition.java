package org.gridwright.planning.internal.decomposition;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.gridwright.milp.Solver;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.internal.master.ColumnGeneration;
import org.gridwright.planning.internal.master.Goal;
import org.gridwright.planning.internal.master.LagrangianBound;
import org.gridwright.planning.internal.master.LonePromise;
import org.gridwright.planning.internal.master.Pricing;
import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.master.Setting;
import org.gridwright.planning.internal.master.WarmStart;
import org.gridwright.planning.internal.orders.OrderTable;
import org.gridwright.planning.internal.rounding.Rounding;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.internal.run.Tuning;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;

/**
 * Each pass finds prices with orders in part, chooses whole orders, rounds the schedules to a plan,
 * and works on the plan or the bound, whichever is further from the estimate. While the gap stays
 * open, the next pass does all that more finely.
 */
public final class Decomposition {
  private static final double FINEST_GAP = 3e-6;

  /** Effort doubles from pass to pass, this many times. */
  private static final int DOUBLINGS = 6;

  private final Search search;
  private final Solver solver;
  private final Schedule[][] given;
  private final Setting setting;
  private final Tuning tuning;
  private final ColumnGeneration generation;
  private final OrderTable table;
  private RestrictedMaster master;
  private List<Order> orders = List.of();

  /** Prepares to solve for some given schedules, or for all if they are null. */
  public Decomposition(
      Search search, Solver solver, Workers workers, Schedule[][] given, Tuning tuning) {
    this(search, solver, workers, given, tuning, Goal.leastCost(search.problem()));
  }

  private Decomposition(
      Search search, Solver solver, Workers workers, Schedule[][] given, Tuning tuning, Goal goal) {
    this.search = search;
    this.solver = solver;
    this.given = given;
    this.tuning = tuning;
    search.enter("Finding prices");
    setting = new Setting(goal, given, tuning, workers);
    generation = new ColumnGeneration(setting, search);
    table = new OrderTable(search.problem());
  }

  /** Runs at most some passes, from a warm start if that is not null. Returns its own, or null. */
  public WarmStart solve(int passes, WarmStart start) {
    try {
      begin(tuning.sampleSize(), start);
      offerFirstPlan();
      double asked = search.gap();
      double gap = Math.max(tuning.firstGap(), asked);
      for (int pass = 0; pass < passes && !search.isDone(); pass++) {
        int effort = 1 << Math.min(pass, DOUBLINGS);
        if (pass > 0 && !master.sample.crowd.isEmpty()) {
          begin(tuning.sampleSize() * (pass + 1), null);
        }
        boolean whole = pass > 1;
        run(gap, effort, whole ? tuning.nodes() * effort : 0);
        // The gap that was asked for is worth a pass of its own, and is then tried more finely.
        gap =
            Math.max(FINEST_GAP, gap > asked ? Math.max(asked, gap / 10) : tuning.finerGap() * gap);
      }
    } catch (ColumnGeneration.NoSchedule e) {
      search.prove(Double.POSITIVE_INFINITY);
    }
    return given == null && search.plan() != null ? new WarmStart(master) : null;
  }

  /** Solves a first master, and offers its orders with no response. */
  private void begin(int sampleSize, WarmStart start) {
    master = RestrictedMaster.start(setting, sampleSize);
    boolean warm = start != null && start.applyTo(master);
    double money = tuning.priceShare() * Math.max(search.gap(), FINEST_GAP) * search.scale();
    generation.begin(
        master, warm ? setting.sizes.stake / 30 : search.scale() + setting.sizes.stake, money);
    List<Order> near = table.rounded(master.values());
    search.offer(
        Dispatcher.plan(
            setting.problem,
            near,
            given == null ? Dispatcher.unchanged(setting.problem) : given,
            setting.workers));
  }

  /**
   * A large crowd takes minutes to schedule. So if consumers may stay as they are, a rough plan
   * comes first in which only the largest move. Its prices prove nothing.
   */
  private void offerFirstPlan() {
    List<ConsumerData> all = setting.sizes.largestFirst;
    if (all.size() < 4 * tuning.firstToMove() || search.plan() == null) {
      return;
    }
    Goal largest = setting.goal.among(all.subList(0, tuning.firstToMove()));
    Decomposition first = new Decomposition(search, solver, setting.workers, null, tuning, largest);
    search.enter("Making a first plan");
    first.begin(tuning.sampleSize(), null);
    Pass pass = new Pass(first.money(tuning.firstPlanGap()), 1, 0);
    first.generation.converge(first.master, tuning.priceShare() * pass.money(), tuning.rounds(), 0);
    first.orders = table.rounded(first.master.values());
    first.makePlan(
        first.master.at(
            table.capacity(first.orders),
            RestrictedMaster.Freedom.OPERATION,
            month -> first.master),
        pass);
  }

  private void run(double gap, int effort, int nodes) {
    search.enter("Finding prices");
    findPrices(gap, effort, nodes);
    if (search.isDone()) {
      return;
    }
    Pass pass = new Pass(money(gap), effort, nodes);
    OrderChoice choice = new OrderChoice(master, generation, search, table, pass);
    // With a crowd the proof takes long, and a plan is the more useful to have first.
    if (master.sample.crowd.isEmpty() || search.plan() != null) {
      choice.proveRelaxation();
    }
    if (search.isDone()) {
      return;
    }
    choice.choose(orders);
    for (int plans = 0; plans <= effort; plans++) {
      orders = choice.orders();
      closeGap(choice, pass, gap);
      if (!isOpen(gap) || choice.orders().equals(orders)) {
        return;
      }
    }
  }

  /** Returns a gap in money. Until there is a good plan, the master tells the objective's size. */
  private double money(double gap) {
    double size = Math.abs(master.objective());
    return gap * Math.max(search.scale(), master.violation() < 0.01 * size ? size : 0);
  }

  /** Tells whether neither the gap that was asked for nor another is proven. */
  private boolean isOpen(double gap) {
    return !search.isDone() && search.objective() - search.bound() > gap * search.scale();
  }

  /** Ends early if the prices come to prove that no plan exists. */
  private void findPrices(double gap, int effort, int nodes) {
    double[] suspect = {tuning.runaway()};
    BooleanSupplier refuted =
        () -> {
          if (search.plan() == null && master.height() > suspect[0]) {
            suspect[0] = 3 * master.height();
            search.enter("Checking the promises");
            Pricing pricing = new Pricing(setting, tuning.proofShare() * money(gap), nodes);
            if (new LagrangianBound(master, search).mostMargin(pricing) < 0) {
              search.prove(Double.POSITIVE_INFINITY);
            }
            search.enter("Finding prices");
          }
          return search.isDone();
        };
    // A sample is cheap beside its crowd, whose bound rests on its prices alone.
    double share = tuning.priceShare() / (master.sample.crowd.isEmpty() ? 1 : 3);
    generation.converge(master, share * money(gap), tuning.rounds() * effort, nodes, refuted);
    if (search.plan() == null
        && !search.isDone()
        && !LonePromise.mayBeKept(master, tuning.nodes() * effort)) {
      search.prove(Double.POSITIVE_INFINITY);
    }
  }

  /** Makes a plan with the chosen orders, and works on it or on the bound. */
  private void closeGap(OrderChoice choice, Pass pass, double gap) {
    search.enter("Making a plan");
    Rounding rounding = makePlan(choice.atOrders(), pass);
    double slack = tuning.priceShare() * pass.money();
    choice.proveRelaxation();
    if (isOpen(gap)) {
      choice.branchInBlocks();
    }
    double estimate = choice.estimate();
    int idle = 0;
    // A better plan is cheaper than a better bound, and spares the solver work on that too.
    for (int turn = 0;
        rounding != null && isOpen(gap) && idle < 2 && turn < tuning.rounds() * pass.effort() / 4;
        turn++) {
      double before = search.objective();
      double room = before - estimate;
      if (room < slack || room < pass.money() / 2 && estimate - search.bound() > pass.money()) {
        break;
      }
      search.enter("Improving the plan");
      offer(rounding);
      idle = before - search.objective() > slack / 4 || search.plan() == null ? 0 : idle + 1;
    }
    double target = search.objective() - gap * search.scale();
    if (isOpen(gap) && target < estimate && gap <= search.gap()) {
      choice.raiseBound(target, solver);
    }
  }

  /**
   * Offers a plan from a master at the chosen orders. Returns its rounding, or null if the
   * schedules are given.
   */
  private Rounding makePlan(RestrictedMaster fixed, Pass pass) {
    double slack = tuning.priceShare() * pass.money();
    fixed.solve(10 * pass.money(), given == null ? slack / 2 : slack / 100);
    if (given != null) {
      search.offer(
          Dispatcher.plan(setting.problem, orders, given, fixed.lossWeights(), setting.workers));
      return null;
    }
    generation.converge(fixed, slack, tuning.rounds() * pass.effort() / 2, pass.nodes());
    int stride = Math.max(1, tuning.crowdStride() / pass.effort());
    Rounding rounding =
        new Rounding(fixed, generation, search, pass.money(), pass.effort(), stride);
    offer(rounding);
    return rounding;
  }

  private void offer(Rounding rounding) {
    rounding.next(this::settles).ifPresent(this::settles);
  }

  /** Offers some schedules with the chosen orders, and tells whether that ends the search. */
  private boolean settles(Rounding.Outcome found) {
    search.offer(
        Dispatcher.plan(
            setting.problem, orders, found.schedules(), found.lossWeights(), setting.workers));
    return search.isDone();
  }
}
