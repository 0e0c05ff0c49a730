package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.problem.ReinforcementData;

/** The rows of the ratings and voltage limits that a day's zonings hold. */
public final class Branches {
  /** A limit's row in one step. */
  public record Row(Limit limit, int step, int row) {}

  final List<Row> rows = new ArrayList<>();
  private final OperatingDay day;
  private final OperatingDay.Load load;
  private final List<Capacity> reinforcements;

  Branches(OperatingDay day, List<Capacity> capacities, OperatingDay.Load load) {
    this.day = day;
    this.load = load;
    reinforcements =
        capacities.stream().filter(one -> one.like() instanceof ReinforcementData).toList();
    for (int step = 0; step < day.steps(); step++) {
      for (Limit limit : day.zoning(step).limits) {
        add(limit, step);
      }
    }
  }

  private void add(Limit limit, int step) {
    int number = day.model.rows();
    LinearModel.Row row =
        day.model.addRow(
            limit.kind().row, day.owner.and(day.problem.buses().get(limit.bus()).id()), step);
    double known = OperatingDay.weighted(limit.onDemand(), load.kw(), step);
    if (load.change() != null) {
      load.change().give(step, limit.onDemand(), row);
    }
    day.shedding.supply(step, limit.onDemand(), -1, row);
    known += day.generators.supply(step, limit.onSupply(), -1, row);
    day.batteries.supply(step, limit.onSupply(), -1, row);
    for (Capacity more : reinforcements) {
      if (limit.kind().isRating() && more.like().bus() == limit.bus()) {
        // A whole order adds no more than the flow could use, which tightens the relaxation.
        double useful = Math.max(0, mostFlow(limit, step) - limit.room()) / more.leastKw();
        known += more.give(more.column() == Capacity.KNOWN ? -1 : -Math.min(1, useful), row);
      }
    }
    row.atMost(limit.room() - known);
    if (day.model.rows() > number) {
      rows.add(new Row(limit, step, number));
    }
  }

  /** Returns a flow that no plan passes. */
  private double mostFlow(Limit limit, int step) {
    double[] weights = limit.onSupply();
    double others =
        limit.kind().sign > 0
            ? (1 + load.mostRise()) * OperatingDay.weighted(weights, load.kw(), step)
            : OperatingDay.weighted(weights, day.generators.most, step);
    return Math.abs(others + Vectors.dot(weights, day.batteries.most));
  }
}
