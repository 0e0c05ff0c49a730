package org.example.vehicles;

import java.util.Arrays;
import org.gridwright.milp.LinearModel;
import org.gridwright.planning.extension.Flexibility;
import org.gridwright.planning.extension.LoadCheck;
import org.gridwright.planning.extension.LoadModel;
import org.gridwright.planning.problem.Series;
import org.gridwright.planning.problem.Window;

/** While parked, 0 ≤ base(t) + d(t) ≤ the limit; the energy is due in full, so Σ d(t) = 0. */
record Charging(Window parked, Series maxPowerKw) implements Flexibility {
  @Override
  public void formulate(LoadModel model) {
    double[] base = model.base();
    double[] mostUp = new double[base.length];
    for (int step = 0; step < base.length; step++) {
      if (parked.contains(step)) {
        mostUp[step] = Math.max(0, maxPowerKw.at(model.day(), step) - base[step]);
      }
    }
    if (model.allowBetween(base, mostUp)) {
      LinearModel.Row energy = model.addRow("vehicle_energy", LinearModel.NO_INDEX);
      for (int step = 0; step < base.length; step++) {
        model.change(step, 1, energy);
      }
      energy.equalTo(0);
    }
  }

  @Override
  public void audit(LoadCheck check) {
    double[] base = check.base();
    double[] change = check.change();
    double charged = 0;
    for (int step = 0; step < base.length; step++) {
      double kw = base[step] + change[step];
      double limit = maxPowerKw.at(check.day(), step);
      if (check.exceeds(0, kw, limit)) {
        check.fault(step, "discharges.");
      } else if (check.exceeds(kw, parked.contains(step) ? limit : 0, limit)) {
        check.fault(step, parked.contains(step) ? "charges too fast." : "charges while away.");
      }
      charged += kw;
    }
    double due = Arrays.stream(base).sum();
    if (check.exceeds(Math.abs(charged - due), 0, due)) {
      check.fault("does not get the energy that is due.");
    }
  }

  @Override
  public boolean scales(int fromDay, int toDay, double factor) {
    double limit = maxPowerKw.at(toDay, 0);
    return Math.abs(factor * maxPowerKw.at(fromDay, 0) - limit) <= 1e-12 * limit;
  }
}
