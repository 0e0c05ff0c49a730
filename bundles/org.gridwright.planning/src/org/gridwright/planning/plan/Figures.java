package org.gridwright.planning.plan;

import java.util.List;

/**
 * What a plan is worth. Money is in present value, and expected over the weathers.
 *
 * @param ruleCosts what plug-ins' rules add to the objective
 * @param aggregators in the problem's order
 * @param consumers in the problem's order, without the large ones
 * @param largeConsumers in the problem's order
 * @param months the DSO's money in each month of the horizon
 * @param batteryKw the power of the batteries that are ordered, as {@code installedKw} is the
 *     units'
 * @param reinforcedKw the same for reinforcements
 * @param emissionsTonnes the CO₂ of what is bought over the horizon
 * @param carbonCost what that adds to the objective; it is no part of the net income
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
    double ruleCosts,
    double modificationRate,
    double participationRate,
    List<Stakeholder> aggregators,
    List<Stakeholder> consumers,
    List<Stakeholder> largeConsumers,
    List<Accounts> months,
    double batteryKw,
    double reinforcedKw,
    double emissionsTonnes,
    double carbonCost) {
  /** Makes figures with no batteries, reinforcements or emissions. */
  public Figures(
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
      double ruleCosts,
      double modificationRate,
      double participationRate,
      List<Stakeholder> aggregators,
      List<Stakeholder> consumers,
      List<Stakeholder> largeConsumers,
      List<Accounts> months) {
    this(
        objective,
        netIncome,
        originalNetIncome,
        sales,
        grid,
        investment,
        upkeep,
        incentives,
        installedKw,
        expectedLoss,
        cvar,
        ruleCosts,
        modificationRate,
        participationRate,
        aggregators,
        consumers,
        largeConsumers,
        months,
        0,
        0,
        0,
        0);
  }

  /**
   * The DSO's money in some period. An order's price, less its salvage, falls in its own month.
   *
   * @param grid purchases and the peak charge, less export earnings
   * @param upkeep O&amp;M, with the batteries' wear
   * @param originalSales the sales with no generation, no response and no substitutions
   * @param originalGrid the purchases in that case
   */
  public record Accounts(
      double sales,
      double grid,
      double investment,
      double upkeep,
      double incentives,
      double originalSales,
      double originalGrid) {
    /** An empty period. */
    public static final Accounts NONE = new Accounts(0, 0, 0, 0, 0, 0, 0);

    /** Returns the sales less all costs. */
    public double netIncome() {
      return sales - grid - investment - upkeep - incentives;
    }

    /** Returns the original sales less the original purchases. */
    public double originalNetIncome() {
      return originalSales - originalGrid;
    }

    /** Returns the sum of two periods. */
    public Accounts plus(Accounts other) {
      return new Accounts(
          sales + other.sales,
          grid + other.grid,
          investment + other.investment,
          upkeep + other.upkeep,
          incentives + other.incentives,
          originalSales + other.originalSales,
          originalGrid + other.originalGrid);
    }
  }

  /**
   * An aggregator's income, or the spending of one member of a consumer, discomfort included.
   *
   * @param achieved the gain (α₁) or saving (β₁) as a share of the absolute value of {@code before}
   * @param months the same party in each month of the horizon
   */
  public record Stakeholder(
      String name,
      double before,
      double after,
      double achieved,
      double modificationRate,
      double participationRate,
      List<Tally> months) {}

  /**
   * A stakeholder in some period, summed over its real days. A consumer's is that of one member.
   *
   * @param movedKwh the absolute change of the whole load in each step, added up
   * @param calledSteps the steps inside events
   * @param offeredSteps all steps, times the programs that are offered
   */
  public record Tally(
      double before,
      double after,
      double movedKwh,
      double baseKwh,
      double calledSteps,
      double offeredSteps) {
    /** An empty period. */
    public static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0);

    /** Returns the share of the base load that moved (46). */
    public double modificationRate() {
      return baseKwh > 0 ? movedKwh / baseKwh : 0;
    }

    /** Returns the share of the offered steps that were called (47). */
    public double participationRate() {
      return offeredSteps > 0 ? calledSteps / offeredSteps : 0;
    }

    /** Returns the rise of the money as a share: an aggregator's gain, or minus a saving. */
    public double rise() {
      return before == 0 ? 0 : (after - before) / Math.abs(before);
    }

    /** Returns the sum of two periods. */
    public Tally plus(Tally other) {
      return new Tally(
          before + other.before,
          after + other.after,
          movedKwh + other.movedKwh,
          baseKwh + other.baseKwh,
          calledSteps + other.calledSteps,
          offeredSteps + other.offeredSteps);
    }
  }
}
