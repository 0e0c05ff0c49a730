package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.LinearModel;
import org.gridwright.planning.problem.Flexibility;
import org.gridwright.planning.problem.Series;

/** A flexible load keeps its energy: Σ d(t) = 0 over the day. */
final class FlexibleLoad {
  private FlexibleLoad() {}

  static LoadDay add(
      LinearModel model, Object owner, Series base, int day, Flexibility.Flexible kind) {
    double mostKw = Math.min(kind.maxDown(), kind.maxUp()) * base.sum(day);
    AdjustableLoad load =
        AdjustableLoad.add(model, owner, base, day, kind.maxDown(), kind.maxUp(), mostKw);
    if (load != null) {
      LinearModel.Row row = model.addRow("flexible_energy", owner, LinearModel.NO_INDEX);
      for (int step = 0; step < load.steps(); step++) {
        load.change(step, 1, row);
      }
      row.equalTo(0);
    }
    return load;
  }
}
