package org.gridwright.planning.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Locale;

/** Writes a reach so that rounding never claims more than is known. */
public final class Shares {
  private static final int DIGITS = 3;
  private static final int MOST_DIGITS = 9;

  /** What is left of a solver's arithmetic. */
  private static final int DECIMALS = 11;

  private final NumberFormat numbers;
  private final String currency;

  /** Makes one for a locale. The currency may be empty. */
  public Shares(Locale locale, String currency) {
    numbers = NumberFormat.getNumberInstance(locale);
    numbers.setMaximumFractionDigits(DECIMALS);
    this.currency = currency.isBlank() ? "" : " " + currency;
  }

  /** Writes what was promised. */
  public String promised(Reach reach) {
    return write(reach, round(reach.promised(), MOST_DIGITS, RoundingMode.HALF_UP));
  }

  /** Writes the best found, rounded down; nothing if there is none. */
  public String found(Reach reach) {
    return Double.isFinite(reach.found())
        ? write(reach, round(reach.found(), DIGITS, RoundingMode.FLOOR))
        : "";
  }

  /** Writes the limit, rounded up but not as far as the promise; nothing if there is none. */
  public String bound(Reach reach) {
    if (!Double.isFinite(reach.bound())) {
      return "";
    }
    int digits = DIGITS;
    while (digits < MOST_DIGITS
        && reach.bound() < reach.promised()
        && round(reach.bound(), digits, RoundingMode.CEILING).doubleValue() >= reach.promised()) {
      digits++;
    }
    return write(reach, round(reach.bound(), digits, RoundingMode.CEILING));
  }

  /** Writes the best found as a study file takes it. */
  static String attribute(Reach reach) {
    return round(reach.found(), DIGITS, RoundingMode.FLOOR).stripTrailingZeros().toPlainString();
  }

  private static BigDecimal round(double value, int digits, RoundingMode mode) {
    return BigDecimal.valueOf(value)
        .setScale(DECIMALS, RoundingMode.HALF_UP)
        .round(new MathContext(digits, mode));
  }

  private String write(Reach reach, BigDecimal value) {
    return reach.inMoney()
        ? numbers.format(value) + currency
        : numbers.format(value.movePointRight(2)) + "%";
  }
}
