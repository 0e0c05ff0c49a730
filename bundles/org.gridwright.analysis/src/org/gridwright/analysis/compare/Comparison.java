package org.gridwright.analysis.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gridwright.analysis.Columns;
import org.gridwright.analysis.Measure;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.Phrases;
import org.gridwright.analysis.Ranking;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.chart.Bar;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.figures.Remarks;
import org.gridwright.presentation.grid.Deferrals;
import org.gridwright.presentation.grid.Wiring;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Passage;
import org.gridwright.presentation.sheet.Table;

/** Several policies of one study beside the base case, as words, a table and a chart. */
public record Comparison(List<Comparison.Entry> entries) {
  private static final String BASE_CASE = "Base case";

  /** A smaller loss, as a share, is no news. */
  private static final double NOTICEABLE = 1e-4;

  /**
   * One policy.
   *
   * @param results null without a plan, or where only the outcome is kept
   */
  public record Entry(String policy, Outcome outcome, Results results, Optional<Wiring> wiring) {
    /** Makes an entry that takes its reinforcements from its results. */
    public Entry(String policy, Outcome outcome, Results results) {
      this(policy, outcome, results, results == null ? Optional.empty() : Wiring.of(results));
    }
  }

  /** Sets the policies against one that builds only wires. It is empty if there is none. */
  public Passage againstWires(Formats formats) {
    return Deferrals.of(
        entries.stream().flatMap(entry -> entry.wiring().stream()).toList(), formats);
  }

  /** Returns the outcomes, in the order of the entries. */
  public List<Outcome> outcomes() {
    return entries.stream().map(Entry::outcome).toList();
  }

  /** Returns the policy with the best plan, if any has a plan. */
  public Optional<Entry> best() {
    return new Ranking(outcomes()).best().map(entries::get);
  }

  /** Says which policy is best, which cannot be ranked, and why some have no plan. */
  public List<String> verdict(Formats formats) {
    return Stream.concat(ranks(formats).stream(), withoutPlan().stream()).toList();
  }

  /** Says the same, and then the caveats. */
  public List<String> verdict(Study study, Formats formats) {
    return Stream.concat(verdict(formats).stream(), caveats(study).stream()).toList();
  }

  /** Warns of plans that are not measured alike, and of a base case that may not be feasible. */
  public List<String> caveats(Study study) {
    List<String> planned =
        entries.stream().filter(entry -> entry.outcome().hasPlan()).map(Entry::policy).toList();
    List<String> caveats = new ArrayList<>();
    if (study.getPolicies().stream()
            .filter(policy -> planned.contains(policy.getName()))
            .mapToDouble(Policy::getCarbonPrice)
            .distinct()
            .count()
        > 1) {
      caveats.add(Phrases.UNLIKE_CARBON_PRICES);
    }
    Remarks.onBaseCase(study).filter(any -> !planned.isEmpty()).ifPresent(caveats::add);
    return caveats;
  }

  /** Says which policy is best, and which cannot be ranked. */
  public List<String> ranks(Formats formats) {
    Ranking ranking = new Ranking(outcomes());
    List<String> sentences = new ArrayList<>();
    sentences.add(
        ranking.best().map(best -> leader(ranking, best, formats)).orElse("No policy has a plan."));
    best()
        .filter(
            best ->
                Math.min(
                        best.outcome().get(Measure.LEAST_GAIN),
                        best.outcome().get(Measure.LEAST_SAVING))
                    < -NOTICEABLE)
        .ifPresent(
            best ->
                sentences.add(
                    "That ranking is the operator's. Under "
                        + Phrases.quoted(best.policy())
                        + " "
                        + losers(best.outcome(), formats)
                        + "."));
    for (int index : ranking.order()) {
      if (entries.get(index).outcome().state() == Outcome.State.FEASIBLE) {
        sentences.add("The plan of " + name(index) + " is provisional: its solve stopped early.");
      }
      for (int rival : ranking.rivalsOf(index)) {
        sentences.add(
            "%s and %s cannot be ranked: they differ by %s, which is within their gaps."
                .formatted(
                    name(index), name(rival), formats.exactMoney(ranking.lead(index, rival))));
      }
    }
    return sentences;
  }

  /** Says why each policy that has no plan has none. */
  public List<String> withoutPlan() {
    List<String> sentences = new ArrayList<>();
    for (int index = 0; index < entries.size(); index++) {
      Outcome outcome = entries.get(index).outcome();
      if (!outcome.hasPlan()) {
        sentences.add(
            name(index)
                + (outcome.isAnswer() ? " is infeasible. " : " is not ranked. ")
                + outcome.reason());
      }
    }
    return sentences;
  }

  private static String losers(Outcome outcome, Formats formats) {
    List<String> losses = new ArrayList<>();
    if (outcome.get(Measure.LEAST_GAIN) < -NOTICEABLE) {
      losses.add(
          "an aggregator loses "
              + formats.percent(-outcome.get(Measure.LEAST_GAIN))
              + " of its income");
    }
    if (outcome.get(Measure.LEAST_SAVING) < -NOTICEABLE) {
      losses.add(
          "a consumer spends " + formats.percent(-outcome.get(Measure.LEAST_SAVING)) + " more");
    }
    return Phrases.list(losses);
  }

