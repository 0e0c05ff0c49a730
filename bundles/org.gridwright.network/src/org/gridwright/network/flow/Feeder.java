package org.gridwright.network.flow;

import java.util.Arrays;

/**
 * A tree of buses, each with the branch that feeds it. The arrays have one entry for each bus, in
 * any order. From the parent, power passes the ratio, the impedance and then any regulator.
 *
 * @param parent the bus above, or {@link #GRID}
 * @param kv the bus's nominal voltage, line to line; needed only where there is an impedance
 * @param resistanceOhm per phase and referred to the bus's own {@code kv}, as is {@code
 *     reactanceOhm}
 * @param heldVoltage per unit, where a lossless regulator holds the bus's voltage; elsewhere NaN
 * @param ratio the parent's voltage over that before the impedance, each in per unit
 * @param shuntKw with {@code shuntKvar}, what the bus's admittance to earth draws at 1 per unit
 */
public record Feeder(
    int[] parent,
    double[] kv,
    double[] resistanceOhm,
    double[] reactanceOhm,
    double[] heldVoltage,
    double[] ratio,
    double[] shuntKw,
    double[] shuntKvar) {

  /** The parent of a bus that is fed from the grid connection. */
  public static final int GRID = -1;

  /** Returns a feeder with nominal ratios and no shunts, as a study has it. */
  public static Feeder of(
      int[] parent,
      double[] kv,
      double[] resistanceOhm,
      double[] reactanceOhm,
      double[] heldVoltage) {
    int size = parent.length;
    double[] ratio = new double[size];
    Arrays.fill(ratio, 1);
    double[] shuntKw = new double[size];
    double[] shuntKvar = new double[size];
    return new Feeder(
        parent, kv, resistanceOhm, reactanceOhm, heldVoltage, ratio, shuntKw, shuntKvar);
  }

  /** Returns the number of buses. */
  public int size() {
    return parent.length;
  }

  /**
   * Returns the buses so that each comes before its parent.
   *
   * @throws IllegalArgumentException if they form a circle
   */
  int[] leavesFirst() {
    int[] children = new int[size()];
    for (int above : parent) {
      if (above != GRID) {
        children[above]++;
      }
    }
    int[] order = new int[size()];
    int count = 0;
    for (int bus = 0; bus < size(); bus++) {
      if (children[bus] == 0) {
        order[count++] = bus;
      }
    }
    for (int i = 0; i < count; i++) {
      int above = parent[order[i]];
      if (above != GRID && --children[above] == 0) {
        order[count++] = above;
      }
    }
    if (count < size()) {
      throw new IllegalArgumentException("The buses form a circle.");
    }
    return order;
  }
}
