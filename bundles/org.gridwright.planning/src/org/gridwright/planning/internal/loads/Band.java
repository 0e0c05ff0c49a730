package org.gridwright.planning.internal.loads;

import org.gridwright.planning.extension.LoadModel;

/** The limits −maxDown·base ≤ d(t) ≤ maxUp·base, which all loads but the uninterruptible have. */
record Band(double maxDown, double maxUp) {
  /**
   * Returns whether the load can move. Its other rules may imply a limit in kW, which tightens the
   * model.
   */
  boolean allow(LoadModel model, double mostKw) {
    double[] down = model.base();
    double[] up = new double[down.length];
    for (int step = 0; step < down.length; step++) {
      up[step] = Math.min(maxUp * down[step], mostKw);
      down[step] = Math.min(maxDown * down[step], mostKw);
    }
    return model.allowBetween(down, up);
  }
}
