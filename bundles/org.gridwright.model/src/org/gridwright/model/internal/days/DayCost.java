package org.gridwright.model.internal.days;

import org.gridwright.model.internal.days.District.Connection;
import org.gridwright.model.internal.days.District.Storage;

/**
 * A quick estimate of what a day costs at one pair of tariffs. It need not be exact, only go wrong
 * on a mean day as the true cost does.
 */
final class DayCost {
  private static final int NEWTON_STEPS = 4;

  private final Connection connection;
  private final double[] grid;
  private final double[] export;
  private final double hours;

  /** The steps from the cheapest to the dearest. */
  private final int[] order;

  DayCost(Connection connection, double[] grid, double[] export) {
    this.connection = connection;
    this.grid = grid;
    this.export = export;
    hours = 24.0 / grid.length;
    order = new int[grid.length];
    for (int step = 0; step < order.length; step++) {
      int at = step;
      for (; at > 0 && grid[order[at - 1]] > grid[step]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = step;
    }
  }

  /** Returns the cost of buying, selling and curtailing, less what a storage saves. */
  double of(double[] net, Storage storage) {
    double cost = 0;
    double spare = 0;
    double spareWorth = 0;
    for (int step = 0; step < net.length; step++) {
      if (net[step] >= 0) {
        cost += grid[step] * net[step];
      } else {
        double sold = Math.min(-net[step], connection.exportLimitKw());
        double curtailed = -net[step] - sold;
        cost += connection.curtailmentCost() * curtailed - export[step] * sold;
        double taken = Math.min(-net[step], storage.kw());
        double rescued = Math.min(taken, curtailed);
        spare += taken;
        spareWorth += export[step] * (taken - rescued) - connection.curtailmentCost() * rescued;
      }
    }
    if (storage.kw() > 0) {
      cost -= arbitrage(net, storage, spare, spare > 0 ? spareWorth / spare : 0);
    }
    return hours * cost;
  }

  /** One cycle in merit order: the surplus and then the cheapest steps serve the dearest. */
  private double arbitrage(double[] net, Storage storage, double spare, double sparePrice) {
    double efficiency = 1 - storage.lostKw() / storage.kw();
    double wear = storage.wear() / storage.kw();
    double room = storage.kwh() / hours * Math.sqrt(efficiency);
    double saved = 0;
    int cheap = -1;
    int dear = order.length;
    double offered = spare * efficiency;
    double price = sparePrice;
    double wanted = 0;
    while (room > 0 && cheap < dear && dear > 0) {
      if (wanted <= 0) {
        wanted = Math.min(storage.kw(), net[order[--dear]]);
      } else if (offered <= 0) {
        int step = order[++cheap];
        offered = efficiency * (storage.kw() + Math.min(0, net[step]));
        price = grid[step];
      } else {
        double margin = grid[order[dear]] - wear - price / efficiency;
        if (margin <= 0) {
          break;
        }
        double moved = Math.min(room, Math.min(wanted, offered));
        saved += margin * moved;
        room -= moved;
        wanted -= moved;
        offered -= moved;
      }
    }
    return saved;
  }

  /** Returns the highest purchase of a day, once a storage has shaved it. */
  static double peak(double[] net, Storage storage) {
    double level = Math.max(0, highest(net) - storage.kw());
    double room = storage.kwh() * net.length / 24;
    for (int i = 0; i < NEWTON_STEPS && storage.kw() > 0; i++) {
      double excess = -room;
      int above = 0;
      for (double kw : net) {
        if (kw > level) {
          excess += kw - level;
          above++;
        }
      }
      if (excess <= 1e-9 * room) {
        break;
      }
      level += excess / above;
    }
    return level;
  }

  static double highest(double[] values) {
    double highest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      highest = value > highest ? value : highest;
    }
    return highest;
  }
}
