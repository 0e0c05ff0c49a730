package org.gridwright.presentation.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.text.Words;

/** Reads a number that may be followed by a unit, such as "2 MW" for a field in kW. */
public final class UnitText {
  private static final Pattern QUANTITY =
      Pattern.compile("([^\\p{L}\\p{Sc}%/]*+(?:[eE][+-]?\\d+)?)(.*)", Pattern.DOTALL);
  private static final String MONEY = "money";
  private static final Map<String, Integer> PREFIXES =
      Map.of("", 0, "k", 3, "m", 6, "g", 9, "t", 12);
  private static final Map<String, Integer> MULTIPLES = Map.of("", 0, "k", 3, "m", 6, "bn", 9);
  private static final Map<String, String> SYMBOLS = Map.of("usd", "$", "eur", "€", "gbp", "£");
  private static final Pattern ELECTRIC = Pattern.compile("([kmgt]?)w([hp]?)");

  /** So many of the smallest unit of a dimension. */
  private record Size(String dimension, BigDecimal factor) {
    Size(String dimension, int factor) {
      this(dimension, BigDecimal.valueOf(factor));
    }
  }

  private final String unit;
  private final String currency;

  /**
   * Reads for one field.
   *
   * @param unit as the metamodel has it, such as "money/kWh"
   * @param currency the study's; may be null
   */
  public UnitText(String unit, String currency) {
    this.unit = unit;
    this.currency = Objects.toString(currency, "").strip();
  }

  /** Reads for a feature, in the unit that its field shows. */
  public UnitText(FeatureInfo info, String currency) {
    // A share that is not stored as one plain number is not shown in per cent either.
    this(info.isFraction() || !info.unit().startsWith("share") ? info.unit() : "", currency);
  }

  /** Tells whether something follows the number. */
  public static boolean hasUnit(String text) {
    Matcher parts = QUANTITY.matcher(text.strip());
    return parts.matches() && !parts.group(2).isEmpty();
  }

  /**
   * Returns the value in the field's unit. A share is read in per cent, and returned as a fraction.
   *
   * @throws BadValueException if it is no number, or its unit is of another kind
   */
  public double parse(String text, NumberText numbers) {
    int shift = unit.startsWith("share") ? 2 : 0;
    Matcher parts = QUANTITY.matcher(text.strip());
    if (unit.isEmpty()
        || !parts.matches()
        || parts.group(1).isBlank()
        || parts.group(2).isEmpty()) {
      return numbers.parse(text, shift);
    }
    // In decimals, so that 1.1 MW is 1100 kW and not a hair more.
    BigDecimal value = BigDecimal.valueOf(numbers.parse(parts.group(1), shift));
    String[] given = parts.group(2).toLowerCase(Locale.ROOT).split("/|\\bper\\b", -1);
    String[] own = unit.toLowerCase(Locale.ROOT).split("/");
    BigDecimal divisor = BigDecimal.ONE;
    for (int i = 0; i < given.length; i++) {
      if (i == 0 && given[0].isBlank()) {
        continue;
      }
      Size from = size(given[i].strip(), own[0].equals(MONEY) && i == 0);
      Size to = i < own.length ? size(own[i], false) : null;
      if (to == null || !from.dimension.equals(to.dimension)) {
        throw new BadValueException(
            Words.quote(text.strip())
                + " is not a number in "
                + shown()
                + ", or in a unit of that kind.");
      }
      value = value.multiply(i == 0 ? from.factor : to.factor);
      divisor = divisor.multiply(i == 0 ? to.factor : from.factor);
    }
    double converted = value.divide(divisor, MathContext.DECIMAL128).doubleValue();
    if (!Double.isFinite(converted)) {
      throw new BadValueException(Words.quote(text.strip()) + " is too large.");
    }
    return converted;
  }

  private String shown() {
    return unit.replace("share", "%").replace(MONEY, currency.isEmpty() ? MONEY : currency);
  }

  private Size size(String word, boolean isMoney) {
    if (isMoney) {
      String code = currency.toLowerCase(Locale.ROOT);
      for (String name : List.of(code, SYMBOLS.getOrDefault(code, code), "")) {
        Integer power =
            word.endsWith(name)
                ? MULTIPLES.get(word.substring(0, word.length() - name.length()).strip())
                : null;
        if (power != null) {
          return new Size(MONEY, BigDecimal.TEN.pow(power));
        }
      }
    }
    Matcher electric = ELECTRIC.matcher(word);
    if (electric.matches()) {
      return new Size(
          electric.group(2).equals("h") ? "energy" : "power",
          BigDecimal.TEN.pow(PREFIXES.get(electric.group(1))));
    }
    return switch (word) {
      case "%" -> new Size("share", 1);
      case "v" -> new Size("voltage", 1);
      case "kv" -> new Size("voltage", 1000);
      case "m" -> new Size("length", 1);
      case "km" -> new Size("length", 1000);
      case "kva" -> new Size("apparent power", 1);
      case "mva" -> new Size("apparent power", 1000);
      case "ω", "ohm", "ohms" -> new Size("impedance", 1);
      case "pu", "p.u." -> new Size("per unit", 1);
      case "min", "minute", "minutes" -> new Size("duration", 1);
      case "h", "hour", "hours" -> new Size("duration", 60);
      case "month", "months" -> new Size("term", 1);
      case "a", "yr", "year", "years" -> new Size("term", 12);
      default -> new Size(word, 1);
    };
  }
}
