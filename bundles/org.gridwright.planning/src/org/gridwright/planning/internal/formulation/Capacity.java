package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.milp.Terms;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.Asset;
import org.gridwright.planning.problem.Problem;

/**
 * The kW in service, in one month and weather, of an asset and of those that operate like it.
 *
 * @param kw the kW if they are known, and otherwise the most that they can be
 * @param column the column that chooses them, or {@link #KNOWN}
 */
public record Capacity(Asset like, double kw, int column) {
  static final int KNOWN = -1;

  /** Returns what exists in a month, and what some orders add to it. */
  public static List<Capacity> known(Problem problem, List<Order> orders, int weather, int month) {
    List<Capacity> known = new ArrayList<>();
    for (Asset asset : problem.assets()) {
      if (existingKw(asset, month) > 0) {
        known.add(new Capacity(asset, asset.capacityKw(), KNOWN));
      }
    }
    for (Order order : orders) {
      Asset asset = problem.assets().get(order.unit());
      int age = month - order.month() - asset.leadMonths();
      if (order.holdsIn(weather) && age >= 0 && age < asset.lifeMonths()) {
        known.add(new Capacity(asset, asset.capacityKw(), KNOWN));
      }
    }
    return known;
  }

  static double existingKw(Asset asset, int month) {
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
