package org.gridwright.presentation.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gridwright.planning.explain.AggregatorFindings;
import org.gridwright.planning.explain.Binding;
import org.gridwright.planning.explain.Explanation;
import org.gridwright.planning.explain.Reach;
import org.gridwright.planning.explain.Shares;
import org.gridwright.planning.explain.Shortfall;

/** The tables of what holds a plan back, and of why there is none. */
public final class Causes {
  private Causes() {}

  /** Returns the promises and limits that a plan reaches. */
  public static Table of(List<Binding> rows) {
    return new Table(
        List.of(
            Column.names("Promise or limit", row -> rows.get(row).kind().label()),
            Column.names("Of", row -> rows.get(row).owner()),
            Column.names("Reached", row -> rows.get(row).extent())),
        rows.size(),
        row -> false);
  }

  private record Row(String who, String what, Reach reach, boolean together) {}

  /** Returns each limit that is below its promise. Those for a whole aggregator are strong. */
  public static Table of(Explanation explanation, Locale locale) {
    List<Row> rows = new ArrayList<>();
    for (AggregatorFindings findings : explanation.aggregators()) {
      String name = findings.aggregator();
      findings
          .saving()
          .ifPresent(reach -> rows.add(new Row(name, "every consumer's saving", reach, true)));
      findings.gain().ifPresent(reach -> rows.add(new Row(name, "aggregator's gain", reach, true)));
      for (Shortfall one : findings.shortfalls()) {
        String what =
            one.party().isAggregator()
                ? "gain, ignoring other promises"
                : "saving, ignoring other promises";
        rows.add(new Row(one.party().name(), what, one.reach(), false));
      }
    }
    rows.removeIf(row -> !row.reach.isTelling());
    Shares shares = new Shares(locale, explanation.problem().currency());
    return new Table(
        List.of(
            Column.names("Party", row -> rows.get(row).who),
            Column.names("Promise", row -> rows.get(row).what),
            share("Promised", "What the policy promises", rows, shares::promised, Reach::promised),
            share("Found", "What a known schedule gives", rows, shares::found, Reach::found),
            share(
                "At most", "A proven limit on every schedule", rows, shares::bound, Reach::bound)),
        rows.size(),
        row -> rows.get(row).together);
  }

  private static Column share(
      String title,
      String help,
      List<Row> rows,
      Function<Reach, String> text,
      ToDoubleFunction<Reach> figure) {
    return new Column(
        title,
        help,
        Column.Kind.SHARE,
        row -> text.apply(rows.get(row).reach),
        row ->
            rows.get(row).reach.inMoney() ? Double.NaN : figure.applyAsDouble(rows.get(row).reach));
  }
}
