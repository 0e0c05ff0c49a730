package org.gridwright.planning.internal.orders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.milp.LinearModel;
import org.gridwright.planning.internal.formulation.Candidate;
import org.gridwright.planning.internal.formulation.Orders;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.Problem;

/**
 * The orders' columns by unit and month, for methods that move one unit at a time. Its rows are
 * each fleet's kW by month, and then the limits on orders.
 */
public final class OrderTable {
  /** The column "ordered by this month". */
  record Column(double cost, int[] rows, double[] values) {}

  final Problem problem;
  final List<Orders.Fleet> fleets;
  final List<Column[]> units = new ArrayList<>();
  final int months;
  final int firstLimit;

  /** By row, the upper limit of those that have one. */
  final double[] limits;

  private final LinearModel model = new LinearModel();
  private final Orders orders;
  private final List<Candidate> candidates;
  private final int columns;

  /** Lays out a problem's orders. */
  public OrderTable(Problem problem) {
    this.problem = problem;

    orders = new Orders(model, problem);
    fleets = orders.fleets();
    candidates = fleets.stream().flatMap(fleet -> fleet.candidates().stream()).toList();
    months = problem.timeline().months();

    columns = model.columns();
    firstLimit = fleets.size() * months;
    limits = new double[firstLimit + orders.limitRows().size()];
    List<Map<Integer, Double>> entries =
        Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(columns).toList();
    for (int row = 0; row < firstLimit; row++) {
      int here = row;
      fleets
          .get(row / months)
          .candidates()
          .forEach(
              c -> c.capacity(here % months, 1, (column, kw) -> entries.get(column).put(here, kw)));
    }
    for (int row = firstLimit; row < limits.length; row++) {
      int limit = orders.limitRows().get(row - firstLimit);
      limits[row] = model.rowUpper(limit);
      for (int entry = model.rowStart(limit); entry < model.rowStart(limit + 1); entry++) {
        entries.get(model.entryColumn(entry)).put(row, model.entryValue(entry));
      }
    }
    for (Candidate candidate : candidates) {
      units.add(
          IntStream.range(candidate.firstColumn(), candidate.firstColumn() + candidate.months())
              .mapToObj(
                  column ->
                      new Column(
                          model.cost(column),
                          entries.get(column).keySet().stream().mapToInt(row -> row).toArray(),
                          entries.get(column).values().stream()
                              .mapToDouble(value -> value)
                              .toArray()))
              .toArray(Column[]::new));
    }
  }

  /** Tells whether there is nothing to order. */
  public boolean isEmpty() {
    return units.isEmpty();
  }

  /** Returns the kW that some orders put in service, by fleet and month. */
  public double[][] capacity(List<Order> chosen) {
    return orders.capacityIn(values(chosen));
  }

  /** Returns the investment and the upkeep under some orders, that of existing assets included. */
  double cost(List<Order> chosen) {
    return model.objective(values(chosen));
  }

  private double[] values(List<Order> chosen) {
    double[] values = new double[columns];
    orders.write(chosen, values);
    return values;
  }

  /**
   * Returns whole orders near some in part: each as soon as half is ordered and the limits allow.
   */
  public List<Order> rounded(double[] parts) {
    int[] places = units.stream().mapToInt(unit -> unit.length).toArray();
    double[] used = new double[limits.length];
    for (int month = 0; month < months; month++) {
      for (int unit = 0; unit < places.length; unit++) {
        int i = month - firstMonth(unit);
        if (i >= 0
            && i < places[unit]
            && parts[candidates.get(unit).firstColumn() + i] >= 0.5
            && fits(units.get(unit), i, used)) {
          places[unit] = i;
        }
      }
    }
    return orders(places);
  }

  /** Adds an order to what is used of the limits, if it keeps them. */
  private boolean fits(Column[] unit, int first, double[] used) {
    double[] after = used.clone();
    for (int i = first; i < unit.length; i++) {
      for (int entry = 0; entry < unit[i].rows().length; entry++) {
        after[unit[i].rows()[entry]] += unit[i].values()[entry];
      }
    }
    boolean fits = IntStream.range(0, after.length).allMatch(row -> holds(row, after[row]));
    if (fits) {
      System.arraycopy(after, 0, used, 0, used.length);
    }
    return fits;
  }

  /** Returns the month of a unit's first column. */
  int firstMonth(int unit) {
    return candidates.get(unit).asset().firstOrder();
  }

  /** Tells whether a row is within its limit, but for rounding. */
  boolean holds(int row, double activity) {
    return row < firstLimit || activity <= limits[row] + 1e-7 + 1e-12 * limits[row];
  }

  /**
   * Returns each unit's first column that is 1 under some orders, or its number of columns if it is
   * not ordered.
   */
  int[] places(List<Order> chosen) {
    double[] values = values(chosen);
    return candidates.stream()
        .mapToInt(
            c ->
                (int)
                    Arrays.stream(values, c.firstColumn(), c.firstColumn() + c.months())
                        .filter(value -> value == 0)
                        .count())
        .toArray();
  }

  /** The reverse of {@link #places}. */
  List<Order> orders(int[] places) {
    double[] values = new double[columns];
    for (int unit = 0; unit < places.length; unit++) {
      int first = candidates.get(unit).firstColumn();
      Arrays.fill(values, first + places[unit], first + units.get(unit).length, 1);
    }
    return orders.ordersIn(values);
  }
}
