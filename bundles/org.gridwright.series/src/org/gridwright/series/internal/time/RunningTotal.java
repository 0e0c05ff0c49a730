package org.gridwright.series.internal.time;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Accumulation;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Remark;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Series;

/** A meter's register, which counts all the energy so far. */
public final class RunningTotal {
  /** What to tell the user of a series that looks like one. */
  public static final Remark DOUBT =
      new Remark(
          "The values keep rising, like a meter's running total, whose differences are the energy.",
          Setting.VALUES,
          "cumulative|interval");

  private static final int FEWEST_RISES = 8;

  private RunningTotal() {}

  static boolean isChosen(Choices choices) throws ImportException {
    return choices.oneOf(Setting.VALUES, Accumulation.class) == Accumulation.CUMULATIVE;
  }

  /**
   * Tells whether a series of energy mostly rises, as a register does even if it is reset daily.
   */
  public static boolean mayBe(Series series) {
    DoubleSummaryStatistics all = series.statistics();
    return risesForEachFall(series)
        >= (all.getMin() < 0.1 * all.getMax() ? FEWEST_RISES : 2 * FEWEST_RISES);
  }

  /** Tells whether it rises for so long, or from so high, that no load would. */
  public static boolean surelyIs(Series series) {
    DoubleSummaryStatistics all = series.statistics();
    return risesForEachFall(series) > (all.getMin() > all.getMax() / 2 ? 2 * FEWEST_RISES : 100);
  }

  private static double risesForEachFall(Series series) {
    if (series.unit() == null || series.unit().kind() != Unit.Kind.ENERGY) {
      return 0;
    }
    double[] read = Arrays.stream(series.values()).filter(value -> !Double.isNaN(value)).toArray();
    long rises = IntStream.range(1, read.length).filter(i -> read[i] > read[i - 1]).count();
    long falls = IntStream.range(1, read.length).filter(i -> read[i] < read[i - 1]).count();
    return (double) rises / Math.max(1, falls);
  }

  /** Returns the energy of each interval, from totals at the intervals' ends. */
  static Series differences(Series totals, Account account) throws ImportException {
    if (totals.unit() != null && totals.unit().kind() != Unit.Kind.ENERGY) {
      throw new ImportException(
          "A running total is energy, and " + totals.unit().symbol() + " is not.",
          Setting.UNIT,
          "Wh|kWh|MWh");
    }
    double[] read = totals.values();
    int[] known = IntStream.range(0, read.length).filter(i -> !Double.isNaN(read[i])).toArray();
    double[] energy = new double[read.length - 1];
    Arrays.fill(energy, Double.NaN);
    List<Integer> resets = new ArrayList<>();
    for (int k = 1; k < known.length; k++) {
      int from = known[k - 1];
      int to = known[k];
      // In decimals, since a large total would leave its rounding in a small difference.
      double rise =
          BigDecimal.valueOf(read[to]).subtract(BigDecimal.valueOf(read[from])).doubleValue();
      if (rise < 0) {
        resets.add(totals.lines()[to]);
      } else {
        Arrays.fill(energy, from, to, rise / (to - from));
      }
    }
    if (Arrays.stream(energy).allMatch(Double::isNaN)) {
      throw new ImportException("The values never rise, so they are no running total.");
    }
    account.note("Took the differences of a running total.");
    int unread = known[known.length - 1] - known[0] + 1 - known.length;
    if (unread > 0) {
      account.warn(
          "The total is missing "
              + Words.count(unread, "time")
              + "; its rise is spread evenly there.");
    }
    if (!resets.isEmpty()) {
      account.warn(
          "The total falls %s, first on line %d. Each such interval is a gap."
              .formatted(Words.count(resets.size(), "time"), resets.get(0)));
    }
    return totals.part(1, energy);
  }
}
