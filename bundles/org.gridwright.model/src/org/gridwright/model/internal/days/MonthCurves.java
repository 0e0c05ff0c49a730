package org.gridwright.model.internal.days;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.gridwright.model.internal.days.District.Capacity;
import org.gridwright.model.internal.days.District.Demand;
import org.gridwright.model.internal.days.District.Plant;

/** A district's curves over the dates of one calendar month, one date after the other. */
final class MonthCurves {
  final District district;
  final int dates;
  final int steps;
  private final int month;
  private final Map<Curve, double[]> known = new HashMap<>();
  private final double[] demand;

  MonthCurves(District district, int month) {
    this.district = district;
    this.month = month;
    dates = district.dates().length(month);
    steps = district.dates().steps();
    demand = new double[dates * steps];
    for (Demand part : district.demands()) {
      add(demand, of(part.curve()), part.scale());
    }
  }

  double[] of(Curve curve) {
    return known.computeIfAbsent(curve, it -> it.month(district.dates(), month));
  }

  /** Returns one date's part of a curve. */
  double[] on(int date, double[] curve) {
    return Arrays.copyOfRange(curve, date * steps, (date + 1) * steps);
  }

  /** Returns all loads before growth. */
  double[] demand() {
    return demand;
  }

  /** Returns demand less generation. */
  double[] net(Guess guess) {
    double[] net = new double[demand.length];
    add(net, demand, guess.growth());
    for (int i = 0; i < district.plants().size(); i++) {
      Plant plant = district.plants().get(i);
      double kw = 0;
      for (Capacity capacity : plant.capacities()) {
        kw += guess.kw(i, capacity);
      }
      add(net, of(plant.outputs().get(guess.weather())), -kw);
    }
    return net;
  }

  static void add(double[] sum, double[] more, double times) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * more[i];
    }
  }
}
