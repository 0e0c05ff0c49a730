package org.gridwright.planning.internal.decomposition;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridwright.milp.Solver;
import org.gridwright.planning.internal.master.ColumnGeneration;
import org.gridwright.planning.internal.master.LagrangianBound;
import org.gridwright.planning.internal.master.Pricing;
import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.orders.BendersCut;
import org.gridwright.planning.internal.orders.BendersMaster;
import org.gridwright.planning.internal.orders.OrderTable;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.internal.run.Tuning;
import org.gridwright.planning.plan.Order;

/**
 * Chooses whole orders by Benders cuts from a solved master, and proves how good any can be. Cuts
 * that are estimated from the known columns guide the choice; only proven ones give a bound.
 */
final class OrderChoice {
  private static final double[] FIRST_PROBES = {1, -1, 3, -3};

  private final RestrictedMaster master;

  private final Search search;
  private final OrderTable table;
  private final Pass pass;
  private final Tuning tuning;
  private final LagrangianBound bound;
  private final BendersMaster estimated;
  private final Probes probes;
  private final Set<List<Order>> tried = new LinkedHashSet<>();

  private final double relaxation;
  private BendersMaster proven;
  private double provenRelaxation;

  /** Those of a block's search in a proof. */
  private int nodes;

  private boolean branched;
  private List<Order> orders;

  OrderChoice(
      RestrictedMaster master,
      ColumnGeneration generation,
      Search search,
      OrderTable table,
      Pass pass) {
    this.master = master;
    probes = new Probes(master, generation, pass);
    this.search = search;
    this.table = table;
    this.pass = pass;
    tuning = master.setting.tuning;
    nodes = pass.nodes();
    bound = new LagrangianBound(master, search);
    List<BendersCut> cuts = LagrangianBound.estimatedCuts(master);
    estimated = new BendersMaster(table, bound.estimatedConstant(), cuts);
    relaxation = bound.withOrdersInPart(bound.estimatedConstant(), cuts);
  }

  /** Proves the bound with orders in part, unless that is done. */
  void proveRelaxation() {
    if (proven == null) {
      List<BendersCut> cuts = proveMaster();
      proven = new BendersMaster(table, bound.provenConstant(), cuts);
    }
  }

  /**
   * Where blocks that call events in part cost the bound much of the gap, proves it again by branch
   * and bound. Later cuts are proven so too if that wins half of it back.
   */
  void branchInBlocks() {
    double before = provenRelaxation;
    if (nodes == 0
        && !branched
        && master.sample.crowd.isEmpty()
        && relaxation - before > pass.money() / 4) {
      branched = true;
      nodes = tuning.nodes() / 3;
      proven.add(proveMaster());
      nodes = provenRelaxation - before > (relaxation - before) / 2 ? nodes : 0;
    }
  }

  private List<BendersCut> proveMaster() {
    search.enter("Proving a bound");
    List<BendersCut> cuts = bound.provenCuts(master, month -> true, proof());
    provenRelaxation = bound.withOrdersInPart(bound.provenConstant(), cuts);
    search.prove(provenRelaxation);
    return cuts;
  }

  private Pricing proof() {
    return new Pricing(master.setting, tuning.proofShare() * pass.money(), nodes);
  }

  /** Chooses orders, and adds cuts at their capacity until those bear the choice out. */
  void choose(List<Order> earlier) {
    search.enter("Choosing orders");
    orders = table.rounded(master.values());
    // Where the orders are nearly whole as they are, more cuts could gain next to nothing.
    double near = 2 * tuning.priceShare() * pass.money();
    if (table.isEmpty() || estimated.objective(orders) - relaxation < near) {
      probe(orders);
      if (table.isEmpty() || estimate() - relaxation < near) {
        return;
      }
    }
    for (double times : FIRST_PROBES) {
      double factor = 1 + times * tuning.probe();
      double[][] kw =
          Arrays.stream(master.capacity())
              .map(fleet -> Arrays.stream(fleet).map(own -> factor * own).toArray())
              .toArray(double[][]::new);
      estimated.add(probes.sketch(kw, Math.abs(times) > 1 ? pass.effort() : 3 * pass.effort() - 2));
    }
    orders = estimated.objective(earlier) < estimated.objective(orders) ? earlier : orders;
    double promised;
    int rounds = 0;
    do {
      List<Order> latest = anneal(estimated, orders);
      promised = estimated.objective(latest);
      probe(latest);
    } while (estimate() - promised > tuning.priceShare() * pass.money()
        && ++rounds < tuning.rounds() * pass.effort() / 4);
  }

  private List<Order> anneal(BendersMaster cuts, List<Order> start) {
    double room = cuts.objective(start) - relaxation;
    return room < tuning.priceShare() * pass.money()
        ? start
        : cuts.improve(
            start,
            Math.min(room, 10 * pass.money() + room / 10),
            tuning.annealingMoves() * pass.effort(),
            master.setting.workers);
  }

  private void probe(List<Order> some) {
    tried.add(some);
    estimated.add(probes.solve(table.capacity(some), table.capacity(orders)));
    orders = Collections.min(tried, Comparator.comparingDouble(estimated::objective));
  }

  List<Order> orders() {
    return orders;
  }

  /** Returns about the best objective that those orders allow, and so the best bound too. */
  double estimate() {
    return estimated.objective(orders);
  }

  /** Returns a new master at those orders, in which all prices may move. */
  RestrictedMaster atOrders() {
    return probes.joined(table.capacity(orders));
  }

  /**
   * Proves cuts until no orders are found that they rate below a target, and then has the solver
   * prove that there are none. Better orders that turn up become the choice.
   */
  void raiseBound(double target, Solver solver) {
    search.enter("Raising the bound");
    List<Order> rival = orders;
    List<Order> before = orders;
    // Where cuts are cheap to prove, more of them spare the solver most of its work.
    boolean all = master.sample.crowd.isEmpty();
    if (all) {
      proven.add(probes.prove(null, bound, proof()));
    }
    double wanted = target + (estimate() - target) / 2;
    for (int round = 0; round < tuning.rounds() * pass.effort() / 4; round++) {
      double promised = proven.objective(rival);
      if (promised >= wanted || round == 0 && all) {
        rival = anneal(proven, rival);
        promised = proven.objective(rival);
      }
      if (promised >= wanted || probes.isProven(table.capacity(rival))) {
        if (promised <= target && !orders.equals(before)) {
          return;
        }
        double spare = Math.max(promised - target, tuning.proofShare() * pass.money());
        BendersMaster.Proof proof =
            proven.prove(rival, 0.99 * spare, tuning.orderNodes() * pass.effort(), solver, search);
        search.prove(proof.bound());
        if (proof.bound() >= target || proven.objective(proof.best()) > promised - spare / 10) {
          return;
        }
        rival = proof.best();
      }
      probe(rival);
      proven.add(probes.prove(table.capacity(rival), bound, proof()));
      rival = anneal(proven, proven.objective(rival) < proven.objective(orders) ? rival : orders);
    }
  }
}
