package org.gridwright.presentation.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.chart.Curve.Style;
import org.gridwright.presentation.chart.Scale;
import org.gridwright.presentation.figures.CashFlow;
import org.gridwright.presentation.figures.CashFlow.Row;
import org.gridwright.presentation.figures.Proof;
import org.gridwright.presentation.figures.Remarks;

/** The DSO's cash flow against the base case, and what an investor makes of it. */
public final class Money {
  /** The calendar years, and their total. */
  private record Years(List<String> names, List<Row> rows) {
    static Years of(CashFlow cash) {
      return new Years(
          Stream.concat(cash.years().keySet().stream().map(String::valueOf), Stream.of("Total"))
              .toList(),
          Stream.concat(cash.years().values().stream(), Stream.of(cash.total())).toList());
    }

    Table table(List<Column> columns) {
      return new Table(columns, rows.size(), row -> row == rows.size() - 1);
    }
  }

  private Money() {}

  /** Returns the sheet, which is always for the whole system and horizon. */
  public static Sheet.Filled of(Focus focus) {
    CashFlow cash = CashFlow.of(focus.results);
    Years years = Years.of(cash);
    List<Column> columns = new ArrayList<>(columns(focus, "Year", years.names, years.rows));
    columns.subList(1, 5).clear();
    columns.add(
        1,
        flow(
            focus,
            "Operation",
            "Sales, the grid's bill, O&M and incentives, against the base case",
            row -> years.rows.get(row).operation()));
    return new Sheet.Filled(years.table(columns), chart(focus, cash), notes(focus));
  }

  /** Returns what the sheet says in words. */
  public static List<String> notes(Focus focus) {
    List<String> notes =
        new ArrayList<>(CashFlow.of(focus.results).appraisal().sentences(focus.formats));
    notes.addAll(Remarks.onCash(focus.results, focus.formats));
    return notes;
  }

  /** Returns the same years with every item of the operation, where there is room for them. */
  public static Table years(Focus focus) {
    Years years = Years.of(CashFlow.of(focus.results));
    return years.table(columns(focus, "Year", years.names, years.rows));
  }

  /** Returns the flows as they are discounted: month by month, and the salvage a month later. */
  public static Table months(Focus focus) {
    List<Row> rows = CashFlow.of(focus.results).months();
    List<String> names = new ArrayList<>();
    for (int month = 0; month < focus.timeline.months(); month++) {
      names.add(focus.formats.month(focus.timeline.yearMonth(month)));
    }
    names.add("At the end");
    return new Table(columns(focus, "Month", names, rows), rows.size(), row -> false);
  }

  private static List<Column> columns(
      Focus focus, String period, List<String> names, List<Row> rows) {
    return List.of(
        Column.names(period, names::get),
        flow(focus, "Sales", "What is sold beyond the base case", row -> rows.get(row).sales()),
        flow(focus, "Grid", "What is saved on the grid's bill", row -> rows.get(row).grid()),
        flow(focus, "O&M", "Operation and maintenance", row -> rows.get(row).upkeep()),
        flow(
            focus,
            "Incentives",
            "What the aggregators are paid",
            row -> rows.get(row).incentives()),
        flow(focus, "Capital", "The prices of the orders", row -> rows.get(row).capital()),
        flow(
            focus,
            "Salvage",
            "The share of those prices that is left at the end",
            row -> rows.get(row).salvage()),
        focus.money("Net", "Their sum, not discounted", row -> rows.get(row).net()));
  }

  /** The currency stands only over the sum, so that the table fits beside its chart. */
  private static Column flow(Focus focus, String title, String help, IntToDoubleFunction amount) {
    return Column.of(title, help, Column.Kind.NUMBER, amount, focus.formats::whole);
  }

  private static Chart chart(Focus focus, CashFlow cash) {
    double[] sums =
        cash.months().stream().limit(focus.timeline.months()).mapToDouble(Row::net).toArray();
    Arrays.parallelPrefix(sums, Double::sum);
    double start = Scale.of(focus.timeline.start());
    return new Chart.Curves(
        Proof.marked(
            "Cumulative cash flow · against the base case, before salvage",
            focus.results.solution()),
        focus.formats.currency(),
        Scale.MONTHS,
        List.of(Curve.stepped("", Style.AREA, Palette.DEMAND, start, 1, sums)),
        focus.formats);
  }
}
