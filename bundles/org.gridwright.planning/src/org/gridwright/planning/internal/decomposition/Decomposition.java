package org.gridwright.planning.internal.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.gridwright.milp.Solver;
import org.gridwright.planning.internal.Dispatcher;
import org.gridwright.planning.internal.MonolithicMethod;
import org.gridwright.planning.internal.Search;
import org.gridwright.planning.internal.Workers;
import org.gridwright.planning.internal.formulation.Monolith;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.Problem;

/**
 * The method's course: find prices with orders in parts, choose whole orders, round the schedules
 * to a plan, and raise the bound with cuts. If the gap is still open it does all that again more
 * finely, and a study that is small enough goes to the monolith.
 */
public final class Decomposition {
  /** The share of the gap that prices which are not quite right may use up. */
  private static final double FOR_PRICES = 0.15;

  /**
   * The first pass aims at this gap, so that a good plan comes soon, and each later one at a share
   * of the last.
   */
  private static final double FIRST_GAP = 1e-3;

  /** The share that quicker solves of the blocks may use up. */
  private static final double FOR_BLUR = 0.04;

  private static final double FINER = 0.3;
  private static final double FINEST_GAP = 3e-6;

  /**
   * Capacities at which cuts are estimated, as factors on the capacity in parts, going up and going
   * down.
   */
  private static final double[][] ESTIMATED_AT = {{1.02, 1.06, 1.15, 1.4}, {0.98, 0.94, 0.85, 0.6}};

  /**
   * The place among those at which blocks propose again; elsewhere their proposals so far will do.
   */
  private static final int PROPOSE_AT = 1;

  /** Capacities at which cuts are proven, a pair at a time. */
  private static final double[][] PROVEN_AT = {{1.06, 0.94}, {1.12, 0.88}};

  /**
   * Whole orders that cost this many first gaps more than the parts get their cuts where they are.
   */
  private static final double LUMPY = 4;

  /** A first plan may lose this many gaps. */
  private static final double ROUGH = 30;

  private static final int ROUNDS = 8;
  private static final int STRETCHES = 6;
  private static final int REFINEMENTS = 8;
  private static final int ORDER_EFFORT = 20;
  private static final int ORDER_NODES = 100;

  /** Effort doubles from pass to pass, this many times. */
  private static final int DOUBLINGS = 6;

  private final Search search;
  private final Problem problem;
  private final Solver solver;
  private final Workers workers;
  private final Schedule[][] given;
  private final Master master;
  private final Pricing pricing;
  private List<Order> orders;

  /** The gap that this pass aims at. */
  private double gap;

  private int effort = 1;

  /** The master at the capacity of the orders, if choosing them has left one. */
  private Master atOrders;

  private Decomposition(
      Search search, Solver solver, Workers workers, Schedule[][] given, Lesson lesson) {
    this.search = search;
    this.solver = solver;
    this.workers = workers;
    this.given = given;
    problem = search.problem();
    Master resumed = given == null && lesson != null ? lesson.start(problem, workers) : null;
    master = resumed == null ? Master.start(problem, workers, given) : resumed;
    pricing = new Pricing(workers, master);
  }

  /**
   * Solves for some given schedules, or for all if they are null. It starts from the lesson if
   * there is one, and leaves its own there.
   */
  public static void solve(
      Search search,
      Solver solver,
      Workers workers,
      Schedule[][] given,
      AtomicReference<Lesson> lesson) {
    search.enter("Finding prices");
    Decomposition method = new Decomposition(search, solver, workers, given, lesson.get());
    method.run();
    if (given == null && search.plan() != null) {
      lesson.set(new Lesson(method.master));
    }
    if (!search.isDone()) {
      search.notice(
          "The decomposition leaves a gap, so the whole model goes to " + solver.name() + ".");
      new MonolithicMethod(search, solver).solve(given);
    }
  }

