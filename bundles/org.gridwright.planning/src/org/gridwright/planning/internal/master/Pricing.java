package org.gridwright.planning.internal.master;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.internal.pricing.DayProgram;
import org.gridwright.planning.internal.pricing.DaySearch;
import org.gridwright.planning.internal.pricing.Rates;
import org.gridwright.planning.internal.pricing.SavedBasis;
import org.gridwright.planning.problem.ConsumerData;

/** Has like days of one consumer answer their prices, and share their answers. */
public final class Pricing {
  private final Setting setting;

  /** The money that inexact answers of all blocks may cost. */
  private final double money;

  /**
   * The nodes of a block's search beyond its first dive. With none, a bound is its relaxation's.
   */
  private final int nodes;

  /** Takes the money that inexact answers may cost, and a block's nodes. */
  public Pricing(Setting setting, double money, int nodes) {
    this.setting = setting;
    this.money = money;
    this.nodes = nodes;
  }

  /** Returns the same with a factor on the error that it allows. */
  public Pricing with(double leeway) {
    return new Pricing(setting, money * leeway, nodes);
  }

  /**
   * Prices some of a family's days, and every day that has no column yet.
   *
   * @param blocks by day
   * @param periods by day, it is priced in one of so many turns
   * @return by place in the family, an estimate of what one member's best answer gains on its known
   *     columns
   * @throws ColumnGeneration.NoSchedule if a day has none
   */
  double[] price(
      int worker,
      Block[] blocks,
      int[] family,
      IntFunction<double[]> byDay,
      IntUnaryOperator periods,
      int turn) {
    double[][] prices = new double[family.length][];
    Arrays.setAll(prices, i -> byDay.apply(family[i]));
    double[] known = new double[family.length];
    Arrays.setAll(known, i -> blocks[family[i]].leastPrice(prices[i]));
    double[] gains = new double[family.length];
    SavedBasis latest = null;
    for (int i = 0; i < family.length; i++) {
      Block block = blocks[family[i]];
      int period =
          block.size() == 0 || Double.isNaN(block.growth) && block.size() == 1
              ? 1
              : periods.applyAsInt(family[i]);
      // A prime step visits every place in turn, and not in order.
      if ((i + 97L * turn) % period != 0) {
        continue;
      }
      boolean own =
          latest == null || block.basis != null && (period <= 1 || Double.isNaN(block.growth));
      DayProgram program =
          new DayProgram(block.rates, prices[i], block.choices).from(own ? block.basis : latest);
      DaySearch.Answer answer =
          setting
              .search(worker)
              .branch(program, setting.sizes.tolerance(block.rates, money), nodes);
      latest = answer.basis();
      block.basis = latest;
      if (answer.bound() == Double.POSITIVE_INFINITY && block.size() == 0) {
        throw new ColumnGeneration.NoSchedule();
      }
      if (answer.column() != null) {
        double price = answer.column().at(prices[i]);
        gains[i] =
            Double.isFinite(known[i]) ? period * Math.max(0, known[i] - price) : Math.abs(price);
        block.consider(answer.column(), prices[i]);
        share(answer.column(), block, blocks, family, prices);
      }
    }
    return gains;
  }

  private static void share(
      Column column, Block from, Block[] blocks, int[] family, double[][] prices) {
    for (int i = 0; !Double.isNaN(from.growth) && i < family.length; i++) {
      Block other = blocks[family[i]];
      if (other != from && !Double.isNaN(other.growth)) {
        other.borrow(other.rates.grown(column, other.growth / from.growth), prices[i]);
        other.basis = other.basis == null ? from.basis : other.basis;
      }
    }
  }

  /**
   * Returns a proven limit on what one member's days cost, by place in a family.
   *
   * @param like by day, the blocks of the consumer that stands for it
   */
  double[] bounds(
      int worker, ConsumerData consumer, int[] family, Block[] like, IntFunction<double[]> byDay) {
    double[] bounds = new double[family.length];
    SavedBasis latest = like[family[0]].basis;
    for (int i = 0; i < family.length; i++) {
      Rates rates = setting.rates(consumer, family[i], !setting.goal.linksConsumers(), 0);

      DayProgram program = new DayProgram(rates, byDay.apply(family[i]), null).from(latest);
      double tolerance = setting.sizes.tolerance(rates, money);
      DaySearch search = setting.search(worker);
      DaySearch.Answer answer =
          nodes == 0 ? search.relax(program, tolerance) : search.branch(program, tolerance, nodes);
      latest = answer.basis();
      // The live consumers come first, and leave the crowd a start at these prices.
      if (like[family[i]].rates.consumer == consumer) {
        like[family[i]].basis = latest;
      }
      bounds[i] = answer.bound();
    }
    return bounds;
  }
}
