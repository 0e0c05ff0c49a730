package org.gridwright.series.profile;

import java.util.Arrays;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Series;

/** A way to fill the gaps of a series. */
public enum Fill {
  /** A straight line between the values on either side; at an edge, the nearest value. */
  LINEAR,
  /** The mean at that time of day in the same month, or else in the whole series. */
  MEAN_DAY,
  ZERO;

  /**
   * Returns a series' values with no gaps.
   *
   * @param start of its first interval, in minutes of the study's clock
   */
  double[] apply(Series series, long start) throws ImportException {
    double[] values = series.values().clone();
    if (this == LINEAR) {
      interpolate(values);
    } else if (this == MEAN_DAY) {
      takeMeanDays(values, start, series.stepMinutes());
    } else {
      Arrays.setAll(values, i -> Double.isNaN(values[i]) ? 0 : values[i]);
    }
    return values;
  }

  private static void interpolate(double[] values) {
    int before = -1;
    for (int after = 0; after <= values.length; after++) {
      if (after == values.length || !Double.isNaN(values[after])) {
        double from = values[before < 0 ? after : before];
        double to = values[after == values.length ? before : after];
        for (int i = before + 1; i < after; i++) {
          values[i] = from + (to - from) * (i - before) / (after - before);
        }
        before = after;
      }
    }
  }

  private static void takeMeanDays(double[] values, long start, int step) throws ImportException {
    int steps = Timestamp.DAY / step;
    // Row 0 is the whole series, and the others are the months.
    double[][] sums = new double[13][steps];
    int[][] counts = new int[13][steps];
    int[] months = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      months[i] = Series.moment(start + (long) i * step).getMonthValue();
      if (!Double.isNaN(values[i])) {
        for (int row : new int[] {0, months[i]}) {
          sums[row][i % steps] += values[i];
          counts[row][i % steps]++;
        }
      }
    }
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        int row = counts[months[i]][i % steps] > 0 ? months[i] : 0;
        if (counts[row][i % steps] == 0) {
          throw new ImportException(
              "No day has a value at %s, so there is no mean to fill it with."
                  .formatted(Series.moment(start + (long) i * step).toLocalTime()),
              Setting.FILL,
              "linear|zero");
        }
        values[i] = sums[row][i % steps] / counts[row][i % steps];
      }
    }
  }
}
