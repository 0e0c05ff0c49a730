package org.gridwright.presentation.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.gridwright.planning.replay.Measure;
import org.gridwright.planning.replay.Outcome;
import org.gridwright.planning.replay.Pledge;
import org.gridwright.planning.replay.Replay;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;

/** A plan beside what comes of it on real days. */
public final class Replayed {
  /** A heading has no figures. */
  private record Row(String name, double plan, double real, int decimals, String remark) {
    static Row heading(String name) {
      return new Row(name, Double.NaN, Double.NaN, 0, "");
    }
  }

  private Replayed() {}

  /** Returns the table for some period. Promises hold over the horizon, so only it has them. */
  public static Table of(Replay replay, Period period, Formats formats) {
    Outcome plan =
        period.isHorizon() ? Replay.total(replay.planned()) : replay.planned().get(period.index());
    Outcome real =
        period.isHorizon() ? Replay.total(replay.real()) : replay.real().get(period.index());
    List<Row> rows =
        new ArrayList<>(List.of(Row.heading(period.label(replay.problem().timeline(), formats))));
    String group = "";
    for (Measure measure : Measure.all(replay.problem())) {
      if (!measure.group().equals(group)) {
        group = measure.group();
        rows.add(Row.heading(group));
      }
      double times = measure.isShare() ? 100 : 1;
      rows.add(
          new Row(
              measure.name() + (measure.isShare() ? ", %" : ""),
              times * measure.of().applyAsDouble(plan),
              times * measure.of().applyAsDouble(real),
              measure.isShare() ? 2 : 0,
              ""));
    }
    List<Pledge> pledges = period.isHorizon() ? replay.pledges() : List.of();
    if (!pledges.isEmpty()) {
      rows.add(Row.heading("Gain or saving, %"));
    }
    for (Pledge pledge : pledges) {
      rows.add(
          new Row(
              pledge.party(), 100 * pledge.planned(), 100 * pledge.real(), 3, pledge.verdict()));
    }
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.names("Figure", row -> rows.get(row).name),
                column("Plan", "On the typical days", rows, Row::plan, formats),
                column(
                    "Real days",
                    "On every day of the full-year profiles",
                    rows,
                    Row::real,
                    formats),
                column(
                    "Change",
                    "Real days less the plan",
                    rows,
                    row -> row.real - row.plan,
                    formats)));
    if (!pledges.isEmpty()) {
      columns.add(Column.names("Promise", row -> rows.get(row).remark));
    }
    return new Table(columns, rows.size(), row -> Double.isNaN(rows.get(row).plan));
  }

  private static Column column(
      String title, String help, List<Row> rows, ToDoubleFunction<Row> figure, Formats formats) {
    IntToDoubleFunction value = row -> figure.applyAsDouble(rows.get(row));
    return new Column(
        title,
        help,
        Column.Kind.NUMBER,
        row ->
            Double.isNaN(value.applyAsDouble(row))
                ? ""
                : formats.fixed(value.applyAsDouble(row), rows.get(row).decimals),
        value);
  }
}
