package org.gridwright.presentation.flow;

/**
 * A limit that the AC power flow breaks. Its figures are in kW, or per unit for a voltage.
 *
 * @param bus {@link org.gridwright.planning.problem.BusData#GRID} for the import limit
 * @param value the worst, with the {@code limit} that it breaks and its {@code month}
 * @param hours over the horizon, expected over the weathers
 * @param margin the most by which the linear model flatters a step that breaks the limit; a plan
 *     that is made with a limit so much tighter keeps the true one
 */
public record Breach(
    Limit kind,
    int bus,
    double value,
    double limit,
    int month,
    int firstMonth,
    double hours,
    double margin) {

  /** What is limited. */
  public enum Limit {
    IMPORT,
    RATING,
    MIN_VOLTAGE,
    MAX_VOLTAGE
  }

  /** Returns by what share of the limit the worst value passes it. */
  public double excess() {
    return Math.abs(value - limit) / limit;
  }

  Breach plus(Breach other) {
    Breach worse = other.excess() > excess() ? other : this;
    return new Breach(
        kind,
        bus,
        worse.value,
        worse.limit,
        worse.month,
        Math.min(firstMonth, other.firstMonth),
        hours + other.hours,
        Math.max(margin, other.margin));
  }
}