  private String leader(Ranking ranking, int best, Formats formats) {
    Outcome outcome = entries.get(best).outcome();
    double income = outcome.get(Measure.NET_INCOME);
    double change = income - outcome.get(Measure.ORIGINAL_NET_INCOME);
    String earns =
        " Its net income is %s, %s %s than the base case."
            .formatted(
                formats.exactMoney(income),
                formats.exactMoney(Math.abs(change)),
                change < 0 ? "less" : "more");
    if (ranking.order().size() == 1) {
      return name(best) + " is the only policy with a plan." + earns;
    }
    if (!ranking.rivalsOf(best).isEmpty()) {
      return name(best)
          + " has the best plan that was found, but is not proven the best policy."
          + earns;
    }
    int second = ranking.order().get(1);
    return "%s is the best %s, ahead of %s by %s%s.%s"
        .formatted(
            name(best),
            outcomes().stream().allMatch(Outcome::isAnswer)
                ? "policy"
                : "of the policies with a plan",
            name(second),
            formats.exactMoney(ranking.lead(best, second)),
            Columns.hasPenalties(outcomes()) ? " after penalties" : "",
            earns);
  }

  private String name(int index) {
    return Phrases.quoted(entries.get(index).policy());
  }

  /** Returns a row for the base case, if any plan tells its figures, and one for each policy. */
  public Table table(Formats formats) {
    return table(formats, false);
  }

  /** Returns the same with the net income first, for a pane that may not show every column. */
  public Table overview(Formats formats) {
    return table(formats, true);
  }

  private Table table(Formats formats, boolean resultFirst) {
    List<String> names = new ArrayList<>(entries.stream().map(Entry::policy).toList());
    List<Outcome> rows = new ArrayList<>(outcomes());
    Optional<Entry> best = best();
    int bestRow = best.map(entries::indexOf).orElse(-2) + 1;
    if (best.isPresent()) {
      names.add(0, BASE_CASE);
      rows.add(0, baseCase(best.get().outcome()));
    }
    Columns make = new Columns(formats);
    List<Column> columns = new ArrayList<>();
    columns.add(Column.names("Policy", names::get));
    columns.add(
        Column.names(
            "Status", row -> row == 0 && best.isPresent() ? "" : rows.get(row).state().label()));
    columns.addAll(make.parts(rows));
    columns.addAll(resultFirst ? 1 : columns.size(), make.result(rows));
    columns.addAll(
        columns.size() - (resultFirst ? make.parts(rows).size() : 0), make.effects(rows));
    return new Table(columns, rows.size(), row -> row == bestRow);
  }

  /** Returns the same with a column for each policy. The net income is its strong row. */
  public Table sideBySide(Formats formats) {
    Table table = table(formats);
    List<Column> figures = table.columns().subList(1, table.columns().size());
    List<Column> columns = new ArrayList<>();
    columns.add(Column.names("Present value", row -> figures.get(row).title()));
    for (int index = 0; index < table.rows(); index++) {
      int policy = index;
      columns.add(
          new Column(
              table.columns().get(0).text().apply(policy),
              "",
              Column.Kind.NUMBER,
              row -> figures.get(row).text().apply(policy),
              row -> row == 0 ? Double.NaN : figures.get(row).figure().applyAsDouble(policy)));
    }
    return new Table(
        columns, figures.size(), row -> figures.get(row).title().startsWith("Net income"));
  }

  private static Outcome baseCase(Outcome any) {
    Map<Measure, Double> figures = new EnumMap<>(Measure.class);
    Stream.of(Measure.values()).forEach(measure -> figures.put(measure, 0.0));
    figures.keySet().removeAll(List.of(Measure.OBJECTIVE, Measure.GAP));
    figures.put(Measure.SALES, any.get(Measure.ORIGINAL_SALES));
    figures.put(Measure.EMISSIONS, any.get(Measure.BASE_EMISSIONS));
    figures.put(Measure.GRID, any.get(Measure.ORIGINAL_GRID));
    figures.put(Measure.NET_INCOME, any.get(Measure.ORIGINAL_NET_INCOME));
    figures.put(Measure.ORIGINAL_NET_INCOME, any.get(Measure.ORIGINAL_NET_INCOME));
    return new Outcome(Outcome.State.OPTIMAL, figures, "", "", "", List.of());
  }

  /** Returns what each plan adds to the net income, the best first. */
  public Chart gains(Formats formats) {
    List<Bar> bars = new ArrayList<>();
    for (int index : new Ranking(outcomes()).order()) {
      Outcome outcome = entries.get(index).outcome();
      double change = outcome.get(Measure.NET_INCOME) - outcome.get(Measure.ORIGINAL_NET_INCOME);
      bars.add(
          new Bar(
              entries.get(index).policy()
                  + (outcome.state() == Outcome.State.FEASIBLE ? " (provisional)" : ""),
              change,
              formats.signed(change, formats.money(change)),
              PolicyDays.color(index)));
    }
    return new Chart.Bars("Net income against the base case", bars, OptionalDouble.empty());
  }
}
