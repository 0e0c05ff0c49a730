package org.gridwright.planning.internal.formulation;

import java.util.Arrays;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.extension.LoadModel;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Timeline;

/**
 * Takes what a kind of load says about one day, and refuses what would not work under every method.
 */
public final class LoadBuilder implements LoadModel {
  private final LinearModel model;
  private final Object owner;
  private final double[] base;
  private final double stepHours;
  private final int day;
  private Adjustment adjustment;
  private Alternatives alternatives;
  private boolean narrowed;

  private LoadBuilder(LinearModel model, Object owner, double[] base, double stepHours, int day) {
    this.model = model;
    this.owner = owner;
    this.base = base;
    this.stepHours = stepHours;
    this.day = day;
  }

  /** Adds a load's columns and rules to a model. Returns null if it cannot move. */
  public static LoadDay add(
      LinearModel model, Object owner, LoadData load, Timeline timeline, int day) {
    LoadBuilder builder =
        new LoadBuilder(model, owner, load.base().day(day), timeline.stepHours(), day);
    load.flexibility().formulate(builder);
    if (builder.alternatives != null) {
      builder.alternatives.addOneAtMost(model, owner);
    }
    return builder.load();
  }

  private LoadDay load() {
    return adjustment == null ? alternatives : adjustment;
  }

  @Override
  public int day() {
    return day;
  }

  @Override
  public double stepHours() {
    return stepHours;
  }

  @Override
  public double[] base() {
    return base.clone();
  }

  @Override
  public boolean allowBetween(double[] mostDown, double[] mostUp) {
    require(
        load() == null && !narrowed, "Limits come once, without other curves, and before any row");
    boolean moves = isAboveZero(mostDown) | isAboveZero(mostUp);
    adjustment = moves ? new Adjustment(model, owner, mostDown.clone(), mostUp.clone()) : null;
    return moves;
  }

  @Override
  public void allowInstead(String kind, int index, double[] kw) {
    require(
        adjustment == null && !narrowed, "Other curves come without limits, and before any row");
    isAboveZero(kw);
    double[] change = kw.clone();
    Vectors.addTo(change, -1, base);
    if (!Arrays.equals(kw, base) && (alternatives == null || !alternatives.has(change))) {
      alternatives = alternatives == null ? new Alternatives() : alternatives;
      alternatives.add(model.addBinary(kind, owner, index), change);
    }
  }

  @Override
  public void change(int step, double times, Terms to) {
    if (load() != null) {
      load().change(step, times, to);
    }
  }

  @Override
  public int addColumn(String kind, int index, double least, double most) {
    require(
        Double.isFinite(least) && Double.isFinite(most) && least <= most,
        "A load's column needs finite bounds, the lower one first");
    return model.addColumn(kind, owner, index, least, most);
  }

  @Override
  public LinearModel.Row addRow(String kind, int index) {
    narrowed = true;
    return model.addRow(kind, owner, index);
  }

  private boolean isAboveZero(double[] kw) {
    require(kw.length == base.length, "A curve needs one value for each step");
    boolean any = false;
    for (double value : kw) {
      require(
          value >= 0 && value < Double.POSITIVE_INFINITY, "A curve must be finite and at least 0");
      any |= value > 0;
    }
    return any;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
