package org.gridwright.planning.internal.dispatch;

import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.problem.DsoData;
import org.gridwright.planning.problem.Problem;

/**
 * Dispatches a day whose steps stand alone: with no battery, network or peak charge, each takes its
 * cheapest source first. That is {@link DayDispatch}'s optimum, at a small part of its time.
 */
final class MeritOrder {
  /**
   * The units' output is a source in two parts: what would be sold, and what would be curtailed.
   */
  private static final int SALEABLE = 0;

  private static final int SPARE = 1;
  private static final int GRID = 2;
  private static final int SHEDDING = 3;

  private final Problem problem;
  private final DsoData dso;
  private final double curtailing;
  private final double shedding;

  /** By source, the cost of a kW in the step at hand, and the kW that are left of it. */
  private final double[] cost = new double[4];

  private final double[] left = new double[4];

  /** Takes the weight of curtailing and shedding against the bill. */
  MeritOrder(Problem problem, double lossWeight) {
    this.problem = problem;
    dso = problem.dso();
    curtailing = lossWeight * dso.curtailmentCost();
    shedding = lossWeight * dso.sheddingCost();
  }

  /** Takes by step the demand, and what the units could make. */
  Dispatch dispatch(int day, double[] demand, double[] output) {
    int steps = demand.length;
    Dispatch flows =
        new Dispatch(new double[steps], new double[steps], new double[steps], new double[steps]);
    double[] buying = Money.purchasePrice(problem, day);
    double[] selling = dso.exportTariff().day(day);
    double dearest = Math.max(curtailing, problem.mayShed() ? shedding : 0);
    for (int step = 0; step < steps; step++) {
      dearest = Math.max(dearest, Math.max(Math.abs(buying[step]), Math.abs(selling[step])));
    }
    double tie = Math.max(Double.MIN_NORMAL, DayDispatch.TIE * dearest);
    cost[SPARE] = -curtailing - tie;
    cost[SHEDDING] = problem.mayShed() ? shedding + tie : Double.POSITIVE_INFINITY;
    for (int step = 0; step < steps; step++) {
      cost[SALEABLE] = selling[step];
      cost[GRID] = buying[step] + tie / 2;
      meet(step, Math.max(0, demand[step]), output[step], flows);
    }
    return flows;
  }

  private void meet(int step, double demand, double output, Dispatch flows) {
    left[SALEABLE] = cost[SALEABLE] > cost[SPARE] ? Math.min(output, dso.exportLimitKw()) : 0;
    left[SPARE] = output - left[SALEABLE];
    left[GRID] = dso.importLimitKw();
    left[SHEDDING] = Double.POSITIVE_INFINITY;
    for (double unmet = demand; unmet > 0; ) {
      int source = cheapest();
      double kw = Math.min(unmet, left[source]);
      left[source] -= kw;
      unmet -= kw;
      flows.bought()[step] += source == GRID ? kw : 0;
      flows.shed()[step] += source == SHEDDING ? kw : 0;
    }
    flows.sold()[step] = left[SALEABLE];
    flows.curtailed()[step] = left[SPARE];
  }

  private int cheapest() {
    int cheapest = SHEDDING;
    for (int source = 0; source < SHEDDING; source++) {
      if (left[source] > 0 && cost[source] < cost[cheapest]) {
        cheapest = source;
      }
    }
    return cheapest;
  }
}
