package org.gridwright.presentation;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridwright.planning.problem.Timeline;

/**
 * The time that figures cover: one month, or the whole horizon.
 *
 * @param index the month, counted from the start of the horizon; negative for the whole horizon
 */
public record Period(int index) {
  /** The whole horizon. */
  public static final Period HORIZON = new Period(-1);

  /** Returns one month, counted from the start of the horizon. */
  public static Period month(int index) {
    return new Period(index);
  }

  /** Tells whether this is the whole horizon. */
  public boolean isHorizon() {
    return index < 0;
  }

  /** Tells whether a month lies in this period. */
  public boolean contains(int month) {
    return isHorizon() || index == month;
  }

  /** Returns this period, or the last month of a plan that ends before it. */
  public Period within(Timeline timeline) {
    return index < timeline.months() ? this : month(timeline.months() - 1);
  }

  /** Returns the period's last month. */
  public int lastMonth(Timeline timeline) {
    return isHorizon() ? timeline.months() - 1 : index;
  }

  /** Returns the period's typical days. */
  public IntStream days(Timeline timeline) {
    return IntStream.range(
        timeline.firstDay(Math.max(0, index)), timeline.firstDay(lastMonth(timeline) + 1));
  }

  /** Returns the energy of a power that is given for each step of each typical day. */
  double kwh(Timeline timeline, IntFunction<double[]> kw) {
    return timeline.stepHours()
        * days(timeline)
            .mapToDouble(
                day -> timeline.days().get(day).count() * Arrays.stream(kw.apply(day)).sum())
            .sum();
  }

  /** Names the period: "Mar 2019", or "Jan 2018 – Dec 2027". */
  public String label(Timeline timeline, Formats formats) {
    String last = formats.month(timeline.yearMonth(lastMonth(timeline)));
    return isHorizon() && timeline.months() > 1
        ? formats.month(timeline.start()) + " – " + last
        : last;
  }
}
