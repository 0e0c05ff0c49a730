package org.gridwright.model.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts users' words into messages. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 16;

  private Words() {}

  /** Returns a text in quotes, on one line, and shortened if it is long. */
  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    String shown = cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) : text;
    return '"' + printable(shown) + (cut ? "...\"" : "\"");
  }

  /** Replaces control characters, which would break a line or steer a terminal. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      shown.append(Character.isISOControl(c) ? ' ' : c);
    }
    return shown.toString();
  }

  /** Returns a sentence that offers the word that was probably meant, or else all choices. */
  public static String offer(String typed, Collection<String> choices) {
    return suggest(typed, choices).orElseGet(() -> choices(choices));
  }

  /** Returns a sentence that lists what may be written. */
  public static String choices(Collection<String> choices) {
    String end = choices.size() > LONGEST_LIST ? " and others." : ".";
    return choices.isEmpty()
        ? "Remove it."
        : choices.stream()
            .limit(LONGEST_LIST)
            .map(Words::printable)
            .collect(Collectors.joining(", ", "Choose from ", end));
  }

  /** Returns a question with the choice that is within a slip or two of what was typed. */
  public static Optional<String> suggest(String typed, Collection<String> choices) {
    int slips = Math.min(3, typed.length() / 3);
    return choices.stream()
        .filter(choice -> Math.abs(choice.length() - typed.length()) <= slips)
        .filter(choice -> choice.length() <= LONGEST_QUOTE && distance(typed, choice) <= slips)
        .min(Comparator.comparingInt(choice -> distance(typed, choice)))
        .map(choice -> "Did you mean " + quote(choice) + "?");
  }

  /** Levenshtein's distance, ignoring case. */
  private static int distance(String one, String other) {
    String a = one.toLowerCase(Locale.ROOT);
    String b = other.toLowerCase(Locale.ROOT);
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
