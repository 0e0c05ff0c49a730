package org.gridwright.presentation.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;

/** The net present value, internal rate of return and payback of a plan's monthly cash flows. */
public final class Appraisal {
  /** The yearly rates between which an internal rate of return is sought. */
  private static final double LOWEST_RATE = -0.99;

  private static final double HIGHEST_RATE = 100;
  private static final int TRIAL_RATES = 2000;
  private static final int BISECTIONS = 50;

  /** Below this share of the largest, a flow is a solver's noise, and no change of sign. */
  private static final double NOISE = 1e-7;

  private static final double HALF_CENT = 0.005;

  private final Timeline timeline;
  private final double[] flows;
  private final double npv;
  private final List<Double> roots = new ArrayList<>();

  /** Takes a flow for each month of the horizon, and then the salvage at its end. */
  Appraisal(Timeline timeline, double[] net) {
    this.timeline = timeline;
    npv = IntStream.range(0, net.length).mapToDouble(m -> net[m] * timeline.discount(m)).sum();
    double noise = Math.max(HALF_CENT, NOISE * Arrays.stream(net).map(Math::abs).max().orElse(0));
    flows = Arrays.stream(net).map(flow -> Math.abs(flow) < noise ? 0 : flow).toArray();
    // Staged orders change the sign many times, so there may be several roots, or none.
    double first = Math.log1p(LOWEST_RATE);
    double step = (Math.log1p(HIGHEST_RATE) - first) / TRIAL_RATES;
    for (int trial = 0; trial < TRIAL_RATES; trial++) {
      double low = Math.expm1(first + trial * step);
      double high = Math.expm1(first + (trial + 1) * step);
      if (gainsAt(low) != gainsAt(high)) {
        roots.add(bisect(low, high));
      }
    }
  }

  private boolean gainsAt(double rate) {
    double factor = Math.pow(1 + rate, -1 / 12.0);
    double value = 0;
    for (int month = flows.length - 1; month >= 0; month--) {
      value = value * factor + flows[month];
    }
    return value > 0;
  }

  private double bisect(double from, double to) {
    double low = from;
    double high = to;
    boolean gains = gainsAt(low);
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (low + high) / 2;
      if (gainsAt(middle) == gains) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /** Returns the net present value at the study's rate, discounted month by month. */
  public double npv() {
    return npv;
  }

  /** Returns the one yearly rate at which the net present value turns from a gain to a loss. */
  public OptionalDouble irr() {
    return roots.size() == 1 && gainsAt(LOWEST_RATE)
        ? OptionalDouble.of(roots.get(0))
        : OptionalDouble.empty();
  }

  /**
   * Returns the month from which the running sum, without salvage, is never negative again. There
   * is none if it never was negative, or still is at the end.
   */
  public OptionalInt payback() {
    int last = lastMonthInDebt();
    return last < 0 || last == timeline.months() - 1
        ? OptionalInt.empty()
        : OptionalInt.of(last + 1);
  }

  private int lastMonthInDebt() {
    int last = -1;
    double sum = 0;
    for (int month = 0; month < timeline.months(); month++) {
      sum += flows[month];
      last = sum < -HALF_CENT ? month : last;
    }
    return last;
  }

  /** Gives all three figures, or why one does not exist. */
  public List<String> sentences(Formats formats) {
    return List.of(
        "Net present value (NPV): %s at %s%% a year, which is the plan's gain."
            .formatted(
                formats.exactMoney(npv), formats.significant(100 * timeline.discountRate(), 6)),
        "Internal rate of return (IRR): " + irrWords(formats) + ".",
        "Payback: " + paybackWords(formats) + ".");
  }

  private String irrWords(Formats formats) {
    if (irr().isPresent()) {
      return formats.percent(irr().getAsDouble(), 2) + " a year";
    }
    if (Arrays.stream(flows).noneMatch(flow -> flow < 0)) {
      return "none, since no month costs more than it brings in";
    }
    if (Arrays.stream(flows).noneMatch(flow -> flow > 0)) {
      return "none, since no month brings in more than it costs";
    }
    if (roots.isEmpty()) {
      return "none, since the NPV is %s at every rate from %s to %s"
          .formatted(
              gainsAt(0) ? "positive" : "negative",
              formats.percent(LOWEST_RATE),
              formats.percent(HIGHEST_RATE));
    }
    String rates = roots.stream().map(formats::percent).collect(Collectors.joining(" and at "));
    return (roots.size() == 1
            ? "none, since the gains come before the costs, as with a loan"
            : "no single one, since gains and costs take turns")
        + ". The NPV is zero at "
        + rates
        + ", so judge by the NPV";
  }

  private String paybackWords(Formats formats) {
    if (payback().isPresent()) {
      int month = payback().getAsInt();
      return "in %s, %s after the start of the horizon, without discount or salvage"
          .formatted(formats.month(timeline.yearMonth(month)), formats.count(month + 1L, "month"));
    }
    if (lastMonthInDebt() < 0) {
      return "none is needed, since the plan is never behind the base case";
    }
    double salvage = flows[timeline.months()];
    return "not within the horizon. At its end "
        + formats.exactMoney(-Arrays.stream(flows, 0, timeline.months()).sum())
        + " is still to be earned"
        + (salvage > 0 ? ", against a salvage value of " + formats.exactMoney(salvage) : "");
  }
}
