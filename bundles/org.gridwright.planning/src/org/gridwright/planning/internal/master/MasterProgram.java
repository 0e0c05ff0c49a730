package org.gridwright.planning.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.interior.BlockAngular;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.internal.formulation.OperatingDay;
import org.gridwright.planning.internal.formulation.Orders;
import org.gridwright.planning.internal.formulation.PeakCharge;
import org.gridwright.planning.internal.formulation.RiskAversion;
import org.gridwright.planning.internal.formulation.Zoning;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.Timeline;

/**
 * The rows and columns of a restricted master, for some months and some of the network's limits.
 * The orders and whatever spans months are its root, and each period is a part.
 */
final class MasterProgram {
  /** Days that nothing but the root ties to others: one day, or a month under a peak charge. */
  record Period(int month, int firstDay, int endDay, BlockAngular.Range range) {}

  final LinearModel model = new LinearModel();
  final BlockAngular program;
  final LinkingRows rows;
  final List<Period> periods = new ArrayList<>();

  /** By day and step; null for a day that is left out. */
  final Zoning[][] zonings;

  /** The orders, whose rows and columns come first; null if the goal has none. */
  final Orders orders;

  /** The orders' rows and columns, and the CVaR's. */
  final BlockAngular.Range ofOrders;

  final BlockAngular.Range ofRisk;
  final int[] tailRows;
  final IdleAssets idle;

  /** By weather and day. */
  final OperatingDay[][] supply;

  private final Setting setting;
  private final Sample sample;
  private final Period[] periodOfDay;

  /** Takes the kW by fleet and month, or null if orders are taken in part. */
  MasterProgram(
      Setting setting,
      Sample sample,
      Block[][] blocks,
      Zoning[][] zonings,
      double[][] capacity,
      boolean waives) {
    this.setting = setting;
    this.sample = sample;
    this.zonings = zonings;
    Goal goal = setting.goal;
    Timeline timeline = goal.problem().timeline();
    orders = goal.isCost() ? new Orders(model, goal.problem()) : null;
    ofOrders = since(0, 0, List.of());
    rows = new LinkingRows(model, setting, sample, zonings, waives);
    supply = new OperatingDay[goal.problem().weathers().size()][goal.days()];
    periodOfDay = new Period[goal.days()];
    boolean byMonth = goal.isCost() && goal.problem().dso().peakCharge() > 0;
    for (int day = 0, end; day < goal.days(); day = end) {
      int month = timeline.days().get(day).month();
      end = byMonth ? timeline.firstDay(month + 1) : day + 1;
      if (zonings[day] != null) {
        addPeriod(month, day, end, blocks);
      }
    }
    int row = model.rows();
    int column = model.columns();
    tailRows =
        goal.isCost()
            ? RiskAversion.add(
                model,
                goal.problem(),
                Arrays.stream(supply)
                    .map(
                        days ->
                            Arrays.stream(days)
                                .filter(Objects::nonNull)
                                .toArray(OperatingDay[]::new))
                    .toArray(OperatingDay[][]::new))
            : new int[0];
    ofRisk = since(row, column, List.of());
    rows.addHorizon();
    for (int place = 0; place < blocks.length; place++) {
      for (int day : days()) {
        rows.enter(blocks[place][day], place);
      }
    }
    idle = new IdleAssets(model, ofOrders.endColumn());
    // Last, so that the days' bounds hold at any capacity, and so do their cuts.
    if (capacity != null) {
      orders.fixCapacity(capacity);
    }
    program = new BlockAngular(model, periods.stream().map(Period::range).toList());
    for (int day : capacity == null ? new int[0] : days()) {
      Arrays.stream(supply).forEach(days -> idle.hold(program, days[day].gates()));
    }
  }

  /** Returns the days that it has. */
  int[] days() {
    return IntStream.range(0, zonings.length).filter(day -> zonings[day] != null).toArray();
  }

  private BlockAngular.Range since(int row, int column, List<Block> hulls) {
    return new BlockAngular.Range(row, model.rows(), column, model.columns(), hulls);
  }

  private void addPeriod(int month, int firstDay, int endDay, Block[][] blocks) {
    int row = model.rows();
    int column = model.columns();
    List<Block> hulls = new ArrayList<>();
    for (int day = firstDay; day < endDay; day++) {
      if (orders != null) {
        addSupply(day);
      }
      rows.addDay(day);
      for (Block[] byDay : blocks) {
        hulls.add(byDay[day]);
      }
    }
    for (int weather = 0; orders != null && weather < supply.length; weather++) {
      PeakCharge.add(
          Arrays.asList(supply[weather]).subList(firstDay, endDay), probability(weather));
    }
    periods.add(new Period(month, firstDay, endDay, since(row, column, hulls)));
    Arrays.fill(periodOfDay, firstDay, endDay, periods.get(periods.size() - 1));
  }

  private void addSupply(int day) {
    OperatingDay.Load load =
        new OperatingDay.Load(
            setting.demand.kw()[day],
            setting.mostRise,
            sample.live.isEmpty() ? null : rows.addChange(day),
            zonings[day]);
    for (int weather = 0; weather < supply.length; weather++) {
      supply[weather][day] =
          new OperatingDay(
              model,
              setting.network,
              weather,
              day,
              probability(weather),
              orders.inService(weather, day),
              load);
    }
  }

  private double probability(int weather) {
    return setting.problem.weathers().get(weather).probability();
  }

  /** Takes each period's point from the program that a month has, if that has the same periods. */
  void startPeriodsFrom(IntFunction<MasterProgram> byMonth) {
    setting.workers.runAll(
        periods.size(),
        i -> {
          Period period = periods.get(i);
          MasterProgram other = byMonth.apply(period.month);
          program.startFrom(period.range, other.program, other.periodOfDay[period.firstDay].range);
          for (int day = period.firstDay; orders != null && day < period.endDay; day++) {
            takePricesOfDemand(other, day);
          }
        });
  }

  /** A new zone starts at the price that its consumers had. */
  private void takePricesOfDemand(MasterProgram other, int day) {
    for (int step = 0; step < zonings[day].length; step++) {
      for (int place = 0;
          zonings[day][step] != other.zonings[day][step] && place < sample.live.size();
          place++) {
        program.setPrice(
            rows.changeRow(place, day, step),
            other.program.price(other.rows.changeRow(place, day, step)));
      }
    }
  }

  /** Prices demand as the grid does, and a promise's money as the DSO's own. */
  void guessPrices() {
    Goal goal = setting.goal;
    goal.aggregators().forEach(aggregator -> program.setPrice(rows.gain[aggregator.index()], 1));
    for (int day = 0; goal.isCost() && !sample.live.isEmpty() && day < goal.days(); day++) {
      double[] grid = Money.purchasePrice(goal.problem(), day);
      for (int place = 0; place < sample.live.size(); place++) {
        for (int step = 0; step < grid.length; step++) {
          program.setPrice(rows.changeRow(place, day, step), -setting.worth(day) * grid[step]);
        }
      }
      for (AggregatorData aggregator : goal.aggregators()) {
        program.setPrice(
            rows.band[aggregator.index()][day],
            setting.worth(day) * Vectors.sum(grid) / grid.length);
      }
    }
    Arrays.stream(rows.spending)
        .flatMapToInt(Arrays::stream)
        .forEach(row -> program.setPrice(row, -1));
  }
}
