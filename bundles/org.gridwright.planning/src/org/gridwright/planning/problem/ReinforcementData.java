package org.gridwright.planning.problem;

/**
 * A candidate that adds to a branch's rating. Its terms of order are those of {@link AssetData}.
 *
 * @param index its place in {@link Problem#assets()}
 * @param bus the bus that the branch feeds
 */
public record ReinforcementData(
    int index,
    String name,
    int bus,
    double capacityKw,
    double upkeepPerKwYear,
    double capitalCostPerKw,
    double costDecline,
    int leadMonths,
    int lifeMonths,
    int firstOrder,
    int lastOrder)
    implements AssetData {
  @Override
  public boolean candidate() {
    return true;
  }

  @Override
  public boolean operatesLike(AssetData other) {
    return other instanceof ReinforcementData && bus == other.bus();
  }
}
