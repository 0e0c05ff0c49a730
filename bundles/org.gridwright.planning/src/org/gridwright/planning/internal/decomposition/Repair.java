package org.gridwright.planning.internal.decomposition;

import static org.gridwright.planning.internal.Vectors.addTo;
import static org.gridwright.planning.internal.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.milp.LinearModel;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.internal.simplex.DualSimplex;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/**
 * The linear program that makes one aggregator's energy bands and promises hold exactly, where
 * prices have brought them close. It moves some blocks from their mix towards their proposals, as
 * little and as cheaply as it can. Whatever is broken at the start may stay so, at a high price.
 */
final class Repair {
  /**
   * A kWh of moved demand costs this share of the usual price, since supply does not answer here.
   */
  private static final double PULL = 0.05;

  /** What stays broken costs this many times its usual price. */
  private static final double PENALTY = 1000;

  private static final double BLUR = 1e-10;

  /** So much money or energy counts as nothing: a tenth of what the audit lets pass. */
  private static final double MENDED = 1e-5;

  /** A column: one block goes some of the way to a proposal, which changes its figures. */
  private record Move(Block block, int proposal, int column, double[] figures) {}

  private final Master master;
  private final Problem problem;
  private final AggregatorData aggregator;
  private final LinearModel model = new LinearModel();
  private final DualSimplex simplex = new DualSimplex();
  private final List<List<Move>> moves = new ArrayList<>();
  private final List<Integer> broken = new ArrayList<>();
  private final int covered;
  private final int[] energyRows;
  private final Map<ConsumerData, int[][]> promiseRows = new IdentityHashMap<>();
  private final int aggregatorRow;

  /** Whether the DSO's gain counts for a move, so that it uses up what the aggregator can spare. */
  private final boolean spends;

  /**
   * Builds the program for some of the aggregator's blocks, with some money kept back from its
   * margin.
   */
  Repair(
      Master master,
      AggregatorData aggregator,
      List<Block> blocks,
      double keptBack,
      boolean spends) {
    this.spends = spends;
    this.master = master;
    this.aggregator = aggregator;
    problem = master.problem;
    covered = ConsumerPromise.daysCovered(problem);
    blocks.stream().filter(block -> block.size() > 1).forEach(this::addMoves);
    Map<Integer, List<Move>> byDay = all().collect(Collectors.groupingBy(move -> move.block().day));
    energyRows =
        Arrays.stream(master.markets)
            .mapToInt(market -> addEnergyBand(market, byDay.getOrDefault(market.day, List.of())))
            .toArray();
    Map<Integer, List<Move>> byConsumer =
        all().collect(Collectors.groupingBy(move -> move.block().consumer.index()));
    Map<Integer, Double> pay = new TreeMap<>();
    double shortfall = AggregatorPromise.due(problem, aggregator) + keptBack;
    for (ConsumerData consumer : aggregator.consumers()) {
      shortfall += addPromises(consumer, byConsumer.getOrDefault(consumer.index(), List.of()), pay);
    }
    for (Market market : master.markets) {
      shortfall -= market.worth * market.totals[aggregator.index()][Proposal.MARGIN];
    }
    int slack = addSlack(shortfall, PENALTY);
    LinearModel.Row row =
        model.addRow("aggregator_promise", "", LinearModel.NO_INDEX).plus(slack, -1);
    all()
        .forEach(
            move ->
                row.add(move.column(), -members(move.block()) * move.figures()[Proposal.MARGIN]));
    pay.forEach(row::add);
    row.atMost(-shortfall);
    aggregatorRow = model.rows() - 1;
  }

  private Stream<Move> all() {
    return moves.stream().flatMap(List::stream);
  }

  private double members(Block block) {
    return block.consumer.count() * master.markets[block.day].worth;
  }

  private void addMoves(Block block) {
    double[] prices = master.markets[block.day].prices(block);
    double[] mix = block.figures();
    List<Move> own = new ArrayList<>();
    for (int i = 0; i < block.size(); i++) {
      if (block.weight(i) < 1) {
        double[] figures = block.proposal(i).figures().clone();
        addTo(figures, -1, mix);
        double moved = 0;
        for (int step = Proposal.CHANGE; step < figures.length; step++) {
          moved += Math.abs(figures[step]);
        }
        double spent =
            spends
                ? prices[Proposal.MARGIN] * figures[Proposal.MARGIN]
                    + prices[Proposal.BURDEN] * figures[Proposal.BURDEN]
                : 0;
        own.add(new Move(block, i, model.addColumn("move", "", i, 0, 1), figures));
        model.addCost(
            model.columns() - 1,
            members(block)
                * (Math.max(0, dot(prices, figures)) - spent + PULL * master.sizes.price * moved));
      }
    }
    if (own.size() > 1) {
      LinearModel.Row row = model.addRow("whole_block", "", block.day);
      own.forEach(move -> row.add(move.column(), 1));
      row.atMost(1);
    }
    moves.add(own);
  }

