package org.gridwright.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.sheet.Column;

/** Makes the columns of tables, with their units in their titles. */
public record Columns(Formats formats) {
  /** Makes a column of amounts in whole units. */
  public Column money(String title, String help, IntToDoubleFunction amount) {
    return Column.of(inCurrency(title), help, Column.Kind.NUMBER, amount, formats::whole);
  }

  /** Makes a column of amounts with their sign. */
  public Column change(String title, String help, IntToDoubleFunction amount) {
    return Column.of(
        inCurrency(title),
        help,
        Column.Kind.NUMBER,
        amount,
        x -> formats.signed(x, formats.whole(x)));
  }

  /** Makes a column of percentages. */
  public Column share(String title, String help, IntToDoubleFunction share) {
    return Column.of(title, help, Column.Kind.SHARE, share, x -> formats.percent(x, 2));
  }

  /** Makes a column of numbers as someone typed them. */
  public Column exact(String title, String help, IntToDoubleFunction number) {
    return Column.of(title, help, Column.Kind.NUMBER, number, x -> formats.significant(x, 9));
  }

  /** Makes a column of numbers with three digits or more. */
  public Column number(String title, String help, IntToDoubleFunction number) {
    return Column.of(title, help, Column.Kind.NUMBER, number, formats::number);
  }

  /** Returns the net income of each row, and what it adds to the base case's. */
  public List<Column> result(List<Outcome> rows) {
    List<Column> columns = new ArrayList<>();
    columns.add(
        money(
            "Net income", "Sales less all costs, in present value", of(rows, Measure.NET_INCOME)));
    columns.add(
        change(
            "Change",
            "The net income less the base case's",
            row ->
                rows.get(row).get(Measure.NET_INCOME)
                    - rows.get(row).get(Measure.ORIGINAL_NET_INCOME)));
    if (hasPenalties(rows)) {
      columns.add(
          money(
              "After penalties",
              "The net income less the curtailment and shedding cost, weighted for risk, and any carbon cost. Plans are ranked by it.",
              row -> -rows.get(row).get(Measure.OBJECTIVE)));
    }
    return columns;
  }

  /** Tells whether the objective of any row is more than its net income with the sign turned. */
  public static boolean hasPenalties(List<Outcome> rows) {
    return rows.stream()
        .anyMatch(row -> Math.abs(row.get(Measure.OBJECTIVE) + row.get(Measure.NET_INCOME)) >= 0.5);
  }

  /** Returns the parts of the net income. Costs are negative. */
  public List<Column> parts(List<Outcome> rows) {
    return List.of(
        money("Sales", "What aggregators and large consumers pay", of(rows, Measure.SALES)),
        cost("Grid", "Purchases and peak charges, less export earnings", of(rows, Measure.GRID)),
        cost("Investment", "Orders less their salvage", of(rows, Measure.INVESTMENT)),
        cost(
            "O&M",
            "Operation and maintenance of new and existing assets",
            of(rows, Measure.UPKEEP)),
        cost("Incentives", "What the aggregators are paid", of(rows, Measure.INCENTIVES)));
  }

  /** Returns what is built, how much load responds, who gains, and the gap. */
  public List<Column> effects(List<Outcome> rows) {
    List<Column> columns = new ArrayList<>(built(rows));
    if (isAny(rows, Measure.EMISSIONS)) {
      columns.add(number("CO₂ (t)", "Of the energy that is bought", of(rows, Measure.EMISSIONS)));
    }
    columns.addAll(
        List.of(
            moved(rows),
            share(
                "Participation",
                "The participation rate, equation (47): the time called, divided by the programs on offer",
                of(rows, Measure.PARTICIPATION)),
            share("Time called", "The share of the time in events", of(rows, Measure.TIME_CALLED)),
            share("Gain α₁", "The rise of all aggregators' income", of(rows, Measure.GAIN)),
            share("Saving β₁", "The fall of all consumers' spending", of(rows, Measure.SAVING)),
            gap(rows)));
    return columns;
  }

  /**
   * Returns the capacity that is ordered; that of batteries and reinforcements if any row has some.
   */
  public List<Column> built(List<Outcome> rows) {
    List<Column> columns = new ArrayList<>();
    columns.add(
        number(
            "Installed (kW)", "The candidate units that are ordered", of(rows, Measure.INSTALLED)));
    if (isAny(rows, Measure.BATTERIES)) {
      columns.add(
          number("Batteries (kW)", "The batteries that are ordered", of(rows, Measure.BATTERIES)));
    }
    if (isAny(rows, Measure.REINFORCED)) {
      columns.add(
          number(
              "Reinforced (kW)",
              "The rating that is added to branches",
              of(rows, Measure.REINFORCED)));
    }
    return columns;
  }

  /** Returns the modification rate. */
  public Column moved(List<Outcome> rows) {
    return share("Load moved", "The modification rate", of(rows, Measure.MODIFICATION));
  }

  private static boolean isAny(List<Outcome> rows, Measure measure) {
    return rows.stream().anyMatch(row -> row.get(measure) > 0);
  }

  /** Returns the proven gap. */
  public Column gap(List<Outcome> rows) {
    return Column.of(
        "Gap",
        "The plan is proven this close to the best",
        Column.Kind.SHARE,
        row -> roundedUp(rows.get(row).get(Measure.GAP)),
        this::gap);
  }

  /** Writes a gap rounded up, so that it never claims more than is proven. */
  public String gap(double share) {
    return formats.percent(roundedUp(share), 3);
  }

  private static double roundedUp(double gap) {
    return Math.ceil(Math.max(0, gap) * 1e5 - 1e-4) / 1e5;
  }

  private Column cost(String title, String help, IntToDoubleFunction amount) {
    return money(title, help, row -> -amount.applyAsDouble(row));
  }

  private static IntToDoubleFunction of(List<Outcome> rows, Measure measure) {
    return row -> rows.get(row).get(measure);
  }

  private String inCurrency(String title) {
    return formats.currency().isEmpty() ? title : title + " (" + formats.currency() + ")";
  }
}
