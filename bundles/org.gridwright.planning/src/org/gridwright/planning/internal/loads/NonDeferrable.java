package org.gridwright.planning.internal.loads;

import org.eclipse.emf.ecore.EClass;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.NonDeferrableLoad;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.planning.extension.Flexibility;
import org.gridwright.planning.extension.LoadCheck;
import org.gridwright.planning.extension.LoadKind;
import org.gridwright.planning.extension.LoadModel;
import org.gridwright.planning.extension.TypicalDays;
import org.gridwright.planning.internal.audit.LoadRules;

/** A non-deferrable load is dimmed or raised within its band, and nothing is made up later. */
public final class NonDeferrable implements LoadKind {
  private record Rules(Band band) implements Flexibility {
    @Override
    public void formulate(LoadModel model) {
      band.allow(model, Double.POSITIVE_INFINITY);
    }

    @Override
    public void audit(LoadCheck check) {
      LoadRules.checkLimits(check, band.maxDown(), band.maxUp());
    }

    @Override
    public boolean scales(int fromDay, int toDay, double factor) {
      return true;
    }
  }

  @Override
  public EClass type() {
    return StudyPackage.Literals.NON_DEFERRABLE_LOAD;
  }

  @Override
  public Flexibility read(Load load, TypicalDays days) {
    NonDeferrableLoad own = (NonDeferrableLoad) load;
    return new Rules(new Band(own.getMaxDown(), own.getMaxUp()));
  }
}
