package org.gridwright.planning.problem;

import org.gridwright.planning.extension.PlanRule;

/** A plug-in's constraint or cost. */
public record RuleData(String name, PlanRule rule) {
  /**
   * Tells whether it is right for a problem: it allows for batteries, or none can be in service.
   */
  public boolean canJudge(Problem problem) {
    return problem.batteries().stream()
            .noneMatch(
                battery ->
                    battery.candidate()
                        ? battery.firstOrder() <= battery.lastOrder()
                        : battery.lifeMonths() > 0)
        || rule.allowsForBatteries();
  }
}
