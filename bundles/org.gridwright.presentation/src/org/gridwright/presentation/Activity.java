package org.gridwright.presentation;

/**
 * How much some consumers use and respond. Every member and every real day counts.
 *
 * @param baseKwh their energy without the plan
 * @param usedKwh their energy with it
 * @param movedKwh the size of their change, up or down
 * @param hoursCalled their hours in events
 * @param hoursOffered their hours times the programs offered to them
 * @param hours their hours
 */
public record Activity(
    double baseKwh,
    double usedKwh,
    double movedKwh,
    double hoursCalled,
    double hoursOffered,
    double hours) {
  static final Activity NONE = new Activity(0, 0, 0, 0, 0);

  /** Makes the activity of consumers who are offered one program. */
  public Activity(
      double baseKwh, double usedKwh, double movedKwh, double hoursCalled, double hoursOffered) {
    this(baseKwh, usedKwh, movedKwh, hoursCalled, hoursOffered, hoursOffered);
  }

  /** Returns the modification rate, equation (46). */
  public double modificationRate() {
    return baseKwh == 0 ? 0 : movedKwh / baseKwh;
  }

  /** Returns the participation rate, equation (47). */
  public double participationRate() {
    return hoursOffered == 0 ? 0 : hoursCalled / hoursOffered;
  }

  /** Returns the plain share of the time in events, whatever is on offer. */
  public double timeCalled() {
    return hours == 0 ? 0 : hoursCalled / hours;
  }

  Activity plus(Activity other) {
    return new Activity(
        baseKwh + other.baseKwh,
        usedKwh + other.usedKwh,
        movedKwh + other.movedKwh,
        hoursCalled + other.hoursCalled,
        hoursOffered + other.hoursOffered,
        hours + other.hours);
  }
}
