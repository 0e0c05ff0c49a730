package org.gridwright.planning.internal.loads;

import java.util.Arrays;
import org.eclipse.emf.ecore.EClass;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.UninterruptibleLoad;
import org.gridwright.planning.extension.Flexibility;
import org.gridwright.planning.extension.LoadCheck;
import org.gridwright.planning.extension.LoadKind;
import org.gridwright.planning.extension.LoadModel;
import org.gridwright.planning.extension.TypicalDays;
import org.gridwright.planning.internal.audit.LoadRules;
import org.gridwright.planning.internal.math.Steps;
import org.gridwright.planning.problem.Timeline;

/** An uninterruptible load takes at most one shift k: its curve becomes base(t − k). */
public final class Uninterruptible implements LoadKind {

  private record Rules(int earlierSteps, int laterSteps) implements Flexibility {
    @Override
    public void formulate(LoadModel model) {
      double[] base = model.base();
      // Short shifts come first, so that they are the ones kept among equals.
      for (int size = 1; size <= Math.max(earlierSteps, laterSteps); size++) {
        if (size <= earlierSteps) {
          model.allowInstead("earlier", size, shifted(base, -size));
        }
        if (size <= laterSteps) {
          model.allowInstead("later", size, shifted(base, size));
        }
      }
    }

    @Override
    public void audit(LoadCheck check) {
      LoadRules.checkShift(check, earlierSteps, laterSteps);
    }

    @Override
    public boolean scales(int fromDay, int toDay, double factor) {
      return true;
    }
  }

  @Override
  public EClass type() {
    return StudyPackage.Literals.UNINTERRUPTIBLE_LOAD;
  }

  @Override
  public Flexibility read(Load load, TypicalDays days) {
    UninterruptibleLoad own = (UninterruptibleLoad) load;
    return new Rules(
        wholeSteps(own.getEarlierHours(), days.timeline()),
        wholeSteps(own.getLaterHours(), days.timeline()));
  }

  private static int wholeSteps(double hours, Timeline timeline) {
    return (int) Math.min(timeline.steps(), Steps.in(hours, timeline.steps()));
  }

  private static double[] shifted(double[] base, int steps) {
    double[] kw = new double[base.length];
    Arrays.setAll(kw, step -> base[Math.floorMod(step - steps, base.length)]);
    return kw;
  }
}
