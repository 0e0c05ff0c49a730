package org.gridwright.planning.internal.audit;

import org.gridwright.planning.extension.PlanCheck;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RuleData;

/** A whole plan, as plug-ins' rules check it. */
final class RuleAudit implements PlanCheck {
  double costs;
  private final Problem problem;
  private final Plan plan;
  private final double[][] demand;
  private final SupplyAudit supply;
  private final Faults faults;
  private String name;

  RuleAudit(Problem problem, Plan plan, double[][] demand, SupplyAudit supply, Faults faults) {
    this.problem = problem;
    this.plan = plan;
    this.demand = demand;
    this.supply = supply;
    this.faults = faults;
    for (RuleData rule : problem.rules()) {
      name = rule.name();
      if (rule.canJudge(problem)) {
        rule.rule().audit(this);
      } else {
        fault("does not allow for batteries, and cannot check this plan.");
      }
    }
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public double capacity(int asset, int weather, int month) {
    return supply.orders[weather].kw(problem.assets().get(asset), month);
  }

  @Override
  public double[] generation(int weather, int day) {
    return supply.generation(weather, day);
  }

  @Override
  public double[] demand(int day) {
    return demand[day].clone();
  }

  @Override
  public double[] load(int consumer, int day) {
    double[] kw = plan.schedules()[consumer][day].totalChange(problem.timeline().steps());
    problem.consumers().get(consumer).base().addTo(kw, day, 1);
    return kw;
  }

  @Override
  public void addCost(double money) {
    if (Double.isFinite(money)) {
      costs += money;
    } else {
      fault("has a cost that is not a finite number.");
    }
  }

  @Override
  public boolean exceeds(double value, double limit, double size) {
    return Faults.exceeds(value, limit, size);
  }

  @Override
  public void fault(String text) {
    faults.add("%s: %s", name, text);
  }
}
