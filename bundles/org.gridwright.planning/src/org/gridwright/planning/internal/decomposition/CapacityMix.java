package org.gridwright.planning.internal.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.decomposition.OrderTable.Column;
import org.gridwright.planning.plan.Order;

/**
 * The capacity in the master. While it is free, each unit may be ordered in parts, and the parts
 * follow the prices.
 */
final class CapacityMix {
  /** A limit's stiffness, as a share of what supply has for the units in it. */
  private static final double LIMIT_STIFFNESS = 0.25;

  final OrderTable table;

  /** By unit and month, the share that is ordered by then. */
  private final double[][] ordered;

  // By the table's rows.
  private final double[] activity;
  private final double[] anchor;
  private final double[] price;
  private final double[] stiffness;
  private final double[] unitSize;

  private double[][] fixed;

  CapacityMix(OrderTable table) {
    this.table = table;
    ordered = table.units.stream().map(unit -> new double[unit.length]).toArray(double[][]::new);
    activity = new double[table.limits.length];
    anchor = new double[activity.length];
    price = new double[activity.length];
    stiffness = new double[activity.length];
    unitSize = new double[activity.length];
  }

  /** Returns a day's output by fleet, weather and step; 0 in a weather that is not the fleet's. */
  double[][][] outputs(int day) {
    double[][][] outputs =
        new double[table.fleets.size()][table.problem.weathers().size()]
            [table.problem.timeline().steps()];
    for (int fleet = 0; fleet < outputs.length; fleet++) {
      for (int weather : table.fleets.get(fleet).weathers()) {
        outputs[fleet][weather] = table.fleets.get(fleet).outputs().get(weather).day(day);
      }
    }
    return outputs;
  }

  double kw(int fleet, int day) {
    int row = table.row(fleet, day);
    return Math.max(0, fixed == null ? activity[row] : fixed[fleet][row % table.months]);
  }

