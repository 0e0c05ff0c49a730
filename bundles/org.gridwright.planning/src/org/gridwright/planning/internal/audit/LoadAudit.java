package org.gridwright.planning.internal.audit;

import static org.gridwright.planning.internal.audit.Faults.exceeds;

import org.gridwright.planning.problem.Flexibility;
import org.gridwright.planning.problem.LoadData;

/** The rules of one load on one day (22–29). */
final class LoadAudit {
  private final String consumer;
  private final LoadData load;
  private final int day;
  private final double[] base;
  private final double[] change;
  private final Faults faults;

  LoadAudit(String consumer, LoadData load, int day, double[] change, Faults faults) {
    this.consumer = consumer;
    this.load = load;
    this.day = day;
    this.base = load.base().day(day);
    this.change = change;
    this.faults = faults;
  }

  void checkUnmoved() {
    for (int step = 0; step < base.length; step++) {
      if (exceeds(Math.abs(change[step]), 0, base[step])) {
        fault(faults.when(day, step), "moves under a policy without response.");
        return;
      }
    }
  }

  void check() {
    Flexibility kind = load.flexibility();
    if (kind instanceof Flexibility.NonDeferrable dimmable) {
      checkLimits(dimmable.maxDown(), dimmable.maxUp());
    } else if (kind instanceof Flexibility.Flexible flexible) {
      checkLimits(flexible.maxDown(), flexible.maxUp());
      if (exceeds(Math.abs(Curves.sum(change)), 0, Curves.sum(base))) {
        fault(faults.when(day), "does not keep its daily energy.");
      }
    } else if (kind instanceof Flexibility.Thermostatic store) {
      checkLimits(store.maxDown(), store.maxUp());
      checkBuffer(store);
    } else if (kind instanceof Flexibility.Uninterruptible run) {
      checkShift(run);
    } else {
      fault(faults.when(day), "is of a kind that the audit does not know.");
    }
  }

  private void checkLimits(double down, double up) {
    int step = Curves.firstOutside(change, base, down, up);
    if (step >= 0) {
      fault(faults.when(day, step), "changes by more than the load's maxDown or maxUp.");
    }
  }

  private void checkBuffer(Flexibility.Thermostatic store) {
    double hours = 24.0 / base.length;
    double retention = store.retention();
    // A day from empty leaves s, so the store e that repeats each day solves e = ρ^N e + s.
    double stored = 0;
    double leftAfterDay = 1;
    for (double kw : change) {
      stored = retention * stored + hours * kw;
      leftAfterDay *= retention;
    }
    stored /= 1 - leftAfterDay;
    double most = 0;
    for (double kw : change) {
      stored = retention * stored + hours * kw;
      most = Math.max(most, Math.abs(stored));
    }
    if (exceeds(most, store.bufferKwh().at(day, 0), Curves.sum(base))) {
      fault(faults.when(day), "exceeds its thermal buffer.");
    }
  }

  private void checkShift(Flexibility.Uninterruptible run) {
    for (int shift = -run.earlierSteps(); shift <= run.laterSteps(); shift++) {
      if (isShiftedBy(shift)) {
        return;
      }
    }
    fault(faults.when(day), "is not an allowed shift of the whole run.");
  }

  private boolean isShiftedBy(int shift) {
    int source = Math.floorMod(-shift, base.length);
    for (int step = 0; step < base.length; step++) {
      if (exceeds(Math.abs(base[step] + change[step] - base[source]), 0, base[step])) {
        return false;
      }
      source = source + 1 == base.length ? 0 : source + 1;
    }
    return true;
  }

  private void fault(String when, String what) {
    faults.add("%s, %s, %s: %s", consumer, load.name(), when, what);
  }
}