  private void run() {
    orders = master.capacity.rounded();
    search.offer(
        Dispatcher.plan(problem, orders, given == null ? Dispatcher.unchanged(problem) : given));
    long columns = Monolith.estimateColumns(problem);
    // The smaller the monolith, the sooner it is the better way to close a gap.
    int passes =
        columns <= solver.reach() / 20 ? 1 : columns <= solver.reach() ? 3 : Integer.MAX_VALUE;
    gap = Math.max(FIRST_GAP, search.options().gap());
    for (int pass = 0; pass < passes && !search.isDone(); pass++) {

      effort = 1 << Math.min(pass, DOUBLINGS);
      search.enter("Finding prices");
      if (findPrices()) {
        pass();
      }
      // The gap that was asked for is worth a pass of its own, and is then tried more finely.
      double asked = search.options().gap();
      gap = Math.max(FINEST_GAP, gap > asked ? Math.max(asked, FINER * gap) : FINER * gap);
    }
  }

  /** Returns this pass's gap in money. Until there is a plan, the bound tells its size. */
  private double money() {
    boolean boundOnly = search.plan() == null && Double.isFinite(search.bound());
    return gap * Math.max(search.scale(), boundOnly ? Math.abs(search.bound()) : 0);
  }

  /** Tells whether neither the gap that was asked for nor this pass's is proven. */
  private boolean isOpen() {
    return !search.isDone() && search.objective() - search.bound() > money();
  }

  /** Returns false if it is proven that no plan exists. */
  private boolean findPrices() {
    for (int stretch = 0; stretch < STRETCHES; stretch++) {
      // There is no bound yet, but the mix tells the objective's size.
      double size = Math.abs(master.operatingCost() + master.capacity.cost());
      double money =
          stretch > 0 && search.plan() != null
              ? Math.max(money(), gap * Math.min(size, Math.abs(search.objective())))
              : money();
      if (pricing.converge(master, FOR_PRICES * money, ROUNDS)) {
        break;
      }
      if (master.promises.stream().anyMatch(PromisePrices::isSuspect)
          && pricing.provesInfeasible(master)) {
        search.prove(Double.POSITIVE_INFINITY);
        return false;
      }
      if (stretch == 0 && search.plan() == null && given == null) {
        offerRoughPlan();
      }
    }
    return true;
  }

  /**
   * Where the promises need load to move, a stop would otherwise leave nothing until the pass ends.
   */
  private void offerRoughPlan() {
    search.enter("Making a first plan");
    List<Order> near = master.capacity.rounded();
    Master fixed = master.copyAt(kw(near));
    fixed.sweep();
    new Rounding(search, workers, pricing, fixed, near, ROUGH * money()).offer();
    search.enter("Finding prices");
  }

  private void pass() {
    List<Cut> proven = new ArrayList<>(pricing.prove(master, FOR_BLUR * money()));
    search.prove(master.bound(proven));
    if (search.isDone()) {
      return;
    }
    search.enter("Choosing orders");
    List<Cut> cuts = estimateCuts();
    // About the best that any plan can reach, and any bound.
    double estimate = chooseOrders(cuts);
    search.enter("Making a plan");
    Master fixed = atOrders == null ? master.copyAt(kw(orders)) : atOrders;
    atOrders = null;
    fixed.freeze(false);
    fixed.clear();
    fixed.sweep();
    pricing.converge(fixed, 2 * FOR_PRICES * money(), ROUNDS * effort);
    if (given != null) {
      search.offer(Dispatcher.plan(problem, orders, given, fixed.tail.lossWeights()));
      // With no blocks there was nothing to estimate, and the cuts are proven.
      List<Order> rival = orders;
      for (int i = 0; i < ROUNDS && isOpen(); i++) {
        cuts.addAll(probe(kw(rival), 1).estimatedCuts());
        rival = proveWith(cuts);
        search.offer(Dispatcher.plan(problem, rival, given, fixed.tail.lossWeights()));
      }
      return;
    }
    Rounding rounding = new Rounding(search, workers, pricing, fixed, orders, money());
    rounding.offer();
    closeGap(rounding, proven, estimate);
  }

  private List<Cut> estimateCuts() {
    List<Cut> cuts = new ArrayList<>(master.estimatedCuts());
    for (double[] factors : ESTIMATED_AT) {
      Master probe = master.frozenCopy();
      for (int i = 0; i < factors.length; i++) {
        probe.capacity.fix(master.capacity.times(factors[i]));
        probe.sweep();
        if (i == PROPOSE_AT || effort > 1) {
          pricing.converge(probe, FOR_PRICES * money(), effort);
        }
        cuts.addAll(probe.estimatedCuts());
      }
    }
    return cuts;
  }

