package org.gridwright.series.profile;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.data.Series;

/** Puts values on a study's steps. Each gets the mean over its minutes, which conserves energy. */
final class Resampling {
  private final Span span;
  private final int daySteps;
  private final double[] sums;
  private final long[] minutes;

  /**
   * Adds up the values.
   *
   * @param start of the first value, in minutes of the study's clock
   * @param from the minutes of a value
   * @param to the minutes of a step
   */
  Resampling(double[] values, long start, int from, int to, Span span) {
    this.span = span;
    daySteps = Timestamp.DAY / to;
    sums = new double[span.days() * daySteps];
    minutes = new long[sums.length];
    long shift = span.isYear() ? span.place() - span.from() : 0;
    for (long time = span.from(); time < span.to(); ) {
      long length = Math.min(from - (time - start) % from, to - Math.floorMod(time, to));
      length = Math.min(length, span.to() - time);
      int step =
          span.isYear()
              ? (int) ((time + shift) / to % sums.length)
              : Series.moment(time).getMonth().ordinal() * daySteps
                  + Math.floorMod(time, Timestamp.DAY) / to;
      sums[step] += values[(int) ((time - start) / from)] * length;
      minutes[step] += length;
      time += length;
    }
  }

  /** Returns a year, or else the mean day of each month, or else one mean day. */
  double[] profile(Account account) {
    double[] means = new double[sums.length];
    Arrays.setAll(means, step -> sums[step] / minutes[step]);
    if (span.isYear()) {
      return means;
    }
    double[] day = new double[daySteps];
    Arrays.setAll(day, this::meanOfAllMonths);
    List<Month> lacking = Stream.of(Month.values()).filter(month -> !hasWholeDay(month)).toList();
    String shorter = "The series is shorter than a year: ";
    String days = Words.figure((span.to() - span.from()) / (double) Timestamp.DAY) + " days";
    if (lacking.size() >= 11) {
      boolean one = span.to() - span.from() == Timestamp.DAY;
      account.warn(
          shorter
              + (one ? "its one day" : "the mean day of its " + days)
              + " stands for every day.");
      return day;
    }
    lacking.forEach(month -> System.arraycopy(day, 0, means, month.ordinal() * daySteps, daySteps));
    String names =
        lacking.stream()
            .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.US))
            .collect(Collectors.joining(", "));
    account.warn(
        shorter
            + "each of its months keeps its own mean day."
            + (lacking.isEmpty()
                ? ""
                : " The mean day of all %s stands for the others: %s.".formatted(days, names)));
    return means;
  }

  private boolean hasWholeDay(Month month) {
    int first = month.ordinal() * daySteps;
    return IntStream.range(first, first + daySteps)
        .allMatch(step -> minutes[step] >= Timestamp.DAY / daySteps);
  }

  private double meanOfAllMonths(int step) {
    double sum = 0;
    long count = 0;
    for (int at = step; at < sums.length; at += daySteps) {
      sum += sums[at];
      count += minutes[at];
    }
    return sum / count;
  }
}
