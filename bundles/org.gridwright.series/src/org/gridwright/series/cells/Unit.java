package org.gridwright.series.cells;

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
 * @param factor turns a value into kW, kWh, a price or kg for a kWh, or a fraction
 * @param money of a price, or null if the unit does not tell
 */
public record Unit(String symbol, Kind kind, double factor, Money money) {

  /** What a unit measures. */
  public enum Kind {
    POWER,
    ENERGY,
    PRICE,
    SHARE,
    EMISSIONS
  }

  /** Units to offer to a user. */
  public static final String EXAMPLES = "W|kW|MW|Wh|kWh|MWh|/kWh|/MWh|ct/kWh|g/kWh|%|share";

  private static final Map<String, Double> PREFIXES =
      Map.of("", 1e-3, "k", 1.0, "m", 1e3, "g", 1e6, "t", 1e9);

  /** China and Japan count in these. */
  private static final Map<String, Double> MULTIPLES =
      Map.of("", 1.0, "千", 1e3, "万", 1e4, "萬", 1e4, "百万", 1e6, "亿", 1e8, "億", 1e8);

  private static final String MULTIPLE = "(?:百万|[千万萬亿億])?";

  private static final Pattern PHYSICAL =
      Pattern.compile("(" + MULTIPLE + ") ?([kmgt]?) ?(w|w ?h|j)");
  private static final Pattern IRRADIANCE = Pattern.compile("(?<![a-z])wh?/m\\^?2");
  private static final Pattern CHINESE = Pattern.compile("([千兆])瓦(小?[时時])?");
  private static final Pattern CYRILLIC = Pattern.compile("([кмг])вт([ ·⋅*.]?ч)?");
  private static final Pattern PRICE = Pattern.compile("(.{0,12}?) ?(?:/|per ) ?([kmg]?) ?w ?h");
  private static final Map<String, Double> MASSES =
      Map.of("g", 1e-3, "kg", 1.0, "t", 1e3, "lb", 0.45359237);
  private static final String EMITTED = "(g|kg|t|lb)s? ?(?:co2[- ]?e?q?)? ?(?:/|per ) ?([km])wh";
  private static final Pattern EMISSIONS = Pattern.compile(EMITTED);
  private static final Pattern PRICE_WORD =
      Pattern.compile("\\b(price|prices|lmp|prc|tariff|preis)\\b");
  private static final Pattern SHARE =
      Pattern.compile("share|fraction|p\\.?u\\.?|1|kw/kwp?|mw/mwp?|capacity factor");
  private static final Pattern SPELLED =
      Pattern.compile("\\b(kilo|mega|giga)?watts?([- ]?(?:hours?|stunden?))?\\b");
  private static final Pattern SPACED = Pattern.compile("(?<![^ (\\[/])([kmg]) (wh?)\\b");
  private static final Pattern HOURS = Pattern.compile("\\b([kmg])w(?:[- ]?hrs?|[·⋅]h)\\b");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]{1,30})[)\\]}]");
  private static final Pattern LOOSE =
      Pattern.compile(
          "(?<![\\p{L}\\d/])(?:"
              + EMITTED
              + "|[\\p{L}\\p{Sc}]{1,8} ?(?:/|per ) ?[kmg]wh|"
              + MULTIPLE
              + "[kmg]?wh?|%|capacity factor)"
              + "(?![\\p{L}\\d/]| /| per )");
  private static final Pattern MONEY_BEFORE = Pattern.compile("(\\p{L}+|\\p{Sc}) ([kmg]wh)$");

  /** Reads a unit that stands alone, such as {@code EUR/MWh}, in any letter case. */
  public static Optional<Unit> parse(String text) {
    // Only its letter case tells the penny from the pound.
    String unit = abbreviated(Words.fold(text.replace("GBp", "p"))).strip();
    Matcher physical = PHYSICAL.matcher(unit);
    if (physical.matches()) {
      String prefix = physical.group(2);
      double factor = MULTIPLES.get(physical.group(1)) * PREFIXES.get(prefix);
      prefix = physical.group(1) + (prefix.equals("k") ? prefix : prefix.toUpperCase(Locale.ROOT));
      return Optional.of(
          switch (physical.group(3)) {
            case "w" -> new Unit(prefix + "W", Kind.POWER, factor, null);
            case "j" -> new Unit(prefix + "J", Kind.ENERGY, factor / 3600, null);
            default -> new Unit(prefix + "Wh", Kind.ENERGY, factor, null);
          });
    }
    if (unit.matches("[kmg]?wh/h")) {
      return parse(unit.replace("h/h", ""));
    }
    Matcher emitted = EMISSIONS.matcher(unit);
    if (emitted.matches()) {
      String symbol = emitted.group(1) + (emitted.group(2).equals("k") ? "/kWh" : "/MWh");
      double factor = MASSES.get(emitted.group(1)) / PREFIXES.get(emitted.group(2));
      return Optional.of(new Unit(symbol, Kind.EMISSIONS, factor, null));
    }
    Matcher price = PRICE.matcher(unit);
    if (price.matches() && (price.group(1).isEmpty() || isMoney(price.group(1)))) {
      String sign = price.group(1);
      Money money = Money.parse(sign).orElse(null);
      double factor = (money == null ? 1 : money.factor()) / PREFIXES.get(price.group(2));
      String code = sign.toUpperCase(Locale.ROOT);
      sign = money != null && money.codes().contains(code) ? code : Words.composed(sign);
      String energy = parse(price.group(2) + "wh").orElseThrow().symbol;
      return Optional.of(new Unit(sign + "/" + energy, Kind.PRICE, factor, money));
    }
    if (unit.equals("%") || unit.equals("percent")) {
      return Optional.of(new Unit("%", Kind.SHARE, 0.01, null));
    }
    return SHARE.matcher(unit).matches()
        ? Optional.of(new Unit("share", Kind.SHARE, 1, null))
        : Optional.empty();
  }

  /**
   * Reads a unit that the user gives. Irradiance is a share of the 1,000 W/m² at which panels are
   * rated, which is not an output, and so never taken from a file unasked.
   */
  public static Optional<Unit> chosen(String text) {
    return IRRADIANCE.matcher(Words.fold(text).strip()).matches()
        ? Optional.of(new Unit("W/m2", Kind.SHARE, 1e-3, null))
        : parse(text);
  }

  /** Tells whether a header or a row speaks of a price. */
  public static boolean isPrice(String text) {
    return PRICE_WORD.matcher(Words.of(text)).find();
  }

  /** Tells whether a header is one of irradiance. */
  public static boolean isIrradiance(String header) {
    return IRRADIANCE.matcher(Words.fold(header)).find();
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
      String words =
          Words.fold(text.replace("GBp", "p").replaceAll("(?<=\\p{Ll}{3})(?=[kMG]Wh?\\b)", " "));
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
            .matcher(inLatin(folded))
            .replaceAll(
                word ->
                    (word.group(1) == null ? "" : word.group(1).substring(0, 1))
                        + (word.group(2) == null ? "w" : "wh"));
    return HOURS.matcher(SPACED.matcher(symbols).replaceAll("$1$2")).replaceAll("$1wh");
  }

  private static String inLatin(String folded) {
    String text =
        CHINESE
            .matcher(folded)
            .replaceAll(
                word ->
                    (word.group(1).equals("千") ? "kw" : "mw") + (word.group(2) == null ? "" : "h"));
    return CYRILLIC
        .matcher(text)
        .replaceAll(
            word ->
                "kmg".charAt("кмг".indexOf(word.group(1))) + (word.group(2) == null ? "w" : "wh"));
  }

  private static boolean isMoney(String word) {
    return Money.parse(word).isPresent();
  }
}
