package org.gridwright.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.gridwright.analysis.Columns;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.chart.Scale;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Table;

/** The typical days of several policies in one chart. At least one must have its results. */
public final class PolicyDays {
  private static final int HUES = 6;

  private final Comparison comparison;
  private final Formats formats;
  private final Problem problem;

  private final Focus focus;
  private final double[] baseLoad;

  /** Takes one month, or the mean day of the whole horizon. */
  public PolicyDays(Comparison comparison, Period period, Formats formats) {
    this(comparison, period, OptionalInt.empty(), formats);
  }

  /** Takes one of a month's typical days, by its number. */
  public PolicyDays(Comparison comparison, Period period, OptionalInt place, Formats formats) {
    this.comparison = comparison;
    this.formats = formats;
    problem = comparison.best().orElseThrow().results().problem();

    focus = new Focus(comparison.best().orElseThrow().results(), List.of(), period, place, formats);
    baseLoad = focus.meanDay(problem::baseDemand);
  }

  /** Returns a policy's colour, which is the same in every chart. */
  static Rgb color(int index) {
    return index % (HUES + 1) == HUES ? Palette.LINE : Palette.series(index % (HUES + 1));
  }

  /** Returns the whole load under each policy, over the generation of the best. */
  public Chart loads() {
    Comparison.Entry best = comparison.best().orElseThrow();
    double[] generation =
        focus.meanDay(day -> best.results().fleet().output(best.results().problem().units(), day));
    List<Curve> curves = new ArrayList<>();
    curves.add(
        Curve.day(
            "Generation under " + best.policy(), Curve.Style.AREA, Palette.BORDER, generation));
    curves.addAll(curves(baseLoad));
    curves.add(Curve.day("Base case", Curve.Style.DASHED_STEPS, Palette.INK, baseLoad));
    return chart("Load under each policy", curves);
  }

  /** Returns what each policy adds to the load, which is often too little to see in the whole. */
  public Chart changes() {
    return chart("Change of the load", curves(new double[baseLoad.length]));
  }

  /** Returns the loads as figures. */
  public Table table() {
    Columns make = new Columns(formats);
    List<Column> columns = new ArrayList<>();
    columns.add(Column.names("Time", step -> formats.time(step * problem.timeline().stepHours())));
    columns.add(make.number("Base case (kW)", "", step -> baseLoad[step]));
    for (Curve curve : curves(baseLoad)) {
      columns.add(make.number(Labels.oneLine(curve.name()) + " (kW)", "", step -> curve.y()[step]));
    }
    return new Table(columns, baseLoad.length, row -> false);
  }

  private List<Curve> curves(double[] base) {
    List<Curve> curves = new ArrayList<>();
    for (int index = 0; index < comparison.entries().size(); index++) {
      Comparison.Entry entry = comparison.entries().get(index);
      if (entry.results() != null) {
        double[] load = base.clone();
        for (AggregatorData aggregator : entry.results().problem().aggregators()) {
          double[] change = focus.meanDay(day -> entry.results().demand().change(aggregator, day));
          Arrays.setAll(load, step -> load[step] + change[step]);
        }
        Curve.Style style = index > HUES ? Curve.Style.DASHED_STEPS : Curve.Style.STEPS;
        curves.add(Curve.day(entry.policy(), style, color(index), load));
      }
    }
    return curves;
  }

  private Chart chart(String title, List<Curve> curves) {
    String when = (focus.days().length > 1 ? "mean day, " : "typical day, ") + focus.when();
    return new Chart.Curves(title + " · " + when, "kW", Scale.HOURS, curves, formats);
  }
}
