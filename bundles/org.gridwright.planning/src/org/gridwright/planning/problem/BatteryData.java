package org.gridwright.planning.problem;

/**
 * A candidate or existing battery. Its terms of order are those of {@link AssetData}.
 *
 * @param index its place in {@link Problem#assets()}
 * @param hours the kWh that it stores for each kW
 * @param efficiency that of the round trip
 * @param wearCost the cost of discharging a kWh
 */
public record BatteryData(
    int index,
    String name,
    int bus,
    boolean candidate,
    double capacityKw,
    double hours,
    double efficiency,
    double wearCost,
    double upkeepPerKwYear,
    double capitalCostPerKw,
    double costDecline,
    int leadMonths,
    int lifeMonths,
    int firstOrder,
    int lastOrder)
    implements AssetData {
  @Override
  public boolean operatesLike(AssetData other) {
    return other instanceof BatteryData battery
        && bus == battery.bus
        && hours == battery.hours
        && efficiency == battery.efficiency
        && wearCost == battery.wearCost;
  }
}
