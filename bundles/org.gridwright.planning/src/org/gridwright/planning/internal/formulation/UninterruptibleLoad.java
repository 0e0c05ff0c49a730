package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.problem.Flexibility;

/**
 * An uninterruptible load takes at most one shift k: d(t) = Σ shift(k) · (base(t − k) − base(t)).
 */
final class UninterruptibleLoad implements LoadDay {
  private final int steps;
  private final List<double[]> changes;
  private final int[] columns;

  private UninterruptibleLoad(int steps, List<double[]> changes, int[] columns) {
    this.steps = steps;
    this.changes = changes;
    this.columns = columns;
  }

  static LoadDay add(
      LinearModel model, Object owner, double[] base, Flexibility.Uninterruptible kind) {
    List<double[]> changes = new ArrayList<>();
    int first = model.columns();
    // Short shifts come first, so that they are the ones kept among equals.
    for (int size = 1; size <= Math.max(kind.earlierSteps(), kind.laterSteps()); size++) {
      if (size <= kind.earlierSteps() && addIfNew(changes, base, -size)) {
        model.addBinary("earlier", owner, size);
      }
      if (size <= kind.laterSteps() && addIfNew(changes, base, size)) {
        model.addBinary("later", owner, size);
      }
    }
    if (changes.isEmpty()) {
      return null;
    }
    int[] columns = IntStream.range(first, model.columns()).toArray();
    LinearModel.Row row = model.addRow("one_shift", owner, LinearModel.NO_INDEX);
    for (int column : columns) {
      row.add(column, 1);
    }
    row.atMost(1);
    return new UninterruptibleLoad(base.length, changes, columns);
  }

  private static boolean addIfNew(List<double[]> changes, double[] base, int shift) {
    double[] change = new double[base.length];
    boolean moves = false;
    for (int step = 0; step < base.length; step++) {
      change[step] = base[Math.floorMod(step - shift, base.length)] - base[step];
      moves |= change[step] != 0;
    }
    for (double[] known : changes) {
      moves &= !Arrays.equals(known, change);
    }
    return moves && changes.add(change);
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
      for (int step = 0; step < steps; step++) {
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
