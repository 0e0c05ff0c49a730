package org.gridwright.planning.internal.formulation;

import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.planning.problem.Problem;

/** The charge on a month's highest purchase in one weather: peak ≥ bought, in every step. */
public final class PeakCharge {
  private PeakCharge() {}

  /** Returns the present value of a kW of a month's peak. */
  public static double price(Problem problem, int month) {
    return problem.timeline().discount(month) * problem.dso().peakCharge();
  }

  /**
   * Adds a multiple of the charge on some days of one month. Returns its column, or -1 if it is 0.
   */
  public static int add(List<OperatingDay> days, double times) {
    OperatingDay first = days.get(0);
    Problem problem = first.problem;
    if (problem.dso().peakCharge() == 0) {
      return -1;
    }
    LinearModel model = first.model;
    int month = problem.timeline().days().get(first.day).month();
    double most =
        days.stream()
            .flatMapToInt(day -> Arrays.stream(day.grid.bought))
            .mapToDouble(model::upper)
            .max()
            .orElseThrow();
    int peak =
        model.addColumn(
            "peak",
            new Owner(
                problem.weathers().get(first.weather).name(), problem.timeline().yearMonth(month)),
            LinearModel.NO_INDEX,
            0,
            OperatingDay.SPARE * most);
    model.addCost(peak, times * price(problem, month));
    for (OperatingDay day : days) {
      for (int step = 0; step < day.steps(); step++) {
        model
            .addRow("below_peak", day.owner, step)
            .plus(day.grid.bought[step], 1)
            .plus(peak, -1)
            .atMost(0);
      }
    }
    return peak;
  }
}
