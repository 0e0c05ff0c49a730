package org.gridwright.presentation.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gridwright.model.study.Response;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.presentation.Account;
import org.gridwright.presentation.Activity;
import org.gridwright.presentation.Demand;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.chart.Bar;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.chart.Curve.Style;
import org.gridwright.presentation.chart.Scale;

/** Each aggregator's gain and each consumer's saving, against its promise. */
public final class Stakeholders {
  /** With more, the names of bars would overlap in a low pane. */
  private static final int MOST_BARS = 9;

  private record Party(String name, boolean aggregator, Account account, Activity activity) {}

  private Stakeholders() {}

  /** Returns the sheet, for the selected parties or else for all. */
  public static Sheet of(Focus focus) {
    List<Party> parties = parties(focus);
    if (parties.isEmpty()) {
      return new Sheet.Empty(
          "The study has no aggregators or consumers. Add some, and solve again.");
    }
    List<Column> columns = new ArrayList<>();
    columns.add(Column.names("Party", row -> parties.get(row).name()));
    columns.add(
        focus.gain(
            "Gain",
            "An aggregator's gain, or the saving of all of a consumer's members, in present value",
            row -> parties.get(row).account().gain()));
    columns.add(
        focus.share(
            "Achieved",
            "The gain or saving as a share of the base case",
            row -> parties.get(row).account().achieved()));
    if (focus.problem.policy().response() == Response.INCENTIVE) {
      columns.add(
          focus.share(
              "Promised",
              "The minimum that the policy promises",
              row -> parties.get(row).account().promise().orElse(Double.NaN)));
      columns.add(
          focus.share(
              "Participation",
              "The participation rate, equation (47): the time called, divided by the programs on offer",
              row -> parties.get(row).activity().participationRate()));
      columns.add(
          focus.share(
              "Called",
              "The share of the time in events",
              row -> parties.get(row).activity().timeCalled()));
    }
    columns.add(
        focus.share(
            "Moved",
            "The modification rate: the share of the load that changes",
            row -> parties.get(row).activity().modificationRate()));
    Table table = new Table(columns, parties.size(), row -> parties.get(row).aggregator());
    return new Sheet.Filled(table, chart(focus, parties));
  }

  private static List<Party> parties(Focus focus) {
    Demand demand = focus.results.demand();
    boolean all = !focus.hasDemand();
    List<Party> parties = new ArrayList<>();
    for (AggregatorData each : all ? focus.problem.aggregators() : focus.aggregators()) {
      parties.add(
          new Party(
              each.name(),
              true,
              demand.account(each, focus.period),
              demand.activity(each, focus.period)));
    }
    List<ConsumerData> consumers =
        new ArrayList<>(all ? focus.problem.consumers() : focus.consumers());
    if (all) {
      consumers.addAll(focus.problem.largeConsumers());
    }
    for (ConsumerData each : consumers) {
      parties.add(
          new Party(
              each.name(),
              false,
              demand.account(each, focus.period),
              demand.activity(each, focus.period)));
    }
    return parties;
  }

  /** Shows aggregators or consumers, never both: their shares differ by orders of magnitude. */
  private static Chart chart(Focus focus, List<Party> parties) {
    long heads = parties.stream().filter(Party::aggregator).count();
    boolean aggregators = heads == parties.size() || heads > (focus.hasDemand() ? 1 : 0);
    List<Party> shown =
        parties.stream().filter(party -> party.aggregator() == aggregators).toList();
    OptionalDouble promise = shown.get(0).account().promise();
    Formats formats = focus.formats;
    String what = aggregators ? "Aggregators' gain" : "Consumers' saving";
    if (shown.size() <= MOST_BARS) {
      List<Bar> bars = new ArrayList<>();
      for (Party party : shown) {
        double share = party.account().achieved();
        Rgb color = party.account().keepsPromise() ? Palette.DEMAND : Palette.ERROR;
        bars.add(new Bar(party.name(), share, formats.percent(share), color));
      }
      String target =
          promise.isEmpty() ? "" : ", promised " + formats.percent(promise.getAsDouble());
      return new Chart.Bars(focus.title(what, "") + target, bars, promise);
    }
    double[] ranked =
        shown.stream()
            .mapToDouble(party -> -party.account().achieved())
            .sorted()
            .map(x -> -x)
            .toArray();
    List<Curve> curves = new ArrayList<>();
    curves.add(Curve.stepped("Achieved", Style.AREA, Palette.DEMAND, 0, 1, ranked));
    promise.ifPresent(
        share ->
            curves.add(
                Curve.stepped(
                    "Promised",
                    Style.DASHED_STEPS,
                    Palette.INK,
                    0,
                    ranked.length,
                    new double[] {share})));
    return new Chart.Curves(
        focus.title(what, "") + ", highest first", "%", Scale.COUNT, curves, formats);
  }
}
