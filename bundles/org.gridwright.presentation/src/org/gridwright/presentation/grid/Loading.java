package org.gridwright.presentation.grid;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.chart.Curve.Style;
import org.gridwright.presentation.chart.Scale;
import org.gridwright.presentation.figures.Proof;
import org.gridwright.presentation.flow.AcFlow;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Sheet;
import org.gridwright.presentation.sheet.Table;

/** Each branch's loading over the years, against its rating. */
public final class Loading {
  private static final int MOST_CURVES = 5;

  private final Focus focus;
  private final Set<Integer> selected;
  private final AcFlow flow;
  private final Timeline timeline;
  private final Formats formats;
  private final Wording words;

  Loading(Focus focus, Set<Integer> selected) {
    this.focus = focus;
    this.selected = selected;
    flow = AcFlow.of(focus.results());
    timeline = focus.results().problem().timeline();
    formats = focus.formats();
    words = new Wording(focus.results().problem(), formats);
  }

  /** Returns the sheet, for the branches to the selected buses or else for all. */
  public static Sheet of(Focus focus, Set<Integer> selected) {
    Loading loading = new Loading(focus, selected);
    List<Integer> branches = loading.branches();
    List<String> notes =
        new FlowCheck(focus.results(), focus.period(), focus.formats()).failure().stream().toList();
    return new Sheet.Filled(loading.table(branches), loading.chart(branches), notes);
  }

  /** Returns the buses in view, the most loaded first and those with no rating last. */
  List<Integer> branches() {
    int count = focus.results().problem().buses().size();
    double[] loading = new double[count];
    Arrays.setAll(loading, bus -> flow.highestLoading(bus, focus.period()));
    return IntStream.range(0, count)
        .filter(bus -> selected.isEmpty() || selected.contains(bus))
        .boxed()
        .sorted(Comparator.comparingDouble(bus -> Double.isNaN(loading[bus]) ? 1 : -loading[bus]))
        .toList();
  }

  Table table(List<Integer> buses) {
    Period period = focus.period();
    List<Column> columns = new ArrayList<>();
    columns.add(Column.names("Branch to", row -> words.name(buses.get(row))));
    columns.add(
        kw(
            period.isHorizon() ? "Final rating (kW)" : "Rating (kW)",
            "With the reinforcements in service at the period's end",
            row -> flow.ratingKw(buses.get(row), period)));
    columns.add(
        kw(
            "Peak (kW)",
            "The highest flow either way, with losses",
            row -> flow.highestFlowKw(buses.get(row), period)));
    columns.add(
        Column.of(
            "Loading",
            "The highest flow as a share of the rating at that time",
            Column.Kind.SHARE,
            row -> flow.highestLoading(buses.get(row), period),
            words::loading));
    int last = timeline.yearMonth(timeline.months() - 1).getYear();
    if (period.isHorizon() && last > timeline.start().getYear()) {
      IntStream.rangeClosed(timeline.start().getYear(), last)
          .forEach(year -> columns.add(year(year, buses)));
    }
    return new Table(columns, buses.size(), row -> flow.isOverloaded(buses.get(row), period));
  }

  private Column kw(String title, String help, IntToDoubleFunction kw) {
    return Column.of(
        title, help, Column.Kind.NUMBER, row -> finite(kw.applyAsDouble(row)), formats::number);
  }

  static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private Column year(int year, List<Integer> buses) {
    return Column.of(
        Integer.toString(year),
        "The highest loading in that year",
        Column.Kind.SHARE,
        row ->
            months(timeline, year)
                .mapToDouble(month -> flow.highestLoading(buses.get(row), month))
                .filter(share -> !Double.isNaN(share))
                .max()
                .orElse(Double.NaN),
        share -> formats.percent(share, 0));
  }

  /** Returns a calendar year's months within the horizon. */
  static Stream<Period> months(Timeline timeline, int year) {
    int january = timeline.month(YearMonth.of(year, 1));
    return IntStream.range(Math.max(0, january), Math.min(timeline.months(), january + 12))
        .mapToObj(Period::month);
  }

  /** Several rated branches are shown as shares, and one alone in kW. */
  Chart chart(List<Integer> buses) {
    List<Integer> rated =
        buses.stream()
            .filter(bus -> Double.isFinite(flow.ratingKw(bus, Period.HORIZON)))
            .limit(MOST_CURVES)
            .toList();
    if (rated.size() < 2) {
      return chart(rated.isEmpty() ? buses.get(0) : rated.get(0));
    }
    List<Curve> curves = new ArrayList<>();
    for (int bus : rated) {
      curves.add(
          monthly(
              words.name(bus),
              Style.STEPS,
              Palette.series(curves.size()),
              month -> flow.highestLoading(bus, month)));
    }
    curves.add(monthly("Rating", Style.DASHED_STEPS, Palette.INK, month -> 1));
    return chart("Highest loading in each month", "%", curves);
  }

  /** Returns one branch's peaks under its rating, which steps up where it is reinforced. */
  Chart chart(int bus) {
    List<Curve> curves = new ArrayList<>();
    curves.add(
        monthly(
            "Highest flow", Style.AREA, Palette.DEMAND, month -> flow.highestFlowKw(bus, month)));
    if (Double.isFinite(flow.ratingKw(bus, Period.HORIZON))) {
      curves.add(
          monthly("Rating", Style.DASHED_STEPS, Palette.INK, month -> flow.ratingKw(bus, month)));
    }
    return chart("Branch to " + words.name(bus), "kW", curves);
  }

  private Curve monthly(String name, Style style, Rgb color, ToDoubleFunction<Period> figure) {
    double[] values = new double[timeline.months()];
    Arrays.setAll(values, month -> figure.applyAsDouble(Period.month(month)));
    return Curve.stepped(name, style, color, Scale.of(timeline.start()), 1, values);
  }

  private Chart chart(String title, String unit, List<Curve> curves) {
    OptionalDouble marker =
        focus.period().isHorizon()
            ? OptionalDouble.empty()
            : OptionalDouble.of(Scale.of(timeline.start()) + focus.period().index() + 0.5);
    return new Chart.Curves(
        Proof.marked(title, focus.results().solution()),
        unit,
        Scale.MONTHS,
        curves,
        marker,
        formats);
  }
}
