package org.gridwright.planning.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.interior.Hull;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.internal.formulation.OperatingDay;
import org.gridwright.planning.internal.formulation.Zoning;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.ProgramData;

/**
 * The rows that tie blocks together, as the restricted master has them: the change of demand (20),
 * the energy bands (42, 43) and the promises (40, 41).
 *
 * <p>But for standing offers, events can be dropped, so a column is paid for all that it allows,
 * and its consumer may waive any part of that pay.
 */
final class LinkingRows {
  /** A row with about the most that blocks can move it, and its usual price. */
  record Link(int row, int day, boolean isDemand, double size, double price) {}

  /** The day of a row that spans days. */
  static final int ALL_DAYS = -1;

  private static final String DEMAND = "change_of_demand";

  final List<Link> links = new ArrayList<>();

  /** By day, step and zone, the row of its change; -1 where no consumer is. */
  private final int[][][] change;

  private final Zoning[][] zonings;

  // By aggregator, and then by day; -1 where there is none.
  final int[][] band;
  final int[] gain;

  // By place in the sample and by period; -1 where there is none.
  final int[][] spending;
  final int[][] waiver;

  /** The column of the margin, which is 0 in a solve. */
  final int margin;

  private final LinearModel model;
  private final Setting setting;
  private final Goal goal;
  private final Sample sample;
  private final boolean waives;

  /** By aggregator. Its rules stiffen as its crowd settles, since ever fewer must keep them. */
  private final double[] movable;

  final int[][] waived;

  /** A column fixed at 0. It keeps a row in the model that has only blocks' terms. */
  private final int zero;

  LinkingRows(
      LinearModel model, Setting setting, Sample sample, Zoning[][] zonings, boolean waives) {
    this.zonings = zonings;
    this.model = model;
    this.setting = setting;
    this.sample = sample;
    this.waives = waives;
    goal = setting.goal;
    int aggregators = goal.problem().aggregators().size();
    movable = goal.problem().aggregators().stream().mapToDouble(sample::share).toArray();
    change = new int[goal.days()][][];
    band = new int[aggregators][goal.days()];
    gain = new int[aggregators];
    int periods = goal.linksConsumers() ? goal.days() / goal.daysCovered() : 0;
    spending = new int[sample.live.size()][periods];
    waiver = new int[sample.live.size()][periods];
    waived = new int[sample.live.size()][periods];
    zero = model.addColumn("zero", "", LinearModel.NO_INDEX, 0, 0);
    margin = addMargin();
  }

  /** A little more than was promised is all that is of interest: it leaves room for rounding. */
  private int addMargin() {
    double money = goal.aggregators().stream().mapToDouble(goal::perMargin).sum();
    for (ConsumerData consumer :
        goal.consumers() == Goal.Role.RAISED ? goal.members() : List.<ConsumerData>of()) {
      for (int day = 0; day < goal.days(); day += goal.daysCovered()) {
        money += consumer.count() * goal.perMargin(consumer, day);
      }
    }
    if (money == 0) {
      return zero;
    }
    double unit = setting.sizes.stake / money;
    double least =
        -Math.abs(goal.promised()) - Math.max(10 * unit, goal.inMoney() ? 1e3 * unit : 1);
    int column = model.addColumn("margin", "", LinearModel.NO_INDEX, least, 0.01 * unit);
    model.addCost(column, -money);
    return column;
  }

  /** Adds a day's change of demand: a column and its row for each step and zone. */
  OperatingDay.Change addChange(int day) {
    Zoning[] steps = zonings[day];
    double[][] settled = sample.settledChange(day);
    double[][] ranges = new double[settled.length][1];
    IntStream.range(0, ranges.length)
        .forEach(node -> ranges[node][0] = setting.sizes.rangeAt(node, day) / steps.length);
    int[][] columns = new int[steps.length][];
    change[day] = new int[steps.length][];
    for (int step = 0; step < steps.length; step++) {
      double[] demand = steps[step].byZone(setting.demand.kw()[day], step);
      double[] known = steps[step].byZone(settled, step);
      double[] range = steps[step].byZone(ranges, 0);
      columns[step] = new int[range.length];
      change[day][step] = new int[range.length];
      Arrays.fill(change[day][step], -1);
      for (int zone = 0; zone < range.length; zone++) {
        if (range[zone] > 0) {
          int node = steps[step].firstNode(zone);
          int index = day * steps.length + step;
          columns[step][zone] =
              model.addColumn(
                  "change", node, index, -demand[zone], setting.mostRise * demand[zone]);
          change[day][step][zone] = model.rows();
          link(DEMAND, node, index, day, range[zone], setting.worth(day) * setting.sizes.price)
              .plus(columns[step][zone], -1)
              .equalTo(-known[zone]);
        }
      }
    }
    return (step, weights, to) -> {
      for (int zone = 0; zone < columns[step].length; zone++) {
        if (change[day][step][zone] >= 0) {
          to.add(columns[step][zone], weights[steps[step].firstNode(zone)]);
        }
      }
    };
  }

