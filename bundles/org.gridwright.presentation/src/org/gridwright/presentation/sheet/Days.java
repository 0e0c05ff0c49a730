package org.gridwright.presentation.sheet;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.chart.Curve.Style;
import org.gridwright.presentation.chart.Scale;

/** A plan's typical days beside the real days that they stand for. */
public final class Days {
  /** What is compared. */
  public enum Quantity {
    /** The whole system's, before any response. */
    DEMAND("Demand"),
    /** That of the units in service, before curtailment. */
    OUTPUT("Output");

    private final String title;

    Quantity(String title) {
      this.title = title;
    }

    /** Returns its name. */
    public String title() {
      return title;
    }
  }

  /** A power, and the days for which it holds in one step each. */
  private record Level(double kw, double days) {}

  private static final int YEAR = 12;

  private final Results results;
  private final Timeline timeline;

  /** By quantity, month, date and step. */
  private final double[][][][] real;

  /**
   * Goes through every real day of the horizon, so call it away from a window's thread.
   *
   * @throws CancellationException once {@code cancelled} says so
   */
  public Days(Results results, RealDays days, BooleanSupplier cancelled) {
    this.results = results;
    timeline = results.problem().timeline();
    real = new double[Quantity.values().length][timeline.months()][][];
    for (int month = 0; month < timeline.months(); month++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      Problem those = days.month(month);
      for (Quantity quantity : Quantity.values()) {
        real[quantity.ordinal()][month] =
            IntStream.range(0, those.timeline().days().size())
                .mapToObj(date -> kw(quantity, those, date))
                .toArray(double[][]::new);
      }
    }
  }

  private double[] kw(Quantity quantity, Problem problem, int day) {
    if (quantity == Quantity.DEMAND) {
      return problem.baseDemand(day);
    }
    double[] kw = new double[timeline.steps()];
    for (UnitData unit : problem.units()) {
      double capacity =
          results.fleet().inServiceKw(unit, problem.timeline().days().get(day).month());
      for (int weather = 0; weather < problem.weathers().size(); weather++) {
        unit.outputs()
            .get(weather)
            .addTo(kw, day, capacity * problem.weathers().get(weather).probability());
      }
    }
    return kw;
  }

  /** Returns the last twelve months, which have the most in service, from January on. */
  public List<Period> year() {
    return IntStream.range(Math.max(0, timeline.months() - YEAR), timeline.months())
        .mapToObj(Period::month)
        .sorted(Comparator.comparing(this::nameOf))
        .toList();
  }

  private Month nameOf(Period month) {
    return timeline.yearMonth(month.index()).getMonth();
  }

  /** Returns the number of each date's typical day. */
  private int[] groups(Period month) {
    List<Integer> all = timeline.dayGroups();
    int first = nameOf(month).firstDayOfYear(all.size() == 366) - 1;
    return IntStream.range(0, real[0][month.index()].length)
        .map(date -> all.isEmpty() ? 0 : all.get(first + date))
        .toArray();
  }

  /** Returns the year's dates by their typical day, with the focus's month marked. */
  public Chart calendar(Focus focus) {
    List<Month> months = year().stream().map(this::nameOf).toList();
    return new Chart.Calendar(
        "The typical day of each date",
        months.stream()
            .map(month -> month.getDisplayName(TextStyle.SHORT_STANDALONE, focus.formats.locale()))
            .toList(),
        year().stream().map(this::groups).toArray(int[][]::new),
        focus.period.isHorizon() ? -1 : months.indexOf(nameOf(focus.period)));
  }

  /** Returns a month's typical days, each over its dates. The horizon shows its busiest month. */
  public Chart members(Focus focus, Quantity quantity) {
    Period month = focus.period.isHorizon() ? busiest() : focus.period;
    int[] groups = groups(month);
    int[] days = focus.period.isHorizon() ? month.days(timeline).toArray() : focus.days();
    List<Curve> curves = new ArrayList<>();
    for (int day : days) {
      int place = timeline.place(day);
      Rgb color = Palette.series(place);
      for (int date = 0; date < groups.length; date++) {
        if (groups[date] == place) {
          curves.add(
              curve(
                  Style.LINE,
                  color.tint(0.35),
                  place,
                  days.length,
                  real[quantity.ordinal()][month.index()][date]));
        }
      }
      curves.add(
          curve(Style.HEAVY_LINE, color, place, days.length, kw(quantity, results.problem(), day)));
    }
    String when = focus.period.isHorizon() ? month.label(timeline, focus.formats) : focus.when();
    return new Chart.Curves(
        quantity.title + ": typical over real days · " + when,
        "kW",
        days.length == 1 ? Scale.HOURS : Scale.DAYS,
        curves,
        focus.formats);
  }

