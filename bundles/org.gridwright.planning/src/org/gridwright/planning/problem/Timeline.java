package org.gridwright.planning.problem;

import java.time.YearMonth;
import java.util.List;

/**
 * The horizon: its months, and the weighted typical days that stand for them.
 *
 * @param steps the number of steps in a day
 */
public record Timeline(
    YearMonth start, int months, int steps, double discountRate, List<Day> days) {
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
}
