package org.gridwright.series.cells;

import java.util.Currency;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The unit of a series.
 *
 * @param factor turns a value into kW, kWh, a price for a kWh or a fraction
 * @param currency the code of a price's money, or empty if the unit does not tell
 */
public record Unit(String symbol, Kind kind, double factor, String currency) {
  /** What a unit measures. */
  public enum Kind {
    POWER,
    ENERGY,
    PRICE,
    SHARE
  }

  /** Units to offer to a user. */
  public static final String EXAMPLES = "W|kW|MW|Wh|kWh|MWh|/kWh|/MWh|ct/kWh|%|share";

  private static final Map<String, Double> PREFIXES =
      Map.of("", 1e-3, "k", 1.0, "m", 1e3, "g", 1e6);
  private static final Map<String, String> SIGNS = Map.of("€", "EUR", "£", "GBP", "euro", "EUR");
  private static final Pattern CENTS =
      Pattern.compile("c|ct|cts|(?:euro?|€|us)? ?cents?|¢|p|pence|ore|øre|rp|c€|€ct|snt|gr");
  private static final Pattern PHYSICAL = Pattern.compile("([kmg]?) ?(w|w ?h|j)");
  private static final Pattern PRICE = Pattern.compile("(.{0,12}?) ?(?:/|per ) ?([kmg]?) ?w ?h");
  private static final Pattern SHARE =
      Pattern.compile("share|fraction|p\\.?u\\.?|1|kw/kwp?|mw/mwp?|capacity factor");
  private static final Pattern SPELLED =
      Pattern.compile("\\b(kilo|mega|giga)?watts?([- ]?(?:hours?|stunden?))?\\b");
  private static final Pattern SPACED = Pattern.compile("(?<![^ (\\[/])([kmg]) (wh?)\\b");
  private static final Pattern HOURS = Pattern.compile("\\b([kmg])w[- ]?hrs?\\b");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]{1,30})[)\\]}]");
  private static final Pattern LOOSE =
      Pattern.compile(
          "(?<![\\p{L}\\d/])(?:[\\p{L}\\p{Sc}]{1,8} ?(?:/|per ) ?[kmg]wh|[kmg]?wh?|%|capacity factor)"
              + "(?![\\p{L}\\d/]| /| per )");
  private static final Pattern MONEY_BEFORE = Pattern.compile("(\\p{L}+|\\p{Sc}) ([kmg]wh)$");

  /** Reads a unit that stands alone, such as {@code EUR/MWh}, in any letter case. */
  public static Optional<Unit> parse(String text) {
    String unit = abbreviated(Words.fold(text)).strip();
    Matcher physical = PHYSICAL.matcher(unit);
    if (physical.matches()) {
      String prefix = physical.group(1);
      double factor = PREFIXES.get(prefix);
      prefix = prefix.equals("k") ? prefix : prefix.toUpperCase(Locale.ROOT);
      return Optional.of(
          switch (physical.group(2)) {
            case "w" -> new Unit(prefix + "W", Kind.POWER, factor, "");
            case "j" -> new Unit(prefix + "J", Kind.ENERGY, factor / 3600, "");
            default -> new Unit(prefix + "Wh", Kind.ENERGY, factor, "");
          });
    }
    if (unit.matches("[kmg]?wh/h")) {
      return parse(unit.replace("h/h", ""));
    }
    Matcher price = PRICE.matcher(unit);
    if (price.matches() && (price.group(1).isEmpty() || isMoney(price.group(1)))) {
      String money = price.group(1);
      double factor = (CENTS.matcher(money).matches() ? 0.01 : 1) / PREFIXES.get(price.group(2));
      String currency = currencyOf(money);
      String energy = parse(price.group(2) + "wh").orElseThrow().symbol;
      String sign = money.length() == 3 && !currency.isEmpty() ? currency : money;
      return Optional.of(new Unit(sign + "/" + energy, Kind.PRICE, factor, currency));
    }
    if (unit.equals("%") || unit.equals("percent")) {
      return Optional.of(new Unit("%", Kind.SHARE, 0.01, ""));
    }
    return SHARE.matcher(unit).matches()
        ? Optional.of(new Unit("share", Kind.SHARE, 1, ""))
        : Optional.empty();
  }

  /** Finds the one unit that a header or a note names: in brackets, or else as a word. */
  public static Optional<Unit> find(String text) {
    Set<Unit> found = new LinkedHashSet<>();
    Matcher brackets = BRACKETS.matcher(Words.plain(text));
    while (brackets.find()) {
      // A lone digit in brackets is a footnote or a channel.
      if (!brackets.group(1).equals("1")) {
        parse(brackets.group(1)).ifPresent(found::add);
      }
    }
    if (found.isEmpty()) {
      String words = Words.fold(text.replaceAll("(?<=\\p{Ll}{3})(?=[kMG]Wh?\\b)", " "));
      words = abbreviated(words.replace('_', ' '));
      Matcher money = MONEY_BEFORE.matcher(words);
      if (money.find() && money.group(1).length() > 1 && isMoney(money.group(1))) {
        return parse(money.group(1) + "/" + money.group(2));
      }
      Matcher loose = LOOSE.matcher(words);
      while (loose.find()) {
        // "5 kW system" gives a size, and "W" alone is as likely the west.
        boolean size = words.substring(0, loose.start()).matches("(?s)(.*[ (])?[\\d.,]+ ");
        boolean west = loose.group().equals("w") && loose.end() < words.length();
        if (!size && !west) {
          parse(loose.group()).ifPresent(found::add);
        }
      }
    }
    return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
  }

  /** Tells whether a word beside a number is a unit or a currency. */
  public static boolean isSymbol(String word) {
    return parse(word).isPresent()
        || word.length() > 1 && isMoney(Words.fold(word))
        || word.matches("\\p{Sc}");
  }

  /** Writes "kilowatt-hours", "K Wh" and "MWHr" as symbols. */
  private static String abbreviated(String folded) {
    String symbols =
        SPELLED
            .matcher(folded)
            .replaceAll(
                word ->
                    (word.group(1) == null ? "" : word.group(1).substring(0, 1))
                        + (word.group(2) == null ? "w" : "wh"));
    return HOURS.matcher(SPACED.matcher(symbols).replaceAll("$1$2")).replaceAll("$1wh");
  }

  private static boolean isMoney(String money) {
    return money.matches("[a-z]{0,2}\\p{Sc}|kr|zł|rs|dollars?|money|currency|price")
        || CENTS.matcher(money).matches()
        || !currencyOf(money).isEmpty();
  }

  private static String currencyOf(String money) {
    String code = SIGNS.getOrDefault(money, money.toUpperCase(Locale.ROOT));
    // These codes are more often words.
    if (code.length() != 3 || code.matches("ALL|TOP|TRY|CUP|GEL|PEN")) {
      return "";
    }
    try {
      return Currency.getInstance(code).getCurrencyCode();
    } catch (IllegalArgumentException notACurrency) {
      return "";
    }
  }
}
