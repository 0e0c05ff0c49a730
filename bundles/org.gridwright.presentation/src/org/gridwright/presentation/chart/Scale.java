package org.gridwright.presentation.chart;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.TimeZone;
import java.util.function.DoubleFunction;
import org.gridwright.presentation.Formats;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.DateTickUnit;
import org.jfree.chart.axis.DateTickUnitType;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;

/** What runs along the foot of a chart. */
public enum Scale {
  /** Hours of one day. */
  HOURS,
  /** Months, numbered by {@link #of(YearMonth)}. */
  MONTHS,
  /** Dates and times, numbered by {@link #of(LocalDateTime)}. */
  DATES,
  /** Days of a year that has no number, as {@link #DATES}. */
  YEAR,
  /** Seconds. */
  SECONDS,
  /** Typical days side by side, each one wide and centred on its number. */
  DAYS,
  /** Shares from 0 to 1. */
  SHARES,
  /** A count of things. */
  COUNT;

  /** Returns the place of a month's start. */
  public static double of(YearMonth month) {
    return month.getYear() * 12.0 + month.getMonthValue() - 1;
  }

  /** Returns the place of a moment. */
  public static double of(LocalDateTime time) {
    return time.toInstant(ZoneOffset.UTC).toEpochMilli();
  }

  /**
   * Makes the axis.
   *
   * @param span the length of the data along it
   */
  ValueAxis axis(Formats formats, double span) {
    return switch (this) {
      case HOURS -> axis(formats::time, 1, 2, 3, 6, 12, 24);
      case MONTHS ->
          span > 36
              ? axis(x -> Integer.toString((int) x / 12), 12, 24, 60, 120, 240, 600)
              : axis(
                  x -> formats.month(YearMonth.of(0, 1).plusMonths((long) x)), 1, 2, 3, 6, 12, 24);
      case DATES -> new DateAxis(null, TimeZone.getTimeZone("UTC"), formats.locale());
      case YEAR -> year(formats);
      case SECONDS -> axis(x -> formats.significant(x, 6) + " s");
      case DAYS -> axis(x -> "day " + formats.whole(x), 1, 2, 5, 10, 20);
      case SHARES -> axis(x -> formats.percent(x, 0), 0.1, 0.2, 0.25, 0.5, 1);
      case COUNT -> {
        NumberAxis axis = axis(formats::whole);
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        yield axis;
      }
    };
  }

  /** Makes an axis with ticks at one of some distances, or at any round one if none is given. */
  static NumberAxis axis(DoubleFunction<String> label, double... distances) {
    NumberAxis axis = new NumberAxis();
    axis.setNumberFormatOverride(new Labeller(label));
    if (distances.length > 0) {
      TickUnits units = new TickUnits();
      for (double distance : distances) {
        units.add(new NumberTickUnit(distance));
      }
      axis.setStandardTickUnits(units);
    }
    return axis;
  }

  private static ValueAxis year(Formats formats) {
    DateAxis axis = (DateAxis) DATES.axis(formats, 0);
    SimpleDateFormat month = new SimpleDateFormat("LLL", formats.locale());
    month.setTimeZone(axis.getTimeZone());
    TickUnits units = new TickUnits();
    for (int months : new int[] {1, 2, 3, 6}) {
      units.add(new DateTickUnit(DateTickUnitType.MONTH, months, month));
    }
    axis.setStandardTickUnits(units);
    return axis;
  }

  /** JFreeChart takes its tick labels from a NumberFormat. */
  private static final class Labeller extends NumberFormat {
    private static final long serialVersionUID = 1;

    private final transient DoubleFunction<String> label;

    Labeller(DoubleFunction<String> label) {
      this.label = label;
    }

    @Override
    public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
      return text.append(label.apply(number));
    }

    @Override
    public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
      return format((double) number, text, position);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      return null;
    }
  }
}
