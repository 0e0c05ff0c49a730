package org.gridwright.planning.problem;

/**
 * The DSO's terms. A limit or budget that the study leaves out is infinite.
 *
 * @param originalGridTariff the grid tariff without the policy's substitutions
 */
public record DsoData(
    String name,
    Series gridTariff,
    Series originalGridTariff,
    Series exportTariff,
    double importLimitKw,
    double exportLimitKw,
    double curtailmentCost,
    double sheddingCost,
    double annualBudget) {}
