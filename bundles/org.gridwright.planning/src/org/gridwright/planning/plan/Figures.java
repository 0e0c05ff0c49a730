package org.gridwright.planning.plan;

import java.util.List;

/**
 * What a plan is worth. Money is in present value, and expected over the weathers.
 *
 * @param aggregators in the problem's order
 * @param consumers in the problem's order, without the large ones
 */
public record Figures(
    double objective,
    double netIncome,
    double originalNetIncome,
    double sales,
    double grid,
    double investment,
    double upkeep,
    double incentives,
    double installedKw,
    double expectedLoss,
    double cvar,
    double modificationRate,
    double participationRate,
    List<Stakeholder> aggregators,
    List<Stakeholder> consumers) {
  /**
   * An aggregator's income, or the spending of one member of a consumer.
   *
   * @param achieved the gain (α₁) or saving (β₁) as a share of the absolute value of {@code before}
   */
  public record Stakeholder(
      String name,
      double before,
      double after,
      double achieved,
      double modificationRate,
      double participationRate) {}
}
