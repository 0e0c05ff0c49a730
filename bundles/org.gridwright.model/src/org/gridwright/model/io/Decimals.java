package org.gridwright.model.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as our files hold them: a decimal point, no grouping, the same in every locale. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** A whole number of this many digits is exact in a double. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Decimals() {}

  /** Returns a short text that {@link #parse} turns back into exactly this value. */
  public static String format(double value) {
    String text = Double.toString(value);
    if (text.endsWith(".0")) {
      return text.substring(0, text.length() - 2);
    }
    double size = Math.abs(value);
    if (text.indexOf('E') < 0 || size < 1e-9 || size >= 1e16) {
      return text;
    }
    return new BigDecimal(text).stripTrailingZeros().toPlainString();
  }

  /** Returns a computed value to six digits, for a message. */
  public static String brief(double value) {
    return format(
        Double.isFinite(value) ? new BigDecimal(value, new MathContext(6)).doubleValue() : value);
  }

  /**
   * Reads a number. Unlike Java's own parser it refuses hexadecimal and suffixes such as "5d".
   *
   * @throws NumberFormatException if the text is not a number
   */
  public static double parse(String text) {
    String number = text.strip();
    return parse(number, 0, number.length());
  }

  /** Reads the number between two positions of a text. */
  public static double parse(String text, int from, int to) {
    boolean negative = from < to && text.charAt(from) == '-';
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (int i = negative ? from + 1 : from; i < to; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
        mantissa = mantissa * 10 + (c - '0');
        digits++;
      } else if (c == '.' && point < 0) {
        point = digits;
      } else {
        return parseRare(text.substring(from, to));
      }
    }
    if (digits == 0) {
      return parseRare(text.substring(from, to));
    }
    // Both operands are exact, so the one division rounds correctly.
    double size = point < 0 ? mantissa : mantissa / POWERS_OF_TEN[digits - point];
    return negative ? -size : size;
  }

  private static double parseRare(String text) {
    if (NUMBER.matcher(text).matches()) {
      return Double.parseDouble(text);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan" -> Double.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> throw new NumberFormatException(text);
    };
  }
}
