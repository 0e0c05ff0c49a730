package org.gridwright.planning.internal.master;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gridwright.milp.interior.BlockAngular;
import org.gridwright.planning.internal.orders.BendersCut;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;

/**
 * Bounds from a master's prices, for all consumers: each of the crowd has the prices of the one
 * that stands for it. With the prices that span days held, every plan's objective is at least
 *
 * <pre>
 * constant + its orders' cost + Σ over the months of each month's cut at its capacity.
 * </pre>
 */
public final class LagrangianBound {
  /** Priced rules count as broken only beyond this share of the money that they move. */
  private static final double CLEARLY = 1e-6;

  /** So many consumers are solved between two reports of progress. */
  private static final int BATCH = 64;

  private final RestrictedMaster master;
  private final Setting setting;
  private final Search search;

  /** Takes the master whose prices that span days are held. It must not be solved meanwhile. */
  public LagrangianBound(RestrictedMaster master, Search search) {
    this.master = master;
    this.search = search;
    setting = master.setting;
  }

  /** Returns cuts as if no block had other columns than its known ones. They prove nothing. */
  public static List<BendersCut> estimatedCuts(RestrictedMaster at) {
    double[] days = new double[at.setting.goal.days()];
    at.setting.workers.forEach(
        at.days.length,
        (worker, i) -> {
          int day = at.days[i];
          for (int place = 0; place < at.blocks.length; place++) {
            days[day] +=
                at.sample.members(place) * at.blocks[place][day].leastPrice(at.prices(place, day));
          }
        });
    return cuts(at, days, month -> true);
  }

  /** Returns the constant that goes with the estimated cuts. */
  public double estimatedConstant() {
    double sum = constantButConsumers();
    for (int place = 0; setting.goal.linksConsumers() && place < master.blocks.length; place++) {
      sum -=
          master.sample.members(place)
              * master.prices(place, 0)[Column.SPENDING]
              * setting.goal.allowance(master.sample.live.get(place), 0, 0);
    }
    return sum;
  }

  /** Returns the cuts that the prices of the master prove, or of a copy whose days stand alone. */
  public List<BendersCut> provenCuts(RestrictedMaster at, IntPredicate months, Pricing pricing) {
    return cuts(at, blockBounds(at, months, pricing, true), months);
  }

  /** Returns the constant that goes with those, once there are some. */
  public double provenConstant() {
    return constantButConsumers() - allowances()[0];
  }

  /** Returns the bound with orders in part, given a constant and the cuts of the master itself. */
  public double withOrdersInPart(double constant, List<BendersCut> cuts) {
    return constant
        + master.shape.model.constant()
        + bound(master, master.shape.ofOrders)
        + cuts.stream().mapToDouble(BendersCut::constant).sum();
  }

