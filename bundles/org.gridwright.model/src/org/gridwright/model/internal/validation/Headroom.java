package org.gridwright.model.internal.validation;

import org.gridwright.model.study.AdjustableLoad;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.FlexibleLoad;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.ThermostaticLoad;
import org.gridwright.model.study.UninterruptibleLoad;

/** An upper limit on how far a consumer can fall in each step of one day. */
final class Headroom {
  private final double band;
  private final double[] base;
  private final double[] fall;

  Headroom(Consumer consumer, TypicalDays.Day which, TypicalDays days) {
    band = consumer.getMaxDown();
    base = new double[days.steps()];
    fall = new double[days.steps()];
    double growth = days.loadGrowth(which.month());
    for (Load load : consumer.getLoads()) {
      double[] day = days.values(load.getProfile(), which, load.getScale() * growth);
      boolean moves = canMove(load);
      for (int step = 0; step < day.length; step++) {
        base[step] += day[step];
        fall[step] += moves ? day[step] - lowest(load, day, step, days.stepMinutes()) : 0;
      }
    }
  }

  static boolean canMove(Consumer consumer) {
    return (consumer.getMaxDown() > 0 || consumer.getMaxUp() > 0)
        && consumer.getLoads().stream().anyMatch(Headroom::canMove);
  }

  private static boolean canMove(Load load) {
    if (load instanceof FlexibleLoad flexible) {
      return flexible.getMaxDown() > 0 && flexible.getMaxUp() > 0;
    } else if (load instanceof ThermostaticLoad store && store.getBufferKwh() == 0) {
      return false;
    } else if (load instanceof AdjustableLoad adjustable) {
      return adjustable.getMaxDown() > 0 || adjustable.getMaxUp() > 0;
    } else if (load instanceof UninterruptibleLoad run) {
      return run.getEarlierHours() > 0 || run.getLaterHours() > 0;
    }
    return true;
  }

  private static double lowest(Load load, double[] day, int step, int stepMinutes) {
    if (load instanceof AdjustableLoad adjustable) {
      return (1 - adjustable.getMaxDown()) * day[step];
    } else if (load instanceof UninterruptibleLoad run) {
      double lowest = day[step];
      int later = (int) (TypicalDays.minutes(run.getLaterHours()) / stepMinutes);
      int earlier = (int) (TypicalDays.minutes(run.getEarlierHours()) / stepMinutes);
      for (int source = step - later; source <= step + earlier; source++) {
        lowest = Math.min(lowest, day[Math.floorMod(source, day.length)]);
      }
      return lowest;
    }
    return 0;
  }

  boolean allows(Program program, int step) {
    double least =
        Math.max(program.getMinReductionKw(), program.getMinReductionShare() * base[step]);
    return least <= Math.min(band * base[step], fall[step]) * (1 + 1e-9);
  }
}
