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
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.ReinforcementData;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Fleet;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.chart.Curve.Style;
import org.gridwright.presentation.chart.Scale;
import org.gridwright.presentation.figures.Proof;
import org.gridwright.presentation.figures.Remarks;

/** The orders, and the capacity in service over the horizon. */
public final class BuildOut {
  private BuildOut() {}

  /** Returns the sheet, for the selected sites and assets or else for all. */
  public static Sheet of(Focus focus) {
    Fleet fleet = focus.results.fleet();
    List<Row> rows = new ArrayList<>();
    for (AssetData asset : focus.assets()) {
      if (!asset.candidate()) {
        rows.add(new Row(asset, null));
      }
      fleet.orders(asset).forEach(order -> rows.add(new Row(asset, order)));
    }
    if (rows.isEmpty()) {
      return new Sheet.Empty(hint(focus));
    }
    rows.sort(Comparator.comparingInt(row -> row.order() == null ? -1 : row.order().month()));
    return new Sheet.Filled(
        table(focus, rows),
        chart(focus),
        focus.hasSupply()
            ? List.of()
            : Remarks.onInvestment(focus.results, focus.formats).stream().toList());
  }

  private static String hint(Focus focus) {
    if (focus.hasSupply()) {
      return "The plan builds nothing of "
          + focus.supplyName()
          + ". Select the DSO to see every order.";
    }
    return focus.assets().isEmpty()
        ? "The study has nothing to build. Add a site with a candidate unit or battery, and solve again."
        : "The plan builds none of the candidates. The tab Not built says what keeps each out.";
  }

  private static Table table(Focus focus, List<Row> rows) {
    Function<ToDoubleFunction<Row>, IntToDoubleFunction> ifOrdered =
        figure -> i -> rows.get(i).order() == null ? Double.NaN : figure.applyAsDouble(rows.get(i));
    List<Column> columns = new ArrayList<>();
    columns.add(
        Column.names(
            focus.assets().equals(focus.assets(UnitData.class)) ? "Unit" : "Asset",
            i -> rows.get(i).asset().name()));
    if (focus.problem.risk().investPerWeather()) {
      columns.add(Column.names("Weather", i -> weather(focus, rows.get(i).order())));
    }
    columns.add(
        Column.of(
            "Size (kW)",
            "Its capacity",
            Column.Kind.NUMBER,
            i -> rows.get(i).asset().capacityKw(),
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
            ifOrdered.apply(row -> row.order().month() + row.asset().leadMonths())));
    columns.add(
        focus.money(
            "Price",
            "Paid in the month of the order, and not discounted",
            ifOrdered.apply(row -> focus.results.fleet().price(row.order()))));
    columns.addAll(use(focus, rows.stream().map(Row::asset).toList(), "LCOE"));
    return new Table(columns, rows.size(), row -> false);
  }

  /** Returns a row for each unit and battery that is ever in service, with its cost or its use. */
  public static Table use(Focus focus) {
    List<AssetData> assets =
        focus.assets().stream()
            .filter(asset -> !(asset instanceof ReinforcementData))
            .filter(asset -> !asset.candidate() || !focus.results.fleet().orders(asset).isEmpty())
            .toList();
    List<Column> columns =
        new ArrayList<>(use(focus, assets, Focus.perUnit("LCOE", "kWh", focus.formats)));
    columns.add(0, Column.names("In service", row -> assets.get(row).name()));
    return new Table(columns, assets.size(), row -> false);
  }

  private static List<Column> use(Focus focus, List<AssetData> assets, String costTitle) {
    Fleet fleet = focus.results.fleet();

    List<Column> columns = new ArrayList<>();
    if (assets.stream().anyMatch(UnitData.class::isInstance)) {
      columns.add(
          Column.of(
              costTitle,
              "The levelised cost of a kWh: investment less salvage, and maintenance, over the output before curtailment, all discounted",
              Column.Kind.NUMBER,
              row ->
                  assets.get(row) instanceof UnitData unit ? fleet.levelisedCost(unit) : Double.NaN,
              cost -> focus.formats.fixed(cost, 4)));
    }
    if (assets.stream().anyMatch(BatteryData.class::isInstance)) {
      columns.add(
          Column.of(
              "Cycles a year",
              "How often in a year of service a battery gives all that it can store",
              Column.Kind.NUMBER,
              row ->
                  assets.get(row) instanceof BatteryData battery
                      ? fleet.cyclesPerYear(battery)
                      : Double.NaN,
              focus.formats::whole));
    }
    return columns;
  }

  private static String weather(Focus focus, Order order) {
    return order == null || order.weather() == Order.EVERY_WEATHER
        ? "all"
        : focus.problem.weathers().get(order.weather()).name();
  }

  private static Chart chart(Focus focus) {
    double start = Scale.of(focus.timeline.start());
    double[] stack = new double[focus.timeline.months()];
    List<Layer> layers = new ArrayList<>();
    for (Technology technology : List.of(Technology.OTHER, Technology.WIND, Technology.PV)) {
      layers.add(
          new Layer(
              Labels.of(technology),
              Palette.of(technology),
              focus.assets(UnitData.class).stream()
                  .filter(unit -> unit.technology() == technology)
                  .toList()));
    }
    layers.add(new Layer("Batteries", Palette.BATTERY, focus.assets(BatteryData.class)));
    layers.add(new Layer("Reinforcements", Palette.LINE, focus.assets(ReinforcementData.class)));
    List<Curve> curves = new ArrayList<>();
    for (Layer layer : layers) {
      double[] below = stack.clone();
      Arrays.setAll(
          stack,
          month ->
              below[month]
                  + layer.assets.stream()
                      .mapToDouble(asset -> focus.results.fleet().inServiceKw(asset, month))
                      .sum());
      if (!Arrays.equals(below, stack)) {
        curves.add(0, Curve.stepped(layer.name, Style.AREA, layer.color, start, 1, stack));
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

  private record Layer(String name, Rgb color, List<? extends AssetData> assets) {}

  /** An order, or an existing asset with none. */
  private record Row(AssetData asset, Order order) {}
}
