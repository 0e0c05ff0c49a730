package org.gridwright.presentation.editing;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gridwright.model.text.Words;

/** Numbers as a user of one locale writes them. */
public final class NumberText {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]");
  private static final int MAX_LENGTH = 400;

  private final char decimalMark;
  private final String groupMark;
  private final Pattern grouped;

  /** Takes its marks from the locale. */
  public NumberText(Locale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    decimalMark = symbols.getDecimalSeparator();
    groupMark = String.valueOf(symbols.getGroupingSeparator());
    String group = Pattern.quote(groupMark);
    grouped =
        Pattern.compile(
            "[+-]?[1-9]\\d{0,2}("
                + group
                + "\\d{2})*("
                + group
                + "\\d{3})+(\\"
                + decimalMark
                + "\\d*)?");
  }

  /** Every digit of the value, moved {@code shift} places to the left, as 2 does for per cent. */
  public String format(double value, int shift) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal shifted = BigDecimal.valueOf(value).movePointRight(shift).stripTrailingZeros();
    String text = Math.abs(shifted.scale()) > 20 ? shifted.toString() : shifted.toPlainString();
    return text.replace('.', decimalMark);
  }

  /**
   * Reads what {@link #format} writes. Thousands may be grouped, and where a point or a comma
   * cannot be grouping thousands it is a decimal mark.
   */
  public double parse(String text, int shift) {
    String bare = SPACES.matcher(text).replaceAll("").replace('−', '-');
    if (bare.length() <= MAX_LENGTH) {
      String plain = grouped.matcher(bare).matches() ? bare.replace(groupMark, "") : bare;
      plain = plain.replace(decimalMark, '.').replace(',', '.');
      if (PLAIN.matcher(plain).matches()) {
        double value = new BigDecimal(plain).movePointLeft(shift).doubleValue();
        if (Double.isFinite(value)) {
          return value;
        }
      }
    }
    throw new BadValueException(
        Words.quote(text.strip()) + " is not a number. Write it like " + format(1234.5, 0) + ".");
  }
}
