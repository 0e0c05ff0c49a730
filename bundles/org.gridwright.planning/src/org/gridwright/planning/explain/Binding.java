package org.gridwright.planning.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwright.model.text.Words;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.plan.Solution;

/**
 * A promise or limit that a plan reaches. It may hold the plan back; what it costs takes another
 * solve.
 *
 * @param owner the party or site that it belongs to
 * @param extent where or how often it is reached, in a few words
 */
public record Binding(Kind kind, String owner, String extent) {
  /** What is reached. */
  public enum Kind {
    AGGREGATOR_GAIN("Promised gain"),
    CONSUMER_SAVING("Promised saving"),
    ANNUAL_BUDGET("Annual budget"),
    SITE_CAPACITY("Site's capacity"),
    ORDER_INTERVAL("Interval between orders"),
    CANDIDATES("Candidates"),
    IMPORT_LIMIT("Import limit"),
    EXPORT_LIMIT("Export limit"),
    ENERGY_BAND("Daily energy"),
    COMFORT_BAND("Comfort band");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    /** Returns its name for the reader. */
    public String label() {
      return label;
    }
  }

  /** Returns all that a solution's plan reaches, by kind. It goes once through the plan. */
  public static List<Binding> of(Solution solution) {
    return Stream.of(new DemandLimits(solution).reached(), new SupplyLimits(solution).reached())
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Binding::kind))
        .toList();
  }

  /** Returns it in plain text. */
  public String sentence() {
    return summary(List.of(this)).get(0);
  }

  /** Returns one sentence for each kind. Of many owners it names the first few. */
  public static List<String> summary(List<Binding> all) {
    Map<Kind, List<Binding>> kinds =
        all.stream()
            .collect(Collectors.groupingBy(Binding::kind, TreeMap::new, Collectors.toList()));
    return kinds.values().stream().map(Binding::sentence).toList();
  }

  private static String sentence(List<Binding> alike) {
    Binding first = alike.get(0);
    boolean same = alike.stream().allMatch(other -> other.extent.equals(first.extent));
    List<String> names =
        alike.stream().map(one -> same ? one.owner : one.owner + " (" + one.extent + ")").toList();
    return Words.printable(
        first.kind.label + ": " + Names.list(names) + (same ? " (" + first.extent + ")." : "."));
  }

  /** Writes how often something happens: "in 3 of 12 months". */
  static String often(long count, long of, String plural) {
    return String.format(Locale.ROOT, "in %,d of %,d %s", count, of, plural);
  }

  /** Tells whether a value is at its upper limit, within the audit's tolerance for some size. */
  static boolean reaches(double value, double limit, double size) {
    return value >= limit - Tolerance.of(size);
  }
}
