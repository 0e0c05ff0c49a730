package org.gridwright.planning.internal.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gridwright.planning.internal.formulation.Capacity;
import org.gridwright.planning.internal.formulation.Network;
import org.gridwright.planning.internal.formulation.PeakCharge;
import org.gridwright.planning.problem.Timeline;

/**
 * Dispatches a month in one weather. Only the peak charge ties its days together. Their cost is
 * convex in the peak, which Kelley's cutting planes find, so that each day is still solved alone.
 */
public final class MonthDispatch {
  private static final int MOST_CUTS = 60;

  /** The search ends within this share of the cost. */
  private static final double EXACT = 1e-11;

  /** The month at some peak, with its cost and that cost's slope. */
  private record Cut(double peak, double cost, double slope, List<DayResult> days) {}

  final Network network;
  final int weather;
  final double lossWeight;
  final double easedKw;
  final List<Capacity> capacities;
  private final int month;
  private double cost;
  private final List<DayDispatch> days = new ArrayList<>();

  /** Each day as it would run with no peak charge. */
  private final List<DayResult> free = new ArrayList<>();

  /**
   * Prepares one solve.
   *
   * @param lossWeight the weight of curtailing and shedding against the bill
   * @param easedKw what the import limit and the network's limits may be passed by
   */
  public MonthDispatch(
      Network network,
      List<Capacity> capacities,
      int weather,
      int month,
      double lossWeight,
      double easedKw) {
    this.easedKw = easedKw;
    this.network = network;
    this.capacities = capacities;
    this.weather = weather;
    this.month = month;
    this.lossWeight = lossWeight;
  }

  /** Returns the month's days in order, for a demand by day of the horizon, node and step. */
  public List<DayResult> solve(double[][][] demand) {
    Timeline timeline = network.problem.timeline();
    boolean tied = network.problem.dso().peakCharge() > 0 && timeline.daysIn(month) > 1;
    DayDispatch last = null;
    for (int day = timeline.firstDay(month); day < timeline.firstDay(month + 1); day++) {
      last = new DayDispatch(this, day, demand[day], last);
      days.add(last);
      free.add(last.solve(tied ? Double.POSITIVE_INFINITY : 0));
    }
    Cut best =
        tied ? atBestPeak() : new Cut(0, free.stream().mapToDouble(DayResult::cost).sum(), 0, free);
    cost = best.cost;
    return best.days;
  }

  /** Returns the present value of that dispatch, with curtailing and shedding at their weight. */
  public double cost() {
    return cost;
  }

  private Cut atBestPeak() {
    DayResult highest = Collections.max(free, Comparator.comparingDouble(DayResult::peak));
    // What one day will not shave for the whole charge, the month will not either.
    Cut low = at(days.get(free.indexOf(highest)).solve(0).peak());
    Cut high = at(Math.max(low.peak, highest.peak()));
    Cut best = low.cost <= high.cost ? low : high;
    for (int i = 0; i < MOST_CUTS && low.slope < 0 && high.slope > 0; i++) {
      double peak =
          low.peak
              + (high.cost - low.cost - high.slope * (high.peak - low.peak))
                  / (low.slope - high.slope);
      if (best.cost - low.cost - low.slope * (peak - low.peak) <= EXACT * Math.abs(best.cost)) {
        break;
      }
      Cut next = at(peak);
      best = next.cost < best.cost ? next : best;
      low = next.slope < 0 ? next : low;
      high = next.slope < 0 ? high : next;
    }
    return best;
  }

  private Cut at(double peak) {
    double slope = PeakCharge.price(network.problem, month);
    double sum = slope * peak;
    List<DayResult> results = new ArrayList<>();
    for (int i = 0; i < days.size(); i++) {
      boolean fits = free.get(i).peak() <= peak;
      DayResult day = fits ? free.get(i) : days.get(i).solve(peak);
      sum += day.cost();
      slope += fits ? 0 : day.slope();
      results.add(day);
    }
    return new Cut(peak, sum, slope, results);
  }
}
