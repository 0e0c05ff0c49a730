package org.gridwright.planning.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gridwright.model.MeanDays;
import org.gridwright.model.study.Profile;
import org.gridwright.planning.extension.TypicalDays;

/** Lays a study's profiles out over the typical days. */
final class Profiles implements TypicalDays {
  /** Takes each day of a timeline from a profile's values. */
  interface Days {
    double[][] of(double[] values, Timeline timeline);
  }

  private final Timeline timeline;
  private final Days layout;
  private final double[] noGrowth;
  private final double[] loadGrowth;
  private final Map<Double, double[]> growths = new HashMap<>();
  private final Map<Profile, Series> plain = new HashMap<>();
  private final Map<Profile, Series> grown = new HashMap<>();

  Profiles(Timeline timeline, Days layout, double loadGrowth) {
    this.layout = layout;
    this.timeline = timeline;
    this.noGrowth = growth(0);
    this.loadGrowth = growth(loadGrowth);
  }

  /** Returns the same object for the same profile. */
  @Override
  public Series series(Profile profile) {
    return plain.computeIfAbsent(profile, p -> layOut(p.getValues(), growth(p.getAnnualGrowth())));
  }

  Series load(Profile profile, double scale) {
    return grown.computeIfAbsent(profile, p -> series(p).times(loadGrowth)).times(scale);
  }

  /** Returns the same values on every day: one for all steps, or one for each. */
  Series daily(double... values) {
    return layOut(values, noGrowth);
  }

  @Override
  public Timeline timeline() {
    return timeline;
  }

  @Override
  public Series growingWithLoad(double value) {
    return layOut(new double[] {value}, loadGrowth);
  }

  <T> Series sum(List<T> parts, Function<T, Series> series, ToDoubleFunction<T> weight) {
    double[][] days = new double[timeline.days().size()][timeline.steps()];
    for (T part : parts) {
      Series own = series.apply(part);
      double times = weight.applyAsDouble(part);
      for (int day = 0; day < days.length; day++) {
        own.addTo(days[day], day, times);
      }
    }
    return new Series(days, noGrowth, 1);
  }

  private double[] growth(double annual) {
    return growths.computeIfAbsent(
        annual,
        rate ->
            timeline.days().stream()
                .mapToDouble(day -> Math.pow(1 + rate, day.month() / 12.0))
                .toArray());
  }

  private Series layOut(double[] values, double[] growth) {
    return new Series(layout.of(values, timeline), growth, 1);
  }

  static double[][] meanDays(double[] values, Timeline timeline) {
    int[] groups = timeline.dayGroups().stream().mapToInt(place -> place).toArray();
    double[][][] year = groups.length == 0 ? null : MeanDays.of(values, timeline.steps(), groups);
    double[][] months = groups.length == 0 ? MeanDays.of(values, timeline.steps()) : null;
    double[][] days = new double[timeline.days().size()][];
    for (int day = 0; day < days.length; day++) {
      int month = timeline.yearMonth(timeline.days().get(day).month()).getMonthValue() - 1;
      days[day] = year == null ? months[month] : year[month][timeline.place(day)];
    }
    return days;
  }
}
