package org.gridwright.planning.internal.rounding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.master.Block;
import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.master.Setting;
import org.gridwright.planning.internal.pricing.Choices;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.internal.pricing.DayProgram;
import org.gridwright.planning.internal.pricing.Rates;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.AggregatorData;

/**
 * Changes the whole numbers that keep a settled master from holding its rules. Its prices have then
 * climbed on the broken rows, and show which blocks stand in the way.
 */
final class Repair {

  private record Change(int place, Column to, List<Event> events, int day, double gain) {}

  private final RestrictedMaster master;
  private final Setting setting;
  private final double money;

  /** Takes the money that inexact searches may lose. */
  Repair(RestrictedMaster master, double money) {
    this.master = master;
    this.money = money;
    setting = master.setting;
  }

  /**
   * Changes at most some of an aggregator's blocks that gain most, one a day, and returns how many.
   *
   * @param retreats whether they may only give up shifts and events, which cannot go on for ever
   */
  int change(AggregatorData aggregator, Block[][] blocks, int most, boolean retreats) {
    int days = setting.goal.days();
    int[] places =
        IntStream.range(0, blocks.length)
            .filter(place -> master.sample.live.get(place).aggregator() == aggregator.index())
            .toArray();
    Change[] changes = new Change[places.length * days];
    setting.workers.forEach(
        changes.length,
        (worker, task) -> changes[task] = best(worker, places[task / days], task % days, retreats));
    List<Change> sorted =
        Arrays.stream(changes)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingDouble(change -> -change.gain))
            .toList();
    BitSet changed = new BitSet();
    for (Change change : sorted) {
      if (changed.cardinality() < most && !changed.get(change.day)) {
        changed.set(change.day);
        Block block = blocks[change.place][change.day];
        blocks[change.place][change.day] = block.around(change.to, change.events);
      }
    }
    return changed.cardinality();
  }

  /** Returns a block's best change, or null if none gains. */
  private Change best(int worker, int place, int day, boolean retreats) {
    Block block = master.blocks[place][day];
    Rates rates = block.rates;
    double[] prices = master.prices(place, day);
    boolean wantsPay =
        rates.hasOwnPromise() || prices[Column.PAY] < prices[Column.GAIN] + prices[Column.SPENDING];
    double tolerance = setting.sizes.tolerance(rates, money);
    Choices none = retreats ? rates.none() : null;
    Column found =
        setting
            .search(worker)
            .branch(
                new DayProgram(rates, prices, none).from(block.basis),
                tolerance,
                setting.tuning.nodes() / 3)
            .column();
    if (found == null) {
      return null;
    }
    List<Event> events = (wantsPay || rates.owes) && !retreats ? rates.possible(found) : List.of();
    Column to = rates.withEvents(found, events);
    double gain = block.cheapest(prices).at(prices) - to.at(prices);
    boolean same =
        Arrays.equals(to.shifts(), block.choices.shifts()) && events.equals(block.choices.events());
    return same || gain <= 0
        ? null
        : new Change(
            place, to, events, day, master.sample.members(place) * setting.worth(day) * gain);
  }
}
