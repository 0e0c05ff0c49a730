package org.gridwright.planning.internal.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final ColumnGeneration generation;
  private final Search search;
  private final OrderTable table;
  private final Pass pass;
  private final Tuning tuning;
  private final LagrangianBound bound;
  private final BendersMaster estimated;
  private final Map<List<Order>, RestrictedMaster> probes = new LinkedHashMap<>();

  /** The probes whose cuts are not proven yet, the most telling first. */
  private final List<RestrictedMaster> unproven = new ArrayList<>();

  private final double relaxation;
  private BendersMaster proven;
  private List<Order> orders;

  OrderChoice(
      RestrictedMaster master,
      ColumnGeneration generation,
      Search search,
      OrderTable table,
      Pass pass) {
    this.master = master;
    this.generation = generation;
    this.search = search;
    this.table = table;
    this.pass = pass;
    tuning = master.setting.tuning;
    bound = new LagrangianBound(master, search);
    List<BendersCut> cuts = LagrangianBound.estimatedCuts(master);
    estimated = new BendersMaster(table, bound.estimatedConstant(), cuts);
    relaxation = bound.withOrdersInPart(bound.estimatedConstant(), cuts);
  }

  /** Proves the bound with orders in part, unless that is done. */
  void proveRelaxation() {
    if (proven == null) {
      search.enter("Proving a bound");
      List<BendersCut> cuts = bound.provenCuts(master, proof());
      proven = new BendersMaster(table, bound.provenConstant(), cuts);
      search.prove(bound.withOrdersInPart(bound.provenConstant(), cuts));
    }
  }

  private Pricing proof() {
    return new Pricing(master.setting, tuning.proofShare() * pass.money(), pass.nodes());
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
      probe(kw, master, Math.abs(times) > 1 ? pass.effort() : 3 * pass.effort() - 2);
    }
    orders = estimated.objective(earlier) < estimated.objective(orders) ? earlier : orders;
    double promised;
    do {
      List<Order> latest = anneal(estimated, orders);
      promised = estimated.objective(latest);
      probe(latest);
    } while (estimate() - promised > tuning.priceShare() * pass.money()
        && probes.size() < tuning.rounds() * pass.effort() / 4);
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

  private RestrictedMaster probe(List<Order> some) {
    if (!probes.containsKey(some)) {
      RestrictedMaster near = probes.getOrDefault(orders, master);
      probes.put(some, probe(table.capacity(some), near, tuning.rounds() * pass.effort()));
      unproven.add(0, unproven.remove(unproven.size() - 1));
    }
    orders = Collections.min(probes.keySet(), Comparator.comparingDouble(estimated::objective));
    return probes.get(some);
  }

  /** Solves each day at another capacity, and adds its estimated cut. */
  private RestrictedMaster probe(double[][] kw, RestrictedMaster start, int rounds) {
    RestrictedMaster probe = start.at(kw, RestrictedMaster.Freedom.DAYS);
    double money = tuning.priceShare() * pass.money();
    probe.solve(
        master.setting.sizes.stake / 10 + 100 * money,
        probe.blocks.length == 0 ? money / 100 : money / 2);
    generation.converge(probe, 2 * money, rounds, pass.nodes());
    estimated.add(LagrangianBound.estimatedCuts(probe));
    unproven.add(probe);
    return probe;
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
    return probes.get(orders).at(table.capacity(orders), RestrictedMaster.Freedom.OPERATION);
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
    int first = master.sample.crowd.isEmpty() ? unproven.size() : 0;
    List.copyOf(unproven.subList(0, first)).forEach(this::prove);
    double wanted = target + (estimate() - target) / 2;
    for (int round = 0; round < tuning.rounds() * pass.effort() / 4; round++) {
      double promised = proven.objective(rival);
      if (promised >= wanted || round == 0 && first > 0) {
        rival = anneal(proven, rival);
        promised = proven.objective(rival);
      }
      if (promised >= wanted
          || probes.containsKey(rival) && !unproven.contains(probes.get(rival))) {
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
      prove(probe(rival));
      rival = anneal(proven, proven.objective(rival) < proven.objective(orders) ? rival : orders);
    }
  }

  private void prove(RestrictedMaster probe) {
    if (unproven.remove(probe)) {
      proven.add(bound.provenCuts(probe, proof()));
    }
  }
}
