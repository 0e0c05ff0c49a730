package org.gridwright.planning.problem;

import java.time.YearMonth;
import java.util.List;

/**
 * The horizon: its months, and the weighted typical days that stand for them.
 *
 * @param steps the number of steps in a day
 * @param days month by month, and within a month in the order of their first dates
 * @param dayGroups by date of a year of 365 or 366, the {@link #place} of its typical day; empty if
 *     the study asks for one day a month
 */
public record Timeline(
    YearMonth start,
    int months,
    int steps,
    double discountRate,
    List<Day> days,
    @Added("[]") List<Integer> dayGroups) {
  /** Makes one whose dates are not grouped. */
  public Timeline(YearMonth start, int months, int steps, double discountRate, List<Day> days) {
    this(start, months, steps, discountRate, days, List.of());
  }

  /**
   * A typical day.
   *
   * @param month its month, counted from the start of the horizon
   * @param count how many real days it stands for
   * @param worth the present value of one kW for one step at a price of 1: count × discount × hours
   */
  public record Day(int month, double count, double worth) {}

  /** Returns the length of one step. */
  public double stepHours() {
    return 24.0 / steps;
  }

  /** Returns the present value of 1 paid in a month. */
  public double discount(int month) {
    return Math.pow(1 + discountRate, -month / 12.0);
  }

  /** Returns the calendar month of a month of the horizon. */
  public YearMonth yearMonth(int month) {
    return start.plusMonths(month);
  }

  /** Returns a calendar month's number in the horizon, which may lie outside it. */
  public int month(YearMonth month) {
    return (int) start.until(month, java.time.temporal.ChronoUnit.MONTHS);
  }

  /** Returns the first of a month's days; for the month after the last, the number of days. */
  public int firstDay(int month) {
    int low = 0;
    int high = days.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (days.get(middle).month() < month) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns how many typical days a month has. */
  public int daysIn(int month) {
    return firstDay(month + 1) - firstDay(month);
  }

  /** Returns a day's number within its month, from 0. */
  public int place(int day) {
    return day - firstDay(days.get(day).month());
  }

  /**
   * Returns a day's name, as in {@code 2027-03} or, if dates are grouped, {@code 2027-03 day 2}.
   */
  public String label(int day) {
    return yearMonth(days.get(day).month()) + (dayGroups.isEmpty() ? "" : " day " + place(day));
  }
}
