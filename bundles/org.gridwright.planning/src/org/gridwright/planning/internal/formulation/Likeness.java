package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Series;
import org.gridwright.planning.problem.Timeline;

/**
 * Finds days that are the same but for growth, as a month and that month of another year mostly
 * are.
 */
public final class Likeness {

  private static final double ALIKE = 1e-13;

  private Likeness() {}

  /** Returns the days that are worth comparing: those at one place in one calendar month. */
  public static int[][] families(Timeline timeline) {
    Map<List<Integer>, List<Integer>> families = new LinkedHashMap<>();
    int place = 0;
    for (int day = 0; day < timeline.days().size(); day++) {
      int month = timeline.days().get(day).month();
      place = day > 0 && timeline.days().get(day - 1).month() == month ? place + 1 : 0;
      families.computeIfAbsent(List.of(month % 12, place), key -> new ArrayList<>()).add(day);
    }
    return families.values().stream()
        .map(days -> days.stream().mapToInt(day -> day).toArray())
        .toArray(int[][]::new);
  }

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