  /**
   * Chooses orders, and adds cuts at their capacity until those bear the choice out. Returns their
   * estimate.
   */
  private double chooseOrders(List<Cut> cuts) {
    OrderModel model = new OrderModel(problem, cuts, master.constant());
    orders =
        Stream.of(orders, master.capacity.rounded())
            .min(Comparator.comparingDouble(model::objective))
            .orElseThrow();
    List<List<Order>> tried = new ArrayList<>();
    double promised;
    do {
      tried.add(bestOrders(model, cuts, orders));
      List<Order> latest = tried.get(tried.size() - 1);
      promised = model.objective(latest);
      atOrders = probe(kw(latest), effort);
      cuts.addAll(atOrders.estimatedCuts());
      model = new OrderModel(problem, cuts, master.constant());
      orders = tried.stream().min(Comparator.comparingDouble(model::objective)).orElseThrow();
      atOrders = orders.equals(latest) ? atOrders : null;
    } while (model.objective(orders) - promised > money() / 2 && tried.size() < ROUNDS * effort);
    return model.objective(orders);
  }

  private double[][] kw(List<Order> some) {
    return new OrderModel(problem, List.of(), 0).kw(some);
  }

  /**
   * Returns the master at another capacity, with the prices that span days held, after some rounds.
   */
  private Master probe(double[][] kw, int rounds) {
    Master probe = master.frozenCopy();
    probe.capacity.fix(kw);
    probe.sweep();
    pricing.converge(probe, FOR_PRICES * money(), rounds);
    return probe;
  }

  private List<Order> bestOrders(OrderModel model, List<Cut> cuts, List<Order> start) {
    double room = model.objective(start) - search.bound();
    return room < FOR_PRICES * money()
        ? start
        : OrderSearch.improve(
            master.capacity.table, cuts, start, room, ORDER_EFFORT * effort, workers);
  }

  /** Works on the plan while it is the further from the estimate, and on the bound otherwise. */
  private void closeGap(Rounding rounding, List<Cut> proven, double estimate) {
    int refinements = 0;
    int raises = 0;
    List<Order> rival = orders;
    // Where units are large beside the district, whole orders lie far from the parts, and cuts near
    // those say little.
    boolean lumpy = estimate - search.bound() > LUMPY * FIRST_GAP * search.scale();
    while (isOpen()) {
      double planRoom = refinements < REFINEMENTS * effort ? search.objective() - estimate : 0;
      double boundRoom =
          raises < ROUNDS && search.objective() - estimate < money()
              ? estimate - search.bound()
              : 0;
      if (Math.max(planRoom, boundRoom) < FOR_PRICES * money()) {
        return;
      }
      // A refinement costs a fraction of a raise, so it goes first while it could close the gap
      // alone.
      double open = search.objective() - search.bound() - money();
      if (2 * planRoom > boundRoom || planRoom > open) {
        search.enter("Improving the plan");
        rounding.refine();
        rounding.offer();
        refinements++;
      } else {
        search.enter("Raising the bound");
        boolean nearParts = !lumpy && raises < PROVEN_AT.length;
        for (double[][] kw :
            nearParts
                ? Arrays.stream(PROVEN_AT[raises]).mapToObj(master.capacity::times).toList()
                : List.<double[][]>of(kw(rival))) {
          proven.addAll(pricing.prove(probe(kw, ROUNDS * effort), FOR_BLUR * money()));
        }
        rival = proveWith(proven);
        raises++;
      }
    }
  }

  /**
   * Has the solver prove what whole orders cost against some proven cuts, as far as the gap needs
   * it. Returns the orders that the cuts rate best.
   */
  private List<Order> proveWith(List<Cut> proven) {
    OrderModel model = new OrderModel(problem, proven, master.constant());
    List<Order> best = bestOrders(model, proven, orders);
    double spare = model.objective(best) - (search.objective() - 0.999 * money());
    search.prove(
        model.bound(
            best,
            spare > 0 ? spare : FOR_PRICES * money(),
            ORDER_NODES * effort,
            solver,
            search::mustStop));
    return best;
  }
}
