package org.gridwright.planning.internal.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.Workers;
import org.gridwright.planning.internal.formulation.Demand;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/**
 * Mixes the blocks' proposals and moves all prices towards those at which the mix is best and keeps
 * every rule.
 */
final class Master {
  /** How far an anchor moves towards its price in one sweep. */
  private static final double FOLLOW = 0.5;

  /** Days trade in this many batches, and the prices that span days answer each before the next. */
  private static final int BATCHES = 5;

  static final int SWEEPS = 24;
  private static final double MOST_PACE = 25;
  private static final int FIRST_SWEEPS = 100;
  private static final int SWEEPS_BETWEEN_TAILS = 5;

  /** A task is at least this many blocks, or handing it over would take longer than doing it. */
  private static final int BLOCKS_A_TASK = 200;

  final Problem problem;
  final Sizes sizes;
  final CapacityMix capacity;

  /** By aggregator; empty if the schedules are given. */
  final List<PromisePrices> promises;

  final Tail tail;
  final Market[] markets;

  /** A factor on every stiffness: more keeps the rules sooner, less finds the prices sooner. */
  double stiffening = 1;

  private double follow = FOLLOW;

  /** How far a stiffness may grow while its price keeps moving one way. */
  double mostPace = MOST_PACE;

  private final Workers workers;
  private final Demand demand;
  private final boolean choosesSchedules;
  private final int batches;
  private boolean frozen;
  private int sweeps;

  /**
   * Starts with nothing ordered, and with the given schedules or, if they are null, with nothing
   * moved.
   */
  static Master start(Problem problem, Workers workers, Schedule[][] given) {
    List<ConsumerData> responding = given == null ? problem.consumers() : List.of();

    Master master =
        new Master(
            new OrderTable(problem),
            workers,
            Demand.under(problem, given),
            given == null,
            new Sizes(problem, responding),
            day ->
                responding.stream()
                    .map(consumer -> Block.unchanged(problem, consumer, day))
                    .toArray(Block[]::new));
    master.clear();
    // Until there are proposals, nothing can answer the promises' prices.
    master.freeze(true);
    master.sweep(FIRST_SWEEPS);
    master.freeze(false);
    Arrays.stream(master.markets).forEach(Market::guessEnergyPrices);
    master.clear();
    return master;
  }

  /** Starts from the prices and the capacity of a master whose problem has the same shape. */
  static Master resume(
      Problem problem,
      Workers workers,
      Master earlier,
      BiFunction<ConsumerData, Integer, Block> blocks) {
    Master master =
        new Master(
            new OrderTable(problem),
            workers,
            Demand.under(problem, null),
            true,
            new Sizes(problem, problem.consumers()),
            day ->
                problem.consumers().stream()
                    .map(consumer -> blocks.apply(consumer, day))
                    .toArray(Block[]::new));
    master.takePricesFrom(earlier);
    master.clear();
    if (!master.capacity.takeFrom(earlier.capacity)) {
      master.freeze(true);
      master.sweep(FIRST_SWEEPS);
      master.freeze(false);
    }
    master.clear();
    master.sweep();
    return master;
  }

  private Master(
      OrderTable table,
      Workers workers,
      Demand demand,
      boolean choosesSchedules,
      Sizes sizes,
      IntFunction<Block[]> blocks) {
    problem = table.problem;
    this.workers = workers;
    this.demand = demand;
    this.choosesSchedules = choosesSchedules;
    this.sizes = sizes;
    capacity = new CapacityMix(table);
    batches = choosesSchedules ? Math.min(demand.kw().length, BATCHES) : 1;
    promises =
        problem.aggregators().stream()
            .filter(a -> choosesSchedules)
            .map(a -> new PromisePrices(problem, a, sizes, batches))
            .toList();
    tail = new Tail(problem);
    markets = new Market[demand.kw().length];
    workers.forEach(
        markets.length,
        (worker, day) -> markets[day] = new Market(this, day, demand.kw()[day], blocks.apply(day)));
  }

  /** Returns a copy with the same capacity, fixed. */
  Master copy() {
    return copyAt(capacity.times(1));
  }

  /**
   * Returns such a copy in which the prices that span days stay as they are, so that its cuts add
   * to this one's.
   */
  Master frozenCopy() {
    return copy(capacity.times(1), true);
  }

  /** Returns a copy with a fixed capacity, by fleet and month. */
  Master copyAt(double[][] kw) {
    return copy(kw, false);
  }

