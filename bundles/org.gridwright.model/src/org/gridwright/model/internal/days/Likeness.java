package org.gridwright.model.internal.days;

import java.util.ArrayList;
import java.util.List;

/**
 * Ward's measure of how unlike the dates of a group are. Demand, outputs, the grid's tariffs and
 * the other profiles each have an equal part in it, and a whole month measures at most 1.
 */
final class Likeness {
  private final double[][] distances;

  Likeness(MonthCurves month) {
    District district = month.district;
    distances = new double[month.dates][month.dates];
    List<List<double[]>> kinds = new ArrayList<>();
    kinds.add(List.of(month.demand()));
    kinds.add(district.plants().stream().map(plant -> month.of(plant.outputs().get(0))).toList());
    kinds.add(district.tariffs().stream().map(tariffs -> month.of(tariffs.grid())).toList());
    kinds.add(district.others().stream().map(month::of).toList());
    for (List<double[]> kind : kinds) {
      kind.forEach(curve -> add(curve, month.steps, 1.0 / kind.size() / kinds.size()));
    }
  }

  private void add(double[] curve, int steps, double share) {
    int dates = distances.length;
    double[][] own = new double[dates][dates];
    double total = 0;
    for (int one = 0; one < dates; one++) {
      for (int other = 0; other < one; other++) {
        for (int step = 0; step < steps; step++) {
          double difference = curve[one * steps + step] - curve[other * steps + step];
          own[one][other] += difference * difference;
        }
        total += own[one][other] / dates;
      }
    }
    for (int one = 0; one < dates && total > 1e-200; one++) {
      MonthCurves.add(distances[one], own[one], share / total);
    }
  }

  /** Returns the sum of squares around the mean of the dates whose bits are set. */
  double scatter(int dates) {
    double sum = 0;
    for (int rest = dates; rest != 0; rest &= rest - 1) {
      int earlier = Integer.numberOfTrailingZeros(rest);
      for (int later = rest & rest - 1; later != 0; later &= later - 1) {
        sum += distances[Integer.numberOfTrailingZeros(later)][earlier];
      }
    }
    return sum / Integer.bitCount(dates);
  }
}
