package org.gridwright.series.cells;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares and shows the words that people write in cells. */
public final class Words {
  private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}%\\p{Sc}]+");
  private static final Pattern HUMPS =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll})");
  private static final int LONGEST_LIST = 12;

  private Words() {}

  /** Replaces full-width forms, odd spaces and dashes by their plain twins. */
  public static String plain(String text) {
    return isAscii(text)
        ? text
        : DASHES.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("-");
  }

  /** Returns the text in lower case without accents. */
  public static String fold(String text) {
    if (isAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    String parted = Normalizer.normalize(plain(text), Normalizer.Form.NFD);
    return ACCENTS.matcher(parted).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the text with each accent in one character with its letter, as most systems write it.
   */
  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Returns what is left of a name when case, accents, spaces and punctuation do not count. */
  public static String key(String text) {
    return PUNCTUATION.matcher(fold(text)).replaceAll("");
  }

  /** Returns a name's words, folded and parted by spaces: {@code HourEnding} has two. */
  public static String of(String text) {
    return PUNCTUATION.matcher(fold(HUMPS.matcher(text).replaceAll(" "))).replaceAll(" ").strip();
  }

  /** Quotes a cell in a message, on one line and cut short. */
  public static String quote(String text) {
    return org.gridwright.model.text.Words.quote(text);
  }

  /** Quotes the first few of several names. */
  public static String list(Collection<String> names) {
    String first =
        names.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "));
    int more = names.size() - LONGEST_LIST;
    return more > 0 ? first + " and " + more + " more" : first;
  }

  /** Counts things in words, such as "1 row" or "8,760 rows". */
  public static String count(long number, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
  }

  /** Shows a number to about four digits. */
  public static String figure(double value) {
    double size = Math.abs(value);
    int decimals = size == 0 ? 0 : (int) Math.max(0, Math.min(9, 3 - Math.floor(Math.log10(size))));
    String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
    return decimals == 0 ? text : text.replaceFirst("\\.?0*$", "");
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
