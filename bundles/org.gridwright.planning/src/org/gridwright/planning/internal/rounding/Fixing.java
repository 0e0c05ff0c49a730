package org.gridwright.planning.internal.rounding;

import static org.gridwright.milp.support.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.master.Block;
import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.master.Setting;
import org.gridwright.planning.internal.pricing.Choices;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.internal.pricing.DayProgram;
import org.gridwright.planning.internal.pricing.DaySearch;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.ConsumerData;

/**
 * Fixes every block's shifts and events, and gives it a schedule with those that is near its mix:
 * its anchor. A block whose whole numbers are fixed already may choose them anew.
 */
final class Fixing {
  /** A column with less weight than this is no part of the mix. */
  private static final double SLIGHT = 1e-3;

  private final RestrictedMaster master;
  private final Setting setting;
  private final double money;
  private final int nodes;

  /** Takes what inexact searches may lose in all, and a search's nodes. */
  Fixing(RestrictedMaster master, double money, int nodes) {
    this.master = master;
    this.money = money;
    this.nodes = nodes;
    setting = master.setting;
  }

  /** Returns the fixed blocks. From the second turn on, half of them choose anew in each. */
  Block[][] blocks(int turn) {
    int days = setting.goal.days();
    Column[][] models = new Column[master.blocks.length][days];
    setting.workers.forEach(
        models.length * days,
        (worker, task) -> {
          int place = task / days;
          int day = task % days;
          // If all chose anew at once, each would count on the others to stay.
          boolean anew = turn > 0 && (place + day + turn) % 2 == 0;
          Block block = master.blocks[place][day];
          boolean tight = turn == 0 && (block.rates.hasOwnPromise() || block.rates.owes);
          models[place][day] = anew || tight ? searched(worker, place, day) : model(place, day);
        });
    List<List<List<Event>>> events = new ArrayList<>(Collections.nCopies(models.length, null));
    setting.workers.forEach(
        models.length, (worker, place) -> events.set(place, events(place, models[place])));
    Block[][] fixed = new Block[models.length][days];
    setting.workers.forEach(
        models.length * days,
        (worker, task) -> {
          int place = task / days;
          int day = task % days;
          fixed[place][day] =
              around(worker, place, day, models[place][day], events.get(place).get(day));
        });

    return fixed;
  }

  /**
   * Returns a schedule to take the whole numbers from: the mix of those with the heaviest shifts.
   */
  private Column model(int place, int day) {
    Block block = master.blocks[place][day];
    double[] weights = block.weights();
    Map<String, Double> byShifts = new HashMap<>();
    for (int i = 0; i < weights.length; i++) {
      byShifts.merge(Arrays.toString(block.column(i).shifts()), weights[i], Double::sum);
    }
    Column heaviest =
        Arrays.stream(block.heaviestFirst())
            .mapToObj(block::column)
            .max(
                Comparator.comparingDouble(
                    column -> byShifts.get(Arrays.toString(column.shifts()))))
            .orElseThrow();
    Block alike = block.copy();
    alike.keep(i -> Arrays.equals(block.column(i).shifts(), heaviest.shifts()));
    Column mix =
        alike.mix(block.rates.owes && block.choices != null ? block.choices.events() : null);
    return block.rates.isKeptBy(mix) ? mix : heaviest;
  }

  /** Returns the better of that model and of a schedule that is searched for near the mix. */
  private Column searched(int worker, int place, int day) {
    Block block = master.blocks[place][day];
    DayProgram program = near(place, day, null);
    double tolerance = setting.sizes.tolerance(block.rates, money);
    Column own = model(place, day);
    Column found =
        setting
            .search(worker)
            .branch(
                program,
                tolerance,
                block.rates.hasOwnPromise() ? nodes + setting.tuning.nodes() / 3 : nodes)
            .column();
    return found == null || program.value(own) <= program.value(found) + tolerance / 10
        ? own
        : found;
  }