  /**
   * Returns a proven limit on the margin: that at which the energy bands and the promises, weighed
   * at their prices, can no longer be kept. With no margin it is infinite, and below 0 if no plan
   * exists (Farkas's lemma).
   */
  public double mostMargin(Pricing pricing) {
    double[] days = blockBounds(master, month -> true, pricing, false);
    double[] allowances = allowances();
    double broken = -allowances[0];
    double perMargin = allowances[1];
    double turnover = Math.abs(broken);
    for (AggregatorData aggregator : setting.goal.aggregators()) {
      int row = master.shape.rows.gain[aggregator.index()];
      broken += rowBound(row);
      turnover += Math.abs(rowBound(row));
      perMargin += master.shape.program.price(row) * setting.goal.perMargin(aggregator);
      for (int band : master.shape.rows.band[aggregator.index()]) {
        broken += rowBound(band);
        turnover += Math.abs(rowBound(band));
      }
    }
    for (int day = 0; day < days.length; day++) {
      broken += setting.worth(day) * days[day];
      turnover += setting.worth(day) * Math.abs(days[day]);
    }
    if (perMargin > 0) {
      return -broken / perMargin;
    }
    boolean clearly = broken == Double.POSITIVE_INFINITY || broken > CLEARLY * (1 + turnover);
    return clearly ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** Returns the price on a consumer's promise for the period from a day. */
  public double promisePrice(ConsumerData consumer, int firstDay) {
    return master.prices(master.sample.place(consumer), firstDay)[Column.SPENDING];
  }

  private double rowBound(int row) {
    return master.shape.program.bound(row, row + 1, 0, 0);
  }

  private double constantButConsumers() {
    double sum = setting.demand.cost() + bound(master, master.shape.ofRisk);
    for (AggregatorData aggregator : setting.goal.aggregators()) {
      sum += rowBound(master.shape.rows.gain[aggregator.index()]);
    }
    return sum;
  }

  /** Returns the consumers' allowances at their prices, and what a margin of 1 takes from that. */
  private double[] allowances() {
    Goal goal = setting.goal;
    double[] sums = new double[2];
    for (ConsumerData consumer : goal.linksConsumers() ? goal.members() : List.<ConsumerData>of()) {
      for (int day = 0; day < goal.days(); day += goal.daysCovered()) {
        double price = consumer.count() * promisePrice(consumer, day);
        sums[0] += price * goal.allowance(consumer, day, 0);
        sums[1] += price * goal.perMargin(consumer, day);
      }
    }
    return sums;
  }

  private static double bound(RestrictedMaster at, BlockAngular.Range range) {
    return at.shape.program.bound(
        range.firstRow(), range.endRow(), range.firstColumn(), range.endColumn());
  }

  private static List<BendersCut> cuts(RestrictedMaster at, double[] blocks, IntPredicate months) {
    Map<Integer, BendersCut> cuts = new TreeMap<>();
    for (MasterProgram.Period period : at.shape.periods) {
      if (months.test(period.month())) {
        BlockAngular.Range range = period.range();
        double[] values =
            at.shape.orders.fleets().stream()
                .mapToDouble(
                    fleet ->
                        at.shape.program.priceIn(
                            fleet.capacity()[period.month()], range.firstRow(), range.endRow()))
                .toArray();
        double constant =
            bound(at, range)
                + IntStream.range(period.firstDay(), period.endDay())
                    .mapToDouble(day -> at.setting.worth(day) * blocks[day])
                    .sum();
        cuts.merge(
            period.month(), new BendersCut(period.month(), constant, values), BendersCut::plus);
      }
    }
    return List.copyOf(cuts.values());
  }

  /** Returns by day a limit on what all blocks cost, for one kW and step. */
  private double[] blockBounds(
      RestrictedMaster at, IntPredicate months, Pricing pricing, boolean withSupply) {
    double[] days = new double[setting.goal.days()];
    int[][] families =
        Arrays.stream(at.families)
            .map(
                family -> Arrays.stream(family).filter(day -> months.test(at.month(day))).toArray())
            .filter(family -> family.length > 0)
            .toArray(int[][]::new);
    double[][][] prices = new double[at.blocks.length][days.length][];
    for (int place = 0; place < prices.length; place++) {
      for (int day : at.days) {
        prices[place][day] = at.prices(place, day);
        if (!withSupply) {
          prices[place][day][Column.COST] = 0;
          Arrays.fill(prices[place][day], Column.CHANGE, prices[place][day].length, 0);
        }
      }
    }
    List<ConsumerData> crowd = at.sample.crowd;
    add(days, pricing, at.sample.live, at, families, prices);
    for (int first = 0; first < crowd.size(); first += BATCH) {
      search.count(first, crowd.size());
      add(
          days,
          pricing,
          crowd.subList(first, Math.min(crowd.size(), first + BATCH)),
          at,
          families,
          prices);
    }
    return days;
  }

  private void add(
      double[] days,
      Pricing pricing,
      List<ConsumerData> some,
      RestrictedMaster at,
      int[][] families,
      double[][][] prices) {
    double[][] bounds = new double[some.size() * families.length][];
    setting.workers.forEach(
        bounds.length,
        (worker, task) -> {
          ConsumerData consumer = some.get(task / families.length);
          int place = at.sample.place(consumer);
          bounds[task] =
              pricing
                  .with(setting.sizes.leeway(consumer))
                  .bounds(
                      worker,
                      consumer,
                      families[task % families.length],
                      at.blocks[place],
                      day -> prices[place][day]);
        });
    for (int task = 0; task < bounds.length; task++) {
      int[] family = families[task % families.length];
      for (int i = 0; i < family.length; i++) {
        days[family[i]] += some.get(task / families.length).count() * bounds[task][i];
      }
    }
  }
}
