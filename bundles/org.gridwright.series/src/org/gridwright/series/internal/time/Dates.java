package org.gridwright.series.internal.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.DateOrder;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;

/** Settles the dates of a series: the order of day and month, and whether the year is typical. */
final class Dates {
  private static final int COMMON_YEAR = 2001;
  private static final int LEAP_YEAR = 2004;

  private final Readings readings;

  /** Each date as written, and the first reading that has it. */
  private final Map<Day, Integer> written = new LinkedHashMap<>();

  private final Map<Day, Long> epochDays = new HashMap<>();
  private final DateOrder order;
  private final boolean typical;
  private int typicalYear = COMMON_YEAR;

  Dates(Readings readings, Choices choices, Account account) throws ImportException {
    this.readings = readings;
    int latest = 0;
    for (int i = 0; i < readings.all().size(); i++) {
      Timestamp stamp = readings.all().get(i).stamp();
      latest = Math.max(latest, stamp.minute());
      if (stamp.day() != null) {
        written.putIfAbsent(stamp.day(), i);
      }
    }
    DateOrder chosen = choices.oneOf(Setting.DATES, DateOrder.class);
    order = chosen == null ? findOrder() : chosen;
    if (first(day -> day.form() != Day.Form.CLEAR) != null) {
      account.detect(Setting.DATES, Choices.spelling(order));
    }
    Map<Day, LocalDate> dates = new LinkedHashMap<>();
    int year = LEAP_YEAR;
    for (Day day : written.keySet()) {
      // A spreadsheet gives a year to the timestamps that it understands, and not to "24:00".
      dates.put(day, date(day, year));
      year = dates.get(day).getYear();
    }
    refuseHalfConverted(List.copyOf(dates.values()));
    boolean patchwork = isPatchwork(List.copyOf(dates.values()));
    if (patchwork) {
      account.note("Its months come from different years, so it is taken as a typical year.");
    }
    typical = patchwork || first(day -> day.year() != Day.NO_YEAR) == null;
    if (latest > 365 * Timestamp.DAY + 60
        || dates.values().stream()
            .anyMatch(d -> d.getMonthValue() == 2 && d.getDayOfMonth() == 29)) {
      typicalYear = LEAP_YEAR;
    }
    dates.forEach(
        (day, d) -> epochDays.put(day, (typical ? d.withYear(typicalYear) : d).toEpochDay()));
  }

  /** Tells whether the series belongs to no year in particular. */
  boolean isTypical() {
    return typical;
  }

  /** Returns the day of each reading, counted from 1970. */
  long[] days() {
    long newYear = LocalDate.of(typicalYear, 1, 1).toEpochDay();
    long[] days = new long[readings.all().size()];
    for (int i = 0; i < days.length; i++) {
      Day day = readings.all().get(i).stamp().day();
      days[i] = day == null ? newYear : epochDays.get(day);
    }
    // A typical year of end timestamps closes with the first midnight of the next.
    int last = days.length - 1;
    boolean closes =
        last > 0 && days[last] == newYear && readings.all().get(last).stamp().minute() <= 0;
    if (typical && closes && days[last - 1] >= newYear + 364) {
      days[last] = LocalDate.of(typicalYear + 1, 1, 1).toEpochDay();
    }
    return days;
  }

  private DateOrder findOrder() throws ImportException {
    Predicate<Day> open = day -> day.form() != Day.Form.CLEAR;
    Predicate<Day> shortYear = open.and(day -> day.year() >= 0 && day.year() < 100);
    // In 23-01-15 the last number moves daily, which no year does.
    if (variety(shortYear, Day::year) > Math.max(2, variety(shortYear, Day::first))
        && variety(shortYear, Day::first) < 12
        && first(shortYear.and(day -> day.year() > 31 || day.second() > 12)) == null) {
      return DateOrder.YEAR_FIRST;
    }
    Day dayFirst = first(open.and(day -> day.first() > 12));
    Day monthFirst = first(open.and(day -> day.second() > 12));
    if (dayFirst != null && monthFirst != null) {
      throw new ImportException(
          "%s has the day first, but line %d has the month first. Write all dates one way."
              .formatted(
                  readings.place(written.get(dayFirst)), readings.line(written.get(monthFirst))));
    }
    Day doubtful = first(day -> day.form() == Day.Form.OPEN && day.first() != day.second());
    if (dayFirst == null && monthFirst == null && doubtful != null) {
      throw new ImportException(
          "%s: %02d/%02d may have the day or the month first, and no date in the file tells."
              .formatted(
                  readings.place(written.get(doubtful)), doubtful.first(), doubtful.second()),
          Setting.DATES,
          "day-first|month-first");
    }
    return monthFirst == null ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  private LocalDate date(Day day, int yearIfNone) throws ImportException {
    int[] parts = {day.year(), day.first(), day.second()};
    if (day.form() != Day.Form.CLEAR && order == DateOrder.DAY_FIRST) {
      parts = new int[] {day.year(), day.second(), day.first()};
    } else if (day.form() != Day.Form.CLEAR && order == DateOrder.YEAR_FIRST) {
      parts = new int[] {day.first(), day.second(), day.year()};
    }
    int year = parts[0] == Day.NO_YEAR ? yearIfNone : parts[0];
    year += year < 70 ? 2000 : year < 100 ? 1900 : 0;
    try {
      if (year >= 1900 && year < 2200) {
        return LocalDate.of(year, parts[1], parts[2]);
      }
    } catch (DateTimeException e) {
      throw noSuchDate(day, parts);
    }
    throw noSuchDate(day, parts);
  }

  private ImportException noSuchDate(Day day, int[] parts) {
    String cause =
        "%s: there is no day %d in month %d%s."
            .formatted(
                readings.place(written.get(day)),
                parts[2],
                parts[1],
                parts[0] == Day.NO_YEAR ? "" : " of the year " + parts[0]);
    return day.form() == Day.Form.CLEAR
        ? new ImportException(cause)
        : new ImportException(cause, Setting.DATES, Choices.spellings(DateOrder.class));
  }

  /**
   * A spreadsheet of another country takes 02/01 for 1 February and leaves 13/01 as text. Over a
   * whole year that only reorders the days, so no gap would show it.
   */
  private void refuseHalfConverted(List<LocalDate> dates) throws ImportException {
    Day swapped = first(day -> day.form() == Day.Form.CLEAR && day.first() != day.second());
    if (swapped != null
        && first(day -> day.form() != Day.Form.CLEAR) != null
        && first(
                day -> (day.form() == Day.Form.CLEAR) == (Math.max(day.first(), day.second()) > 12))
            == null
        && !dates.equals(dates.stream().sorted().toList())) {
      throw new ImportException(
          readings.place(written.get(swapped))
              + ": a spreadsheet seems to have swapped day and month wherever both are up to 12."
              + " Import the file as it was downloaded.");
    }
  }

  /** Tells whether each month comes once, but not one after the other, as in a weather year. */
  private static boolean isPatchwork(List<LocalDate> dates) {
    TreeSet<YearMonth> months = new TreeSet<>();
    dates.forEach(date -> months.add(YearMonth.from(date)));
    return months.size() == 12
        && months.stream().map(YearMonth::getMonth).distinct().count() == 12
        && !months.first().plusMonths(11).equals(months.last());
  }

  private Day first(Predicate<Day> test) {
    return written.keySet().stream().filter(test).findFirst().orElse(null);
  }

  private long variety(Predicate<Day> test, ToIntFunction<Day> part) {
    return written.keySet().stream().filter(test).mapToInt(part).distinct().count();
  }
}
