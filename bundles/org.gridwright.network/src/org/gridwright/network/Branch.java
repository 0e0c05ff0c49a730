package org.gridwright.network;

/**
 * A line, a transformer or a closed switch between two buses. From {@code from}, power passes an
 * ideal transformer and then a π section.
 *
 * @param resistanceOhm per phase and referred to the nominal voltage of {@code to}, as is {@code
 *     reactanceOhm}
 * @param shuntKw with {@code shuntKvar}, what both legs of the π draw together at 1 per unit: a
 *     line's charging, or a transformer's no-load power
 * @param ratingKva NaN if there is none
 */
public record Branch(
    String name,
    Kind kind,
    int from,
    int to,
    double resistanceOhm,
    double reactanceOhm,
    double shuntKw,
    double shuntKvar,
    double ratingKva,
    Tap tap) {

  /** What a branch is. */
  public enum Kind {
    LINE,
    TRANSFORMER,
    SWITCH
  }

  /**
   * The ideal transformer of a branch, as it is set.
   *
   * @param ratio the voltage before it over that behind it, each in per unit
   * @param rangePercent how far a tap changer can move the ratio, from end to end; 0 with none
   * @param setVoltage what a controller of the tap changer aims at, in per unit; NaN with none
   */
  public record Tap(double ratio, double shiftDegrees, double rangePercent, double setVoltage) {
    /** That of a line. */
    public static final Tap NONE = new Tap(1, 0, 0, Double.NaN);
  }

  /** Returns the bus at the other end. */
  public int other(int bus) {
    return bus == from ? to : from;
  }
}
