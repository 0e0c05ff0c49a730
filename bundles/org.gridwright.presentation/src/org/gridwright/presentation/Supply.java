package org.gridwright.presentation;

import java.util.Arrays;
import java.util.function.Function;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;

/** How a plan balances demand and generation. Figures are expected over the weathers. */
public final class Supply {
  /** A way to close the balance. */
  public enum Flow {
    /** From the grid. */
    BOUGHT(Dispatch::bought),
    /** To the grid. */
    SOLD(Dispatch::sold),
    /** Generation that is thrown away. */
    CURTAILED(Dispatch::curtailed),
    /** Demand that is not met. */
    SHED(Dispatch::shed);

    private final Function<Dispatch, double[]> steps;

    Flow(Function<Dispatch, double[]> steps) {
      this.steps = steps;
    }
  }

  private enum Sum {
    GENERATED_KWH,
    BASE_KWH,
    TONNES,
    BASE_TONNES,
    PEAK_CHARGE,
    BASE_PEAK_CHARGE
  }

  private final Problem problem;
  private final Plan plan;
  private final MonthlySums<Flow> energy;
  private final MonthlySums<Sum> sums;

  /** By month. */
  private final double[] peaks;

  private final double[] basePeaks;

  Supply(Problem problem, Plan plan, Fleet fleet) {
    this.problem = problem;
    this.plan = plan;
    int months = problem.timeline().months();
    energy = new MonthlySums<>(Flow.class, months);
    sums = new MonthlySums<>(Sum.class, months);
    peaks = new double[months];
    basePeaks = new double[months];
    for (int day = 0; day < problem.timeline().days().size(); day++) {
      count(day);
    }
    for (int month = 0; month < months; month++) {
      countPeak(month);
      sums.add(Sum.GENERATED_KWH, month, fleet.generatedKwh(problem.units(), Period.month(month)));
    }
  }

  /** Returns a flow in kW in each step of a typical day. */
  public double[] kw(Flow flow, int day) {
    return expected(problem, plan, day, flow.steps);
  }

  static double[] expected(
      Problem problem, Plan plan, int day, Function<Dispatch, double[]> steps) {
    double[] expected = new double[problem.timeline().steps()];
    for (int weather = 0; weather < problem.weathers().size(); weather++) {
      double[] kw = steps.apply(plan.supply()[weather][day]);
      for (int step = 0; step < expected.length; step++) {
        expected[step] += problem.weathers().get(weather).probability() * kw[step];
      }
    }
    return expected;
  }

  /** Returns the energy of a flow. */
  public double kwh(Flow flow, Period period) {
    return energy.get(flow, period);
  }

  /** Returns the energy that is curtailed at one bus. */
  public double curtailedKwh(BusData bus, Period period) {
    return kwh(period, flows -> flows.buses().get(bus.index()).curtailed());
  }

  /** Returns the energy that is shed at one bus. */
  public double shedKwh(BusData bus, Period period) {
    return kwh(period, flows -> flows.buses().get(bus.index()).shed());
  }

  /** Returns the energy of the base case's demand, all of which it buys. */
  public double baseKwh(Period period) {
    return sums.get(Sum.BASE_KWH, period);
  }

  /** Returns the highest purchase of a month, or the highest of all months'. */
  public double peakKw(Period period) {
    return highest(peaks, period);
  }

  /** Returns the same in the base case. */
  public double basePeakKw(Period period) {
    return highest(basePeaks, period);
  }

  /** Returns the CO₂ of the energy that is bought. */
  public double emissionsTonnes(Period period) {
    return sums.get(Sum.TONNES, period);
  }

  /** Returns the same in the base case. */
  public double baseEmissionsTonnes(Period period) {
    return sums.get(Sum.BASE_TONNES, period);
  }

  /** Returns the share of the demand, with the batteries' losses, that the study's units meet. */
  public double renewableShare(Period period) {
    double own =
        sums.get(Sum.GENERATED_KWH, period) - kwh(Flow.CURTAILED, period) - kwh(Flow.SOLD, period);
    // A battery can sell what was bought, and that is no part of the demand.
    return own <= 0 ? 0 : own / (own + kwh(Flow.BOUGHT, period) + kwh(Flow.SHED, period));
  }

  /** Returns the part of the grid's bill that is charged for the peaks. */
  Account.Item peakCharge(Period period) {
    return new Account.Item(
        "Peak charge", -sums.get(Sum.BASE_PEAK_CHARGE, period), -sums.get(Sum.PEAK_CHARGE, period));
  }

  private double kwh(Period period, Function<Dispatch, double[]> steps) {
    return period.kwh(problem.timeline(), day -> expected(problem, plan, day, steps));
  }

  private static double highest(double[] byMonth, Period period) {
    return period.isHorizon() ? Arrays.stream(byMonth).max().orElse(0) : byMonth[period.index()];
  }

  private void count(int d) {
    int month = problem.timeline().days().get(d).month();
    double hours = problem.timeline().days().get(d).count() * problem.timeline().stepHours();
    for (Flow flow : Flow.values()) {
      energy.add(flow, month, hours * Arrays.stream(kw(flow, d)).sum());
    }
    double[] base = problem.baseDemand(d);
    double[] bought = kw(Flow.BOUGHT, d);
    for (int step = 0; step < base.length; step++) {
      double tonnes = hours * problem.dso().gridEmissions().at(d, step) / 1000;
      sums.add(Sum.TONNES, month, tonnes * bought[step]);
      sums.add(Sum.BASE_TONNES, month, tonnes * base[step]);
      sums.add(Sum.BASE_KWH, month, hours * base[step]);
      basePeaks[month] = Math.max(basePeaks[month], base[step]);
    }
  }

  /** Each weather has its own peak, and it may fall on another day. */
  private void countPeak(int month) {
    for (int weather = 0; weather < problem.weathers().size(); weather++) {
      Dispatch[] days = plan.supply()[weather];
      peaks[month] +=
          problem.weathers().get(weather).probability()
              * Period.month(month)
                  .days(problem.timeline())
                  .mapToObj(day -> days[day].bought())
                  .flatMapToDouble(Arrays::stream)
                  .max()
                  .orElse(0);
    }
    double price = problem.timeline().discount(month) * problem.dso().peakCharge();
    sums.add(Sum.PEAK_CHARGE, month, price * peaks[month]);
    sums.add(Sum.BASE_PEAK_CHARGE, month, price * basePeaks[month]);
  }
}
