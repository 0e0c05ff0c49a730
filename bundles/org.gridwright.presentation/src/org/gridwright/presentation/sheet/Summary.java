package org.gridwright.presentation.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.presentation.Account;
import org.gridwright.presentation.Demand;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.chart.Bar;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.figures.Changes;
import org.gridwright.presentation.figures.RealGain;
import org.gridwright.presentation.figures.Remarks;

/** Incomes and costs against the base case: the DSO's, or those of the selected parties. */
public final class Summary {
  private Summary() {}

  /** Returns the sheet. */
  public static Sheet of(Focus focus) {
    Demand demand = focus.results.demand();
    if (focus.soleAggregator().isPresent()) {
      Account account = demand.account(focus.soleAggregator().get(), focus.period);
      return of(focus, focus.demandName(), account, "Income", List.of());
    }
    if (focus.consumers().isEmpty()) {
      String name = focus.problem.dso().name();
      return of(
          focus,
          name.isBlank() ? "DSO" : name,
          focus.results.account(focus.period),
          "Net income",
          notes(focus));
    }
    Map<String, Account.Item> items = new LinkedHashMap<>();
    for (ConsumerData consumer : focus.consumers()) {
      demand
          .account(consumer, focus.period)
          .items()
          .forEach(item -> items.merge(item.label(), item, Summary::sum));
    }
    Account account = new Account(List.copyOf(items.values()), OptionalDouble.empty());
    return of(focus, focus.demandName(), account, "Balance", List.of());
  }

  private static List<String> notes(Focus focus) {
    List<String> notes = new ArrayList<>();
    RealGain.of(focus.results, focus.period)
        .ifPresent(gain -> notes.add(gain.sentence(focus.formats)));
    // One month's error says little about the plan's.
    RealGain.of(focus.results, Period.HORIZON)
        .filter(any -> focus.period.isHorizon())
        .flatMap(gain -> gain.advice(focus.timeline))
        .ifPresent(notes::add);
    Remarks.onBaseCase(focus.problem).ifPresent(notes::add);
    return notes;
  }

  private static Sheet of(
      Focus focus, String who, Account account, String total, List<String> notes) {
    List<Account.Item> rows = new ArrayList<>(account.items());
    rows.add(new Account.Item(total, account.before(), account.after()));
    int last = rows.size() - 1;
    double[] changes = rows.stream().mapToDouble(row -> Changes.of(row, account)).toArray();
    Table table =
        new Table(
            List.of(
                Column.names("Present value", row -> rows.get(row).label()),
                focus.money(
                    "Base case",
                    "With no generation and no response; costs are negative",
                    row -> rows.get(row).before()),
                focus.money(
                    "Plan", "With the plan; costs are negative", row -> rows.get(row).after()),
                focus.gain("Change", "What the plan adds", row -> changes[row])),
            rows.size(),
            row -> row == last);
    Formats formats = focus.formats;
    List<Bar> bars = new ArrayList<>();
    for (Account.Item row : rows) {
      double change = changes[bars.size()];
      bars.add(
          new Bar(
              row.label(),
              change,
              formats.signed(change, formats.money(change)),
              bars.size() == last ? Palette.NETWORK : change < 0 ? Palette.ERROR : Palette.GOOD));
    }
    return new Sheet.Filled(
        table, new Chart.Bars(focus.title("Change", who), bars, OptionalDouble.empty()), notes);
  }

  private static Account.Item sum(Account.Item one, Account.Item other) {
    return new Account.Item(
        one.label(), one.before() + other.before(), one.after() + other.after());
  }
}
