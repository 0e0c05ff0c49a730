package org.gridwright.analysis;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.presentation.Labels;

/** Pieces of sentences. */
public final class Phrases {
  private static final int MOST_LISTED = 8;

  private Phrases() {}

  /** Returns a name in quotes, on one line. */
  public static String quoted(String name) {
    return "“" + Labels.oneLine(name) + "”";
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
