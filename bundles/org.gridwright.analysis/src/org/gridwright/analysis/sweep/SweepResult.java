package org.gridwright.analysis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.analysis.Columns;
import org.gridwright.analysis.Measure;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.Phrases;
import org.gridwright.analysis.Ranking;
import org.gridwright.model.Finding;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.figures.Remarks;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Table;

/** The outcome of every point of a sweep, as words, a table and charts. */
public record SweepResult(Sweep sweep, List<Outcome> outcomes) {
  /** What is charted. */
  public enum Quantity {
    INCOME("Net income", Measure.NET_INCOME),
    CAPACITY("Installed capacity", Measure.INSTALLED),
    MODIFICATION("Load moved (modification rate)", Measure.MODIFICATION),
    PARTICIPATION("Participation rate (equation 47)", Measure.PARTICIPATION),
    BATTERIES("Batteries ordered", Measure.BATTERIES),
    REINFORCEMENTS("Reinforcements ordered", Measure.REINFORCED),
    EMISSIONS("CO₂ emitted", Measure.EMISSIONS);

    private final String title;
    private final Measure measure;

    Quantity(String title, Measure measure) {
      this.title = title;
      this.measure = measure;
    }
  }

  /** Returns the best point, if any has a plan. */
  public Optional<Integer> best() {
    return new Ranking(outcomes).best();
  }

  /** Returns the points that are in a state. */
  public List<Integer> points(Outcome.State state) {
    return IntStream.range(0, outcomes.size())
        .filter(point -> outcomes.get(point).state() == state)
        .boxed()
        .toList();
  }

  /**
   * Says which values are suspect, which point is best, which may be as good, and which have no
   * plan.
   */
  public List<String> verdict(Formats formats) {
    Ranking ranking = new Ranking(outcomes);
    List<String> sentences = warnings();
    int best = ranking.best().orElse(-1);
    if (best < 0) {
      sentences.add(
          "No point has a plan" + (points(Outcome.State.PENDING).isEmpty() ? "." : " yet."));
    } else {
      Outcome outcome = outcomes.get(best);
      sentences.add(
          "The best point%s is number %d, %s, with a net income of %s and %s installed."
              .formatted(
                  outcomes.stream().allMatch(Outcome::isAnswer) ? "" : " so far",
                  best + 1,
                  sweep.label(best),
                  formats.exactMoney(outcome.get(Measure.NET_INCOME)),
                  Phrases.built(outcome, formats)));
      sentences.addAll(sweep.caveats());
      Remarks.onBaseCase(sweep.study()).ifPresent(sentences::add);
      tell(
          sentences,
          ranking.rivalsOf(best),
          "These differ from it by less than their gaps, and cannot be ranked against it");
    }
    tell(
        sentences,
        points(Outcome.State.FEASIBLE),
        "Provisional, since the time limit stopped them with a wider gap than was asked for");
    tell(sentences, points(Outcome.State.INFEASIBLE), "Infeasible");
    tell(sentences, points(Outcome.State.UNKNOWN), "Stopped by the time limit, with no plan");
    tell(sentences, points(Outcome.State.PENDING), "Not solved yet");
    points(Outcome.State.FAILED).stream()
        .collect(
            Collectors.groupingBy(
                point -> outcomes.get(point).reason(), LinkedHashMap::new, Collectors.toList()))
        .forEach((reason, points) -> sentences.add("Failed: " + numbers(points) + ". " + reason));
    return sentences;
  }

  /** Returns what validation says of a solved point's values. */
  public List<String> warningsAt(int point) {
    return outcomes.get(point).isAnswer() ? sweep.warningsAt(point) : List.of();
  }

  /** One sentence for each suspect number, in the words of its first point. */
  private List<String> warnings() {
    Map<Object, Set<Integer>> points = new LinkedHashMap<>();
    Map<Object, String> words = new HashMap<>();
    for (int point = 0; point < outcomes.size(); point++) {
      for (Finding finding :
          outcomes.get(point).isAnswer() ? sweep.findingsAt(point) : List.<Finding>of()) {
        Object subject = finding.feature() == null ? finding.path() : finding.feature();
        points.computeIfAbsent(subject, any -> new TreeSet<>()).add(point);
        words.putIfAbsent(subject, "At point " + (point + 1) + ", " + Sweep.describe(finding));
      }
    }
    List<String> sentences = new ArrayList<>();
    points.forEach(
        (subject, its) ->
            sentences.add("Warning for " + numbers(List.copyOf(its)) + ". " + words.get(subject)));
    return sentences;
  }

