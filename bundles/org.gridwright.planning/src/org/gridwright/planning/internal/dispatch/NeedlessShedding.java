package org.gridwright.planning.internal.dispatch;

import java.util.Optional;
import org.gridwright.model.io.Decimals;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.Problem;

/** Finds load that a plan sheds although no limit forces it, which is seldom what was meant. */
public final class NeedlessShedding {
  private NeedlessShedding() {}

  /** Returns a warning that names the cause, if there is such load. */
  public static Optional<String> in(Problem problem, Plan plan) {
    double most = 0;
    int steps = 0;
    for (Dispatch[] weather : plan.supply()) {
      for (Dispatch day : weather) {
        for (int step = 0; step < day.shed().length; step++) {
          double unused =
              problem.dso().importLimitKw()
                  - day.bought()[step]
                  + day.sold()[step]
                  + day.curtailed()[step];
          double needless = Math.min(day.shed()[step], unused);
          if (needless > Tolerance.of(day.shed()[step] + day.bought()[step])) {
            most = Math.max(most, needless);
            steps++;
          }
        }
      }
    }
    // Validation keeps the shedding cost above the grid's tariff, so only exports can outbid it.
    return steps == 0
        ? Optional.empty()
        : Optional.of(
            "Warning: in %d %s the plan sheds up to %s kW that it could supply, because exporting earns more than shedding costs. Raise sheddingCost above the export tariff."
                .formatted(steps, steps == 1 ? "step" : "steps", Decimals.brief(most)));
  }
}
