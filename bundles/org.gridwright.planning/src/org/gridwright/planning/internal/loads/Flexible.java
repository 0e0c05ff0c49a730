package org.gridwright.planning.internal.loads;

import org.eclipse.emf.ecore.EClass;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.support.Vectors;
import org.gridwright.model.study.FlexibleLoad;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.planning.extension.Flexibility;
import org.gridwright.planning.extension.LoadCheck;
import org.gridwright.planning.extension.LoadKind;
import org.gridwright.planning.extension.LoadModel;
import org.gridwright.planning.extension.TypicalDays;
import org.gridwright.planning.internal.audit.LoadRules;

/** A flexible load keeps its energy: Σ d(t) = 0 over the day. */
public final class Flexible implements LoadKind {
  private record Rules(Band band) implements Flexibility {
    @Override
    public void formulate(LoadModel model) {
      double[] base = model.base();
      if (band.allow(model, Math.min(band.maxDown(), band.maxUp()) * Vectors.sum(base))) {
        LinearModel.Row row = model.addRow("flexible_energy", LinearModel.NO_INDEX);
        for (int step = 0; step < base.length; step++) {
          model.change(step, 1, row);
        }
        row.equalTo(0);
      }
    }

    @Override
    public void audit(LoadCheck check) {
      LoadRules.checkLimits(check, band.maxDown(), band.maxUp());
      LoadRules.checkEnergy(check);
    }

    @Override
    public boolean scales(int fromDay, int toDay, double factor) {
      return true;
    }
  }

  @Override
  public EClass type() {
    return StudyPackage.Literals.FLEXIBLE_LOAD;
  }

  @Override
  public Flexibility read(Load load, TypicalDays days) {
    FlexibleLoad own = (FlexibleLoad) load;
    return new Rules(new Band(own.getMaxDown(), own.getMaxUp()));
  }
}
