package org.gridwright.planning.internal.pricing;

import static org.gridwright.milp.support.Vectors.addTo;
import static org.gridwright.milp.support.Vectors.dot;

import java.util.Arrays;
import java.util.List;
import org.gridwright.planning.plan.Event;

/**
 * What one member could do on one day, in whole numbers: a column of the restricted master.
 *
 * @param figures all that the master sees: the sums that the constants name, then D(t) from {@link
 *     #CHANGE} on
 * @param shifts the choice columns that are 1; columns with the same shifts can be mixed
 * @param events those that it is paid for; null if standing offers owe what no events can pay
 */
public record Column(double[] figures, int[] shifts, List<Event> events, Loads loads) {
  /** The changes by load, which are added up only for the plan: like days share them. */
  public interface Loads {
    /** Adds a multiple of them to those in an array by load, where null is no change. */
    void addTo(double[][] sum, double times);
  }

  /** What it costs the DSO, supply aside. */
  public static final int COST = 0;

  /** What it adds to the aggregator's income. */
  public static final int GAIN = 1;

  /** What it adds to the consumer's spending. */
  public static final int SPENDING = 2;

  /** The pay for its events, which those two include. */
  public static final int PAY = 3;

  /** Σ D. */
  public static final int ENERGY = 4;

  /** The place of the first step's D. */
  public static final int CHANGE = 5;

  static Loads loads(double[][] changes) {
    return (sum, times) -> {
      for (int load = 0; load < changes.length; load++) {
        if (changes[load] != null) {
          sum[load] = sum[load] == null ? new double[changes[load].length] : sum[load];
          addTo(sum[load], times, changes[load]);
        }
      }
    };
  }

  /** Returns D(t) in a new array. */
  public double[] change() {
    return Arrays.copyOfRange(figures, CHANGE, figures.length);
  }

  /** Returns what it costs at a price for each figure. */
  public double at(double[] prices) {
    return dot(prices, figures);
  }
}