  /**
   * Returns a consumer's events by day. A mix is shallower than its columns and earns less pay, so
   * on as many days as its promise needs, a column becomes the model.
   */
  private List<List<Event>> events(int place, Column[] models) {
    Block[] blocks = master.blocks[place];
    double lacking = -allowance(blocks[0].rates.consumer);
    double mixedPay = 0;
    double pay = 0;
    List<Switch> switches = new ArrayList<>();
    for (int day = 0; day < models.length; day++) {
      double[] mix = blocks[day].figures();
      lacking += setting.worth(day) * (mix[Column.SPENDING] + mix[Column.PAY]);
      mixedPay += setting.worth(day) * mix[Column.PAY];
      pay += setting.worth(day) * models[day].figures()[Column.PAY];
      bestSwitch(blocks[day], mix, models[day]).ifPresent(switches::add);
    }
    double wanted =
        setting.goal.daysCovered() == 1
            ? setting.goal.linksConsumers() ? mixedPay : 0
            : Math.min(mixedPay, (1 + setting.tuning.sparePay()) * lacking);
    switches.sort(Comparator.comparingDouble(Switch::distancePerPay));
    for (int i = 0; i < switches.size() && pay < wanted; i++) {
      int day = switches.get(i).day;
      pay +=
          setting.worth(day)
              * (switches.get(i).to.figures()[Column.PAY] - models[day].figures()[Column.PAY]);
      models[day] = switches.get(i).to;
    }
    IntFunction<List<Event>> possible = day -> blocks[day].rates.possible(models[day]);
    if (setting.goal.daysCovered() == 1) {
      return IntStream.range(0, models.length).mapToObj(possible).toList();
    }
    // Each event ties its steps down, so those that are far from needed are left out.
    double kept = (1 + setting.tuning.sparePay()) * Math.max(0, lacking);
    return Member.payroll(setting.goal, blocks[0].rates.consumer, models, possible, master.margin())
        .keep(kept)
        .events();
  }

  private double allowance(ConsumerData consumer) {
    return setting.goal.allowance(consumer, 0, master.margin());
  }

  /** A day on which a column could become the model. */
  private record Switch(int day, Column to, double distancePerPay) {}

  private static Optional<Switch> bestSwitch(Block block, double[] mix, Column model) {
    return IntStream.range(0, block.size())
        .filter(i -> block.weights()[i] > SLIGHT)
        .mapToObj(block::column)
        .filter(column -> column.figures()[Column.PAY] > model.figures()[Column.PAY])
        .map(
            column ->
                new Switch(
                    block.rates.day,
                    column,
                    shortOfEvents(block, column, mix)
                        / (column.figures()[Column.PAY] - model.figures()[Column.PAY])))
        .min(Comparator.comparingDouble(Switch::distancePerPay));
  }

  /** Returns by how much a mix falls short of a column's reductions during its events. */
  private static double shortOfEvents(Block block, Column column, double[] mix) {
    double sum = 0;
    for (Event event : block.rates.possible(column)) {
      for (int i = Column.CHANGE + event.firstStep(), n = 0; n < event.steps(); i++, n++) {
        sum += Math.max(0, mix[i] - column.figures()[i]);
      }
    }
    return sum;
  }

  /** Returns the block with a model's shifts and some events, around a schedule near its mix. */
  private Block around(int worker, int place, int day, Column model, List<Event> events) {
    Block block = master.blocks[place][day];

    Column anchor = block.rates.withEvents(model, events);
    DayProgram program = near(place, day, block.rates.choices(model, events));
    double tolerance = setting.sizes.tolerance(block.rates, money);
    if (program.value(anchor) > dot(master.prices(place, day), block.figures()) + tolerance) {
      DaySearch.Answer nearer = setting.search(worker).branch(program, tolerance, 0);
      anchor = nearer.column() == null ? anchor : nearer.column();
    }
    return block.around(anchor, events);
  }

  /** Returns a block's program with a price on leaving its mix. */
  private DayProgram near(int place, int day, Choices choices) {
    Block block = master.blocks[place][day];
    double[] prices = master.prices(place, day);
    double pull = setting.tuning.pull();
    double[] away = new double[prices.length];
    Arrays.setAll(away, i -> pull * Math.max(setting.sizes.price, Math.abs(prices[i])));
    // Under daily promises the others can seldom make up for energy.
    away[Column.ENERGY] =
        block.rates.hasOwnPromise()
            ? setting.sizes.price + Math.abs(prices[Column.ENERGY])
            : pull * setting.sizes.price * (1 + prices[Column.SPENDING]);
    return new DayProgram(block.rates, prices, choices)
        .near(block.figures(), away)
        .from(block.basis);
  }
}
