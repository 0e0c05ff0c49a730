package org.gridwright.planning.problem;

import java.util.List;

/**
 * A site, with its units and batteries. Its limits are for the units alone, and its capacity is
 * infinite if the study sets none.
 */
public record SiteData(
    String name,
    double maxCapacityKw,
    int minIntervalMonths,
    List<UnitData> units,
    @Added("[]") List<BatteryData> batteries) {
  /** Makes one with no batteries. */
  public SiteData(String name, double maxCapacityKw, int minIntervalMonths, List<UnitData> units) {
    this(name, maxCapacityKw, minIntervalMonths, units, List.of());
  }
}
