package org.gridwright.planning.problem;

import java.util.List;
import org.gridwright.model.study.Technology;

/**
 * A candidate or existing unit. An existing one behaves as if ordered for nothing in month 0.
 *
 * @param index its place in {@link Problem#units()}
 * @param outputs its output as a share of capacity, by weather; units on one profile share one
 *     object
 * @param lifeMonths its months in service
 * @param firstOrder the first month in which a candidate may be ordered
 * @param lastOrder the last such month, which is before the first if there is none
 */
public record UnitData(
    int index,
    String name,
    Technology technology,
    boolean candidate,
    double capacityKw,
    List<Series> outputs,
    double upkeepPerKwYear,
    double capitalCostPerKw,
    double costDecline,
    int leadMonths,
    int lifeMonths,
    int firstOrder,
    int lastOrder,
    @Added("-1") int bus)
    implements AssetData {
  /** Makes one at the grid connection. */
  public UnitData(
      int index,
      String name,
      Technology technology,
      boolean candidate,
      double capacityKw,
      List<Series> outputs,
      double upkeepPerKwYear,
      double capitalCostPerKw,
      double costDecline,
      int leadMonths,
      int lifeMonths,
      int firstOrder,
      int lastOrder) {
    this(
        index,
        name,
        technology,
        candidate,
        capacityKw,
        outputs,
        upkeepPerKwYear,
        capitalCostPerKw,
        costDecline,
        leadMonths,
        lifeMonths,
        firstOrder,
        lastOrder,
        BusData.GRID);
  }

  @Override
  public boolean operatesLike(AssetData other) {
    return other instanceof UnitData unit && bus == unit.bus && outputs.equals(unit.outputs);
  }
}
