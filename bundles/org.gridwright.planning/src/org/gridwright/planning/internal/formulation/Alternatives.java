package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;

/** A load that takes at most one of some other curves: d(t) = Σ taken(k) · change(k, t). */
final class Alternatives implements LoadDay {
  private final List<double[]> changes = new ArrayList<>();
  private int[] columns = new int[0];

  boolean has(double[] change) {
    for (double[] known : changes) {
      if (Arrays.equals(known, change)) {
        return true;
      }
    }
    return false;
  }

  void add(int column, double[] change) {
    columns = Arrays.copyOf(columns, columns.length + 1);
    columns[changes.size()] = column;
    changes.add(change);
  }

  void addOneAtMost(LinearModel model, Object owner) {
    LinearModel.Row row = model.addRow("one_shift", owner, LinearModel.NO_INDEX);
    for (int column : columns) {
      row.add(column, 1);
    }
    row.atMost(1);
  }

  @Override
  public double mostDown(int step) {
    return most(step, -1);
  }

  @Override
  public double mostUp(int step) {
    return most(step, 1);
  }

  @Override
  public void change(int step, double times, Terms to) {
    for (int shift = 0; shift < columns.length; shift++) {
      to.add(columns[shift], times * changes.get(shift)[step]);
    }
  }

  @Override
  public void movement(double times, Terms to) {
    for (int shift = 0; shift < columns.length; shift++) {
      double moved = 0;
      for (int step = 0; step < changes.get(shift).length; step++) {
        moved += Math.abs(changes.get(shift)[step]);
      }
      to.add(columns[shift], times * moved);
    }
  }

  @Override
  public double[] changeIn(double[] values) {
    for (int shift = 0; shift < columns.length; shift++) {
      if (values[columns[shift]] > 0.5) {
        return changes.get(shift);
      }
    }
    return null;
  }

  @Override
  public int[] choices() {
    return columns;
  }

  private double most(int step, int sign) {
    double most = 0;
    for (double[] change : changes) {
      most = Math.max(most, sign * change[step]);
    }
    return most;
  }
}
