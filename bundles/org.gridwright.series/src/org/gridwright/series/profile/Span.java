package org.gridwright.series.profile;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Year;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Series;

/**
 * The part of a series that becomes a profile, in minutes of the study's clock from 1970.
 *
 * @param days of the profile: 365, 366, or 12 for the mean days of less than a year
 */
record Span(long from, long to, int days) {
  /** No two zones are further apart. */
  private static final int ZONE_REACH = 26 * 60;

  /**
   * Picks a whole year from a series if it has one, and else all that it has.
   *
   * @param year the one that the user wants, or null
   */
  static Span of(long start, long end, Integer year, Account account) throws ImportException {
    List<Integer> years =
        IntStream.rangeClosed(Series.moment(start).getYear(), Series.moment(end - 1).getYear())
            .boxed()
            .toList();
    List<Integer> whole = years.stream().filter(one -> isWhole(one, start, end)).toList();
    if (year != null && !years.contains(year)) {
      throw new ImportException(
          "The series has nothing in " + year + ".",
          Setting.YEAR,
          choices(whole.isEmpty() ? years : whole));
    }
    if (year == null && whole.size() > 1) {
      throw new ImportException(
          "The series has " + whole.size() + " whole years, and a profile holds one.",
          Setting.YEAR,
          choices(whole));
    }
    Integer taken = year == null && whole.size() == 1 ? whole.get(0) : year;
    if (taken != null && whole.contains(taken)) {
      int days = Year.of(taken).length();
      long from = Math.max(start, Math.min(newYear(taken), end - (long) days * Timestamp.DAY));
      return new Span(from, from + (long) days * Timestamp.DAY, days)
          .told(start, end, taken, account);
    }
    if (taken != null) {
      return meanDays(Math.max(start, newYear(taken)), Math.min(end, newYear(taken + 1)));
    }
    int days = daysOfYearFrom(Series.moment(start).toLocalDate());
    if (end - start < (long) days * Timestamp.DAY) {
      return meanDays(start, end);
    }
    account.note(
        "Took the twelve months from %s, each in its place in the calendar."
            .formatted(Series.moment(start).toLocalDate()));
    return new Span(start, start + (long) days * Timestamp.DAY, days);
  }

  /** Tells whether it is a whole year. */
  boolean isYear() {
    return days > 12;
  }

  /** Returns the minute of a year's profile at which the span starts. */
  long place() {
    int day = MonthDay.from(Series.moment(from)).atYear(days == 366 ? 2004 : 2001).getDayOfYear();
    return (day - 1L) * Timestamp.DAY + Math.floorMod(from, Timestamp.DAY);
  }

  private Span told(long start, long end, int year, Account account) {
    if (end - start > to - from) {
      account.detect(Setting.YEAR, String.valueOf(year));
      account.note("Took the year " + year + " and left out the rest.");
    }
    long wrapped = from - newYear(year);
    if (wrapped != 0) {
      account.note(
          "Wrapped %s h round to the %s of the year."
              .formatted(Words.figure(Math.abs(wrapped) / 60.0), wrapped < 0 ? "end" : "start"));
    }
    return this;
  }

  private static Span meanDays(long from, long to) throws ImportException {
    if (to - from < Timestamp.DAY) {
      throw new ImportException(
          "The series covers "
              + Words.figure((to - from) / 60.0)
              + " h, and a profile needs a whole day.");
    }
    return new Span(from, to, 12);
  }

  private static boolean isWhole(int year, long start, long end) {
    return start <= newYear(year) + ZONE_REACH
        && end >= newYear(year + 1) - ZONE_REACH
        && end - start >= newYear(year + 1) - newYear(year);
  }

  private static int daysOfYearFrom(LocalDate first) {
    return Year.of(first.getYear() + (first.getMonthValue() > 2 ? 1 : 0)).length();
  }

  private static long newYear(int year) {
    return LocalDate.of(year, 1, 1).toEpochDay() * Timestamp.DAY;
  }

  private static String choices(List<Integer> years) {
    return years.stream().map(String::valueOf).collect(Collectors.joining("|"));
  }
}
