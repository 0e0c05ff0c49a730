package org.gridwright.presentation.chart;

import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridwright.model.MeanDays;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.chart.Curve.Style;

/** Charts of profiles and time series, in the user's locale. */
public final class Charts {
  private static final int MINUTES_A_DAY = 24 * 60;
  private static final double MILLIS_A_MINUTE = 60_000;

  private Charts() {}

  /**
   * Shows a profile as what its length makes it: a constant, a day, twelve days or a year. Any
   * other number of values, as while they are typed, is shown in a row.
   */
  public static Chart profile(double[] values, int stepMinutes, String unit) {
    int steps = Math.max(1, MINUTES_A_DAY / Math.max(1, stepMinutes));
    int days = values.length % steps == 0 ? values.length / steps : 0;
    if (values.length == 1 || days == 1) {
      return chart(
          "", unit, Scale.HOURS, List.of(Curve.day("", Style.AREA, Palette.DEMAND, values)));
    }
    if (days == 12) {
      return chart("", unit, Scale.HOURS, months(MeanDays.of(values, steps)));
    }
    if (days == 365 || days == 366) {
      LocalDateTime first = LocalDateTime.of(days == 366 ? 2000 : 2001, 1, 1, 0, 0);
      return chart("", unit, Scale.YEAR, List.of(overTime(values, first, stepMinutes)));
    }
    return chart(
        "", unit, Scale.COUNT, List.of(Curve.stepped("", Style.STEPS, Palette.LINE, 0, 1, values)));
  }

  /** Shows a series of any length at even steps. A value that is not a number is a gap. */
  public static Chart timeSeries(
      double[] values, LocalDateTime first, int stepMinutes, String unit) {
    return chart("", unit, Scale.DATES, List.of(overTime(values, first, stepMinutes)));
  }

  /** Shows named curves, each of which has the steps of one day. */
  public static Chart day(String title, String unit, Map<String, double[]> curves) {
    List<Curve> days = new ArrayList<>();
    curves.forEach(
        (name, steps) -> {
          Style style = days.size() % 2 == 0 ? Style.STEPS : Style.DASHED_STEPS;
          days.add(Curve.day(name, style, Palette.series(days.size()), steps));
        });
    return chart(title, unit, Scale.HOURS, days);
  }

  private static List<Curve> months(double[][] year) {
    List<Curve> curves = new ArrayList<>();
    for (double[] day : year) {
      curves.add(Curve.day("", Style.STEPS, Palette.BORDER, day));
    }
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    String july = Month.JULY.getDisplayName(TextStyle.SHORT_STANDALONE, locale);
    String january = Month.JANUARY.getDisplayName(TextStyle.SHORT_STANDALONE, locale);
    curves.add(Curve.day(january, Style.DASHED_STEPS, Palette.DEMAND, year[0]));
    curves.add(Curve.day(july, Style.STEPS, Palette.SOLAR, year[6]));
    return curves;
  }

  private static Curve overTime(double[] values, LocalDateTime first, int stepMinutes) {
    return Curve.stepped(
        "", Style.STEPS, Palette.DEMAND, Scale.of(first), stepMinutes * MILLIS_A_MINUTE, values);
  }

  private static Chart chart(String title, String unit, Scale scale, List<Curve> curves) {
    Formats formats = Formats.of(Locale.getDefault(Locale.Category.FORMAT), "");
    return new Chart.Curves(title, unit, scale, curves, formats);
  }
}