  /** Returns the row that a step's change goes to, for the consumer at a place in the sample. */
  int changeRow(int place, int day, int step) {
    return change[day][step][zonings[day][step].zone(setting.node(sample.live.get(place)))];
  }

  /** Its name stays the same in every master, so that one can start from another. */
  private LinearModel.Row link(
      String kind, int owner, int index, int day, double size, double price) {
    links.add(new Link(model.rows(), day, kind.equals(DEMAND), size, price));
    return model.addRow(kind, owner, index).plus(zero, 1);
  }

  /** Adds the rows that concern one day alone. */
  void addDay(int day) {
    for (AggregatorData aggregator : goal.aggregators()) {
      int own = aggregator.index();
      double known = sample.settled[own][day][Column.ENERGY];
      band[own][day] = model.rows();
      link(
              "energy_band",
              own,
              day,
              day,
              movable[own] * setting.sizes.range(own, day),
              setting.worth(day) * setting.sizes.price)
          .between(
              EnergyBand.least(aggregator, aggregator.base(), day) - known,
              EnergyBand.most(aggregator, aggregator.base(), day) - known);
    }
    if (goal.linksConsumers() && goal.daysCovered() == 1) {
      addConsumers(day, day);
    }
  }

  /** Adds the rows that span days. */
  void addHorizon() {
    if (goal.linksConsumers() && goal.daysCovered() > 1) {
      addConsumers(0, ALL_DAYS);
    }
    for (AggregatorData aggregator : goal.aggregators()) {
      int own = aggregator.index();
      double size = 0;
      double known = 0;
      for (int day = 0; day < goal.days(); day++) {
        size += setting.worth(day) * setting.sizes.price * setting.sizes.range(own, day);
        known += setting.worth(day) * sample.settled[own][day][Column.GAIN];
      }
      gain[own] = model.rows();
      LinearModel.Row row = link("aggregator_promise", own, 0, ALL_DAYS, movable[own] * size, 1);
      for (int place = 0; place < waived.length; place++) {
        for (int column : sample.live.get(place).aggregator() == own ? waived[place] : new int[0]) {
          row.add(column, 1);
        }
      }
      row.plus(margin, -goal.perMargin(aggregator)).atLeast(setting.due[own] - known);
    }
  }

  private void addConsumers(int first, int day) {
    int period = first / goal.daysCovered();
    for (int place = 0; place < sample.live.size(); place++) {
      ConsumerData consumer = sample.live.get(place);
      double members = sample.members(place);
      double size = members * setting.sizes.stake(consumer) * goal.daysCovered() / goal.days();
      double rate =
          goal.problem().aggregators().get(consumer.aggregator()).programs().stream()
              .mapToDouble(ProgramData::rate)
              .max()
              .orElse(0);
      double most = 0;
      for (int covered = first; waives && covered < first + goal.daysCovered(); covered++) {
        most +=
            members
                * setting.worth(covered)
                * rate
                * consumer.maxDown()
                * consumer.base().sum(covered);
      }
      waived[place][period] = model.addColumn("waived_pay", place, period, 0, most);
      spending[place][period] = model.rows();
      link("consumer_promise", place, period, day, size, 1)
          .plus(waived[place][period], 1)
          .plus(margin, members * goal.perMargin(consumer, first))
          .atMost(members * goal.allowance(consumer, first, 0));
      waiver[place][period] = model.rows();
      link("waived_from_pay", place, period, day, size, 1).plus(waived[place][period], 1).atMost(0);
    }
  }

  /** Tells a block at a place in the sample which rows its figures go to. */
  void enter(Block block, int place) {
    int day = block.rates.day;
    int aggregator = block.rates.consumer.aggregator();
    double members = sample.members(place);
    double money = members * setting.worth(day);
    int[] rows = new int[Column.CHANGE + goal.problem().timeline().steps()];
    double[] times = new double[rows.length];
    rows[Column.COST] = Hull.OBJECTIVE;
    times[Column.COST] = goal.isCost() ? money : 0;
    rows[Column.GAIN] = gain[aggregator];
    times[Column.GAIN] = money;
    if (goal.linksConsumers()) {
      rows[Column.SPENDING] = spending[place][day / goal.daysCovered()];
      times[Column.SPENDING] = money;
      rows[Column.PAY] = waiver[place][day / goal.daysCovered()];
      times[Column.PAY] = -money;
    }
    rows[Column.ENERGY] = band[aggregator][day];
    times[Column.ENERGY] = members;
    for (int i = Column.CHANGE; goal.isCost() && i < rows.length; i++) {
      rows[i] = changeRow(place, day, i - Column.CHANGE);
      times[i] = members;
    }
    block.enter(rows, times);
  }
}
