package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Series;

/**
 * A day's energy changes by no more than the aggregator allows (42, 43): −energyDown·E ≤ Σ T ≤
 * energyUp·E.
 */
public final class EnergyBand {
  private EnergyBand() {}

  /** Returns the least Σ T over the steps of a day, for some base load. */
  public static double least(AggregatorData aggregator, Series base, int day) {
    return -aggregator.energyDown() * base.sum(day);
  }

  /** Returns the most Σ T over the steps of a day, for some base load. */
  public static double most(AggregatorData aggregator, Series base, int day) {
    return aggregator.energyUp() * base.sum(day);
  }

  /** Adds the rule for all of an aggregator's consumers on one day. */
  public static void add(
      LinearModel model,
      Problem problem,
      AggregatorData aggregator,
      int day,
      ConsumerDay[][] days) {
    LinearModel.Row row =
        model.addRow(
            "energy_band",
            Owner.of(aggregator.name(), problem.timeline(), day),
            LinearModel.NO_INDEX);
    for (ConsumerData consumer : aggregator.consumers()) {
      energy(days[consumer.index()][day], consumer.count(), row);
    }
    row.between(
        least(aggregator, aggregator.base(), day), most(aggregator, aggregator.base(), day));
  }

  /** Adds the rule for one member who follows its tariff alone. */
  public static void addOwn(LinearModel model, AggregatorData aggregator, ConsumerDay member) {
    Series base = member.consumer().base();
    LinearModel.Row row =
        model.addRow("energy_band", member.consumer().name(), LinearModel.NO_INDEX);
    energy(member, 1, row);
    row.between(least(aggregator, base, member.day()), most(aggregator, base, member.day()));
  }

  /** Gives a multiple of one member's Σ D. */
  public static void energy(ConsumerDay member, double times, Terms to) {
    for (int step = 0; step < member.steps(); step++) {
      member.change(step, times, to);
    }
  }
}
