package org.gridwright.planning.internal.audit;

import java.util.List;
import java.util.function.Function;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Relief;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.UnitData;

/**
 * What stands at each bus on one day in one weather, and what flows. Arrays are by place and step:
 * place 0 is the grid connection, and bus b has place b + 1.
 */
final class BusFlows {
  final double[][] demand;
  final double[][] made;
  final double[][] curtailed;
  final double[][] shed;
  final double[][] charge;
  final double[][] discharge;
  final double[][] drawn;
  final double[] ratings;

  /** Takes the demand by place and step, which it does not change. */
  BusFlows(
      Problem problem, OrderAudit orders, Dispatch flows, double[][] demand, int weather, int day) {
    int month = problem.timeline().days().get(day).month();
    int steps = problem.timeline().steps();
    this.demand = demand;
    made = new double[demand.length][steps];
    for (UnitData unit : problem.units()) {
      if (orders.isInService(unit, month)) {
        unit.outputs().get(weather).addTo(made[unit.bus() + 1], day, unit.capacityKw());
      }
    }
    charge = new double[demand.length][steps];
    discharge = new double[demand.length][steps];
    for (int i = 0; i < flows.batteries().size(); i++) {
      int place = problem.batteries().get(i).bus() + 1;
      Curves.add(charge[place], 1, flows.batteries().get(i).charge());
      Curves.add(discharge[place], 1, flows.batteries().get(i).discharge());
    }
    curtailed = byPlace(flows.curtailed(), flows.buses(), Relief::curtailed);
    shed = byPlace(flows.shed(), flows.buses(), Relief::shed);
    drawn = new double[demand.length][steps];
    for (int at = 0; at < demand.length; at++) {
      for (int t = 0; t < steps; t++) {
        drawn[at][t] =
            demand[at][t]
                - shed[at][t]
                - made[at][t]
                + curtailed[at][t]
                + charge[at][t]
                - discharge[at][t];
      }
    }
    ratings = problem.buses().stream().mapToDouble(BusData::ratingKw).toArray();
    problem.reinforcements().forEach(one -> ratings[one.bus()] += orders.kw(one, month));
  }

  /** What the buses leave of a total is the grid connection's. */
  private double[][] byPlace(double[] total, List<Relief> buses, Function<Relief, double[]> part) {
    double[][] kw = new double[demand.length][];
    kw[0] = total.clone();
    for (int bus = 0; bus + 1 < kw.length; bus++) {
      kw[bus + 1] = bus < buses.size() ? part.apply(buses.get(bus)) : new double[total.length];
      Curves.add(kw[0], -1, kw[bus + 1]);
    }
    return kw;
  }

  /** Returns the sum over all places in one step. */
  static double total(double[][] kw, int step) {
    double sum = 0;
    for (double[] place : kw) {
      sum += place[step];
    }
    return sum;
  }
}