  private Master copy(double[][] kw, boolean freeze) {
    Master copy =
        new Master(
            capacity.table,
            workers,
            demand,
            choosesSchedules,
            sizes,
            day -> Arrays.stream(markets[day].blocks).map(Block::copy).toArray(Block[]::new));
    copy.capacity.fix(kw);
    copy.takePricesFrom(this);
    copy.freeze(freeze);
    copy.clear();
    return copy;
  }

  private void takePricesFrom(Master other) {
    for (int a = 0; a < promises.size(); a++) {
      promises.get(a).takePricesFrom(other.promises.get(a));
    }
    tail.takeSharesFrom(other.tail);
    for (Market market : markets) {
      market.takePricesFrom(other.markets[market.day]);
    }
  }

  /** Keeps the prices that span days as they are, or lets them move again. */
  void freeze(boolean freeze) {
    frozen = freeze;
    promises.forEach(prices -> prices.freeze(freeze));
  }

  /**
   * From now on the rules weigh more and prices move less: rounded blocks cannot answer them
   * freely.
   */
  void calm() {
    stiffening = 3;
    follow = 0.2;

    mostPace = 2;
  }

  int blocks() {
    return markets.length * markets[0].blocks.length;
  }

  /** Sets all prices for the mix as it is. */
  void clear() {
    promises.forEach(prices -> prices.update(markets, 0, stiffening));
    eachMarket(Market::clear);
  }

  /** Lets every block, unit and price answer the others for a while. */
  void sweep() {
    sweep(SWEEPS);
  }

  /** Lets every block, unit and price answer the others some number of times. */
  void sweep(int times) {
    for (int i = 0; i < times; i++) {
      for (int batch = 0; batch < batches; batch++) {
        eachMarket(
            batch,
            batches,
            market -> {
              market.followPrices(follow);
              market.clear();
              market.trade(sweeps);
              market.clear();
            });
        promises.forEach(prices -> prices.update(markets, follow / batches, stiffening));
      }
      promises.forEach(prices -> prices.pace(mostPace));
      capacity.follow(markets, FOLLOW);
      if (!frozen && tail.matters() && sweeps % SWEEPS_BETWEEN_TAILS == 0) {
        tail.follow(
            IntStream.range(0, problem.weathers().size())
                .mapToDouble(w -> Arrays.stream(markets).mapToDouble(m -> m.loss(w)).sum())
                .toArray());
      }
      sweeps++;
    }
    eachMarket(Market::clear);
  }

  private void eachMarket(Consumer<Market> action) {
    eachMarket(0, 1, action);
  }

  private void eachMarket(int first, int stride, Consumer<Market> action) {
    int count = (markets.length - first + stride - 1) / stride;
    int chunk = Math.max(1, BLOCKS_A_TASK / (markets[0].blocks.length + 5));
    workers.forEach(
        (count + chunk - 1) / chunk,
        (worker, task) -> {
          for (int i = task * chunk; i < Math.min(count, (task + 1) * chunk); i++) {
            action.accept(markets[first + i * stride]);
          }
        });
  }

  /**
   * Returns cuts as if no block had other schedules than its proposals. They may guide, but prove
   * nothing.
   */
  List<Cut> estimatedCuts() {
    Cut[] cuts = new Cut[markets.length];
    eachMarket(
        market -> cuts[market.day] = market.cut(block -> block.leastPrice(market.prices(block))));
    return List.of(cuts);
  }

  /** Returns what to add to the orders' and the days' costs for the objective. */
  double constant() {
    return demand.cost() - allowance();
  }

  /** Returns what the promises' limits are worth at their prices. */
  double allowance() {
    return promises.stream().mapToDouble(PromisePrices::allowance).sum();
  }

  /**
   * Returns the bound that one cut for each day gives, which must be those of the current prices.
   */
  double bound(List<Cut> cuts) {
    return constant() + cuts.stream().mapToDouble(Cut::constant).sum() + capacity.bound(markets);
  }

  /** Returns the objective of the mix without its orders, with broken rules at their prices. */
  double operatingCost() {
    return demand.cost() + excess() + Arrays.stream(markets).mapToDouble(Market::cost).sum();
  }

  /** Returns the money by which the mix may be from the best mix of the proposals so far. */
  double mixingGap() {
    if (frozen) {
      promises.forEach(prices -> prices.measure(markets));
    }
    // Prices that are held do not try to keep the promises.
    double broken = frozen ? 0 : promises.stream().mapToDouble(PromisePrices::broken).sum();
    return Math.abs(operatingCost() + capacity.cost() - bound(estimatedCuts())) + broken / 2;
  }

  double excess() {
    return promises.stream().mapToDouble(PromisePrices::excess).sum();
  }
}
