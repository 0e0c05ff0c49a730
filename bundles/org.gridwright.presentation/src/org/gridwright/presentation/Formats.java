package org.gridwright.presentation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.gridwright.model.study.Study;

/** Writes figures with their units, in one locale and one currency. Safe for several threads. */
public final class Formats {
  private static final String NO_FIGURE = "–";
  private static final int DIGITS = 3;

  private final Locale locale;
  private final String currency;
  private final NumberFormat numbers;
  private final NumberFormat percents;
  private final DateTimeFormatter months;

  private Formats(Locale locale, String currency) {
    this.locale = locale;
    this.currency = Labels.oneLine(currency);
    numbers = NumberFormat.getNumberInstance(locale);
    numbers.setMaximumFractionDigits(12);
    percents = NumberFormat.getPercentInstance(locale);
    percents.setMaximumFractionDigits(3);
    months = DateTimeFormatter.ofPattern("LLL uuuu", locale);
  }

  /** Returns the formats of a locale. The currency may be null or empty. */
  public static Formats of(Locale locale, String currency) {
    return new Formats(locale, currency);
  }

  /** Returns the formats of the user's locale and a study's currency. */
  public static Formats of(Study study) {
    return of(Locale.getDefault(Locale.Category.FORMAT), study.getCurrency());
  }

  /** Returns the formats of the user's locale and a plan's currency. */
  public static Formats of(Results results) {
    return of(Locale.getDefault(Locale.Category.FORMAT), results.problem().currency());
  }

  /** Returns the locale. */
  public Locale locale() {
    return locale;
  }

  /** Returns the currency, which may be empty. */
  public String currency() {
    return currency;
  }

  /** Writes a number with three significant digits, or whole if it has more: 0.0123, 12,345. */
  public String number(double value) {
    return Math.abs(value) >= 100 ? whole(value) : significant(value, DIGITS);
  }

  /** Writes a number rounded to some significant digits. */
  public String significant(double value, int digits) {
    return Double.isFinite(value) ? write(numbers, round(value, digits)) : NO_FIGURE;
  }

  /** Writes a number rounded to a whole one. */
  public String whole(double value) {
    return fixed(value, 0);
  }

  /** Writes a number with just so many decimals, as a column of a table needs. */
  public String fixed(double value, int decimals) {
    return Double.isFinite(value) ? write(numbers, decimals(value, decimals), decimals) : NO_FIGURE;
  }

  /** Writes a power given in kW: 407 kW, 1.25 MW. */
  public String power(double kw) {
    return scaled(kw, " kW", " MW", " GW");
  }

  /** Writes an energy given in kWh: 12.3 GWh. */
  public String energy(double kwh) {
    return scaled(kwh, " kWh", " MWh", " GWh", " TWh");
  }

  /** Writes an amount in short: 18.2M USD. */
  public String money(double amount) {
    return inCurrency(scaled(amount, "", "k", "M", "bn"));
  }

  /** Writes an amount in whole units: 18,234,567 USD. */
  public String exactMoney(double amount) {
    return inCurrency(whole(amount));
  }

  /** Writes the price of a kWh: 0.0355 USD/kWh. */
  public String rate(double perKwh) {
    return inCurrency(number(perKwh)) + "/kWh";
  }

  /** Writes a share as a percentage: 12.3%, 0.12%. */
  public String percent(double share) {
    if (!Double.isFinite(share)) {
      return NO_FIGURE;
    }
    double size = Math.abs(share);
    return write(
        percents, decimals(share, size >= 1 ? 2 : size >= 0.01 ? 3 : size >= 1e-4 ? 4 : 5));
  }

  /** Writes a share as a percentage with just so many decimals. */
  public String percent(double share, int decimals) {
    return Double.isFinite(share)
        ? write(percents, decimals(share, decimals + 2), decimals)
        : NO_FIGURE;
  }

  /** Puts a plus sign before a written figure that is above zero. */
  public String signed(double value, String written) {
    boolean roundedAway = written.chars().noneMatch(c -> Character.digit(c, 10) > 0);
    return value > 0 && !roundedAway ? "+" + written : written;
  }

  /** Writes a month: Mar 2019. */
  public String month(YearMonth month) {
    return months.format(month);
  }

  /** Writes a time of day given in hours: 07:30, 24:00. */
  public String time(double hours) {
    long minutes = Math.round(hours * 60);
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }

  /** Writes a number of things whose plural takes an s: 1 unit, 968 consumers. */
  public String count(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private String inCurrency(String figure) {
    return currency.isEmpty() ? figure : figure + " " + currency;
  }

  private String scaled(double value, String... units) {
    if (!Double.isFinite(value)) {
      return NO_FIGURE;
    }
    // Rounded first, so that 999.9 kW is 1 MW and a solver's noise is 0.
    BigDecimal figure = round(decimals(value, 3).doubleValue(), DIGITS);
    int unit = 0;
    while (unit < units.length - 1 && Math.abs(figure.doubleValue()) >= 1000) {
      figure = figure.movePointLeft(3);
      unit++;
    }
    return write(numbers, figure) + units[unit];
  }

  private static BigDecimal round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits));
  }

  private static BigDecimal decimals(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  private String write(NumberFormat format, BigDecimal value) {
    return write(format, value, 0);
  }

  private synchronized String write(NumberFormat format, BigDecimal value, int leastDecimals) {
    format.setMinimumFractionDigits(leastDecimals);
    return format.format(value);
  }
}
