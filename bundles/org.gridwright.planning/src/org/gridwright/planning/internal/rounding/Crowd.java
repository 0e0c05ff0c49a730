package org.gridwright.planning.internal.rounding;

import static org.gridwright.milp.support.Vectors.addTo;

import java.util.Arrays;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.internal.master.Block;
import org.gridwright.planning.internal.master.OwnPromise;
import org.gridwright.planning.internal.master.Pricing;
import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.master.Sample;
import org.gridwright.planning.internal.master.Setting;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;

/**
 * Gives each consumer of the crowd its best schedules in turn, at the prices of the one that stands
 * for it. Alone they would all pile into the cheapest step, so each price answers how far those
 * before have drifted from the master's mix: coordinate descent on the augmented Lagrangian.
 */
final class Crowd {

  /** By consumer and day. Those that have none yet stay as they are. */
  final Schedule[][] schedules;

  /** The least margin of those that have their schedules. */
  double margin = Double.POSITIVE_INFINITY;

  private final Setting setting;
  private final Search search;
  private final Pricing pricing;
  private final int stride;
  private final int size;

  // By aggregator and day: the figures so far, their drift, and the range of those still to come.
  private double[][][] totals;
  private double[][][] drift;
  private double[][] range;

  /** By day, node and step, the change of demand so far. */
  private double[][][] change;

  // By aggregator: the drift of its income, and the stake of those still to come.
  private double[] gainDrift;
  private double[] stake;

  // By aggregator, what it aims at beyond the mix: energy by day, and income.
  private final double[][] energyReserve;
  private final double[] gainReserve;

  private double feedback;

  Crowd(RestrictedMaster master, Search search, double money, int stride) {
    this.search = search;
    this.stride = stride;
    setting = master.setting;
    pricing = new Pricing(setting, setting.tuning.priceShare() * money / 2, 0);
    size = master.sample.crowd.size();
    schedules = Dispatcher.unchanged(setting.problem);
    gainReserve = new double[setting.problem.aggregators().size()];
    energyReserve = new double[gainReserve.length][setting.goal.days()];
  }

  /** Has later stages leave an aggregator's sample more than it has lacked. */
  void reserve(AggregatorData aggregator, Lack lack) {
    addTo(energyReserve[aggregator.index()], setting.tuning.reserve(), lack.energy());
    gainReserve[aggregator.index()] += setting.tuning.reserve() * Math.max(0, lack.gain());
  }

  /**
   * Schedules most of a master's crowd, with a factor on the feedback. Returns the sample that is
   * left.
   */
  Sample scheduleSome(RestrictedMaster master, double factor) {
    feedback = factor;
    Sample sample = master.sample;
    int days = setting.goal.days();
    int figures = Column.CHANGE + setting.problem.timeline().steps();
    totals = new double[setting.problem.aggregators().size()][days][figures];
    drift = new double[totals.length][days][figures];
    range = new double[totals.length][days];
    change = new double[days][setting.network.nodes()][figures - Column.CHANGE];
    gainDrift = new double[totals.length];
    stake = new double[totals.length];
    for (int aggregator = 0; aggregator < totals.length; aggregator++) {
      gainDrift[aggregator] = -gainReserve[aggregator];
      for (int day = 0; day < days; day++) {
        drift[aggregator][day][Column.ENERGY] = -energyReserve[aggregator][day];
      }
    }
    sample.live.forEach(consumer -> addRange(consumer, 1));
    sample.crowd.forEach(consumer -> addRange(consumer, 1));
    int count =
        sample.crowd.size() <= sample.live.size()
            ? sample.crowd.size()
            : Math.min(
                setting.tuning.longestStage(),
                (int) (setting.tuning.stage() * sample.crowd.size()));
    for (int i = 0; i < count; i++) {
      search.count(size - sample.crowd.size() + i, size);
      schedule(master, sample.crowd.get(i));
    }
    return sample.without(count, totals, change);
  }

