package org.gridwright.series.networks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwright.series.cells.Words;

/** Hands out names that are not taken. */
final class FreeNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> next = new HashMap<>();
  private final String numbered;

  /**
   * Starts from the names in use.
   *
   * @param numbered the format of a name with its number
   */
  FreeNames(Stream<String> inUse, String numbered) {
    this.numbered = numbered;
    inUse.filter(Objects::nonNull).map(FreeNames::key).forEach(taken::add);
  }

  boolean isTaken(String name) {
    return taken.contains(key(name));
  }

  /** Returns the name, numbered if need be, and counts it as taken. */
  String take(String wanted) {
    String stem = clean(wanted);
    String name = stem;
    while (!taken.add(key(name))) {
      name = String.format(Locale.ROOT, numbered, stem, 1 + next.merge(key(stem), 1, Integer::sum));
    }
    return name;
  }

  /** Leaves out what XML cannot hold. */
  static String clean(String name) {
    String cleaned = name.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]+", " ").strip();
    return cleaned.isEmpty() ? "unnamed" : cleaned;
  }

  /** Spreadsheets find elements by name, whatever the letter case. */
  private static String key(String name) {
    return Words.plain(Words.composed(name.strip())).toLowerCase(Locale.ROOT);
  }
}
