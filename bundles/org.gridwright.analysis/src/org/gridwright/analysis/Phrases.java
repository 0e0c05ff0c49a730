package org.gridwright.analysis;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;

/** Pieces of sentences. */
public final class Phrases {
  /** The caveat on a ranking across carbon prices. */
  public static final String UNLIKE_CARBON_PRICES =
      "A higher carbon price counts against a plan's rank, so weigh net income against CO₂ instead.";

  private static final int MOST_LISTED = 8;

  private Phrases() {}

  /** Returns a name in quotes, on one line. */
  public static String quoted(String name) {
    return "“" + Labels.oneLine(name) + "”";
  }

  /** Names what a plan orders: "700 kW of units and 200 kW of batteries", or only "700 kW". */
  public static String built(Outcome outcome, Formats formats) {
    List<String> parts = new ArrayList<>();
    if (outcome.get(Measure.BATTERIES) > 0) {
      parts.add(formats.power(outcome.get(Measure.BATTERIES)) + " of batteries");
    }
    if (outcome.get(Measure.REINFORCED) > 0) {
      parts.add(formats.power(outcome.get(Measure.REINFORCED)) + " of reinforcements");
    }
    if (parts.isEmpty() || outcome.get(Measure.INSTALLED) > 0) {
      parts.add(
          0, formats.power(outcome.get(Measure.INSTALLED)) + (parts.isEmpty() ? "" : " of units"));
    }
    return list(parts);
  }

  /** Returns "a, b and c", with a count in place of the end of a long list. */
  public static String list(List<String> items) {
    List<String> shown = new ArrayList<>(items.subList(0, Math.min(items.size(), MOST_LISTED)));
    String last =
        items.size() > MOST_LISTED
            ? items.size() - MOST_LISTED + " more"
            : shown.remove(shown.size() - 1);
    return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
  }
}