  private static void tell(List<String> sentences, List<Integer> points, String what) {
    if (!points.isEmpty()) {
      sentences.add(what + ": " + numbers(points) + ".");
    }
  }

  /** Writes "points 1, 2 and 5 to 9". */
  private static String numbers(List<Integer> points) {
    int[] numbers = points.stream().mapToInt(point -> point + 1).sorted().toArray();
    List<String> runs = new ArrayList<>();
    for (int first = 0; first < numbers.length; ) {
      int last = first;
      while (last + 1 < numbers.length && numbers[last + 1] == numbers[last] + 1) {
        last++;
      }
      last = last - first < 2 ? first : last;
      runs.add(numbers[first] + (last == first ? "" : " to " + numbers[last]));
      first = last + 1;
    }
    return (numbers.length == 1 ? "point " : "points ") + Phrases.list(runs);
  }

  /** Returns a row for each point. The best is the strong one. */
  public Table table(Formats formats) {
    Columns make = new Columns(formats);
    List<Column> columns = new ArrayList<>();
    columns.add(make.exact("Point", "Its number in the sweep", point -> point + 1));
    for (int index = 0; index < sweep.parameters().size(); index++) {
      int axis = index;
      Caption caption = sweep.captions().get(axis);
      columns.add(
          make.exact(
              caption.title(),
              sweep.parameters().get(axis).name(),
              point -> caption.shown(sweep.valuesAt(point).get(axis))));
    }
    columns.addAll(make.result(outcomes));
    columns.add(
        Column.names(
            "Status",
            point ->
                outcomes.get(point).state().label()
                    + (warningsAt(point).isEmpty() ? "" : ", warning")));
    columns.addAll(make.effects(outcomes));
    int best = best().orElse(-1);
    return new Table(columns, outcomes.size(), point -> point == best);
  }

  /**
   * Returns a line for one parameter, or a heat map for two. With more, it is the slice of the
   * first two through the best point. A parameter with a single value does not count.
   */
  public Chart chart(Quantity quantity, Formats formats) {
    int[] varied =
        IntStream.range(0, sweep.parameters().size())
            .filter(axis -> axis(axis).values().length > 1)
            .toArray();
    int across = varied.length > 0 ? varied[0] : 0;
    int up = varied.length > 1 ? varied[1] : -1;
    Grid grid = sweep.grid();
    int best = best().orElse(-1);
    int[] shown =
        IntStream.range(0, outcomes.size())
            .filter(
                point ->
                    IntStream.of(varied)
                        .skip(2)
                        .allMatch(
                            axis -> grid.place(point, axis) == grid.place(Math.max(0, best), axis)))
            .toArray();
    double[] values =
        IntStream.of(shown)
            .mapToDouble(point -> outcomes.get(point).get(quantity.measure))
            .toArray();
    int marked = Arrays.binarySearch(shown, best);
    String unit =
        switch (quantity) {
          case INCOME -> formats.currency();
          case CAPACITY, BATTERIES, REINFORCEMENTS -> "kW";
          case EMISSIONS -> "t";
          default -> "%";
        };
    String title =
        quantity.title + (varied.length > 2 ? " · other parameters as at the best point" : "");
    return up < 0
        ? new Chart.Line(title, unit, axis(across), values, marked, formats)
        : new Chart.HeatMap(title, unit, axis(across), axis(up), values, marked, formats);
  }

  private Chart.Axis axis(int index) {
    Caption caption = sweep.captions().get(index);
    return new Chart.Axis(
        caption.title(),
        sweep.parameters().get(index).values().stream().mapToDouble(caption::shown).toArray());
  }

  /** Returns the quantities that the study has. */
  public List<Quantity> quantities() {
    return Stream.of(Quantity.values()).filter(each -> each.measure.isIn(sweep.study())).toList();
  }

  /** Returns the chart of each of them. */
  public List<Chart> charts(Formats formats) {
    return quantities().stream().map(quantity -> chart(quantity, formats)).toList();
  }
}
