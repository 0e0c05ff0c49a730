package org.gridwright.planning.extension;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;

/**
 * The model of one load's change d(t) from its base on one day, in kW. Either {@link #allowBetween}
 * or {@link #allowInstead} opens it, and further rows narrow it. Whatever is said here works under
 * both methods and every response. Plug-ins use it, and do not implement it.
 */
public interface LoadModel {
  /** Returns the day's number in the timeline. */
  int day();

  /** Returns the length of a step. */
  double stepHours();

  /** Returns the load's base by step, in a new array. */
  double[] base();

  /**
   * Allows −mostDown(t) ≤ d(t) ≤ mostUp(t), with finite limits of at least 0. Returns whether any
   * is above 0. Call it once at most.
   */
  boolean allowBetween(double[] mostDown, double[] mostUp);

  /**
   * Allows one whole other curve in place of the base. At most one of them is taken, and the
   * earlier among equals. Its column is named {@code kind[owner,index]}.
   */
  void allowInstead(String kind, int index, double[] kw);

  /** Gives a multiple of d(t), once all changes have been allowed. */
  void change(int step, double times, Terms to);

  /** Adds a continuous column with finite bounds, and returns its number. */
  int addColumn(String kind, int index, double least, double most);

  /** Starts a row named {@code kind[owner,index]}. */
  LinearModel.Row addRow(String kind, int index);
}
