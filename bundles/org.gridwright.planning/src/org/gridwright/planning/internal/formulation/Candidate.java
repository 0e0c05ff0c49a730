package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.Timeline;

/**
 * A candidate's order (3, 4). Its binary columns say "ordered by month m", and never fall: that
 * makes every rule over them short, and a branch on one splits the months in two.
 */
public final class Candidate {
  private final AssetData asset;
  private final int firstColumn;

  Candidate(
      LinearModel model, Object owner, Timeline timeline, AssetData asset, double probability) {
    this.asset = asset;
    firstColumn = model.columns();
    for (int month = asset.firstOrder(); month <= asset.lastOrder(); month++) {
      model.addBinary(
          "ordered_by", new Owner(owner, timeline.yearMonth(month)), LinearModel.NO_INDEX);
    }
    for (int month = asset.firstOrder(); month <= asset.lastOrder(); month++) {
      orderedIn(
          month,
          month,
          probability
              * (price(month) * netShare(timeline, asset, month) + upkeep(timeline, asset, month)),
          model::addCost);
      if (month > asset.firstOrder()) {
        LinearModel.Row row =
            model.addRow(
                "order_once", new Owner(owner, timeline.yearMonth(month)), LinearModel.NO_INDEX);
        orderedIn(month, month, 1, row);
        row.atLeast(0);
      }
    }
  }

  /** Returns the asset. */
  public AssetData asset() {
    return asset;
  }

  /** Returns the column for its first month; those of later months follow. */
  public int firstColumn() {
    return firstColumn;
  }

  /** Returns the number of months in which it may be ordered. */
  public int months() {
    return asset.lastOrder() - asset.firstOrder() + 1;
  }

  /** Gives a multiple of "it is ordered in one of these months". */
  void orderedIn(int first, int last, double times, Terms to) {
    if (first <= asset.lastOrder() && last >= asset.firstOrder()) {
      to.add(firstColumn + Math.min(last, asset.lastOrder()) - asset.firstOrder(), times);
      if (first > asset.firstOrder()) {
        to.add(firstColumn + first - 1 - asset.firstOrder(), -times);
      }
    }
  }

  /** Tells whether it can be in service in a month. */
  boolean canServe(int month) {
    int latest = month - asset.leadMonths();
    return latest >= asset.firstOrder() && latest - asset.lifeMonths() < asset.lastOrder();
  }

  /** Gives a multiple of its kW in service in a month. */
  public void capacity(int month, double times, Terms to) {
    int last = month - asset.leadMonths();
    orderedIn(Math.max(0, last - asset.lifeMonths() + 1), last, times * asset.capacityKw(), to);
  }

  double price(int month) {
    return price(asset, month);
  }

  /** Returns what is paid for an asset that is ordered in a month. */
  public static double price(AssetData asset, int month) {
    return asset.capacityKw()
        * asset.capitalCostPerKw()
        * Math.pow(1 - asset.costDecline(), month / 12.0);
  }

  /** Returns the month of its order in a solution, or -1. */
  int orderIn(double[] values) {
    for (int i = 0; i < months(); i++) {
      if (values[firstColumn + i] > 0.5) {
        return asset.firstOrder() + i;
      }
    }
    return -1;
  }

  /** Returns the present value of 1 of its price, less the salvage when the horizon ends. */
  public static double netShare(Timeline timeline, AssetData asset, int month) {
    double left =
        Math.max(
            0, 1 - (double) (timeline.months() - month - asset.leadMonths()) / asset.lifeMonths());
    return timeline.discount(month) - left * timeline.discount(timeline.months());
  }

  /** Returns the present value of an asset's O&amp;M, if it is ordered in some month. */
  public static double upkeep(Timeline timeline, AssetData asset, int order) {
    int first = order + asset.leadMonths();
    double months = 0;
    for (int month = first;
        month < timeline.months() && month - first < asset.lifeMonths();
        month++) {
      months += timeline.discount(month);
    }
    return asset.capacityKw() * asset.upkeepPerKwYear() / 12 * months;
  }
}
