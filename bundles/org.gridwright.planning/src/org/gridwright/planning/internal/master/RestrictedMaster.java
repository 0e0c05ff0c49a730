package org.gridwright.planning.internal.master;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridwright.milp.interior.BlockAngular;
import org.gridwright.milp.interior.InteriorPoint;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.RiskAversion;
import org.gridwright.planning.internal.formulation.Zoning;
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

  /** By place in the sample, and by day. Those of a day that it leaves out are another master's. */
  public final Block[][] blocks;

  final Freedom freedom;

  /** The days that it has, and those of them that may share their columns. */
  final int[] days;

  final int[][] families;

  MasterProgram shape;
  Penalties penalties;
  private final double[][] capacity;
  private InteriorPoint[] solvers;
  private double error = Double.POSITIVE_INFINITY;

  /** Starts with orders in part, for a sample of about some size at most. */
  public static RestrictedMaster start(Setting setting, int sampleSize) {
    Sample sample = Sample.of(setting, sampleSize);
    Block[][] blocks = new Block[sample.live.size()][];
    boolean onTheirOwn = !setting.goal.linksConsumers();
    setting.workers.forEach(
        blocks.length,
        (worker, i) -> blocks[i] = setting.blocks(sample.live.get(i), onTheirOwn, 0));
    RestrictedMaster master =
        new RestrictedMaster(
            setting, sample, blocks, Freedom.ORDERS, null, LazyLimits.first(setting));
    master.shape.guessPrices();
    return master;
  }

  private RestrictedMaster(
      Setting setting,
      Sample sample,
      Block[][] blocks,
      Freedom freedom,
      double[][] capacity,
      Zoning[][] zonings) {
    this.setting = setting;
    this.sample = sample;
    this.blocks = blocks;
    this.freedom = freedom;
    this.capacity = capacity;
    build(zonings);
    days = shape.days();
    families =
        Arrays.stream(setting.families)
            .map(family -> Arrays.stream(family).filter(day -> zonings[day] != null).toArray())
            .filter(family -> family.length > 0)
            .toArray(int[][]::new);
  }

  private void build(Zoning[][] zonings) {
    shape =
        new MasterProgram(
            setting,
            sample,
            blocks,
            zonings,
            capacity,
            freedom != Freedom.SETTLED && setting.goal.mayWaive());
    penalties =
        new Penalties(
            shape.rows.links.stream()
                .filter(link -> freedom != Freedom.DAYS || link.day() != LinkingRows.ALL_DAYS)
                .toList(),
            shape.program,
            setting,
            penalties);
    solvers = null;
  }

  /**
   * Returns a master with this one's prices that span days, and a fixed capacity.
   *
   * @param kw by fleet and month
   * @param byMonth the master whose columns and point a month starts from, or null to leave it out
   */
  public RestrictedMaster at(double[][] kw, Freedom next, IntFunction<RestrictedMaster> byMonth) {
    Block[][] copies = Arrays.stream(blocks).map(Block[]::clone).toArray(Block[][]::new);
    for (int day : days) {
      RestrictedMaster start = byMonth.apply(month(day));
      for (int place = 0; start != null && place < copies.length; place++) {
        copies[place][day] = start.blocks[place][day].copy();
      }
    }
    return with(sample, copies, next, kw, byMonth);
  }

  /** Returns a master like this for other blocks, which it takes as they are. */
  public RestrictedMaster with(Sample others, Block[][] theirs, Freedom next) {
    return with(others, theirs, next, capacity, month -> this);
  }

  private RestrictedMaster with(
      Sample others,
      Block[][] theirs,
      Freedom next,
      double[][] kw,
      IntFunction<RestrictedMaster> byMonth) {
    RestrictedMaster[] starts = new RestrictedMaster[setting.goal.days()];
    Arrays.setAll(starts, day -> byMonth.apply(month(day)));
    Zoning[][] zonings = new Zoning[starts.length][];
    Arrays.setAll(zonings, day -> starts[day] == null ? null : starts[day].shape.zonings[day]);
    RestrictedMaster copy = new RestrictedMaster(setting, others, theirs, next, kw, zonings);
    copy.shape.program.startRootFrom(shape.program);
    copy.shape.startPeriodsFrom(month -> byMonth.apply(month).shape);
    copy.penalties.easeFrom(penalties, day -> starts[day].penalties);
    return copy;
  }

  int month(int day) {
    return setting.problem.timeline().days().get(day).month();
  }

  /** Returns copies of its blocks. */
  public Block[][] copyOfBlocks() {
    return Arrays.stream(blocks)
        .map(byDay -> Arrays.stream(byDay).map(Block::copy).toArray(Block[]::new))
        .toArray(Block[][]::new);
  }

  /** Returns its share of the horizon's days. */
  public double share() {
    return (double) days.length / setting.goal.days();
  }

  /** Prices what it has none of, and lets go of what only a further solve would need. */
  public void finish() {
    shape.idle.price(shape.program, setting.workers);
    Arrays.stream(shape.supply).forEach(byDay -> Arrays.fill(byDay, null));
    solvers = null;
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
    solveRows(distance, tolerance, infeasibility);
    for (Optional<Zoning[][]> more; (more = LazyLimits.broken(this, tolerance)).isPresent(); ) {
      MasterProgram before = shape;
      build(more.get());
      shape.program.startRootFrom(before.program);
      shape.startPeriodsFrom(month -> before);
      solveRows(Math.max(distance, 10 * tolerance), tolerance, infeasibility);
    }
  }

  private void solveRows(double distance, double tolerance, double infeasibility) {
    penalties.apply();
    BlockAngular program = shape.program;
    Workers workers = setting.workers;
    if (freedom != Freedom.DAYS) {
      solvers =
          solvers == null ? new InteriorPoint[] {InteriorPoint.of(program, workers)} : solvers;
      error = solvers[0].solve(distance, tolerance, infeasibility);
      return;
    }
    solvers = solvers == null ? new InteriorPoint[shape.periods.size()] : solvers;
    double[] errors = new double[solvers.length];
    workers.forEach(
        errors.length,
        (worker, i) -> {
          solvers[i] = solvers[i] == null ? InteriorPoint.ofPart(program, i, workers) : solvers[i];
          errors[i] =
              solvers[i].solve(distance / errors.length, tolerance / errors.length, infeasibility);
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
      prices[i] =
          times == 0 || i == Column.COST ? times : -times * shape.program.price(block.rows()[i]);
    }
    if (setting.goal.linksConsumers() && freedom != Freedom.SETTLED) {
      setting.goal.priceSpending(prices, prices[Column.SPENDING]);
    }
    return prices;
  }

  /** Returns the price of an aggregator's promise. */
  public double priceOfGain(AggregatorData aggregator) {
    return shape.program.price(shape.rows.gain[aggregator.index()]);
  }

  /** Returns the pay that one member at a place waives. */
  public double waived(int place) {
    return Arrays.stream(shape.rows.waived[place]).mapToDouble(shape.program::value).sum()
        / sample.members(place);
  }

  /** Returns the objective of the mix, without the orders' cost if their capacity is fixed. */
  public double objective() {
    double sum = setting.demand.cost() + shape.model.objective(shape.program.values());
    for (Block[] byDay : blocks) {
      for (Block block : byDay) {
        sum += block.coefficients()[Column.COST] * block.figures()[Column.COST];
      }
    }
    return sum;
  }

  /** Returns the margin of the mix. */
  public double margin() {
    return shape.program.value(shape.rows.margin);
  }

  /** Returns the columns' values, of which the first are those of {@code Orders}. */
  public double[] values() {
    return shape.program.values();
  }

  /** Returns the kW by fleet and month. */
  public double[][] capacity() {
    return shape.orders.capacityIn(shape.program.values());
  }

  /** Returns each weather's weight on its loss, which the CVaR's prices give. */
  public double[] lossWeights() {
    Problem problem = setting.problem;
    return IntStream.range(0, shape.tailRows.length)
        .mapToDouble(
            weather ->
                shape.tailRows[weather] < 0
                    ? problem.weathers().get(weather).probability()
                    : RiskAversion.lossWeight(problem, weather, 0)
                        - shape.program.price(shape.tailRows[weather]))
        .toArray();
  }
}
