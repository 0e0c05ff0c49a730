package org.gridwright.presentation.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwright.network.flow.BackwardForwardSweep;
import org.gridwright.planning.network.NetworkDay;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.flow.Breach.Limit;

/** The extremes of one month, by bus, over every step of its typical days in every weather. */
final class MonthFlow {
  /** Less than these would not show in the figures as they are written. */
  private static final double LOADING_TOLERANCE = 5e-4;

  private static final double VOLTAGE_TOLERANCE = 5e-5;

  /** A solver's rounding must not overload a branch that is rated 0. */
  private static final double NOISE_KW = 1e-3;

  private record Key(Limit kind, int bus) {}

  final double[] flowKw;
  final double[] loading;
  final double[] ratingKw;
  final double[] lowest;
  final double[] highest;
  double lossesKwh;
  double lossesCost;
  int unsolvedSteps;

  private final Problem problem;
  private final int month;
  private final Map<Key, Breach> breaches = new HashMap<>();

  MonthFlow(Problem problem, Plan plan, BackwardForwardSweep sweep, int month) {
    this.problem = problem;
    this.month = month;
    flowKw = unknown();
    loading = unknown();
    ratingKw = unknown();
    lowest = unknown();
    highest = unknown();
    int first = problem.timeline().firstDay(month);
    for (int day = first; day < first + problem.timeline().daysIn(month); day++) {
      for (int weather = 0; weather < problem.weathers().size(); weather++) {
        solveDay(plan, sweep, weather, day);
      }
    }
  }

  private double[] unknown() {
    double[] values = new double[problem.buses().size()];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private void solveDay(Plan plan, BackwardForwardSweep sweep, int weather, int day) {
    Timeline timeline = problem.timeline();
    NetworkDay linear = NetworkDay.of(problem, plan, weather, day);
    Dispatch dispatch = plan.supply()[weather][day];
    double probability = problem.weathers().get(weather).probability();
    double hours = probability * timeline.days().get(day).count() * timeline.stepHours();
    double worth = probability * timeline.days().get(day).worth();
    double[] kw = new double[flowKw.length];
    double[] kvar = new double[flowKw.length];
    Arrays.setAll(ratingKw, bus -> min(ratingKw[bus], linear.ratingKw(bus)));
    for (int step = 0; step < timeline.steps(); step++) {
      for (int bus = 0; bus < kw.length; bus++) {
        kw[bus] = linear.drawnKw()[bus][step];
        kvar[bus] = linear.drawnKvar()[bus][step];
      }
      BackwardForwardSweep.Outcome outcome = sweep.solve(problem.dso().sourceVoltage(), kw, kvar);
      if (!outcome.converged()) {
        unsolvedSteps++;
        continue;
      }
      lossesKwh += hours * outcome.lossesKw();
      lossesCost += worth * outcome.lossesKw() * problem.dso().gridTariff().at(day, step);
      double planned = dispatch.bought()[step] - dispatch.sold()[step];
      double imported = planned + outcome.lossesKw();
      if (exceeds(imported, problem.dso().importLimitKw())) {
        add(Limit.IMPORT, BusData.GRID, imported, planned, problem.dso().importLimitKw(), hours);
      }
      for (BusData bus : problem.buses()) {
        read(bus, sweep, linear, step, hours);
      }
    }
  }

  private void read(
      BusData data, BackwardForwardSweep sweep, NetworkDay linear, int step, double hours) {
    int bus = data.index();
    double flow = Math.max(Math.abs(sweep.flowKw(bus)), Math.abs(sweep.arrivingKw(bus)));
    double rating = linear.ratingKw(bus);
    flowKw[bus] = max(flowKw[bus], flow);
    if (Double.isFinite(rating)) {
      loading[bus] = max(loading[bus], flow <= NOISE_KW ? 0 : flow / rating);
    }
    if (exceeds(flow, rating)) {
      add(Limit.RATING, bus, flow, Math.abs(linear.flowKw()[bus][step]), rating, hours);
    }
    double voltage = sweep.voltage(bus);
    lowest[bus] = min(lowest[bus], voltage);
    highest[bus] = max(highest[bus], voltage);
    if (voltage < data.minVoltage() - VOLTAGE_TOLERANCE) {
      add(Limit.MIN_VOLTAGE, bus, voltage, linear.voltage()[bus][step], data.minVoltage(), hours);
    } else if (voltage > data.maxVoltage() + VOLTAGE_TOLERANCE) {
      add(Limit.MAX_VOLTAGE, bus, voltage, linear.voltage()[bus][step], data.maxVoltage(), hours);
    }
  }

  private static boolean exceeds(double kw, double limit) {
    return kw > limit * (1 + LOADING_TOLERANCE) + NOISE_KW;
  }

  private void add(Limit kind, int bus, double value, double planned, double limit, double hours) {
    Breach breach =
        new Breach(kind, bus, value, limit, month, month, hours, Math.abs(value - planned));
    breaches.merge(new Key(kind, bus), breach, Breach::plus);
  }

  boolean breaks(Limit kind, int bus) {
    return breaches.containsKey(new Key(kind, bus));
  }

  /** Joins each limit's breaches over some months. The worst of each kind comes first. */
  static List<Breach> breaches(Stream<MonthFlow> months) {
    Map<Key, Breach> all = new HashMap<>();
    months.forEach(one -> one.breaches.forEach((key, it) -> all.merge(key, it, Breach::plus)));
    return all.values().stream()
        .sorted(
            Comparator.comparing(Breach::kind)
                .thenComparingDouble(breach -> -breach.excess())
                .thenComparingInt(Breach::bus))
        .toList();
  }

  /** Unlike Math's, this and {@link #min} pass over a first figure that is unknown. */
  private static double max(double known, double value) {
    return known >= value ? known : value;
  }

  private static double min(double known, double value) {
    return known <= value ? known : value;
  }
}
