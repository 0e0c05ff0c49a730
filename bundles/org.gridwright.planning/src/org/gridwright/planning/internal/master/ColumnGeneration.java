package org.gridwright.planning.internal.master;

import static org.gridwright.milp.support.Vectors.addTo;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.internal.run.Tuning;

/**
 * Alternates between pricing the blocks and solving the restricted master. Pricing is partial: a
 * day is priced the more often, the more its new columns have gained.
 */
public final class ColumnGeneration {
  /** Ends the work: a block has no schedule that keeps its own promise. */
  public static final class NoSchedule extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoSchedule() {
      super(null, null, false, false);
    }
  }

  private final Setting setting;
  private final Search search;
  private int turn;

  /** Reports each round to a search. */
  public ColumnGeneration(Setting setting, Search search) {
    this.setting = setting;
    this.search = search;
  }

  /** Gives a new master its first columns and solves it. */
  public void begin(RestrictedMaster master, double distance, double money) {
    if (Arrays.stream(master.blocks).flatMap(Arrays::stream).anyMatch(block -> block.size() == 0)) {
      price(master, money, 0, day -> setting.tuning.stride());
    }
    master.solve(distance, Math.max(money, setting.sizes.stake / 100));
  }

  /**
   * Goes on from a solved master for at most some rounds.
   *
   * @param nodes those of a block's search
   * @param giveUp asked after each round
   * @return whether no more than about some money is left to gain
   */
  public boolean converge(
      RestrictedMaster master, double money, int rounds, int nodes, BooleanSupplier giveUp) {
    Tuning tuning = setting.tuning;
    double gain = master.error() / tuning.roughness();
    double[] byDay = null;
    for (int round = 0; round < rounds && !giveUp.getAsBoolean(); round++) {
      double[] latest =
          price(
              master,
              Math.max(money / 2, tuning.roughness() * gain),
              nodes,
              periods(master, byDay, gain > tuning.farOff() * money));
      gain = Vectors.sum(latest);
      double open = gain + master.error() + master.violation();
      search.round(master.residual());
      if (open <= money) {
        return true;
      }
      byDay = smoothed(byDay, latest);
      master.penalties.balance(byDay, money);
      master.solve(
          open, Math.max(money / 3, tuning.roughness() * Math.max(gain, master.violation())));
    }
    return false;
  }

  /** Does the same, and never gives up. */
  public boolean converge(RestrictedMaster master, double money, int rounds, int nodes) {
    return converge(master, money, rounds, nodes, () -> false);
  }

  /** Returns the latest gains, shared out among the days partly as the earlier ones were. */
  private static double[] smoothed(double[] earlier, double[] latest) {
    double[] smoothed = new double[latest.length];
    addTo(smoothed, earlier == null ? 1 : 0.5, latest);
    if (earlier != null && Vectors.sum(earlier) > 0) {
      addTo(smoothed, 0.5 * Vectors.sum(latest) / Vectors.sum(earlier), earlier);
    }
    return smoothed;
  }

  /** Returns by day in one of how many rounds a block is priced. */
  private IntUnaryOperator periods(RestrictedMaster master, double[] gains, boolean farOff) {
    // A day's gain is judged from its blocks that are priced, so a few of them must be.
    int years = Math.max(1, master.days.length / master.families.length);
    int stride = farOff ? years : Math.min(setting.tuning.stride(), (years + 1) / 2);
    double mean = gains == null ? 0 : Vectors.sum(gains) / master.days.length;
    return day ->
        mean == 0
            ? stride
            : (int)
                Math.max(
                    1, Math.min(2 * stride + 1, Math.round(stride * Math.sqrt(mean / gains[day]))));
  }

  /** Adds the blocks' answers to the master's prices, and estimates by day what all would gain. */
  public double[] price(
      RestrictedMaster master, double money, int nodes, IntUnaryOperator periods) {
    turn++;
    Pricing pricing = new Pricing(setting, money, nodes);
    int[][] families = master.families;
    double[][] gains = new double[master.blocks.length][setting.goal.days()];
    setting.workers.forEach(
        gains.length * families.length,
        (worker, task) -> {
          int place = task / families.length;
          int[] family = families[task % families.length];
          Block[] blocks = master.blocks[place];
          for (int day : family) {
            blocks[day].prune(setting.tuning.idleColumns());
          }
          double[] own =
              pricing.price(
                  worker,
                  blocks,
                  family,
                  day -> master.prices(place, day),
                  periods,
                  turn + place + task % families.length);
          for (int i = 0; i < family.length; i++) {
            gains[place][family[i]] =
                master.sample.members(place) * setting.worth(family[i]) * own[i];
          }
        });
    double[] byDay = new double[setting.goal.days()];
    Arrays.stream(gains).forEach(own -> addTo(byDay, 1, own));
    return byDay;
  }
}
