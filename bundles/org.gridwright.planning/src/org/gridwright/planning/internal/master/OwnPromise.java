package org.gridwright.planning.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.problem.ConsumerData;

/**
 * Finds the price of the promise to a consumer of the crowd, which has no row in the master, and
 * the columns that keep it.
 */
public final class OwnPromise {
  private static final int HALVINGS = 10;
  private static final int TRIES = 7;

  private record Swap(int day, Column to, double lossPerRoom) {}

  /** By day. */
  public final Block[] blocks;

  private final Setting setting;
  private final double allowance;
  private final Block[] like;

  /** By day, the other prices. */
  private final double[][] prices;

  private double price;
  private boolean holdsEnergy;

  /** Takes by day about the prices of the consumer that stands for it, and may change them. */
  public OwnPromise(RestrictedMaster master, ConsumerData consumer, double[][] prices) {
    setting = master.setting;
    double margin = master.margin();
    this.prices = prices;
    blocks = setting.blocks(consumer, true, margin);
    like = master.blocks[master.sample.place(consumer)];
    Arrays.stream(blocks).forEach(block -> block.basis = like[block.rates.day].basis);
    boolean spansDays = setting.goal.daysCovered() > 1;
    allowance = spansDays ? setting.goal.allowance(consumer, 0, margin) : Double.POSITIVE_INFINITY;
    price = spansDays ? prices[0][Column.SPENDING] : 0;
  }

  /** Returns a day's prices. */
  private double[] prices(int day) {
    if (allowance < Double.POSITIVE_INFINITY) {
      // A dearer promise makes each kWh dearer too, which is taken back while the energy is held.
      double rise = holdsEnergy ? price - prices[day][Column.SPENDING] : 0;
      prices[day][Column.ENERGY] -=
          rise * blocks[day].rates.consumer.tariff().sum(day) / setting.problem.timeline().steps();
      setting.goal.priceSpending(prices[day], price);
    } else {
      prices[day][Column.SPENDING] = 0;
      prices[day][Column.PAY] = 0;
    }
    return prices[day];
  }

  /**
   * Returns a column for each day. The cheapest ones keep the promise with room to spare, which
   * would add up over a crowd. So that room goes to the next best, as in a greedy knapsack.
   */
  public Column[] choose() {
    Column[] chosen = new Column[blocks.length];
    Arrays.setAll(chosen, this::cheapest);
    boolean withPay = price >= paidFrom();
    // Room that is left saves the aggregator pay.
    double worthOfRoom = price - (withPay ? Math.max(0, paidFrom()) : 0);
    double room = allowance - spent(withPay);
    List<Swap> swaps = new ArrayList<>();
    for (int day = 0; worthOfRoom > 0 && day < blocks.length; day++) {
      for (int i = 0; i < blocks[day].size(); i++) {
        Column other = blocks[day].column(i);
        double more = spending(other, withPay) - spending(chosen[day], withPay);
        double loss = other.at(prices[day]) - chosen[day].at(prices[day]);
        if (more > 0 && loss < worthOfRoom * more) {
          swaps.add(new Swap(day, other, loss / more));
        }
      }
    }
    swaps.sort(Comparator.comparingDouble(Swap::lossPerRoom));
    for (Swap swap : swaps) {
      double more =
          setting.worth(swap.day)
              * (spending(swap.to, withPay) - spending(chosen[swap.day], withPay));
      if (more > 0 && more <= room) {
        room -= more;
        chosen[swap.day] = swap.to;
      }
    }
    return chosen;
  }

  private Column cheapest(int day) {
    Column known = blocks[day].cheapest(prices(day));
    return known == null ? blocks[day].rates.unchanged() : known;
  }

  /**
   * Prices its days and moves the price until the two agree.
   *
   * @param byPay whether it first tries to keep the promise without selling energy to the others
   */
  public void fit(Pricing pricing, int stride, int turn, boolean byPay) {
    for (int attempt = 0; attempt < TRIES; attempt++) {
      // Later rounds only add columns for the new price, which like days can share.
      int every = Math.min(setting.families[0].length, attempt == 0 ? stride : Integer.MAX_VALUE);
      int now = turn + attempt;
      holdsEnergy = byPay && attempt < TRIES - 3;
      setting.workers.forEach(
          setting.families.length,
          (worker, i) ->
              pricing.price(
                  worker, blocks, setting.families[i], this::prices, day -> every, now + i));
      // The next consumer of its stratum starts from here.
      Arrays.stream(blocks).forEach(block -> like[block.rates.day].basis = block.basis);
      double step =
          setting.tuning.promiseStep()
              * Math.pow(4, byPay && !holdsEnergy ? attempt - 4 : attempt)
              * Math.max(1, price);
      if (allowance == Double.POSITIVE_INFINITY
          || findPrice(Math.max(0, price - 2 * step), price + step)) {
        return;
      }
    }
  }

  /**
   * Takes the lowest price within limits at which the cheapest known columns keep the promise, or
   * else the nearer limit. Returns whether it is the price.
   */
  private boolean findPrice(double low, double high) {
    double paid = paidFrom();
    if (!isKept(high, high >= paid)) {
      return false;
    }
    if (isKept(low, low > paid)) {
      return low == 0;
    }
    if (paid < low || paid > high || !isKept(paid, true) || isKept(paid, false)) {
      bisect(low, high, paid);
    }
    return true;
  }

  /** Below the aggregator's own price the consumer gets no pay, and above it all on offer. */
  private double paidFrom() {
    return setting.goal.mayWaive() ? -prices[0][Column.GAIN] : -1;
  }

  private void bisect(double low, double high, double paid) {
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      boolean kept = isKept(middle, middle >= paid);
      high = kept ? middle : high;
      low = kept ? low : middle;
    }
    price = high;
  }

  private boolean isKept(double at, boolean withPay) {
    price = at;
    return spent(withPay) <= allowance;
  }

  private double spent(boolean withPay) {
    double spent = 0;
    for (int day = 0; day < blocks.length; day++) {
      spent += setting.worth(day) * spending(cheapest(day), withPay);
    }
    return spent;
  }

  private static double spending(Column column, boolean withPay) {
    return column.figures()[Column.SPENDING] + (withPay ? 0 : column.figures()[Column.PAY]);
  }
}
