package org.gridwright.presentation.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Site;
import org.gridwright.planning.problem.ReinforcementData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.flow.AcFlow;
import org.gridwright.presentation.flow.Breach;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Passage;
import org.gridwright.presentation.sheet.Table;

/** What a summary and a report say of a plan's network. All is empty for a study with none. */
public final class NetworkPassages {
  private static final String TITLE = "AC power flow";
  private static final int MOST_BRANCH_CHARTS = 3;

  private NetworkPassages() {}

  /** Returns the worst loading and voltages, the yearly losses and the warnings. */
  public static Passage summary(Results results, Formats formats) {
    if (results.problem().buses().isEmpty()) {
      return Passage.words(TITLE, List.of());
    }
    FlowCheck check = new FlowCheck(results, Period.HORIZON, formats);
    List<String> sentences = new ArrayList<>();
    Stream.of(check.loading(), check.voltages(), check.losses())
        .flatMap(Optional::stream)
        .forEach(sentences::add);
    List<String> warnings = new ArrayList<>(check.failure().stream().toList());
    warnings.addAll(check.overloads());
    warnings.addAll(check.voltageBreaches());
    sentences.addAll(warnings.isEmpty() ? List.of("Every step keeps every limit.") : warnings);
    return Passage.words(TITLE, sentences);
  }

  /** Returns a sentence for the head of a report, if the power flow speaks against the plan. */
  public static Optional<String> caveat(Results results, Formats formats) {
    AcFlow flow = AcFlow.of(results);
    int broken = flow.breaches(Period.HORIZON).size();
    if (flow.unsolvedSteps(Period.HORIZON) > 0) {
      return Optional.of(
          "The network may not carry this plan: its AC power flow does not converge in every step.");
    }
    return broken == 0
        ? Optional.empty()
        : Optional.of(
            "With line losses the plan breaks %s of the network. The section “%s” gives the margins."
                .formatted(formats.count(broken, "limit"), TITLE));
  }

  /** Returns the summary with its tables, what binds, the loading and the voltages. */
  public static List<Passage> report(Results results, Formats formats) {
    if (results.problem().buses().isEmpty()) {
      return List.of();
    }
    List<Passage.Figures> tables = new ArrayList<>();
    tables.add(
        new Passage.Figures("Each year's worst, and its line losses.", years(results, formats)));
    Table margins = margins(results, formats);
    if (margins.rows() > 0) {
      tables.add(
          new Passage.Figures(
              "Each limit that is broken, in kW or per unit. To keep it, plan with one that is tighter by the margin.",
              margins));
    }
    Focus all = new Focus(results, List.of(), Period.HORIZON, formats);
    Voltages voltages = new Voltages(all, Set.of());
    return List.of(
        new Passage(TITLE, summary(results, formats).sentences(), tables, List.of()),
        Bottlenecks.of(results.solution(), formats),
        loading(all),
        new Passage(
            "Voltage",
            List.of(),
            List.of(
                new Passage.Figures(
                    "Each bus over the horizon, the lowest first. Bold rows break a limit.",
                    voltages.table())),
            List.of(voltages.chart())));
  }

