package org.gridwright.planning.internal.audit;

import org.gridwright.planning.extension.LoadCheck;
import org.gridwright.planning.problem.LoadData;

/** One load on one day, as its kind checks it. */
final class LoadAudit implements LoadCheck {
  private final String consumer;
  private final LoadData load;
  private final int day;
  private final double[] change;
  private final Faults faults;

  LoadAudit(String consumer, LoadData load, int day, double[] change, Faults faults) {
    this.consumer = consumer;
    this.load = load;
    this.day = day;
    this.change = change;
    this.faults = faults;
  }

  void checkUnmoved() {
    int step = Curves.firstOutside(change, base(), 0, 0);
    if (step >= 0) {
      fault(step, "moves under a policy without response.");
    }
  }

  void check() {
    load.flexibility().audit(this);
  }

  @Override
  public int day() {
    return day;
  }

  @Override
  public double stepHours() {
    return 24.0 / change.length;
  }

  @Override
  public double[] base() {
    return load.base().day(day);
  }

  @Override
  public double[] change() {
    return change.clone();
  }

  @Override
  public boolean exceeds(double value, double limit, double size) {
    return Faults.exceeds(value, limit, size);
  }

  @Override
  public void fault(String text) {
    faults.add("%s, %s, %s: %s", consumer, load.name(), faults.when(day), text);
  }

  @Override
  public void fault(int step, String text) {
    faults.add("%s, %s, %s: %s", consumer, load.name(), faults.when(day, step), text);
  }
}
