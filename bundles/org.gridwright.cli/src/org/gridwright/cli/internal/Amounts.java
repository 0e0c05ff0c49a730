package org.gridwright.cli.internal;

import java.util.Locale;

/** Numbers as the command line prints them, which is the same in every locale. */
final class Amounts {
  private Amounts() {}

  static String whole(double value) {
    return rounded("%,.0f", value, 1);
  }

  static String change(double value) {
    return Math.abs(value) < 0.5 ? "0" : rounded("%+,.0f", value, 1);
  }

  static String power(double kw) {
    return (kw < 100 && kw != Math.rint(kw) ? rounded("%.1f", kw, 10) : whole(kw)) + " kW";
  }

  static String percent(double share) {
    return rounded("%,.2f%%", 100 * share, 100);
  }

  /** For promises, which are often fractions of a percent. */
  static String finePercent(double share) {
    return rounded("%,.3f%%", 100 * share, 1000);
  }

  /** Rounded up, so that it never claims more than is proven. */
  static String gap(double share) {
    return rounded("%,.3f%%", Math.ceil(Math.max(0, share) * 1e5 - 1e-4) / 1e3, 1000);
  }

  /** A value that rounds to zero loses its minus sign. */
  private static String rounded(String format, double value, int partsOfOne) {
    return String.format(Locale.ROOT, format, Math.abs(value) * partsOfOne < 0.5 ? 0.0 : value);
  }
}
