package org.gridwright.planning.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.interior.BlockAngular;
import org.gridwright.milp.interior.InteriorPoint;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.OperatingDay;
import org.gridwright.planning.internal.formulation.Orders;
import org.gridwright.planning.internal.formulation.RiskAversion;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.Problem;

/**
 * The linear program over the blocks' known columns, the operating days and the orders' relaxation.
 * Each solve is a step of the method of multipliers: the {@link LinkingRows} are soft around their
 * last prices, and their penalty then grows.
 */
public final class RestrictedMaster {
  /** What a master may change. */
  public enum Freedom {
    /** Orders are taken in part. */
    ORDERS,
    /** The capacity is fixed. */
    OPERATION,
    /** So are the prices that span days: each day stands alone, and its cuts add to others'. */
    DAYS,
    /** The capacity is fixed, and no pay is waived. */
    SETTLED
  }

  public final Setting setting;
  public final Sample sample;

  /** By place in the sample, and by day. */
  public final Block[][] blocks;

  final LinearModel model = new LinearModel();
  final BlockAngular program;
  final LinkingRows rows;
  final Freedom freedom;
  final List<BlockAngular.Range> days = new ArrayList<>();

  /** The orders, whose rows and columns come first; null if the goal has none. */
  final Orders orders;

  /** The orders' rows and columns, and the CVaR's. */
  final BlockAngular.Range ofOrders;

  final BlockAngular.Range ofRisk;

  private final double[][] capacity;
  private final int[] tailRows;
  private InteriorPoint[] solvers;
  final Penalties penalties;
  private double error = Double.POSITIVE_INFINITY;

  /** Starts with orders in part, for a sample of about some size at most. */
  public static RestrictedMaster start(Setting setting, int sampleSize) {
    Sample sample = Sample.of(setting.goal, setting.sizes, sampleSize);
    Block[][] blocks = new Block[sample.live.size()][];
    boolean onTheirOwn = !setting.goal.linksConsumers();
    setting.workers.forEach(
        blocks.length,
        (worker, i) -> blocks[i] = setting.blocks(sample.live.get(i), onTheirOwn, 0));
    RestrictedMaster master =
        new RestrictedMaster(setting, sample, blocks, Freedom.ORDERS, null, null);

    master.guessPrices();
    return master;
  }

  private RestrictedMaster(
      Setting setting,
      Sample sample,
      Block[][] blocks,
      Freedom freedom,
      double[][] capacity,
      Penalties start) {
    this.setting = setting;
    this.sample = sample;
    this.blocks = blocks;
    this.freedom = freedom;
    this.capacity = capacity;
    Goal goal = setting.goal;
    orders = goal.isCost() ? new Orders(model, goal.problem()) : null;
    ofOrders = since(0, 0, List.of());
    rows = new LinkingRows(model, setting, sample, freedom != Freedom.SETTLED);
    OperatingDay[][] supply = new OperatingDay[goal.problem().weathers().size()][goal.days()];
    for (int day = 0; day < goal.days(); day++) {
      addDay(day, supply);
    }
    int row = model.rows();
    int column = model.columns();
    tailRows = goal.isCost() ? RiskAversion.add(model, goal.problem(), supply) : new int[0];
    ofRisk = since(row, column, List.of());
    rows.addHorizon();
    for (int place = 0; place < blocks.length; place++) {
      for (Block block : blocks[place]) {
        rows.enter(block, place);
      }
    }
    // Last, so that the days' bounds hold at any capacity, and so do their cuts.
    if (capacity != null) {
      orders.fixCapacity(capacity);
    }
    program = new BlockAngular(model, days);
    List<LinkingRows.Link> moving =
        rows.links.stream()
            .filter(link -> freedom != Freedom.DAYS || link.day() != LinkingRows.ALL_DAYS)
            .toList();
    penalties = new Penalties(moving, program, setting, start);
  }

  private BlockAngular.Range since(int row, int column, List<Block> hulls) {
    return new BlockAngular.Range(row, model.rows(), column, model.columns(), hulls);
  }

  private void addDay(int day, OperatingDay[][] supply) {
    int row = model.rows();
    int column = model.columns();
    Problem problem = setting.problem;
    if (orders != null) {
      OperatingDay.Load load = OperatingDay.Load.of(setting.demand.kw()[day]);
      if (blocks.length > 0) {
        int first = rows.addChange(day, setting.mostRise);
        load =
            new OperatingDay.Load(
                load.kw(), setting.mostRise, (step, times, to) -> to.add(first + step, times));
      }
      for (int weather = 0; weather < supply.length; weather++) {
        double probability = problem.weathers().get(weather).probability();
        supply[weather][day] =
            new OperatingDay(
                model, problem, weather, day, probability, orders.inService(weather, day), load);
      }
    }
    rows.addDay(day);
    days.add(since(row, column, Arrays.stream(blocks).map(byDay -> byDay[day]).toList()));
  }

  /** Prices demand at the grid's tariff, and a promise's money as the DSO's own. */
  private void guessPrices() {
    Goal goal = setting.goal;
    for (AggregatorData aggregator : goal.aggregators()) {
      program.setPrice(rows.gain[aggregator.index()], 1);
      for (int day = 0; goal.isCost() && blocks.length > 0 && day < goal.days(); day++) {
        double[] grid = goal.problem().dso().gridTariff().day(day);
        for (int step = 0; step < grid.length; step++) {
          program.setPrice(rows.change[day] + step, -setting.worth(day) * grid[step]);
        }
        program.setPrice(
            rows.band[aggregator.index()][day],
            setting.worth(day) * Vectors.sum(grid) / grid.length);
      }
    }
    Arrays.stream(rows.spending)
        .flatMapToInt(Arrays::stream)
        .forEach(row -> program.setPrice(row, -1));
  }

