package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;

/** A load that changes by d = up − down, each within a limit in every step. */
final class Adjustment implements LoadDay {
  /** A change below this share of its limit is a solver's rounding. */
  private static final double NOISE = 1e-9;

  private final double[] mostDown;
  private final double[] mostUp;
  private final int[] down;
  private final int[] up;

  Adjustment(LinearModel model, Object owner, double[] mostDown, double[] mostUp) {
    this.mostDown = mostDown;
    this.mostUp = mostUp;
    down = new int[mostDown.length];
    up = new int[mostUp.length];
    for (int step = 0; step < down.length; step++) {
      down[step] =
          mostDown[step] > 0 ? model.addColumn("load_down", owner, step, 0, mostDown[step]) : -1;
      up[step] = mostUp[step] > 0 ? model.addColumn("load_up", owner, step, 0, mostUp[step]) : -1;
    }
  }

  private int steps() {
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