  private Curve curve(Style style, Rgb color, int place, int panels, double[] kw) {
    // A typical day of one step is still a line.
    double[] y = kw.length == 1 ? new double[] {kw[0], kw[0]} : kw;
    double[] x = new double[y.length];
    Arrays.setAll(
        x,
        step ->
            panels == 1
                ? 24 * (step + 0.5) / x.length
                : place + 0.9 * ((step + 0.5) / x.length - 0.5));
    return new Curve("", style, color, x, y);
  }

  private Period busiest() {
    return year().stream()
        .max(Comparator.comparingDouble(month -> peak(realLevels(Quantity.DEMAND, month))))
        .orElseThrow();
  }

  /** Returns the duration curves of the focus's period, on real and on typical days. */
  public Chart durations(Focus focus, Quantity quantity) {
    return new Chart.Curves(
        quantity.title + ": duration curve · " + focus.period.label(timeline, focus.formats),
        "kW",
        Scale.SHARES,
        List.of(
            duration(
                "Real days",
                Style.AREA,
                quantity == Quantity.DEMAND ? Palette.DEMAND : Palette.GENERATION,
                realLevels(quantity, focus.period)),
            duration(
                "Typical days", Style.STEPS, Palette.INK, typicalLevels(quantity, focus.period))),
        focus.formats);
  }

  private static Curve duration(String name, Style style, Rgb color, Stream<Level> levels) {
    List<Level> falling = levels.sorted(Comparator.comparingDouble(level -> -level.kw)).toList();
    double total = falling.stream().mapToDouble(Level::days).sum();
    double[] x = new double[falling.size() + 1];
    double[] y = new double[x.length];
    for (int i = 0; i < falling.size(); i++) {
      x[i + 1] = x[i] + falling.get(i).days / total;
      y[i] = falling.get(i).kw;
      y[i + 1] = y[i];
    }
    return new Curve(name, style, color, x, y);
  }

  private Stream<Level> realLevels(Quantity quantity, Period period) {
    return IntStream.range(0, timeline.months())
        .filter(period::contains)
        .boxed()
        .flatMap(
            month -> {
              double[][] dates = real[quantity.ordinal()][month];
              double days = (double) timeline.yearMonth(month).lengthOfMonth() / dates.length;
              return Arrays.stream(dates)
                  .flatMapToDouble(Arrays::stream)
                  .mapToObj(kw -> new Level(kw, days));
            });
  }

  private Stream<Level> typicalLevels(Quantity quantity, Period period) {
    return period
        .days(timeline)
        .boxed()
        .flatMap(
            day ->
                Arrays.stream(kw(quantity, results.problem(), day))
                    .mapToObj(kw -> new Level(kw, timeline.days().get(day).count())));
  }

  private static double peak(Stream<Level> levels) {
    return levels.mapToDouble(Level::kw).max().orElse(0);
  }

  /** Returns what there is to compare: output only if some unit is ever in service. */
  public List<Quantity> quantities() {
    return results.fleet().generatedKwh(results.problem().units(), Period.HORIZON) > 0
        ? List.of(Quantity.values())
        : List.of(Quantity.DEMAND);
  }

  /** Says how many typical days there are, and how well they see the peak before any response. */
  public String sentence(Focus focus) {
    List<Period> months = focus.period.isHorizon() ? year() : List.of(focus.period);
    long days = months.stream().mapToLong(month -> timeline.daysIn(month.index())).sum();
    return "%s %s for %d dates. Demand peaks at %s on typical days, and at %s on real ones."
        .formatted(
            focus.formats.count(days, "typical day"),
            days == 1 ? "stands" : "stand",
            months.stream().mapToInt(month -> groups(month).length).sum(),
            focus.formats.power(peak(typicalLevels(Quantity.DEMAND, focus.period))),
            focus.formats.power(peak(realLevels(Quantity.DEMAND, focus.period))));
  }
}
