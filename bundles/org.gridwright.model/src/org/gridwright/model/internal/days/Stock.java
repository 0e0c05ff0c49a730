package org.gridwright.model.internal.days;

/**
 * What a battery could hold by now, in lots by their cost. This is the dynamic program of storage
 * with its convex cost-to-go kept as slopes: a lot is paid for only when it is sold.
 */
final class Stock {
  private final double room;

  /** From the cheapest. */
  private final double[] costs;

  private final double[] amounts;
  private int lots;
  private double held;

  Stock(double room, int mostLots) {
    this.room = room;
    costs = new double[mostLots];
    amounts = new double[mostLots];
  }

  /** Adds a lot, and gives up the dearest for which there is no room. */
  void offer(double cost, double amount) {
    if (amount <= 0) {
      return;
    }
    int at = lots++;
    for (; at > 0 && costs[at - 1] > cost; at--) {
      costs[at] = costs[at - 1];
      amounts[at] = amounts[at - 1];
    }
    costs[at] = cost;
    amounts[at] = amount;
    held += amount;
    while (lots > 1 && held - amounts[lots - 1] >= room) {
      held -= amounts[--lots];
    }
    if (held > room) {
      amounts[lots - 1] -= held - room;
      held = room;
    }
  }

  /** Sells the cheapest lots and returns the profit. A later, better sale can take them over. */
  double sell(double price, double most) {
    double profit = 0;
    double left = most;
    int gone = 0;
    while (gone < lots && left > 0 && costs[gone] < price) {
      double sold = Math.min(left, amounts[gone]);
      profit += sold * (price - costs[gone]);
      left -= sold;
      amounts[gone] -= sold;
      gone += amounts[gone] <= 0 ? 1 : 0;
    }
    if (gone > 0) {
      lots -= gone;
      System.arraycopy(costs, gone, costs, 0, lots);
      System.arraycopy(amounts, gone, amounts, 0, lots);
    }
    held -= most - left;
    offer(price, most - left);
    return profit;
  }
}
