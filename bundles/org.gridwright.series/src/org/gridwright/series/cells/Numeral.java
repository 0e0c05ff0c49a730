package org.gridwright.series.cells;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people write it, before its decimal mark is known.
 *
 * @param digits with their marks, and no sign
 * @param exponent such as {@code e-3}, or empty
 * @param unit what was typed beside it, or empty
 */
public record Numeral(boolean negative, String digits, String exponent, String unit) {
  private static final int LONGEST = 60;
  private static final Pattern FORM =
      Pattern.compile(
          "'?(?<open>\\()?(?<lead>[-+])? ?(?<money>[A-Z]{0,2}\\p{Sc}|[A-Z]{3} )? ?(?<sign>[-+])?"
              + "(?<digits>[.,]?\\d(?:[\\d.,'’ ]*\\d)?[.]?)(?<exponent>[eE][-+]?\\d{1,3})?"
              + "(?<trail>-)? ?(?<unit>[\\p{L}\\p{Sc}%][\\p{L}\\p{Sc}/]*)?(?<close>\\))?");
  private static final Pattern GROUPS = Pattern.compile("[1-9]\\d{0,2}(?:_\\d{2,3})*_\\d{3}");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Set<String> GAPS =
      Set.of(
          "",
          "-",
          "--",
          "---",
          ".",
          "..",
          "...",
          "?",
          "*",
          "x",
          "m",
          "na",
          "n/a",
          "n.a.",
          "nan",
          "-nan",
          "<na>",
          "null",
          "\\n",
          "none",
          "nil",
          "n/e",
          "n/d",
          "nd",
          "n.d.",
          "k.a.",
          "n.v.",
          "missing",
          "no data",
          "not available");

  /** Returns the number in a cell, or null if it holds anything else. */
  public static Numeral of(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return null;
    }
    boolean minus = cell.charAt(0) == '-';
    if (isBare(cell, minus ? 1 : 0)) {
      return new Numeral(minus, minus ? cell.substring(1) : cell, "", "");
    }
    Matcher form = FORM.matcher(Words.plain(cell));
    if (!form.matches() || (form.group("open") == null) != (form.group("close") == null)) {
      return null;
    }
    String unit = (group(form, "money") + group(form, "unit")).strip();
    if (form.group("unit") != null && !Unit.isSymbol(form.group("unit"))
        || form.group("money") != null && !Unit.isSymbol(form.group("money").strip())) {
      return null;
    }
    String signs = group(form, "open") + group(form, "lead") + group(form, "sign");
    signs += group(form, "trail");
    if (signs.length() > 1) {
      return null;
    }
    boolean negative = !signs.isEmpty() && !signs.equals("+");
    return new Numeral(negative, form.group("digits"), group(form, "exponent"), unit);
  }

  /** Tells whether a cell is blank, or says in so many words that there is no value. */
  public static boolean isGap(String cell) {
    if (cell.length() > 1 && cell.charAt(0) == '#') {
      return cell.matches("#[#\\p{Lu}/0.¡]+[!?]?");
    }
    return GAPS.contains(Words.plain(cell).toLowerCase(Locale.ROOT));
  }

  /** Tells whether it reads as 1.234 with one mark and as 1234 with the other. */
  public boolean isAmbiguous() {
    return exponent.isEmpty() && EITHER.matcher(digits).matches();
  }

  /** Returns the only decimal mark with which it is a number, or null. */
  public DecimalMark onlyMark() {
    boolean point = !Double.isNaN(value(DecimalMark.POINT));
    boolean comma = !Double.isNaN(value(DecimalMark.COMMA));
    return point == comma ? null : point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** Returns its value, or NaN if it is no finite number with that mark. */
  public double value(DecimalMark mark) {
    int at = digits.indexOf(mark.decimal);
    String whole = at < 0 ? digits : digits.substring(0, at);
    String fraction = at < 0 ? "" : digits.substring(at + 1);
    if (!isDigits(whole)) {
      whole =
          whole.replace(mark.thousands, '_').replace('\'', '_').replace('’', '_').replace(' ', '_');
      if (!exponent.isEmpty() || !GROUPS.matcher(whole).matches()) {
        return Double.NaN;
      }
      whole = whole.replace("_", "");
    }
    if (!isDigits(fraction)) {
      return Double.NaN;
    }
    double size = Double.parseDouble(whole + "." + fraction + exponent);
    return Double.isInfinite(size) ? Double.NaN : negative ? 0 - size : size;
  }

  /** Tells whether it is a number with either mark. */
  public boolean isNumber() {
    return !Double.isNaN(value(DecimalMark.POINT)) || !Double.isNaN(value(DecimalMark.COMMA));
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private static boolean isBare(String cell, int from) {
    boolean digit = false;
    for (int i = from; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digit = true;
      } else if (c != '.' && c != ',') {
        return false;
      }
    }
    return digit;
  }

  private static String group(Matcher form, String name) {
    return form.group(name) == null ? "" : form.group(name);
  }
}
