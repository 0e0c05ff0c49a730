package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.problem.Series;

/**
 * A load that changes by d = up − down, with −maxDown·base ≤ d ≤ maxUp·base. That is the whole rule
 * of a non-deferrable load; flexible and thermostatic loads add theirs.
 */
final class AdjustableLoad implements LoadDay {
  /** A change below this share of its limit is a solver's rounding. */
  private static final double NOISE = 1e-9;

  private final double[] mostDown;
  private final double[] mostUp;
  private final int[] down;
  private final int[] up;

  private AdjustableLoad(
      LinearModel model, Object owner, double[] base, double maxDown, double maxUp, double mostKw) {
    mostDown = new double[base.length];
    mostUp = new double[base.length];
    down = new int[base.length];
    up = new int[base.length];
    for (int step = 0; step < base.length; step++) {
      mostDown[step] = Math.min(maxDown * base[step], mostKw);
      mostUp[step] = Math.min(maxUp * base[step], mostKw);
      down[step] =
          mostDown[step] > 0 ? model.addColumn("load_down", owner, step, 0, mostDown[step]) : -1;
      up[step] = mostUp[step] > 0 ? model.addColumn("load_up", owner, step, 0, mostUp[step]) : -1;
    }
  }

  /**
   * Returns null if the load cannot move. Its other rules may imply a limit in kW, which tightens
   * the model.
   */
  static AdjustableLoad add(
      LinearModel model,
      Object owner,
      Series base,
      int day,
      double maxDown,
      double maxUp,
      double mostKw) {
    boolean moves = maxDown + maxUp > 0 && mostKw > 0 && base.sum(day) > 0;
    return moves ? new AdjustableLoad(model, owner, base.day(day), maxDown, maxUp, mostKw) : null;
  }

  int steps() {
    return down.length;
  }

  @Override
  public double mostDown(int step) {
    return mostDown[step];
  }

  @Override
  public double mostUp(int step) {
    return mostUp[step];
  }

  @Override
  public void change(int step, double times, Terms to) {
    give(step, -times, times, to);
  }

  @Override
  public void movement(double times, Terms to) {
    for (int step = 0; step < steps(); step++) {
      give(step, times, times, to);
    }
  }

  @Override
  public double[] changeIn(double[] values) {
    double[] change = new double[steps()];
    boolean moved = false;
    for (int step = 0; step < change.length; step++) {
      double kw = (up[step] < 0 ? 0 : values[up[step]]) - (down[step] < 0 ? 0 : values[down[step]]);
      if (Math.abs(kw) > NOISE * (mostDown[step] + mostUp[step])) {
        change[step] = Math.max(-mostDown[step], Math.min(mostUp[step], kw));
        moved = true;
      }
    }
    return moved ? change : null;
  }

  private void give(int step, double timesDown, double timesUp, Terms to) {
    if (down[step] >= 0) {
      to.add(down[step], timesDown);
    }
    if (up[step] >= 0) {
      to.add(up[step], timesUp);
    }
  }
}
