package org.gridwright.planning.internal.master;

import java.util.Arrays;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.internal.pricing.DayProgram;
import org.gridwright.planning.internal.pricing.DaySearch;
import org.gridwright.planning.problem.ConsumerData;

/**
 * Looks into a promised saving that the mix is far from keeping. A small one hardly moves the
 * master's prices, so neither a rare event that would keep it nor the lack of any would show there.
 */
public final class LonePromise {
  private LonePromise() {}

  /**
   * Gives each such consumer its cheapest days as columns. False if one is proven to fall short.
   */
  public static boolean mayBeKept(RestrictedMaster master, int nodes) {
    Setting setting = master.setting;
    for (int place = 0; setting.goal.linksConsumers() && place < master.blocks.length; place++) {
      ConsumerData consumer = master.sample.live.get(place);
      Block[] blocks = master.blocks[place];
      double allowance = setting.goal.allowance(consumer, 0, 0);
      double spent =
          Arrays.stream(blocks)
              .mapToDouble(
                  block -> setting.worth(block.rates.day) * block.figures()[Column.SPENDING])
              .sum();
      double tolerance = Tolerance.of(ConsumerPromise.original(setting.problem, consumer, 0));
      if (allowance < 0
          && spent > allowance / 2
          && leastSpending(setting, blocks, -allowance / 10, nodes) > allowance + tolerance) {
        return false;
      }
    }
    return true;
  }

  /** Returns a proven limit on what one member's days add to its spending, to within some money. */
  private static double leastSpending(Setting setting, Block[] blocks, double money, int nodes) {
    double[] prices = new double[Column.CHANGE + setting.problem.timeline().steps()];
    prices[Column.SPENDING] = 1;
    double[] bounds = new double[blocks.length];
    setting.workers.forEach(
        blocks.length,
        (worker, day) -> {
          DaySearch.Answer answer =
              setting
                  .search(worker)
                  .branch(
                      new DayProgram(blocks[day].rates, prices, null),
                      money / blocks.length / setting.worth(day),
                      nodes);
          bounds[day] = setting.worth(day) * answer.bound();
          if (answer.column() != null) {
            blocks[day].consider(answer.column(), prices);
          }
        });
    return Vectors.sum(bounds);
  }
}
