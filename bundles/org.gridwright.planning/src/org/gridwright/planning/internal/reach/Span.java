package org.gridwright.planning.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.planning.internal.Likeness;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Series;

/**
 * Days that take one schedule, grown with their loads. It is made for the first and smallest, so it
 * keeps every rule on all of them.
 *
 * @param growth by day, its loads as a multiple of the first's
 */
record Span(int[] days, double[] growth) {
  private static final double ALIKE = 1e-12;

  static Span of(int day) {
    return new Span(new int[] {day}, new double[] {1});
  }

  static List<Span> eachDay(Promises promises) {
    return IntStream.range(0, promises.problem.timeline().days().size())
        .mapToObj(Span::of)
        .toList();
  }

  /**
   * Joins the same month of following years, to come to about so many spans where they are alike.
   */
  static List<Span> joined(Promises promises, int wanted) {
    int days = promises.problem.timeline().days().size();
    int years = (days + Likeness.DAYS_APART - 1) / Likeness.DAYS_APART;
    int parts = Math.max(1, wanted / Likeness.DAYS_APART);
    int longest = (years + parts - 1) / parts;
    List<Span> spans = new ArrayList<>();
    for (int month = 0; month < Math.min(days, Likeness.DAYS_APART); month++) {
      Span span = of(month);
      for (int day = month + Likeness.DAYS_APART; day < days; day += Likeness.DAYS_APART) {
        Span longer = span.days.length < longest ? span.with(promises, day) : null;
        if (longer == null) {
          spans.add(span);
        }
        span = longer == null ? of(day) : longer;
      }
      spans.add(span);
    }
    return spans;
  }

  int first() {
    return days[0];
  }

  /** Returns the present value of one kW for one step of the first day, at some price by day. */
  double worth(Problem problem, IntToDoubleFunction price) {
    double worth = 0;
    for (int i = 0; i < days.length; i++) {
      worth += growth[i] * Money.worth(problem, days[i]) * price.applyAsDouble(days[i]);
    }
    return worth;
  }

  /** Returns this span with one more day, or null if that is not alike. */
  private Span with(Promises promises, int day) {
    Series base = promises.aggregator.base();
    double factor = base.sum(day) / base.sum(first());
    for (ConsumerData consumer : promises.aggregator.consumers()) {
      if (!(Math.abs(Likeness.loadGrowth(consumer, first(), day) - factor) <= ALIKE * factor)
          || promises.problem.policy().savingEveryDay() && !hasSamePrices(consumer, day)) {
        return null;
      }
    }
    if (!(factor > 0)) {
      return null;
    }
    // Where loads shrink, the later day becomes the first.
    boolean leads = factor < 1 - ALIKE;
    int[] more = Arrays.copyOf(days, days.length + 1);
    double[] grown = Arrays.copyOf(growth, more.length);
    more[days.length] = leads ? first() : day;
    grown[days.length] = leads ? 1 : factor;
    if (leads) {
      Arrays.setAll(grown, i -> i == 0 ? 1 : grown[i] / factor);
      more[0] = day;
    }
    return new Span(more, grown);
  }

  /** Only then is a daily saving the same share on both days. */
  private boolean hasSamePrices(ConsumerData consumer, int day) {
    return Stream.of(consumer.tariff(), consumer.originalTariff(), consumer.discomfort())
        .allMatch(price -> Arrays.equals(price.day(first()), price.day(day)));
  }
}
