package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.problem.Flexibility;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Timeline;

/**
 * One load on one day (29): its columns, and its change d(t) from its base. At 0, no column moves
 * it.
 */
public interface LoadDay {
  /**
   * Adds a load's columns and rules to a model. Returns null, and adds nothing, if it cannot move.
   */
  static LoadDay add(LinearModel model, Object owner, LoadData load, Timeline timeline, int day) {
    Flexibility kind = load.flexibility();
    if (kind instanceof Flexibility.NonDeferrable dimmable) {
      return AdjustableLoad.add(
          model,
          owner,
          load.base(),
          day,
          dimmable.maxDown(),
          dimmable.maxUp(),
          Double.POSITIVE_INFINITY);
    }
    if (kind instanceof Flexibility.Flexible flexible) {
      return FlexibleLoad.add(model, owner, load.base(), day, flexible);
    }
    if (kind instanceof Flexibility.Thermostatic store) {
      return ThermostaticLoad.add(model, owner, load.base(), day, store, timeline.stepHours());
    }
    if (kind instanceof Flexibility.Uninterruptible run) {
      return UninterruptibleLoad.add(model, owner, load.base().day(day), run);
    }
    throw new IllegalArgumentException("No rules for the load '" + load.name() + "'");
  }

  /** Returns a limit on −d(t). */
  double mostDown(int step);

  /** Returns a limit on d(t). */
  double mostUp(int step);

  /** Gives a multiple of d(t). */
  void change(int step, double times, Terms to);

  /** Gives a multiple of Σ|d(t)|, which is exact where it is minimised. */
  void movement(double times, Terms to);

  /** Returns d(t) in a solution, or null if it is 0 all day. */
  double[] changeIn(double[] values);

  /** Returns the binary columns of which at most one is 1, if the load has such a choice. */
  default int[] choices() {
    return new int[0];
  }
}
