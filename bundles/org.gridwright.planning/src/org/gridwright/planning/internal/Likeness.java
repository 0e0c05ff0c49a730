package org.gridwright.planning.internal;

import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Series;

/**
 * Finds days that are the same but for growth, as a month and that month of another year mostly
 * are.
 */
public final class Likeness {
  /** Days this far apart are worth comparing. */
  public static final int DAYS_APART = 12;

  private static final double ALIKE = 1e-13;

  private Likeness() {}

  /**
   * Returns the factor that turns any schedule of a consumer's loads on one day into one for
   * another, or NaN.
   */
  public static double loadGrowth(ConsumerData consumer, int from, int to) {
    double size = consumer.base().sum(to) / consumer.base().sum(from);
    boolean alike = true;
    for (LoadData load : consumer.loads()) {
      alike &= grows(load.base(), from, to, size);
      alike = alike && load.flexibility().scales(from, to, size);
    }
    return alike ? size : Double.NaN;
  }

  /**
   * Tells whether a consumer's tariff and discomfort on one day are a multiple of those on another.
   */
  public static boolean pricesAlike(ConsumerData consumer, int from, int to) {
    double factor = consumer.tariff().sum(to) / consumer.tariff().sum(from);
    return grows(consumer.tariff(), from, to, factor)
        && grows(consumer.discomfort(), from, to, factor);
  }

  /** Tells whether a series on one day is a multiple of that on another. */
  public static boolean grows(Series series, int from, int to, double factor) {
    double[] before = series.day(from);
    boolean alike = factor > 0 && Double.isFinite(factor);
    for (int step = 0; step < before.length; step++) {
      double after = series.at(to, step);
      alike &= Math.abs(after - factor * before[step]) <= ALIKE * Math.abs(after);
    }
    return alike;
  }
}
