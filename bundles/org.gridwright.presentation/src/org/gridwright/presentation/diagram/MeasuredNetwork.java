package org.gridwright.presentation.diagram;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.presentation.diagram.NetworkLayout.Bar;

/**
 * Lays out a single-line diagram whose texts another editor has measured. The name and the rows of
 * each bar are one plate, on its right and under the branch that runs straight on. Bars are in the
 * order of a {@link NetworkLayout}, and each column is as wide as its plates need.
 */
public final class MeasuredNetwork {
  private static final double BAR_WIDTH = 10;
  private static final double OVERHANG = 12;
  private static final double GAP = 6;

  private final Map<EObject, Rect> bars = new HashMap<>();
  private final Map<EObject, Rect> plates = new HashMap<>();
  private final Map<EObject, List<Point>> branches = new HashMap<>();

  /**
   * Lays the bars out, but for spurs, which are rows of their feeder's plate.
   *
   * @param sizes the plate of each bar's element; one that is left out takes no room
   * @param label the largest text that is written over a branch
   */
  public MeasuredNetwork(NetworkLayout layout, Map<EObject, Rect> sizes, Rect label) {
    List<Bar> all = layout.bars().stream().filter(bar -> !bar.isSpur()).toList();
    Function<Bar, Rect> size = bar -> sizes.getOrDefault(bar.element(), new Rect(0, 0, 0, 0));
    int columns = 1 + all.stream().mapToInt(Bar::column).max().orElse(0);
    double[] left = new double[columns + 1];
    for (Bar bar : all) {
      double width = BAR_WIDTH + Math.max(label.width(), size.apply(bar).width()) + 2 * GAP;
      left[bar.column() + 1] = Math.max(left[bar.column() + 1], width);
    }
    Arrays.parallelPrefix(left, Double::sum);

    double[] floor = new double[columns];
    Map<Bar, Double> levels = new HashMap<>();
    for (Bar bar : all) {
      Bar feeder = bar.feeder();
      boolean straightOn = feeder != null && feeder.fed().get(0) == bar;
      double y =
          straightOn
              ? levels.get(feeder)
              : lowest(floor, bar)
                  + Math.max(OVERHANG, label.height())
                  + (feeder == null ? 0 : 2 * GAP);
      double x = left[bar.column()];
      levels.put(bar, y);
      Rect plate =
          new Rect(x + BAR_WIDTH + 1, y + GAP, size.apply(bar).width(), size.apply(bar).height());
      plates.put(bar.element(), plate);
      floor[bar.column()] = Math.max(y + OVERHANG, plate.bottom());
      bars.put(
          bar.element(), new Rect(x, y - OVERHANG, BAR_WIDTH, floor[bar.column()] - y + OVERHANG));
      if (feeder != null) {
        Rect from = bars.get(feeder.element());
        bars.put(feeder.element(), from.union(new Rect(from.x(), y, BAR_WIDTH, OVERHANG)));
        floor[feeder.column()] = Math.max(floor[feeder.column()], y + OVERHANG);
        branches.put(bar.element(), List.of(new Point(from.right(), y), new Point(x, y)));
      }
    }
  }

  /** Returns how far down the columns are taken that the way from a bar crosses. */
  private static double lowest(double[] floor, Bar start) {
    Bar end = start;
    while (!end.fed().isEmpty()) {
      end = end.fed().get(0);
    }
    return Arrays.stream(floor, Math.max(0, start.column() - 1), end.column() + 1)
        .max()
        .orElseThrow();
  }

  /** Returns the bar of each place. */
  public Map<EObject, Rect> bars() {
    return Collections.unmodifiableMap(bars);
  }

  /** Returns the plate of each place. */
  public Map<EObject, Rect> plates() {
    return Collections.unmodifiableMap(plates);
  }

  /** Returns the two ends of each bus's branch. */
  public Map<EObject, List<Point>> branches() {
    return Collections.unmodifiableMap(branches);
  }
}
