package org.gridwright.presentation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Storage;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.Problem;

/** What a plan's batteries do. Figures are expected over the weathers. */
public final class Batteries {
  private final Problem problem;
  private final Plan plan;

  Batteries(Problem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
  }

  /** Returns what some batteries take in each step of a typical day. */
  public double[] chargeKw(List<BatteryData> some, int day) {
    return expected(some, day, Storage::charge);
  }

  /** Returns what they give. */
  public double[] dischargeKw(List<BatteryData> some, int day) {
    return expected(some, day, Storage::discharge);
  }

  /** Returns what they hold at the start of each step. */
  public double[] storedKwh(List<BatteryData> some, int day) {
    return expected(some, day, Storage::stored);
  }

  /** Returns the energy that some batteries take in. */
  public double chargedKwh(List<BatteryData> some, Period period) {
    return period.kwh(problem.timeline(), day -> chargeKw(some, day));
  }

  /** Returns the energy that they give. */
  public double dischargedKwh(List<BatteryData> some, Period period) {
    return period.kwh(problem.timeline(), day -> dischargeKw(some, day));
  }

  private double[] expected(List<BatteryData> some, int day, Function<Storage, double[]> steps) {
    double[] sum = new double[problem.timeline().steps()];
    for (BatteryData battery : some) {
      int place = battery.index() - problem.units().size();
      double[] own =
          Supply.expected(problem, plan, day, flows -> steps.apply(flows.batteries().get(place)));
      Arrays.setAll(sum, step -> sum[step] + own[step]);
    }
    return sum;
  }
}
