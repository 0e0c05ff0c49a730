package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;

/**
 * A candidate's order (3, 4). Its binary columns say "ordered by month m", and never fall: that
 * makes every rule over them short, and a branch on one splits the months in two.
 */
public final class Candidate {
  private final UnitData unit;
  private final int firstColumn;

  Candidate(LinearModel model, Object owner, Timeline timeline, UnitData unit, double probability) {
    this.unit = unit;
    firstColumn = model.columns();
    for (int month = unit.firstOrder(); month <= unit.lastOrder(); month++) {
      model.addBinary(
          "ordered_by", new Owner(owner, timeline.yearMonth(month)), LinearModel.NO_INDEX);
    }
    for (int month = unit.firstOrder(); month <= unit.lastOrder(); month++) {
      orderedIn(
          month,
          month,
          probability * (investment(timeline, month) + upkeep(timeline, unit, month)),
          model::addCost);
      if (month > unit.firstOrder()) {
        LinearModel.Row row =
            model.addRow(
                "order_once", new Owner(owner, timeline.yearMonth(month)), LinearModel.NO_INDEX);
        orderedIn(month, month, 1, row);
        row.atLeast(0);
      }
    }
  }

  /** Returns the unit. */
  public UnitData unit() {
    return unit;
  }

  /** Returns the column for its first month; those of later months follow. */
  public int firstColumn() {
    return firstColumn;
  }

  /** Returns the number of months in which it may be ordered. */
  public int months() {
    return unit.lastOrder() - unit.firstOrder() + 1;
  }

  /** Gives a multiple of "it is ordered in one of these months". */
  void orderedIn(int first, int last, double times, Terms to) {
    if (first <= unit.lastOrder() && last >= unit.firstOrder()) {
      to.add(firstColumn + Math.min(last, unit.lastOrder()) - unit.firstOrder(), times);
      if (first > unit.firstOrder()) {
        to.add(firstColumn + first - 1 - unit.firstOrder(), -times);
      }
    }
  }

  /** Gives a multiple of its kW in service in a month. */
  public void capacity(int month, double times, Terms to) {
    int last = month - unit.leadMonths();
    orderedIn(Math.max(0, last - unit.lifeMonths() + 1), last, times * unit.capacityKw(), to);
  }

  double price(int month) {
    return price(unit, month);
  }

  /** Returns what is paid for a unit that is ordered in a month. */
  public static double price(UnitData unit, int month) {
    return unit.capacityKw()
        * unit.capitalCostPerKw()
        * Math.pow(1 - unit.costDecline(), month / 12.0);
  }

  /** Returns the month of its order in a solution, or -1. */
  int orderIn(double[] values) {
    for (int i = 0; i < months(); i++) {
      if (values[firstColumn + i] > 0.5) {
        return unit.firstOrder() + i;
      }
    }
    return -1;
  }

  /** The price, less the salvage of the life that is left when the horizon ends. */
  private double investment(Timeline timeline, int month) {
    double left =
        Math.max(
            0, 1 - (double) (timeline.months() - month - unit.leadMonths()) / unit.lifeMonths());
    return price(month) * (timeline.discount(month) - left * timeline.discount(timeline.months()));
  }

  static double upkeep(Timeline timeline, UnitData unit, int order) {
    int first = order + unit.leadMonths();
    double months = 0;
    for (int month = first;
        month < timeline.months() && month - first < unit.lifeMonths();
        month++) {
      months += timeline.discount(month);
    }
    return unit.capacityKw() * unit.upkeepPerKwYear() / 12 * months;
  }
}
