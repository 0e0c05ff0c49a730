package org.gridwright.planning.problem;

/**
 * A bus, with the branch that feeds it. Voltages are per unit. A rating or a highest voltage that
 * the study leaves out is infinite, and a lowest voltage 0.
 *
 * @param index its place in {@link Problem#buses()}
 * @param name its name, or its id if it has none
 * @param parent the bus that feeds it, or {@link #GRID}; it may come later in the list
 * @param heldVoltage 0 unless a tap changer or a regulator holds it
 */
public record BusData(
    int index,
    String id,
    String name,
    int parent,
    double ratingKw,
    double kv,
    double resistanceOhm,
    double reactanceOhm,
    double powerFactor,
    double minVoltage,
    double maxVoltage,
    double heldVoltage) {
  /** The index that stands for the grid connection. */
  public static final int GRID = -1;
}
