package org.gridwright.presentation.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.planning.problem.BusData;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.chart.Curve.Style;
import org.gridwright.presentation.chart.Scale;
import org.gridwright.presentation.flow.AcFlow;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Sheet;
import org.gridwright.presentation.sheet.Table;

/** The voltage along the feeder. */
public final class Voltages {
  /** More would only blacken the chart. */
  private static final int MOST_LATERALS = 100;

  private final Focus focus;
  private final Set<Integer> selected;
  private final AcFlow flow;
  private final List<BusData> buses;
  private final Wording words;
  private final double[] lowest;
  private final double[] highest;
  private final List<Integer> lowestFirst;
  private final int[] depth;

  Voltages(Focus focus, Set<Integer> selected) {
    this.focus = focus;
    this.selected = selected;
    flow = AcFlow.of(focus.results());
    buses = focus.results().problem().buses();
    words = new Wording(focus.results().problem(), focus.formats());
    lowest =
        buses.stream()
            .mapToDouble(bus -> flow.lowestVoltage(bus.index(), focus.period()))
            .toArray();
    highest =
        buses.stream()
            .mapToDouble(bus -> flow.highestVoltage(bus.index(), focus.period()))
            .toArray();
    depth = new int[buses.size()];
    for (BusData bus : buses) {
      int steps = 0;
      for (int on : path(bus.index(), above -> depth[above] > 0)) {
        steps = depth[on] > 0 ? depth[on] : steps + 1;
        depth[on] = steps;
      }
    }
    lowestFirst =
        IntStream.range(0, buses.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(bus -> lowest[bus])
                    .thenComparingInt(bus -> -depth[bus]))
            .toList();
  }

  /** Returns the sheet, with the way to the lowest of the selected buses, or of all, marked. */
  public static Sheet of(Focus focus, Set<Integer> selected) {
    Voltages voltages = new Voltages(focus, selected);
    List<String> notes =
        new FlowCheck(focus.results(), focus.period(), focus.formats()).failure().stream().toList();
    return new Sheet.Filled(voltages.table(), voltages.chart(), notes);
  }

  Table table() {
    List<Column> columns =
        List.of(
            Column.names("Bus", row -> words.name(lowestFirst.get(row))),
            column("Lowest (pu)", "In any step and weather", bus -> lowest[bus]),
            column("Highest (pu)", "In any step and weather", bus -> highest[bus]),
            column("Lower limit", "As the study sets it", this::lowerLimit),
            column("Upper limit", "As the study sets it", this::upperLimit));
    return new Table(
        columns, buses.size(), row -> flow.isOutOfBand(lowestFirst.get(row), focus.period()));
  }

  private Column column(String title, String help, IntToDoubleFunction voltage) {
    return Column.of(
        title,
        help,
        Column.Kind.NUMBER,
        row -> voltage.applyAsDouble(lowestFirst.get(row)),
        value -> focus.formats().fixed(value, Wording.VOLTAGE_DECIMALS));
  }

  private double lowerLimit(int bus) {
    return buses.get(bus).minVoltage() > 0 ? buses.get(bus).minVoltage() : Double.NaN;
  }

  private double upperLimit(int bus) {
    return Loading.finite(buses.get(bus).maxVoltage());
  }

  /** Draws each bus at its number of branches from the grid, joined to its parent. */
  Chart chart() {
    int end =
        lowestFirst.stream()
            .filter(bus -> selected.isEmpty() || selected.contains(bus))
            .findFirst()
            .orElseThrow();
    double source = focus.results().problem().dso().sourceVoltage();
    List<Integer> marked = path(end, bus -> false);
    Set<Integer> drawn = new HashSet<>(marked);
    List<Curve> curves = new ArrayList<>();
    Set<Integer> parents = buses.stream().map(BusData::parent).collect(Collectors.toSet());
    for (int leaf : lowestFirst) {
      if (curves.size() < 2 * MOST_LATERALS && !parents.contains(leaf) && !drawn.contains(leaf)) {
        List<Integer> lateral = path(leaf, drawn::contains);
        drawn.addAll(lateral);
        curves.add(curve("", Palette.SOLAR.tint(0.4), lateral, source, bus -> highest[bus]));
        curves.add(curve("", Palette.DEMAND.tint(0.4), lateral, source, bus -> lowest[bus]));
      }
    }
    curves.add(curve("Highest", Palette.SOLAR, marked, source, bus -> highest[bus]));
    curves.add(
        curve("Lowest, to " + words.name(end), Palette.DEMAND, marked, source, bus -> lowest[bus]));
    String legend = "Limits";
    for (IntToDoubleFunction limit :
        List.<IntToDoubleFunction>of(this::lowerLimit, this::upperLimit)) {
      if (marked.stream().anyMatch(bus -> !Double.isNaN(limit.applyAsDouble(bus)))) {
        curves.add(limit(legend, marked, limit));
        legend = "";
      }
    }
    return new Chart.Curves(
        focus.title("Voltage by branches from the grid", ""),
        "pu",
        Scale.COUNT,
        curves,
        focus.formats());
  }

  /** Returns the buses down to one, from the grid or from the nearest at which to stop. */
  private List<Integer> path(int end, IntPredicate stop) {
    List<Integer> path = new ArrayList<>();
    for (int bus = end;
        bus != BusData.GRID;
        bus = stop.test(bus) ? BusData.GRID : buses.get(bus).parent()) {
      path.add(bus);
    }
    Collections.reverse(path);
    return path;
  }

  private Curve curve(
      String name, Rgb color, List<Integer> path, double source, IntToDoubleFunction voltage) {
    int fromGrid = depth[path.get(0)] == 1 ? 1 : 0;
    double[] x = new double[fromGrid + path.size()];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> i < fromGrid ? 0 : depth[path.get(i - fromGrid)]);
    Arrays.setAll(y, i -> i < fromGrid ? source : voltage.applyAsDouble(path.get(i - fromGrid)));
    return new Curve(name, Style.LINE, color, x, y);
  }

  /** A bus's limit is drawn along the branch that leads to it. */
  private static Curve limit(String name, List<Integer> path, IntToDoubleFunction limit) {
    double[] values = path.stream().mapToDouble(limit::applyAsDouble).toArray();
    return Curve.stepped(name, Style.DASHED_STEPS, Palette.INK, 0, 1, values);
  }
}
