package org.gridwright.planning.internal.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridwright.milp.support.Vectors;
import org.gridwright.model.io.Decimals;
import org.gridwright.planning.internal.formulation.Limit;
import org.gridwright.planning.internal.formulation.Network;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.network.NetworkDay;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;

/** Finds load that a plan sheds although no limit forces it, which is seldom what was meant. */
public final class NeedlessShedding {
  private NeedlessShedding() {}

  /** Returns a warning that names the cause, if there is such load. */
  public static Optional<String> in(Problem problem, Plan plan) {
    double most = 0;
    int steps = 0;
    for (int weather = 0; weather < plan.supply().length; weather++) {
      for (int day = 0; day < plan.supply()[weather].length; day++) {
        Dispatch flows = plan.supply()[weather][day];
        double[] free =
            Vectors.sum(flows.shed()) > 0
                ? behindNoLimit(problem, plan, weather, day)
                : flows.shed();
        for (int step = 0; step < free.length; step++) {
          double unused =
              problem.dso().importLimitKw()
                  - flows.bought()[step]
                  + flows.sold()[step]
                  + (problem.buses().isEmpty() ? flows.curtailed()[step] : 0);
          double needless = Math.min(free[step], unused);
          if (needless > Tolerance.of(flows.shed()[step] + flows.bought()[step])) {
            most = Math.max(most, needless);
            steps++;
          }
        }
      }
    }
    // Validation keeps the shedding cost above the grid's tariff, so only these can outbid it.
    String cause =
        problem.dso().peakCharge() == 0
            ? "exporting earns more than shedding costs. Raise sheddingCost above the export tariff"
            : "the peak charge that it saves, or what exporting earns, is more than shedding costs. Raise sheddingCost if that is not meant";
    return steps == 0
        ? Optional.empty()
        : Optional.of(
            "Warning: in %d %s the plan sheds up to %s kW that it could supply, because %s."
                .formatted(steps, steps == 1 ? "step" : "steps", Decimals.brief(most), cause));
  }

  /**
   * Returns by step what is shed but for buses whose serving would strain a limit that is reached.
   */
  private static double[] behindNoLimit(Problem problem, Plan plan, int weather, int day) {
    Dispatch flows = plan.supply()[weather][day];
    double[] free = flows.shed().clone();
    if (problem.buses().isEmpty()) {
      return free;
    }
    Network network = new Network(problem);
    NetworkDay at = NetworkDay.of(problem, plan, weather, day);
    for (int step = 0; step < free.length; step++) {
      List<Limit> reached = new ArrayList<>();
      for (BusData bus : problem.buses()) {
        for (Limit.Kind kind : List.of(Limit.Kind.FORWARD_FLOW, Limit.Kind.LOW_VOLTAGE)) {
          if (Reached.at(kind, bus, at, step)) {
            reached.add(network.limit(kind, bus.index()));
          }
        }
      }
      for (int bus = 0; bus < flows.buses().size(); bus++) {
        int node = network.node(bus);
        free[step] -=
            node > 0 && reached.stream().anyMatch(limit -> limit.onDemand()[node] > 0)
                ? flows.buses().get(bus).shed()[step]
                : 0;
      }
    }
    return free;
  }
}
