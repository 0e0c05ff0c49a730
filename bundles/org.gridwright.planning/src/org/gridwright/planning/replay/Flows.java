package org.gridwright.planning.replay;

import java.util.Arrays;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.Generators;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.DsoData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;

/**
 * The supply in one weather over some period.
 *
 * @param gridBill the present value of purchases less export earnings
 * @param loss that of the cost of curtailing and shedding
 */
public record Flows(
    double gridBill, double loss, double generatedKwh, double curtailedKwh, double shedKwh) {
  static final Flows NONE = new Flows(0, 0, 0, 0, 0);

  static Flows of(Problem problem, Plan plan, int weather, int day) {
    Timeline.Day weight = problem.timeline().days().get(day);
    double hours = weight.count() * problem.timeline().stepHours();
    Dispatch flows = plan.supply()[weather][day];
    DsoData dso = problem.dso();
    double curtailed = Arrays.stream(flows.curtailed()).sum();
    double shed = Arrays.stream(flows.shed()).sum();
    double bill =
        Vectors.dot(dso.gridTariff().day(day), flows.bought())
            - Vectors.dot(dso.exportTariff().day(day), flows.sold());
    return new Flows(
        weight.worth() * bill,
        weight.worth() * (dso.curtailmentCost() * curtailed + dso.sheddingCost() * shed),
        hours * Arrays.stream(Generators.output(problem, plan.orders(), weather, day)).sum(),
        hours * curtailed,
        hours * shed);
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
        shedKwh + other.shedKwh);
  }
}