  /** The most loaded branches together, and then those that are reinforced, one by one. */
  private static Passage loading(Focus all) {
    Loading loading = new Loading(all, Set.of());
    List<Integer> branches = loading.branches();
    Set<Integer> reinforced =
        all.results().problem().reinforcements().stream()
            .filter(wire -> !all.results().fleet().orders(wire).isEmpty())
            .map(ReinforcementData::bus)
            .collect(Collectors.toSet());
    Map<String, Chart> charts = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(loading.chart(branches)),
            branches.stream()
                .filter(reinforced::contains)
                .limit(MOST_BRANCH_CHARTS)
                .map(loading::chart))
        .forEach(chart -> charts.putIfAbsent(chart.title(), chart));
    return new Passage(
        "Loading",
        List.of(),
        List.of(
            new Passage.Figures(
                "Each branch's highest loading, with losses. Bold rows pass their rating.",
                loading.table(branches))),
        List.copyOf(charts.values()));
  }

  private static Table years(Results results, Formats formats) {
    AcFlow flow = AcFlow.of(results);
    Wording words = new Wording(results.problem(), formats);
    Timeline timeline = results.problem().timeline();
    int first = timeline.start().getYear();
    IntFunction<Stream<Period>> months = row -> Loading.months(timeline, first + row);
    BiFunction<Integer, FlowCheck.Figure, DoubleStream> all =
        (row, figure) ->
            months
                .apply(row)
                .flatMapToDouble(
                    month ->
                        IntStream.range(0, results.problem().buses().size())
                            .mapToDouble(bus -> figure.at(bus, month)))
                .filter(value -> !Double.isNaN(value));
    DoubleFunction<String> voltage = value -> formats.fixed(value, Wording.VOLTAGE_DECIMALS);
    List<Column> columns =
        List.of(
            Column.names("Year", row -> Integer.toString(first + row)),
            Column.of(
                "Highest loading",
                "Of any branch",
                Column.Kind.SHARE,
                row -> all.apply(row, flow::highestLoading).max().orElse(Double.NaN),
                words::loading),
            Column.of(
                "Lowest voltage (pu)",
                "At any bus",
                Column.Kind.NUMBER,
                row -> all.apply(row, flow::lowestVoltage).min().orElse(Double.NaN),
                voltage),
            Column.of(
                "Highest voltage (pu)",
                "At any bus",
                Column.Kind.NUMBER,
                row -> all.apply(row, flow::highestVoltage).max().orElse(Double.NaN),
                voltage),
            Column.of(
                "Line losses (MWh)",
                "In the year's months within the horizon",
                Column.Kind.NUMBER,
                row -> months.apply(row).mapToDouble(flow::lossesKwh).sum() / 1000,
                mwh -> formats.fixed(mwh, 1)));
    return new Table(
        columns, timeline.yearMonth(timeline.months() - 1).getYear() - first + 1, row -> false);
  }

  /** Returns a row for each limit that the AC power flow breaks. */
  public static Table margins(Results results, Formats formats) {
    List<Breach> all = AcFlow.of(results).breaches(Period.HORIZON);
    Wording words = new Wording(results.problem(), formats);
    List<Column> columns =
        List.of(
            Column.names("Bus", row -> words.name(all.get(row).bus())),
            Column.names(
                "Breaks its",
                row ->
                    switch (all.get(row).kind()) {
                      case IMPORT -> "import limit";
                      case RATING -> "rating";
                      case MIN_VOLTAGE -> "lowest voltage";
                      case MAX_VOLTAGE -> "highest voltage";
                    }),
            figure("Limit", "In force at the worst step", all, Breach::limit, formats),
            figure("Worst", "With losses", all, Breach::value, formats),
            figure(
                "Margin",
                "By how much to tighten the limit in the study",
                all,
                FlowCheck::margin,
                formats),
            Column.of(
                "Hours",
                "Past the limit, over the horizon",
                Column.Kind.NUMBER,
                row -> all.get(row).hours(),
                formats::whole));
    return new Table(columns, all.size(), row -> false);
  }

  private static Column figure(
      String title,
      String help,
      List<Breach> all,
      ToDoubleFunction<Breach> figure,
      Formats formats) {
    return Column.of(
        title,
        help,
        Column.Kind.NUMBER,
        row -> figure.applyAsDouble(all.get(row)),
        value -> value >= 10 ? formats.number(value) : formats.significant(value, 4));
  }

  /** Returns the buses that are selected, or on which something is that is selected. */
  public static Set<Integer> buses(Results results, List<? extends EObject> selection) {
    Set<Integer> buses = new HashSet<>();
    for (EObject selected : selection) {
      for (EObject element = selected; element != null; element = element.eContainer()) {
        EObject bus =
            element instanceof Site site
                ? site.getBus()
                : element instanceof Consumer consumer ? consumer.getBus() : element;
        AcFlow.of(results).bus(bus).ifPresent(buses::add);
      }
    }
    return buses;
  }
}
