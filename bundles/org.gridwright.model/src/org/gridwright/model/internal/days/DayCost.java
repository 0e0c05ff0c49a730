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

  DayCost(Connection connection, double[] grid, double[] export) {
    this.connection = connection;
    this.grid = grid;
    this.export = export;
    hours = 24.0 / grid.length;
  }

  /** Returns the cost of buying, selling and curtailing, less what a storage saves. */
  double of(double[] net, Storage storage) {
    double cost = 0;
    for (int step = 0; step < net.length; step++) {
      cost += net[step] >= 0 ? grid[step] * net[step] : ofSurplus(step, -net[step]);
    }
    return hours * (storage.kw() > 0 ? cost - arbitrage(net, storage) : cost);
  }

  private double ofSurplus(int step, double kw) {
    double sold = Math.min(kw, connection.exportLimitKw());
    return connection.curtailmentCost() * (kw - sold) - export[step] * sold;
  }

  /** Runs the day twice and counts the second, which starts with what a day before would leave. */
  private double arbitrage(double[] net, Storage storage) {
    double oneWay = Math.sqrt(1 - storage.lostKw() / storage.kw());
    double perOneWay = 1 / oneWay;
    double wear = storage.wear() / storage.kw();
    Stock stock = new Stock(storage.kwh() / hours, 4 * net.length + 1);
    double saved = 0;
    for (int lap = 0; lap < 2; lap++) {
      saved = 0;
      for (int step = 0; step < net.length; step++) {
        double spare = 0;
        if (net[step] >= 0) {
          double most = Math.min(storage.kw(), net[step]);
          saved += stock.sell((grid[step] - wear) * oneWay, most * perOneWay);
        } else {
          spare = Math.min(storage.kw(), -net[step]);
          double forgone = ofSurplus(step, -net[step] - spare) - ofSurplus(step, -net[step]);
          stock.offer(forgone / spare * perOneWay, spare * oneWay);
        }
        stock.offer(grid[step] * perOneWay, (storage.kw() - spare) * oneWay);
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
