package org.gridwright.planning.internal.decomposition;

import java.util.List;
import java.util.function.Consumer;
import org.gridwright.planning.internal.Dispatcher;
import org.gridwright.planning.internal.Search;
import org.gridwright.planning.internal.Workers;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Schedule;

/**
 * Turns a master's mix, at fixed orders, into plans that keep every rule exactly, each better than
 * the last.
 */
final class Rounding {
  private static final int BATCHES = 8;
  private static final int SWEEPS_A_BATCH = 4;
  private static final int ROUNDS_AFTER_SHIFTS = 5;

  /**
   * The share of the gap that all blocks together may lose before a new solve of one is worth its
   * time.
   */
  private static final double BEARABLE = 0.5;

  /** Every so many refinements, blocks may take other events and shifts. */
  private static final int FIX_ANEW = 5;

  /** The share of the gap that one aggregator may keep beyond its promise. */
  private static final double UNSPENT = 0.25;

  private final Search search;
  private final Workers workers;
  private final Pricing pricing;
  private final Master master;
  private final List<Order> orders;
  private final double bearable;
  private final double money;
  private int refinements;

  /** Fixes every block's shifts, and then its events, for a gap of some money. */
  Rounding(
      Search search,
      Workers workers,
      Pricing pricing,
      Master master,
      List<Order> orders,
      double money) {
    this.search = search;
    this.workers = workers;
    this.pricing = pricing;
    this.master = master;
    this.orders = orders;
    this.money = money;
    bearable = BEARABLE * money / master.blocks();
    master.calm();
    fixAll(Fixing::fixShifts);
    pricing.converge(master, money / 4, ROUNDS_AFTER_SHIFTS);
    fixAll(Fixing::fixEvents);
    master.sweep();
    // From this far off, a repair would be slow and its plan poor.
    if (master.mixingGap() > money / 4) {
      refine();
    }
  }

  /** Fixes in batches that cross days and consumers, so that the rest can make up for each. */
  private void fixAll(Consumer<Fixing> fix) {
    for (int batch = 0; batch < BATCHES; batch++) {
      int now = batch;
      pricing.eachMarket(
          master,
          (program, market) -> {
            for (Block block : market.blocks) {
              if ((block.consumer.index() + block.day) % BATCHES == now) {
                workers.checkpoint();
                fix.accept(new Fixing(master, block, program, bearable));
              }
            }
          });
      master.sweep(SWEEPS_A_BATCH);
    }
  }

  /** Lets every block propose again within what it has fixed. */
  void refine() {
    if (++refinements % FIX_ANEW == 0) {
      fixAll(Fixing::fixEvents);
    }
    pricing.propose(master, 1);
    master.sweep();
    master.sweep();
  }

  /**
   * Offers the search a plan. It is settled on a copy, since what the repair gives up may yet be of
   * use.
   */
  void offer() {
    Master copy = master.copy();
    Schedule[][] schedules = Dispatcher.unchanged(master.problem);
    pricing.eachAggregator(
        (program, aggregator) ->
            new Settlement(copy, aggregator, program, workers::checkpoint)
                .settle(schedules, UNSPENT * money));

    search.offer(Dispatcher.plan(master.problem, orders, schedules, master.tail.lossWeights()));
  }
}
