package org.gridwright.presentation.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Batteries;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Supply.Flow;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.chart.Curve.Style;
import org.gridwright.presentation.chart.Scale;

/** Load, generation, curtailment and batteries over one day, or over the mean of several. */
public final class TypicalDay {
  private TypicalDay() {}

  /** Returns the sheet, for what is selected or else for the whole system. */
  public static Sheet of(Focus focus) {
    List<Curve> curves = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    double hours = focus.timeline.stepHours();
    columns.add(
        Column.of(
            "kW at",
            "The start of the step",
            Column.Kind.TEXT,
            step -> step * hours,
            focus.formats::time));
    boolean whole = !focus.hasSupply() && !focus.hasDemand();
    if (whole || focus.hasDemand()) {
      double[] before =
          focus.meanDay(day -> whole ? focus.problem.baseDemand(day) : base(focus, day));
      List<AggregatorData> aggregators = whole ? focus.problem.aggregators() : focus.aggregators();
      double[] change = focus.meanDay(day -> change(focus, aggregators, day));
      double[] after = sum(before, change);
      columns.add(focus.kilowatts("Before", "The load without the plan", before));
      columns.add(focus.kilowatts("After", "The load with the plan", after));
      curves.add(Curve.day("Load after", Style.STEPS, Palette.DEMAND, after));
      curves.add(Curve.day("Load before", Style.DASHED_STEPS, Palette.INK, before));
      if (!whole) {
        columns.add(focus.kilowatts("Change", "What the plan adds", change));
      }
    }
    if (whole || focus.hasSupply()) {
      addSupply(focus, whole, curves, columns);
    }
    String who =
        focus.hasDemand() && focus.hasSupply()
            ? "Selection"
            : focus.demandName() + focus.supplyName();
    String title = focus.title(focus.days().length == 1 ? "Typical day" : "Mean day", who);
    return new Sheet.Filled(
        new Table(columns, focus.timeline.steps(), row -> false),
        new Chart.Curves(title, "kW", Scale.HOURS, curves, focus.formats));
  }

  private static void addSupply(
      Focus focus, boolean whole, List<Curve> curves, List<Column> columns) {
    List<UnitData> units = focus.assets(UnitData.class);
    double[] generated = focus.meanDay(day -> focus.results.fleet().output(units, day));
    boolean generates = !units.isEmpty() || focus.assets(BatteryData.class).isEmpty();
    if (generates) {
      columns.add(focus.kilowatts("Generated", "The output before curtailment", generated));
    }
    double[] used = generated.clone();
    if (whole) {
      double[] curtailed =
          flow(focus, Flow.CURTAILED, "Curtailed", "Output that is thrown away", columns);
      double[] bought = flow(focus, Flow.BOUGHT, "Bought", "From the grid", columns);
      flow(focus, Flow.SOLD, "Sold", "To the grid", columns);
      double[] shed = flow(focus, Flow.SHED, "Shed", "Demand that is not met", columns);
      Arrays.setAll(used, step -> generated[step] - curtailed[step]);
      if (isSome(shed)) {
        curves.add(0, Curve.day("Shed", Style.AREA, Palette.PROGRAM, shed));
      }
      if (focus.problem.dso().peakCharge() > 0 || !focus.problem.batteries().isEmpty()) {
        curves.add(Curve.day("Bought", Style.STEPS, Palette.SOLAR, bought));
      }
    }
    if (generates) {
      curves.add(0, Curve.day("Generation", Style.AREA, Palette.GENERATION, used));
    }
    double[] discharge = addBatteries(focus, used, curves, columns);
    if (isSome(
        IntStream.range(0, used.length)
            .mapToDouble(step -> generated[step] - used[step])
            .toArray())) {
      curves.add(0, Curve.day("Curtailed", Style.AREA, Palette.ERROR, sum(generated, discharge)));
    }
  }

  /** Stacks the discharge on the generation, hangs the charge below zero, and returns the first. */
  private static double[] addBatteries(
      Focus focus, double[] generation, List<Curve> curves, List<Column> columns) {
    List<BatteryData> some = focus.assets(BatteryData.class);
    Batteries batteries = focus.results.batteries();
    double[] charge = focus.meanDay(day -> batteries.chargeKw(some, day));
    double[] discharge = focus.meanDay(day -> batteries.dischargeKw(some, day));
    double[] stored = focus.meanDay(day -> batteries.storedKwh(some, day));
    if (isSome(charge) || focus.hasSupply() && !some.isEmpty()) {
      columns.add(focus.kilowatts("Charging", "Into the batteries", charge));
      columns.add(focus.kilowatts("Discharging", "Out of the batteries", discharge));
      columns.add(focus.kilowatts("Stored (kWh)", "At the start of the step", stored));
      curves.add(
          0,
          Curve.day(
              "Charging",
              Style.AREA,
              Palette.LINE,
              Arrays.stream(charge).map(kw -> -kw).toArray()));
      curves.add(
          0, Curve.day("Discharging", Style.AREA, Palette.BATTERY, sum(generation, discharge)));
      Curve level = Curve.day("Stored", Style.STORED, Palette.BATTERY, stored);
      // The day is a circle.
      level.y()[stored.length] = stored[0];
      curves.add(level);
    }
    return discharge;
  }

  private static double[] sum(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(step -> one[step] + other[step]).toArray();
  }

  /** Returns a flow, and gives it a column unless it is always zero. */
  private static double[] flow(
      Focus focus, Flow flow, String title, String help, List<Column> columns) {
    double[] kw = focus.meanDay(day -> focus.results.supply().kw(flow, day));
    if (isSome(kw)) {
      columns.add(focus.kilowatts(title, help, kw));
    }
    return kw;
  }

  private static boolean isSome(double[] kw) {
    return Arrays.stream(kw).anyMatch(value -> value >= 5e-4);
  }

  private static double[] base(Focus focus, int day) {
    double[] kw = new double[focus.timeline.steps()];
    focus.consumers().forEach(consumer -> consumer.base().addTo(kw, day, consumer.count()));
    return kw;
  }

  /** Takes whole aggregators as they are already summed, and adds the other selected consumers. */
  private static double[] change(Focus focus, List<AggregatorData> aggregators, int day) {
    double[] kw = new double[focus.timeline.steps()];
    boolean[] counted = new boolean[focus.problem.aggregators().size()];
    for (AggregatorData aggregator : aggregators) {
      double[] change = focus.results.demand().change(aggregator, day);
      Arrays.setAll(kw, step -> kw[step] + change[step]);
      counted[aggregator.index()] = true;
    }
    for (ConsumerData consumer : focus.consumers()) {
      if (consumer.aggregator() >= 0 && !counted[consumer.aggregator()]) {
        double[] member = focus.results.demand().schedule(consumer, day).totalChange(kw.length);
        Arrays.setAll(kw, step -> kw[step] + consumer.count() * member[step]);
      }
    }
    return kw;
  }
}
