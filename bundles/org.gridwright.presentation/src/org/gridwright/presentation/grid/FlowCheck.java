package org.gridwright.presentation.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.flow.AcFlow;
import org.gridwright.presentation.flow.Breach;
import org.gridwright.presentation.flow.Breach.Limit;

/** What the AC power flow finds, in words. */
final class FlowCheck {
  private static final int MOST_BRANCHES = 3;
  private static final MathContext MARGIN_DIGITS = new MathContext(2, RoundingMode.UP);

  /** Where and when a figure is at its extreme. */
  private record Extreme(int bus, int month, double value) {}

  /** One of the flow's figures. */
  interface Figure {
    double at(int bus, Period period);
  }

  private final AcFlow flow;
  private final Problem problem;
  private final Period period;
  private final Formats formats;
  private final Wording words;

  FlowCheck(Results results, Period period, Formats formats) {
    flow = AcFlow.of(results);
    problem = results.problem();
    this.period = period;
    this.formats = formats;
    words = new Wording(problem, formats);
  }

  /** The highest loading, if any branch has a rating. */
  Optional<String> loading() {
    return extreme(flow::highestLoading, 1)
        .map(
            worst ->
                "The highest loading is %s, of %s in %s."
                    .formatted(
                        words.loading(worst.value),
                        words.branch(worst.bus),
                        words.month(worst.month)));
  }

  /** The lowest and the highest voltage, unless no impedance moves them. */
  Optional<String> voltages() {
    Optional<Extreme> highest = extreme(flow::highestVoltage, 1);
    return extreme(flow::lowestVoltage, -1)
        .filter(lowest -> lowest.value < highest.get().value)
        .map(
            lowest -> "Voltages run from %s to %s.".formatted(place(lowest), place(highest.get())));
  }

  private String place(Extreme extreme) {
    return "%s (%s, %s)"
        .formatted(
            words.voltage(extreme.value), words.bus(extreme.bus), words.month(extreme.month));
  }

  /** Of equal figures, the earliest and the first in the study is taken. */
  private Optional<Extreme> extreme(Figure figure, int sign) {
    Extreme found = null;
    for (int month : months().toArray()) {
      for (int bus = 0; bus < problem.buses().size(); bus++) {
        double value = figure.at(bus, Period.month(month));
        if (found == null ? !Double.isNaN(value) : sign * (value - found.value) > 1e-9) {
          found = new Extreme(bus, month, value);
        }
      }
    }
    return Optional.ofNullable(found);
  }

  private IntStream months() {
    return IntStream.range(0, problem.timeline().months()).filter(period::contains);
  }

  /** The losses, unless there is no resistance. */
  Optional<String> losses() {
    return Optional.of(flow.lossesKwh(period))
        .filter(kwh -> kwh > 0)
        .map(
            kwh ->
                "Line losses are %s a year. The plan's costs leave them out: at the grid tariff their present value is %s."
                    .formatted(
                        formats.energy(kwh * 12 / months().count()),
                        formats.exactMoney(flow.lossesCost(period))));
  }

  /** Says where the flow does not converge. */
  Optional<String> failure() {
    return months()
        .filter(month -> flow.unsolvedSteps(Period.month(month)) > 0)
        .mapToObj(
            first ->
                ("Warning: the AC power flow does not converge in %s, first in %s. The network"
                        + " probably cannot carry that load, and the figures here leave those steps"
                        + " out. Give its buses a lowest voltage.")
                    .formatted(
                        formats.count(flow.unsolvedSteps(period), "step"), words.month(first)))
        .findFirst();
  }

  /** Warns of the import limit and of the most overloaded branches. */
  List<String> overloads() {
    List<String> sentences = new ArrayList<>();
    for (Breach breach : breaches(Limit.IMPORT)) {
      sentences.add(overload("the import", "an import limit", breach));
    }
    List<Breach> branches = breaches(Limit.RATING);
    branches.stream()
        .limit(MOST_BRANCHES)
        .forEach(breach -> sentences.add(overload(words.branch(breach.bus()), "a rating", breach)));
    if (branches.size() > MOST_BRANCHES) {
      sentences.add(
          "Warning: %s more of the branches pass their ratings. The report has each one's margin."
              .formatted(formats.whole(branches.size() - MOST_BRANCHES)));
    }
    return sentences;
  }

  private String overload(String what, String limit, Breach breach) {
    return "Warning: with losses, %s reaches %s against %s, and is over its limit in %s from %s. To keep that limit, plan with %s that is %s lower."
        .formatted(
            what,
            words.kw(breach.value()),
            words.kw(breach.limit()),
            words.hours(breach.hours()),
            words.month(breach.firstMonth()),
            limit,
            words.kw(margin(breach)));
  }

  /** Warns once for all buses that are too low, and once for all that are too high. */
  List<String> voltageBreaches() {
    return Stream.of(Limit.MIN_VOLTAGE, Limit.MAX_VOLTAGE)
        .map(this::breaches)
        .filter(all -> !all.isEmpty())
        .map(this::outOfBand)
        .toList();
  }

  private String outOfBand(List<Breach> all) {
    Breach worst = all.get(0);
    boolean low = worst.kind() == Limit.MIN_VOLTAGE;
    int others = all.size() - 1;
    return "Warning: the voltage at %s %s to %s against %s, and is past its limit in %s from %s.%s To keep %s, plan with a %s voltage that is %s pu %s."
        .formatted(
            words.bus(worst.bus()),
            low ? "falls" : "rises",
            words.voltage(worst.value()),
            words.voltage(worst.limit()),
            words.hours(worst.hours()),
            words.month(worst.firstMonth()),
            others == 0
                ? ""
                : others == 1
                    ? " So is one more bus."
                    : " So are " + formats.whole(others) + " more buses.",
            others == 0 ? "that limit" : "their limits",
            low ? "lowest" : "highest",
            formats.number(all.stream().mapToDouble(FlowCheck::margin).max().orElseThrow()),
            low ? "higher" : "lower");
  }

  /** Returns a breach's margin, rounded up. */
  static double margin(Breach breach) {
    return BigDecimal.valueOf(breach.margin()).round(MARGIN_DIGITS).doubleValue();
  }

  private List<Breach> breaches(Limit kind) {
    return flow.breaches(period).stream().filter(breach -> breach.kind() == kind).toList();
  }
}
