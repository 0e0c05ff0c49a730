package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.milp.Terms;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.Problem;

/**
 * The kW in service, in one month and weather, of an asset and of those that operate like it.
 *
 * @param kw the kW if they are known, and otherwise the most that they can be
 * @param column the column that chooses them, or {@link #KNOWN}
 * @param leastKw the least that whole orders make of them, unless that is 0
 */
public record Capacity(AssetData like, double kw, int column, double leastKw) {
  static final int KNOWN = -1;

  /** Returns what exists in a month, and what some orders add to it. */
  public static List<Capacity> known(Problem problem, List<Order> orders, int weather, int month) {
    List<Capacity> known = new ArrayList<>();
    List<AssetData> assets = problem.assets();
    for (AssetData asset : assets) {
      if (existingKw(asset, month) > 0) {
        known.add(whole(asset));
      }
    }
    for (Order order : orders) {
      AssetData asset = assets.get(order.unit());
      int age = month - order.month() - asset.leadMonths();
      if (order.holdsIn(weather) && age >= 0 && age < asset.lifeMonths()) {
        known.add(whole(asset));
      }
    }
    return known;
  }

  /** Returns an asset that is in service. */
  public static Capacity whole(AssetData asset) {
    return new Capacity(asset, asset.capacityKw(), KNOWN, asset.capacityKw());
  }

  /** Returns the kW in a solution. */
  double kwIn(double[] values) {
    return column == KNOWN ? kw : values[column];
  }

  static double existingKw(AssetData asset, int month) {
    return !asset.candidate() && month < asset.lifeMonths() ? asset.capacityKw() : 0;
  }

  /** Gives a multiple of the kW that are chosen, and returns that multiple of those known. */
  double give(double times, Terms to) {
    if (column == KNOWN) {
      return times * kw;
    }
    to.add(column, times);
    return 0;
  }
}
