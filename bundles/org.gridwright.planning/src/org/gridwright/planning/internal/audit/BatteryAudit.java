package org.gridwright.planning.internal.audit;

import static org.gridwright.planning.internal.audit.Faults.exceeds;

import org.gridwright.planning.plan.Storage;
import org.gridwright.planning.problem.BatteryData;

/** A battery's power, its energy, and the circle of its stored energy around the day. */
final class BatteryAudit {
  private BatteryAudit() {}

  /** Returns what is wrong in one step, for some kW in service, or null. */
  static String faultIn(BatteryData battery, double kw, Storage day, int step) {
    double charge = day.charge()[step];
    double discharge = day.discharge()[step];
    double stored = day.stored()[step];
    double size = battery.capacityKw();
    int steps = day.stored().length;
    double oneWay = Math.sqrt(battery.efficiency());
    double next = stored + 24.0 / steps * (oneWay * charge - discharge / oneWay);
    if (exceeds(-Math.min(Math.min(charge, discharge), stored), 0, size)) {
      return "has a negative flow or store";
    } else if (kw == 0 && exceeds(Math.max(charge + discharge, stored), 0, size)) {
      return "runs while it is not in service";
    } else if (exceeds(charge + discharge, kw, size)) {
      return "charges and discharges more than its power";
    } else if (exceeds(stored, battery.hours() * kw, size)) {
      return "stores more than it holds";
    } else if (exceeds(Math.abs(next - day.stored()[(step + 1) % steps]), 0, size)) {
      return "has a stored energy that does not follow from its flows";
    }
    return null;
  }
}