  private int addEnergyBand(Market market, List<Move> ofDay) {
    double energy = market.totals[aggregator.index()][Proposal.ENERGY];
    double excess = market.excessEnergy(aggregator.index());
    double level = master.promises.get(aggregator.index()).level(market.day);
    int slack =
        addSlack(Math.abs(excess), PENALTY * (1 + level) * 10 * master.sizes.price * market.worth);
    LinearModel.Row row =
        model.addRow("energy_band", "", market.day).plus(slack, excess > 0 ? -1 : 1);
    ofDay.forEach(
        move ->
            row.add(
                move.column(), move.block().consumer.count() * move.figures()[Proposal.ENERGY]));
    row.between(
        EnergyBand.least(aggregator, aggregator.base(), market.day) - energy,
        EnergyBand.most(aggregator, aggregator.base(), market.day) - energy);
    return model.rows() - 1;
  }

  /**
   * Adds a consumer's promises and the columns for a change of its pay. Returns the pay that its
   * members need now.
   */
  private double addPromises(ConsumerData consumer, List<Move> own, Map<Integer, Double> pay) {
    int[][] rows = new int[master.markets.length / covered][2];
    promiseRows.put(consumer, rows);
    double needed = 0;
    for (int period = 0; period < rows.length; period++) {
      int first = period * covered;
      double need = -ConsumerPromise.allowance(problem, consumer, first);
      double unpaid = need;
      for (Market market : Arrays.asList(master.markets).subList(first, first + covered)) {
        need += market.worth * market.burden[consumer.index()];
        unpaid += market.worth * market.unpaid[consumer.index()];
      }
      List<Move> within =
          own.stream().filter(move -> move.block().day / covered == first / covered).toList();
      int slack =
          addSlack(
              unpaid,
              PENALTY
                  * (1 + master.promises.get(aggregator.index()).level(first))
                  * consumer.count());
      rows[period][0] = addRow(within, Proposal.UNPAID, slack, -unpaid);
      double range =
          within.stream()
              .mapToDouble(
                  move ->
                      master.markets[move.block().day].worth
                          * Math.abs(move.figures()[Proposal.BURDEN]))
              .sum();
      int more =
          model.addColumn("more_pay", "", period, -Math.min(range, Math.max(0, need)), range);
      rows[period][1] = addRow(within, Proposal.BURDEN, more, Math.max(0, -need));
      pay.put(more, (double) consumer.count());
      needed += consumer.count() * Math.max(0, need);
    }
    return needed;
  }

  private int addRow(List<Move> within, int figure, int relief, double most) {
    LinearModel.Row row = model.addRow("consumer_promise", "", figure).plus(relief, -1);
    within.forEach(
        move ->
            row.add(
                move.column(), master.markets[move.block().day].worth * move.figures()[figure]));
    row.atMost(most);
    return model.rows() - 1;
  }

  private int addSlack(double excess, double cost) {
    int slack = model.addColumn("broken", "", broken.size(), 0, Math.max(0, excess));
    model.addCost(slack, excess > 0 ? cost : 0);
    broken.add(slack);
    return slack;
  }

  /** Solves, moves the blocks, and returns whether nothing stays broken. */
  boolean apply(Runnable checkpoint) {
    simplex.load(model);
    simplex.loadCosts(model);
    simplex.watch(checkpoint);
    if (simplex.solve(BLUR) != DualSimplex.Outcome.OPTIMAL) {
      return false;
    }
    double[] values = simplex.values();
    for (List<Move> own : moves) {
      double moved = own.stream().mapToDouble(move -> values[move.column()]).sum();
      if (moved > 0) {
        Block block = own.get(0).block();
        double[] weights =
            IntStream.range(0, block.size())
                .mapToDouble(i -> Math.max(0, 1 - moved) * block.weight(i))
                .toArray();
        own.forEach(move -> weights[move.proposal()] += values[move.column()] / Math.max(1, moved));
        double[] before = block.figures();
        block.setWeights(weights);
        double[] change = block.figures();
        addTo(change, -1, before);
        master.markets[block.day].book(block, change);
      }
    }

    return broken.stream().allMatch(slack -> values[slack] <= MENDED);
  }

  /** Returns the prices by which a block's figures would help to mend what stayed broken. */
  double[] prices(Block block) {
    Market market = master.markets[block.day];
    double[] prices = market.prices(block);
    int[] rows = promiseRows.get(block.consumer)[block.day / covered];
    prices[Proposal.ENERGY] -= simplex.dual(energyRows[block.day]) / market.worth;
    prices[Proposal.MARGIN] += simplex.dual(aggregatorRow);
    prices[Proposal.UNPAID] -= simplex.dual(rows[0]) / block.consumer.count();
    prices[Proposal.BURDEN] -= simplex.dual(rows[1]) / block.consumer.count();
    return prices;
  }
}
