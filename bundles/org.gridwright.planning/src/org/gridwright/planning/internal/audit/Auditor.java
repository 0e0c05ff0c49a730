package org.gridwright.planning.internal.audit;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.plan.Figures.Tally;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.Problem;

/** Runs the audits of demand and supply, and adds up the DSO's figures. */
public final class Auditor {
  private Auditor() {}

  /** Audits a plan. */
  public static Audit audit(Problem problem, Plan plan) {
    return audit(problem, plan, new Faults(problem.timeline()));
  }

  /** Returns a plan's figures alone, which is quicker. */
  public static Figures figures(Problem problem, Plan plan) {
    return audit(problem, plan, new Faults(problem.timeline(), false)).figures();
  }

  private static Audit audit(Problem problem, Plan plan, Faults faults) {
    DemandAudit demand = new DemandAudit(problem, plan, faults);
    SupplyAudit supply = new SupplyAudit(problem, plan, demand.byPlace, faults);

    List<Accounts> months = new ArrayList<>();
    for (int month = 0; month < problem.timeline().months(); month++) {
      months.add(
          new Accounts(
              demand.sales[month],
              supply.grid[month],
              supply.investment[month],
              supply.upkeep[month],
              demand.incentives[month],
              demand.originalSales[month],
              demand.originalGrid[month]));
    }
    Accounts total = months.stream().reduce(Accounts.NONE, Accounts::plus);
    Tally response =
        demand.aggregators.stream()
            .flatMap(aggregator -> aggregator.months().stream())
            .reduce(Tally.NONE, Tally::plus);
    double ruleCosts = new RuleAudit(problem, plan, demand.kw, supply, faults).costs;
    double weight = problem.risk().weight();
    double expectedLoss = supply.expectedLoss();
    double cvar = supply.cvar();
    return new Audit(
        faults.list(),
        new Figures(
            (1 - weight) * expectedLoss
                + weight * cvar
                + ruleCosts
                + supply.carbonCost
                - total.netIncome(),
            total.netIncome(),
            total.originalNetIncome(),
            total.sales(),
            total.grid(),
            total.investment(),
            total.upkeep(),
            total.incentives(),
            supply.orderedKw(problem.units()),
            expectedLoss,
            cvar,
            ruleCosts,
            response.modificationRate(),
            response.participationRate(),
            List.copyOf(demand.aggregators),
            List.copyOf(demand.consumers),
            List.copyOf(demand.largeConsumers),
            List.copyOf(months),
            supply.orderedKw(problem.batteries()),
            supply.orderedKw(problem.reinforcements()),
            supply.emissionsTonnes,
            supply.carbonCost));
  }
}
