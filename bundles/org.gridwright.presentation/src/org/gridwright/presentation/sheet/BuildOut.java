package org.gridwright.presentation.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.gridwright.model.study.Technology;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Fleet;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.chart.Curve.Style;
import org.gridwright.presentation.chart.Scale;
import org.gridwright.presentation.figures.Proof;
import org.gridwright.presentation.figures.Remarks;

/** The orders, and the capacity in service over the horizon. */
public final class BuildOut {
  private BuildOut() {}

  /** Returns the sheet, for the selected sites and units or else for all. */
  public static Sheet of(Focus focus) {
    Fleet fleet = focus.results.fleet();
    List<UnitData> units = focus.hasSupply() ? focus.units() : focus.problem.units();
    List<Row> rows = new ArrayList<>();
    for (UnitData unit : units) {
      if (!unit.candidate()) {
        rows.add(new Row(unit, null));
      }
      fleet.orders(unit).forEach(order -> rows.add(new Row(unit, order)));
    }
    if (rows.isEmpty()) {
      return new Sheet.Empty(hint(focus, units));
    }
    rows.sort(Comparator.comparingInt(row -> row.order() == null ? -1 : row.order().month()));
    return new Sheet.Filled(
        table(focus, rows),
        chart(focus, units),
        focus.hasSupply()
            ? List.of()
            : Remarks.onInvestment(focus.results, focus.formats).stream().toList());
  }

  private static String hint(Focus focus, List<UnitData> units) {
    if (focus.hasSupply()) {
      return "The plan builds nothing of "
          + focus.supplyName()
          + ". Select the DSO to see every order.";
    }
    return units.isEmpty()
        ? "The study has no units. Add a site with a candidate unit, and solve again."
        : "The plan builds none of the candidate units.";
  }

  private static Table table(Focus focus, List<Row> rows) {
    Function<ToDoubleFunction<Row>, IntToDoubleFunction> ifOrdered =
        figure -> i -> rows.get(i).order() == null ? Double.NaN : figure.applyAsDouble(rows.get(i));
    List<Column> columns = new ArrayList<>();
    columns.add(Column.names("Unit", i -> rows.get(i).unit().name()));
    if (focus.problem.risk().investPerWeather()) {
      columns.add(Column.names("Weather", i -> weather(focus, rows.get(i).order())));
    }
    columns.add(
        Column.of(
            "Size (kW)",
            "Its capacity",
            Column.Kind.NUMBER,
            i -> rows.get(i).unit().capacityKw(),
            focus.formats::number));
    Column ordered =
        focus.month(
            "Ordered", "The month of the order", ifOrdered.apply(row -> row.order().month()));
    columns.add(
        new Column(
            ordered.title(),
            ordered.help(),
            ordered.kind(),
            i -> rows.get(i).order() == null ? "existing" : ordered.text().apply(i),
            i -> rows.get(i).order() == null ? -1 : rows.get(i).order().month()));
    columns.add(
        focus.month(
            "In service",
            "Its first month in service",
            ifOrdered.apply(row -> row.order().month() + row.unit().leadMonths())));
    columns.add(
        focus.money(
            "Price",
            "Paid in the month of the order, and not discounted",
            ifOrdered.apply(row -> focus.results.fleet().price(row.order()))));
    return new Table(columns, rows.size(), row -> false);
  }

  private static String weather(Focus focus, Order order) {
    return order == null || order.weather() == Order.EVERY_WEATHER
        ? "all"
        : focus.problem.weathers().get(order.weather()).name();
  }

  private static Chart chart(Focus focus, List<UnitData> units) {
    Timeline timeline = focus.timeline;
    double start = Scale.of(timeline.start());
    double[] stack = new double[timeline.months()];
    List<Curve> curves = new ArrayList<>();
    for (Technology technology : List.of(Technology.OTHER, Technology.WIND, Technology.PV)) {
      List<UnitData> ofKind =
          units.stream().filter(unit -> unit.technology() == technology).toList();
      double[] below = stack.clone();
      Arrays.setAll(
          stack, month -> below[month] + focus.results.fleet().inServiceKw(ofKind, month));
      if (!Arrays.equals(below, stack)) {
        curves.add(
            0,
            Curve.stepped(
                Labels.of(technology), Style.AREA, Palette.of(technology), start, 1, stack));
      }
    }
    OptionalDouble marker =
        focus.period.isHorizon()
            ? OptionalDouble.empty()
            : OptionalDouble.of(start + focus.period.index() + 0.5);
    String title = "Capacity in service" + (focus.hasSupply() ? " · " + focus.supplyName() : "");
    return new Chart.Curves(
        Proof.marked(title, focus.results.solution()),
        "kW",
        Scale.MONTHS,
        curves,
        marker,
        focus.formats);
  }

  /** An order, or an existing unit with none. */
  private record Row(UnitData unit, Order order) {}
}
