package org.gridwright.planning.extension;

import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.Problem;

/**
 * A finished plan under audit. Quantities are those of {@link PlanModel}. Plug-ins use it, and do
 * not implement it.
 */
public interface PlanCheck extends Check {
  /** Returns the problem. */
  Problem problem();

  /** Returns the plan, with its orders, flows, batteries and schedules. */
  Plan plan();

  /** Returns an asset's kW in service. */
  double capacity(int asset, int weather, int month);

  /** Returns by step what all units could make. */
  double[] generation(int weather, int day);

  /** Returns by step the whole system's demand. */
  double[] demand(int day);

  /** Returns by step the load of one member of an aggregator's consumer. */
  double[] load(int consumer, int day);

  /** Adds a present value to the plan's {@code ruleCosts}, and so to its objective. */
  void addCost(double money);
}
