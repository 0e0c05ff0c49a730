package org.gridwright.planning.internal.audit;

import static org.gridwright.planning.internal.audit.Faults.exceeds;

import org.gridwright.planning.extension.LoadCheck;

/** The checks of our own kinds of load (29). */
public final class LoadRules {
  private LoadRules() {}

  /** Checks that the change stays within shares of the base. */
  public static void checkLimits(LoadCheck load, double down, double up) {
    int step = Curves.firstOutside(load.change(), load.base(), down, up);
    if (step >= 0) {
      load.fault(step, "changes by more than the load's maxDown or maxUp.");
    }
  }

  /** Checks that the day's energy is kept. */
  public static void checkEnergy(LoadCheck load) {
    if (exceeds(Math.abs(Curves.sum(load.change())), 0, Curves.sum(load.base()))) {
      load.fault("does not keep its daily energy.");
    }
  }

  /** Checks that a store, of which some share is left after each step, stays within its buffer. */
  public static void checkBuffer(LoadCheck load, double bufferKwh, double retention) {
    double[] change = load.change();
    // A day from empty leaves s, so the store e that repeats each day solves e = ρ^N e + s.
    double stored = 0;
    double leftAfterDay = 1;
    for (double kw : change) {
      stored = retention * stored + load.stepHours() * kw;
      leftAfterDay *= retention;
    }
    stored /= 1 - leftAfterDay;
    double most = 0;
    for (double kw : change) {
      stored = retention * stored + load.stepHours() * kw;
      most = Math.max(most, Math.abs(stored));
    }
    if (exceeds(most, bufferKwh, Curves.sum(load.base()))) {
      load.fault("exceeds its thermal buffer.");
    }
  }

  /** Checks that the whole curve is rotated by an allowed number of steps. */
  public static void checkShift(LoadCheck load, int earlierSteps, int laterSteps) {
    double[] base = load.base();
    double[] change = load.change();
    for (int shift = -earlierSteps; shift <= laterSteps; shift++) {
      if (isShiftedBy(shift, base, change)) {
        return;
      }
    }
    load.fault("is not an allowed shift of the whole run.");
  }

  private static boolean isShiftedBy(int shift, double[] base, double[] change) {
    int source = Math.floorMod(-shift, base.length);
    for (int step = 0; step < base.length; step++) {
      if (exceeds(Math.abs(base[step] + change[step] - base[source]), 0, base[step])) {
        return false;
      }
      source = source + 1 == base.length ? 0 : source + 1;
    }
    return true;
  }
}
