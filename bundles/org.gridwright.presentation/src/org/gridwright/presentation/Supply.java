package org.gridwright.presentation;

import java.util.function.Function;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;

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

  private final Problem problem;
  private final Plan plan;
  private final MonthlySums<Flow> energy;

  Supply(Problem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
    energy = new MonthlySums<>(Flow.class, problem.timeline().months());
    for (int day = 0; day < problem.timeline().days().size(); day++) {
      count(day);
    }
  }

  /** Returns a flow in kW in each step of a typical day. */
  public double[] kw(Flow flow, int day) {
    double[] expected = new double[problem.timeline().steps()];
    for (int weather = 0; weather < problem.weathers().size(); weather++) {
      double[] kw = flow.steps.apply(plan.supply()[weather][day]);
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

  private void count(int d) {
    Timeline.Day day = problem.timeline().days().get(d);
    for (Flow flow : Flow.values()) {
      for (double kw : kw(flow, d)) {
        energy.add(flow, day.month(), kw * day.count() * problem.timeline().stepHours());
      }
    }
  }
}