  /** Returns the capacity times a factor, by fleet and month. */
  double[][] times(double factor) {
    return IntStream.range(0, table.fleets.size())
        .mapToObj(
            fleet ->
                (fixed == null
                        ? Arrays.stream(activity, fleet * table.months, (fleet + 1) * table.months)
                        : Arrays.stream(fixed[fleet]))
                    .map(kw -> factor * kw)
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Takes another's parts and the prices of its limits, if it has as many of each. */
  boolean takeFrom(CapacityMix other) {
    if (other.anchor.length != anchor.length
        || other.ordered.length != ordered.length
        || IntStream.range(0, ordered.length)
            .anyMatch(unit -> other.ordered[unit].length != ordered[unit].length)) {
      return false;
    }
    System.arraycopy(
        other.anchor, table.firstLimit, anchor, table.firstLimit, anchor.length - table.firstLimit);
    for (int unit = 0; unit < ordered.length; unit++) {
      for (int i = 0; i < ordered[unit].length; i++) {
        setShare(table.units.get(unit)[i], ordered[unit], i, other.ordered[unit][i]);
      }
    }
    return true;
  }

  /** Fixes the kW by fleet and month. What they cost is then left out. */
  void fix(double[][] kw) {
    fixed = kw;
  }

  /**
   * Returns whole orders near the parts: each unit as soon as half of it is ordered and the limits
   * allow.
   */
  List<Order> rounded() {
    int[] places = table.units.stream().mapToInt(unit -> unit.length).toArray();
    double[] used = new double[activity.length];
    for (int month = 0; month < table.months; month++) {
      for (int unit = 0; unit < places.length; unit++) {
        int i = month - table.firstMonth(unit);
        if (i >= 0
            && i < places[unit]
            && ordered[unit][i] >= 0.5
            && fits(table.units.get(unit), i, used)) {
          places[unit] = i;
        }
      }
    }
    return table.orders(places);
  }

  /** Adds an order to what is used of the limits, if it keeps them. */
  private boolean fits(Column[] unit, int first, double[] used) {
    double[] after = used.clone();
    for (int i = first; i < unit.length; i++) {
      for (int entry = 0; entry < unit[i].rows().length; entry++) {
        after[unit[i].rows()[entry]] += unit[i].values()[entry];
      }
    }
    boolean fits = IntStream.range(0, after.length).allMatch(row -> table.holds(row, after[row]));
    if (fits) {
      System.arraycopy(after, 0, used, 0, used.length);
    }
    return fits;
  }

  /**
   * Moves the limits' anchors a share of the way to their prices, and each order towards the months
   * that pay.
   */
  void follow(Market[] markets, double share) {
    if (fixed != null) {
      return;
    }
    takePrices(markets);
    for (int row = table.firstLimit; row < price.length; row++) {
      anchor[row] += share * (price(row) - anchor[row]);
    }
    for (int unit = 0; unit < ordered.length; unit++) {
      move(table.units.get(unit), ordered[unit]);
    }
  }

  private double price(int row) {
    return row < table.firstLimit
        ? price[row]
        : Math.max(0, anchor[row] + stiffness[row] * (activity[row] - table.limits[row]));
  }

  private void takePrices(Market[] markets) {
    Arrays.fill(price, 0, table.firstLimit, 0);
    Arrays.fill(stiffness, 0, table.firstLimit, 0);
    for (Market market : markets) {
      for (int fleet = 0; fleet < table.fleets.size(); fleet++) {
        price[table.row(fleet, market.day)] -= market.capacityValue[fleet];
        stiffness[table.row(fleet, market.day)] += market.capacityStiffness[fleet];
      }
    }
    if (table.firstLimit < stiffness.length && stiffness[table.firstLimit] == 0) {
      stiffenLimits();
    }
  }

  private void stiffenLimits() {
    double[] supply = new double[stiffness.length];
    double[] own = new double[stiffness.length];
    for (Column[] unit : table.units) {
      double[] curvatures = curvatures(unit);
      for (int i = 0; i < unit.length; i++) {
        for (int entry = 0; entry < unit[i].rows().length; entry++) {
          double value = unit[i].values()[entry];
          supply[unit[i].rows()[entry]] += Math.abs(value) * Math.sqrt(curvatures[i]);
          own[unit[i].rows()[entry]] += value * value;
        }
      }
    }
    for (int row = table.firstLimit; row < stiffness.length; row++) {
      stiffness[row] = own[row] > 0 ? LIMIT_STIFFNESS * Math.pow(supply[row] / own[row], 2) : 1;
    }
  }

  /**
   * Returns how fast each column's reduced cost can rise, even if all of its unit's move at once.
   */
  private double[] curvatures(Column[] unit) {
    Arrays.fill(unitSize, 0);
    for (Column column : unit) {
      for (int entry = 0; entry < column.rows().length; entry++) {
        unitSize[column.rows()[entry]] += Math.abs(column.values()[entry]);
      }
    }
    double[] curvatures = new double[unit.length];
    for (int i = 0; i < unit.length; i++) {
      curvatures[i] = 1e-9;
      for (int entry = 0; entry < unit[i].rows().length; entry++) {
        int row = unit[i].rows()[entry];
        curvatures[i] += stiffness[row] * Math.abs(unit[i].values()[entry]) * unitSize[row];
      }
    }
    return curvatures;
  }

  private double reducedCost(Column column) {
    double cost = column.cost();
    for (int entry = 0; entry < column.rows().length; entry++) {
      cost += column.values()[entry] * price(column.rows()[entry]);
    }
    return cost;
  }

  /** Takes a Newton step in each month, and pools neighbours until "ordered by" never falls. */
  private void move(Column[] unit, double[] shares) {
    double[] weights = curvatures(unit);
    double[] sums = new double[unit.length];
    int[] ends = new int[unit.length];
    int pools = 0;
    for (int i = 0; i < unit.length; i++) {
      weights[pools] = weights[i];
      sums[pools] = weights[pools] * shares[i] - reducedCost(unit[i]);
      for (;
          pools > 0 && sums[pools - 1] * weights[pools] >= sums[pools] * weights[pools - 1];
          pools--) {
        sums[pools - 1] += sums[pools];
        weights[pools - 1] += weights[pools];
      }
      ends[pools++] = i + 1;
    }
    for (int pool = 0; pool < pools; pool++) {
      double share = Math.max(0, Math.min(1, sums[pool] / weights[pool]));
      for (int i = pool == 0 ? 0 : ends[pool - 1]; i < ends[pool]; i++) {
        setShare(unit[i], shares, i, share);
      }
    }
  }

  private void setShare(Column column, double[] shares, int i, double share) {
    for (int entry = 0; share != shares[i] && entry < column.rows().length; entry++) {
      int row = column.rows()[entry];
      activity[row] += (share - shares[i]) * column.values()[entry];
      price[row] += (share - shares[i]) * column.values()[entry] * stiffness[row];
    }
    shares[i] = share;
  }

  /** Returns what the orders cost, with what they exceed of their limits at its price. */
  double cost() {
    if (fixed != null) {
      return 0;
    }
    double cost = table.constant;
    for (int unit = 0; unit < ordered.length; unit++) {
      for (int i = 0; i < ordered[unit].length; i++) {
        cost += table.units.get(unit)[i].cost() * ordered[unit][i];
      }
    }
    for (int row = table.firstLimit; row < price.length; row++) {
      cost += price(row) * Math.max(0, activity[row] - table.limits[row]);
    }
    return cost;
  }

  /**
   * Returns a limit on any orders' cost less the value of their capacity at the markets' prices.
   */
  double bound(Market[] markets) {
    takePrices(markets);
    if (fixed != null) {
      return IntStream.range(0, table.firstLimit)
          .mapToDouble(row -> price[row] * fixed[row / table.months][row % table.months])
          .sum();
    }
    double bound = table.constant;
    for (int row = table.firstLimit; row < price.length; row++) {
      bound -= price(row) * table.limits[row];
    }
    for (Column[] unit : table.units) {
      double fromHere = 0;
      double least = 0;
      for (int i = unit.length - 1; i >= 0; i--) {
        fromHere += reducedCost(unit[i]);
        least = Math.min(least, fromHere);
      }
      bound += least;
    }
    return bound;
  }
}
