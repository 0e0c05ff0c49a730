package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.LinearModel;
import org.gridwright.planning.problem.Flexibility;
import org.gridwright.planning.problem.Series;

/**
 * A thermostatic load fills a leaking buffer: e(t+1) = ρ e(t) + Δ d(t) around the day, with |e| ≤
 * buffer.
 */
final class ThermostaticLoad {
  private ThermostaticLoad() {}

  static LoadDay add(
      LinearModel model,
      Object owner,
      Series base,
      int day,
      Flexibility.Thermostatic kind,
      double stepHours) {
    double buffer = kind.bufferKwh().at(day, 0);
    double mostKw = buffer * (1 + kind.retention()) / stepHours;
    AdjustableLoad load =
        AdjustableLoad.add(model, owner, base, day, kind.maxDown(), kind.maxUp(), mostKw);
    if (load == null) {
      return null;
    }
    int steps = load.steps();
    // A buffer far larger than the load can fill would only spoil the scaling.
    double fillable =
        Math.max(kind.maxDown(), kind.maxUp())
            * base.sum(day)
            * stepHours
            / (1 - Math.pow(kind.retention(), steps));
    double most = Math.min(buffer, fillable);
    int first = model.columns();
    for (int step = 0; step < steps; step++) {
      model.addColumn("stored", owner, step, -most, most);
    }
    for (int step = 0; step < steps; step++) {
      LinearModel.Row row = model.addRow("thermal_buffer", owner, step);
      load.change(step, stepHours, row);
      row.plus(first + step, kind.retention()).plus(first + (step + 1) % steps, -1).equalTo(0);
    }
    return load;
  }
}
