package org.gridwright.presentation.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.presentation.Account;
import org.gridwright.presentation.Batteries;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Supply;
import org.gridwright.presentation.Supply.Flow;
import org.gridwright.presentation.chart.Bar;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.figures.Remarks;

/** Where the whole system's energy comes from, and what it emits, against the base case. */
public final class Energy {
  private Energy() {}

  /** Returns the sheet. */
  public static Sheet.Filled of(Focus focus) {
    Supply supply = focus.results.supply();
    Period period = focus.period;
    Formats formats = focus.formats;
    Batteries batteries = focus.results.batteries();
    List<BatteryData> all = focus.problem.batteries();
    double base = supply.baseKwh(period);
    List<Account.Item> rows = new ArrayList<>();
    List<Bar> bars = new ArrayList<>();
    for (Account.Item flow :
        List.of(
            new Account.Item("Bought", base, supply.kwh(Flow.BOUGHT, period)),
            new Account.Item(
                "Generated", 0, focus.results.fleet().generatedKwh(focus.problem.units(), period)),
            new Account.Item("Curtailed", 0, supply.kwh(Flow.CURTAILED, period)),
            new Account.Item("Sold", 0, supply.kwh(Flow.SOLD, period)),
            new Account.Item("Charged", 0, batteries.chargedKwh(all, period)),
            new Account.Item("Discharged", 0, batteries.dischargedKwh(all, period)),
            new Account.Item("Shed", 0, supply.kwh(Flow.SHED, period)))) {
      if (rows.isEmpty() || flow.after() >= 0.5) {
        rows.add(new Account.Item(flow.label() + " (kWh)", flow.before(), flow.after()));
        bars.add(new Bar(flow.label(), flow.after(), formats.energy(flow.after()), Palette.DEMAND));
      }
    }
    rows.add(
        new Account.Item(
            "Highest purchase (kW)", supply.basePeakKw(period), supply.peakKw(period)));
    if (emits(supply)) {
      rows.add(
          new Account.Item(
              "CO₂ (t)", supply.baseEmissionsTonnes(period), supply.emissionsTonnes(period)));
    }
    List<Column> columns =
        List.of(
            Column.names("Energy", row -> rows.get(row).label()),
            Column.of(
                "Base case",
                "With no generation and no response",
                Column.Kind.NUMBER,
                row -> rows.get(row).before(),
                formats::whole),
            Column.of(
                "Plan",
                "With the plan",
                Column.Kind.NUMBER,
                row -> rows.get(row).after(),
                formats::whole),
            Column.of(
                "Change",
                "What the plan adds",
                Column.Kind.NUMBER,
                row -> rows.get(row).gain(),
                x -> formats.signed(x, formats.whole(x))));
    return new Sheet.Filled(
        new Table(columns, rows.size(), row -> false),
        new Chart.Bars(focus.title("Energy with the plan", ""), bars, OptionalDouble.empty()),
        notes(focus));
  }

  private static boolean emits(Supply supply) {
    return supply.baseEmissionsTonnes(Period.HORIZON) + supply.emissionsTonnes(Period.HORIZON) > 0;
  }

  private static List<String> notes(Focus focus) {
    Supply supply = focus.results.supply();
    Formats formats = focus.formats;
    List<String> notes = new ArrayList<>();
    notes.add(
        "Renewable share: the units meet %s of the demand, against none in the base case."
            .formatted(formats.percent(supply.renewableShare(focus.period))));
    if (emits(supply)) {
      double carbonCost = focus.results.solution().figures().carbonCost();
      notes.add(
          "CO₂: %s t, against %s t in the base case.%s"
              .formatted(
                  formats.number(supply.emissionsTonnes(focus.period)),
                  formats.number(supply.baseEmissionsTonnes(focus.period)),
                  carbonCost > 0 && focus.period.isHorizon()
                      ? " Its carbon cost of "
                          + formats.exactMoney(carbonCost)
                          + " is a penalty, and no part of the net income."
                      : ""));
    }
    Remarks.onBatteries(focus.results.solution(), formats).ifPresent(notes::add);
    return notes;
  }
}
