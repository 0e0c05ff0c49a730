package org.gridwright.series.cells;

import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a price is counted in.
 *
 * @param factor turns a small coin into its currency
 * @param codes the currencies that it may be; none if it may be any
 */
public record Money(double factor, List<String> codes) {
  private static final String DOLLARS = "USD CAD AUD NZD SGD HKD TWD MXN CLP ARS COP";

  private record Spelling(Pattern words, Money money) {}

  private static final List<Spelling> SPELLINGS =
      List.of(
          spelling("money|currency|price", 1, ""),
          spelling("€|euros?", 1, "EUR"),
          spelling("£|pounds?", 1, "GBP"),
          spelling("us\\$", 1, "USD"),
          spelling("au?\\$", 1, "AUD"),
          spelling("ca?\\$", 1, "CAD"),
          spelling("nz\\$", 1, "NZD"),
          spelling("r\\$", 1, "BRL"),
          spelling("[a-z]{0,2}\\$|dollars?", 1, DOLLARS),
          spelling("kr\\.?", 1, "SEK NOK DKK ISK"),
          spelling("fr\\.|sfr", 1, "CHF"),
          spelling("zł", 1, "PLN"),
          spelling("kc", 1, "CZK"),
          spelling("lei", 1, "RON"),
          spelling("₺|tl", 1, "TRY"),
          spelling("₽|руб\\.?", 1, "RUB"),
          spelling("₴|грн\\.?", 1, "UAH"),
          spelling("₹|rs\\.?", 1, "INR PKR LKR NPR"),
          spelling("円|yen", 1, "JPY"),
          spelling("元|yuan|rmb", 1, "CNY TWD"),
          spelling("¥", 1, "JPY CNY"),
          spelling("₩|won|" + Words.fold("원"), 1, "KRW"),
          spelling("(euro?|€) ?-?(cents?|cts?|c)|c(ent|t)? ?(€|eur)|snt", 0.01, "EUR"),
          spelling("us ?(cents?|c|¢)", 0.01, "USD"),
          spelling("c|cts?\\.?|cents?|¢", 0.01, "EUR CHF ZAR " + DOLLARS),
          spelling("p|pence|gbx", 0.01, "GBP"),
          spelling("[oø]re", 0.01, "SEK NOK DKK"),
          spelling("rp\\.?|rappen", 0.01, "CHF"),
          spelling("gr|grosz[ey]?", 0.01, "PLN"),
          spelling("paise", 0.01, "INR"),
          spelling("[a-z]{0,2}\\p{Sc}", 1, ""));

  /** Reads a code, a sign or a name, in any letter case. */
  public static Optional<Money> parse(String text) {
    String words = Words.fold(text).strip();
    return SPELLINGS.stream()
        .filter(spelling -> spelling.words.matcher(words).matches())
        .map(Spelling::money)
        .findFirst()
        .or(() -> ofCode(words.toUpperCase(Locale.ROOT)));
  }

  /** Tells whether the two cannot be of one currency. */
  public boolean isForeignTo(Money other) {
    return !codes.isEmpty() && !other.codes.isEmpty() && Collections.disjoint(codes, other.codes);
  }

  /** Names its currency, not its coin: "GBP" for pence. */
  public String currency() {
    return codes.size() > 4
        ? (codes.contains("EUR") ? "euros or dollars" : "dollars")
        : String.join(" or ", codes);
  }

  private static Optional<Money> ofCode(String code) {
    // These codes are more often words.
    if (code.length() != 3 || code.matches("ALL|TOP|TRY|CUP|GEL|PEN")) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Money(1, List.of(Currency.getInstance(code).getCurrencyCode())));
    } catch (IllegalArgumentException notACurrency) {
      return Optional.empty();
    }
  }

  private static Spelling spelling(String words, double factor, String codes) {
    return new Spelling(
        Pattern.compile(words),
        new Money(factor, codes.isEmpty() ? List.of() : List.of(codes.split(" "))));
  }
}
