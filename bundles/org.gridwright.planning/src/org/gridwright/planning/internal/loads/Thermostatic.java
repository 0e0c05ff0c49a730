package org.gridwright.planning.internal.loads;

import java.util.Arrays;
import org.eclipse.emf.ecore.EClass;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.support.Vectors;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.ThermostaticLoad;
import org.gridwright.planning.extension.Flexibility;
import org.gridwright.planning.extension.LoadCheck;
import org.gridwright.planning.extension.LoadKind;
import org.gridwright.planning.extension.LoadModel;
import org.gridwright.planning.extension.TypicalDays;
import org.gridwright.planning.internal.audit.LoadRules;
import org.gridwright.planning.internal.formulation.Likeness;
import org.gridwright.planning.problem.Series;

/**
 * A thermostatic load fills a leaking buffer: e(t+1) = ρ e(t) + Δ d(t) around the day, with |e| ≤
 * buffer.
 */
public final class Thermostatic implements LoadKind {
  private record Rules(Band band, Series bufferKwh, double retention) implements Flexibility {
    @Override
    public void formulate(LoadModel model) {
      double buffer = bufferKwh.at(model.day(), 0);
      double hours = model.stepHours();
      if (!band.allow(model, buffer * (1 + retention) / hours)) {
        return;
      }
      double[] base = model.base();
      int steps = base.length;
      // A buffer far larger than the load can fill would only spoil the scaling.
      double fillable =
          Math.max(band.maxDown(), band.maxUp())
              * Vectors.sum(base)
              * hours
              / (1 - Math.pow(retention, steps));
      double most = Math.min(buffer, fillable);
      int[] stored = new int[steps];
      Arrays.setAll(stored, step -> model.addColumn("stored", step, -most, most));
      for (int step = 0; step < steps; step++) {
        LinearModel.Row row = model.addRow("thermal_buffer", step);
        model.change(step, hours, row);
        row.plus(stored[step], retention).plus(stored[(step + 1) % steps], -1).equalTo(0);
      }
    }

    @Override
    public void audit(LoadCheck check) {
      LoadRules.checkLimits(check, band.maxDown(), band.maxUp());
      LoadRules.checkBuffer(check, bufferKwh.at(check.day(), 0), retention);
    }

    @Override
    public boolean scales(int fromDay, int toDay, double factor) {
      return Likeness.grows(bufferKwh, fromDay, toDay, factor);
    }
  }

  @Override
  public EClass type() {
    return StudyPackage.Literals.THERMOSTATIC_LOAD;
  }

  @Override
  public Flexibility read(Load load, TypicalDays days) {
    ThermostaticLoad own = (ThermostaticLoad) load;
    return new Rules(
        new Band(own.getMaxDown(), own.getMaxUp()),
        days.growingWithLoad(own.getBufferKwh()),
        Math.exp(-days.timeline().stepHours() / own.getTimeConstantHours()));
  }
}
