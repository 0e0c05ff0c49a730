package org.gridwright.planning.replay;

import java.util.List;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.Capacity;
import org.gridwright.planning.internal.formulation.Generators;
import org.gridwright.planning.internal.formulation.PeakCharge;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.DsoData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;

/**
 * The supply in one weather over some period.
 *
 * @param gridBill the present value of purchases and the peak charge, less export earnings
 * @param loss that of the cost of curtailing and shedding
 */
public record Flows(
    double gridBill,
    double loss,
    double generatedKwh,
    double curtailedKwh,
    double shedKwh,
    double emissionsTonnes) {
  static final Flows NONE = new Flows(0, 0, 0, 0, 0, 0);

  /** Returns one month of a plan. */
  static Flows of(Problem problem, Plan plan, int weather, int month) {
    Flows sum = NONE;
    double peak = 0;
    List<Capacity> known = Capacity.known(problem, plan.orders(), weather, month);
    for (int day = problem.timeline().firstDay(month);
        day < problem.timeline().firstDay(month + 1);
        day++) {
      Dispatch flows = plan.supply()[weather][day];
      sum = sum.plus(ofDay(problem, day, flows, Generators.output(problem, known, weather, day)));
      peak = Math.max(peak, Vectors.max(flows.bought()));
    }
    return sum.plus(new Flows(PeakCharge.price(problem, month) * peak, 0, 0, 0, 0, 0));
  }

  private static Flows ofDay(Problem problem, int day, Dispatch flows, double[] output) {
    Timeline.Day weight = problem.timeline().days().get(day);
    double hours = weight.count() * problem.timeline().stepHours();
    DsoData dso = problem.dso();
    double curtailed = Vectors.sum(flows.curtailed());
    double shed = Vectors.sum(flows.shed());
    double bill =
        dso.gridTariff().dot(day, flows.bought()) - dso.exportTariff().dot(day, flows.sold());
    return new Flows(
        weight.worth() * bill,
        weight.worth() * (dso.curtailmentCost() * curtailed + dso.sheddingCost() * shed),
        hours * Vectors.sum(output),
        hours * curtailed,
        hours * shed,
        hours * dso.gridEmissions().dot(day, flows.bought()) / 1000);
  }

  /** Returns the share of the units' output that is curtailed. */
  public double curtailedShare() {
    return generatedKwh > 0 ? curtailedKwh / generatedKwh : 0;
  }

  Flows plus(Flows other) {
    return new Flows(
        gridBill + other.gridBill,
        loss + other.loss,
        generatedKwh + other.generatedKwh,
        curtailedKwh + other.curtailedKwh,
        shedKwh + other.shedKwh,
        emissionsTonnes + other.emissionsTonnes);
  }
}
