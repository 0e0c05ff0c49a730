package org.gridwright.presentation.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gridwright.presentation.Rgb;

/**
 * One series of a chart.
 *
 * @param name what the legend calls it; empty to leave it out
 * @param x ascending
 * @param y as long as {@code x}; not a number where there is a gap
 */
public record Curve(String name, Style style, Rgb color, double[] x, double[] y) {
  /** How a series is drawn. Styles tell curves apart where colours do not. */
  public enum Style {
    /** Straight from point to point. */
    LINE,
    /** The same, to stand out among many fine ones. */
    HEAVY_LINE,
    /** Level until the next point. */
    STEPS,
    /** The same with a broken line: what was before, or a limit. */
    DASHED_STEPS,
    /** The same, filled down to zero. Later areas cover earlier ones. */
    AREA,
    /** Straight from point to point, in kWh against an axis of its own on the right. */
    STORED
  }

  /** Makes a curve of values that each hold for one step, the last one too. */
  public static Curve stepped(
      String name, Style style, Rgb color, double first, double step, double[] values) {
    double[] x = new double[values.length + 1];
    Arrays.setAll(x, i -> first + i * step);
    double[] y = Arrays.copyOf(values, x.length);
    y[values.length] = values.length == 0 ? Double.NaN : values[values.length - 1];
    return new Curve(name, style, color, x, y);
  }

  /** Makes a curve over the hours of one day. */
  public static Curve day(String name, Style style, Rgb color, double[] steps) {
    return stepped(name, style, color, 0, 24.0 / Math.max(1, steps.length), steps);
  }

  /** Keeps the lowest and the highest point of each stretch, so that no peak or gap is lost. */
  Curve thinned(int stretches) {
    if (x.length <= 3 * stretches) {
      return this;
    }
    int[] kept =
        IntStream.range(0, stretches)
            .flatMap(i -> landmarks(start(i, stretches), start(i + 1, stretches)))
            .toArray();
    return new Curve(
        name,
        style,
        color,
        IntStream.of(kept).mapToDouble(i -> x[i]).toArray(),
        IntStream.of(kept).mapToDouble(i -> y[i]).toArray());
  }

  private int start(int stretch, int stretches) {
    return (int) ((long) stretch * x.length / stretches);
  }

  private IntStream landmarks(int from, int to) {
    int low = from;
    int high = from;
    int gap = from;
    for (int i = from; i < to; i++) {
      if (Double.isNaN(y[i])) {
        gap = i;
      } else {
        low = y[i] >= y[low] ? low : i;
        high = y[i] <= y[high] ? high : i;
      }
    }
    return IntStream.of(from, low, high, gap, to - 1).sorted().distinct();
  }
}