  /** Returns a copy with a fixed capacity, by fleet and month. */
  public RestrictedMaster at(double[][] kw, Freedom next) {
    return with(sample, copyOfBlocks(), next, kw);
  }

  /** Returns a master like this for other blocks, which it takes as they are. */
  public RestrictedMaster with(Sample others, Block[][] theirs, Freedom next) {
    return with(others, theirs, next, capacity);
  }

  private RestrictedMaster with(Sample others, Block[][] theirs, Freedom next, double[][] kw) {
    RestrictedMaster copy = new RestrictedMaster(setting, others, theirs, next, kw, penalties);
    copy.program.startFrom(program);

    return copy;
  }

  /** Returns copies of its blocks. */
  public Block[][] copyOfBlocks() {
    return Arrays.stream(blocks)
        .map(byDay -> Arrays.stream(byDay).map(Block::copy).toArray(Block[]::new))
        .toArray(Block[][]::new);
  }

  /**
   * Moves the mix and the prices.
   *
   * @param distance about the money that there is to gain
   * @param tolerance the money that may be left
   */
  public void solve(double distance, double tolerance) {
    solve(distance, tolerance, 0.05);
  }

  /** Solves with a much higher penalty, and with rows that hold but for rounding. */
  public void solveExactly(double distance, double tolerance) {
    penalties.harden();
    solve(distance, tolerance, 1e-7);
  }

  private void solve(double distance, double tolerance, double infeasibility) {
    penalties.apply();
    Workers workers = setting.workers;
    if (freedom != Freedom.DAYS) {
      solvers =
          solvers == null ? new InteriorPoint[] {InteriorPoint.of(program, workers)} : solvers;
      error = solvers[0].solve(distance, tolerance, infeasibility);
      return;
    }
    solvers = solvers == null ? new InteriorPoint[days.size()] : solvers;
    double[] errors = new double[days.size()];
    workers.forEach(
        errors.length,
        (worker, day) -> {
          solvers[day] =
              solvers[day] == null ? InteriorPoint.ofPart(program, day, workers) : solvers[day];
          errors[day] =
              solvers[day].solve(
                  distance / errors.length, tolerance / errors.length, infeasibility);
        });
    error = Vectors.sum(errors);
  }

  /** Returns the money by which the last solve may have missed its optimum. */
  public double error() {
    return error;
  }

  /** Returns about what it would cost to make the linking rows hold. */
  public double violation() {
    return penalties.violation();
  }

  /** Returns the largest share by which a linking row is missed, of what blocks can move it. */
  public double residual() {
    return penalties.residual();
  }

  /** Returns the highest price on a band or a promise, as a multiple of its usual one. */
  public double height() {
    return penalties.height();
  }

  /** Returns the price of each figure of a column, for one member at a place, kW and step. */
  public double[] prices(int place, int day) {
    Block block = blocks[place][day];
    double[] prices = new double[block.rows().length];
    double money = sample.members(place) * setting.worth(day);
    for (int i = 0; i < prices.length; i++) {
      double times = block.coefficients()[i] / money;
      prices[i] = times == 0 || i == Column.COST ? times : -times * program.price(block.rows()[i]);
    }
    if (setting.goal.linksConsumers() && freedom != Freedom.SETTLED) {
      priceSpending(prices, prices[Column.SPENDING]);
    }
    return prices;
  }

  /** Sets the price of a consumer's promise, and that of its pay so that waiving gains nothing. */
  public static void priceSpending(double[] prices, double price) {
    prices[Column.SPENDING] = price;
    prices[Column.PAY] = Math.min(0, prices[Column.GAIN] + price);
  }

  /** Returns the price of an aggregator's promise. */
  public double priceOfGain(AggregatorData aggregator) {
    return program.price(rows.gain[aggregator.index()]);
  }

  /** Returns the pay that one member at a place waives. */
  public double waived(int place) {
    return Arrays.stream(rows.waived[place]).mapToDouble(program::value).sum()
        / sample.members(place);
  }

  /** Returns the objective of the mix, without the orders' cost if their capacity is fixed. */
  public double objective() {
    double sum = setting.demand.cost() + model.objective(program.values());
    for (Block[] byDay : blocks) {
      for (Block block : byDay) {
        sum += block.coefficients()[Column.COST] * block.figures()[Column.COST];
      }
    }
    return sum;
  }

  /** Returns the margin of the mix. */
  public double margin() {
    return program.value(rows.margin);
  }

  /** Returns the columns' values, of which the first are those of {@link Orders}. */
  public double[] values() {
    return program.values();
  }

  /** Returns the kW by fleet and month. */
  public double[][] capacity() {
    return orders.capacityIn(program.values());
  }

  /** Returns each weather's weight on its loss, which the CVaR's prices give. */
  public double[] lossWeights() {
    Problem problem = setting.problem;
    return IntStream.range(0, tailRows.length)
        .mapToDouble(
            weather ->
                tailRows[weather] < 0
                    ? problem.weathers().get(weather).probability()
                    : RiskAversion.lossWeight(problem, weather, 0)
                        - program.price(tailRows[weather]))
        .toArray();
  }
}
