package org.gridwright.series.profile;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Remark;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Series;

/** Deals with the missing values of a series on its way to a profile. */
final class Gaps {
  /** A straight line over more than this loses the shape of the day. */
  private static final int LONGEST_LINE_MINUTES = 4 * 60;

  private Gaps() {}

  /**
   * Cuts off the blank rows at both ends, which are time that was not measured. Less than a day of
   * them stays as gaps if a whole year or the only day would be lost with them.
   */
  static Series trimmed(Series series, Account account) {
    double[] values = series.values();
    int day = Timestamp.DAY / series.stepMinutes();
    int from = 0;
    int to = values.length;
    while (Double.isNaN(values[from])) {
      from++;
    }
    while (Double.isNaN(values[to - 1])) {
      to--;
    }
    if (to - from < day || values.length >= 365 * day) {
      from = from < day ? 0 : from;
      to = values.length - to < day ? values.length : to;
    }
    if (to - from == values.length) {
      return series;
    }
    account.warn(
        "Left out %s at the %s of the series."
            .formatted(
                Words.count(values.length - (to - from), "blank interval"),
                from == 0 ? "end" : to == values.length ? "start" : "start and the end"));
    return series.part(from, Arrays.copyOfRange(values, from, to));
  }

  /**
   * A file with 24 rows on every day has one value for both passes of the autumn's repeated hour.
   */
  static Series withRepeatedHour(Series series, Account account) {
    if (series.zone() == null || series.zone().getRules().isFixedOffset()) {
      return series;
    }
    double[] values = series.values().clone();
    for (int i = 0; i < values.length; i++) {
      ZoneOffsetTransition change =
          Double.isNaN(values[i])
              ? series.zone().getRules().getTransition(series.localStart(i))
              : null;
      if (change != null) {
        int first = i + (int) change.getDuration().toMinutes() / series.stepMinutes();
        if (first >= 0
            && series.localStart(first).equals(series.localStart(i))
            && !Double.isNaN(values[first])) {
          values[i] = values[first];
          account.warn(
              "The hour that the clocks repeat on "
                  + series.localStart(i).toLocalDate()
                  + " is given once, and stands for both passes.");
        }
      }
    }
    return series.part(0, values);
  }

  /**
   * Returns the values with no gap in a span, or stops and names what settles the gaps.
   *
   * @param start of the first value, in minutes of the study's clock
   */
  static double[] filled(Series series, long start, Span span, Choices choices, Account account)
      throws ImportException {
    Fill fill = choices.oneOf(Setting.FILL, Fill.class);
    int step = series.stepMinutes();
    int[] gaps =
        IntStream.range(
                (int) ((span.from() - start) / step), (int) ((span.to() - start + step - 1) / step))
            .filter(i -> Double.isNaN(series.values()[i]))
            .toArray();
    if (gaps.length == 0) {
      return series.values();
    }
    long longest = (long) longestRun(gaps) * step;
    boolean tooLong = longest > LONGEST_LINE_MINUTES && step < Timestamp.DAY;
    if (fill == null) {
      throw question(series, gaps, tooLong, account);
    }
    account.note(
        "Filled %s (%s)."
            .formatted(Words.count(gaps.length, "missing value"), Choices.spelling(fill)));
    if (fill == Fill.LINEAR && tooLong && hasEveryTimeOfDay(series)) {
      account.warn(
          "A straight line over " + Words.figure(longest / 60.0) + " h loses the shape of the day.",
          Setting.FILL,
          "mean-day");
    }
    return fill.apply(series, start);
  }

  private static ImportException question(
      Series series, int[] gaps, boolean tooLong, Account account) {
    String cause =
        "%s no value, first at %s (near line %d)."
            .formatted(
                Words.count(gaps.length, "interval") + (gaps.length == 1 ? " has" : " have"),
                series.stamp(gaps[0]),
                series.lines()[gaps[0]]);
    Remark rows = account.warningOn(Setting.WHERE).orElse(null);
    if (rows != null) {
      return new ImportException(cause + " " + rows.text(), rows.setting(), rows.example());
    }
    if (series.zone() == null
        && !series.typical()
        && IntStream.of(gaps).allMatch(gap -> mayBeSkipped(series.localStart(gap)))) {
      return new ImportException(
          cause + " The clocks seem to go forward then, so the file's time zone is needed.",
          Setting.ZONE,
          "ZONE, such as Europe/Berlin");
    }
    String ways =
        !hasEveryTimeOfDay(series)
            ? "linear|zero"
            : tooLong ? "mean-day|zero" : Choices.spellings(Fill.class);
    return new ImportException(cause, Setting.FILL, ways);
  }

  /** Tells whether some large country's clocks skip a time. */
  private static boolean mayBeSkipped(LocalDateTime time) {
    return Stream.of(
            "Europe/London",
            "Europe/Berlin",
            "Europe/Helsinki",
            "America/New_York",
            "Australia/Sydney",
            "Pacific/Auckland")
        .anyMatch(zone -> ZoneId.of(zone).getRules().getValidOffsets(time).isEmpty());
  }

  private static boolean hasEveryTimeOfDay(Series series) {
    int day = Timestamp.DAY / series.stepMinutes();
    double[] values = series.values();
    return IntStream.range(0, values.length)
            .filter(i -> !Double.isNaN(values[i]))
            .map(i -> i % day)
            .distinct()
            .count()
        == day;
  }

  private static int longestRun(int[] gaps) {
    int longest = 0;
    int run = 0;
    for (int i = 0; i < gaps.length; i++) {
      run = i > 0 && gaps[i] == gaps[i - 1] + 1 ? run + 1 : 1;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