  private void addRange(ConsumerData consumer, int sign) {
    stake[consumer.aggregator()] += sign * consumer.count() * setting.sizes.stake(consumer);
    for (int day = 0; day < setting.goal.days(); day++) {
      range[consumer.aggregator()][day] +=
          sign * consumer.count() * setting.sizes.range(consumer, day);
    }
  }

  private void schedule(RestrictedMaster master, ConsumerData consumer) {
    int place = master.sample.place(consumer);
    double[][] prices = new double[setting.goal.days()][];
    Arrays.setAll(
        prices, day -> answerDrift(master.prices(place, day), consumer.aggregator(), day));
    OwnPromise promise = new OwnPromise(master, consumer, prices);
    double toCome =
        stake[consumer.aggregator()] / (consumer.count() * setting.sizes.stake(consumer));
    double leeway =
        Math.min(
            setting.sizes.leeway(consumer),
            Math.max(1, Math.sqrt(toCome / setting.tuning.exactLast())));
    int own = (int) Math.max(1, Math.round(stride * leeway));
    promise.fit(pricing.with(leeway), own, consumer.index(), feedback > 1);
    Block[] blocks = promise.blocks;
    Column[] chosen = promise.choose();
    Member member =
        Member.of(
            setting.goal,
            blocks,
            chosen,
            day -> blocks[day].rates.possible(chosen[day]),
            master.margin());
    schedules[consumer.index()] = setting.goal.isCost() ? member.schedules(consumer) : null;
    margin = Math.min(margin, member.margin());
    int aggregator = consumer.aggregator();
    double weight = master.sample.weight(consumer);
    for (int day = 0; day < blocks.length; day++) {
      double[] figures = member.columns()[day].figures();
      addTo(totals[aggregator][day], consumer.count(), figures);
      addTo(change[day][setting.node(consumer)], consumer.count(), member.columns()[day].change());
      double[] more = new double[figures.length];
      addTo(more, consumer.count(), figures);
      addTo(more, -weight, master.blocks[place][day].figures());
      addTo(drift[aggregator][day], 1, more);
      gainDrift[aggregator] +=
          setting.worth(day)
              * (more[Column.GAIN] - more[Column.ENERGY] * gainOfEnergy(aggregator, day));
    }
    gainDrift[aggregator] -= weight * master.waived(place);
    addRange(consumer, -1);
  }

  /** Returns what a kWh more does to the aggregator's income once the consumer is paid for it. */
  private double gainOfEnergy(int aggregator, int day) {
    double[] cost =
        Money.costOfChange(setting.problem.aggregators().get(aggregator), day).perChange();
    return Vectors.sum(cost) / cost.length;
  }

  private double[] answerDrift(double[] prices, int aggregator, int day) {
    double slope = setting.tuning.demandFeedback() * setting.sizes.price;
    double level = feedback * Math.max(1, -prices[Column.GAIN]);
    // The promises' prices rise together, and the energy's takes back what that adds to a kWh.
    double rise =
        Math.max(
            prices[Column.GAIN],
            -setting.tuning.gainFeedback() * level * gainDrift[aggregator] / stake[aggregator]);
    prices[Column.GAIN] -= rise;
    if (setting.goal.linksConsumers()) {
      prices[Column.SPENDING] = Math.max(0, prices[Column.SPENDING] + rise);
    }
    prices[Column.ENERGY] += rise * gainOfEnergy(aggregator, day);
    prices[Column.ENERGY] +=
        setting.tuning.energyFeedback()
            * setting.sizes.price
            * level
            * drift[aggregator][day][Column.ENERGY]
            / range[aggregator][day];
    double perStep = 0;
    for (double[] its : range) {
      perStep += its[day] / (prices.length - Column.CHANGE);
    }
    for (int i = Column.CHANGE; setting.goal.isCost() && i < prices.length; i++) {
      double height = Math.max(1, Math.abs(prices[i]) / setting.sizes.price);
      for (double[][] its : drift) {
        prices[i] += height * slope * its[day][i] / perStep;
      }
    }
    return prices;
  }
}
