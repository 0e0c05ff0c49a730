package org.gridwright.planning.problem;

/**
 * The DSO's terms. A limit or budget that the study leaves out is infinite.
 *
 * @param originalGridTariff the grid tariff without the policy's substitutions
 * @param peakCharge the price of a kW of each month's highest purchase
 * @param gridEmissions the kg of CO₂ in a kWh that is bought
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
    double annualBudget,
    @Added("0.0") double peakCharge,
    @Added(Series.NOTHING) Series gridEmissions,
    @Added("1.0") double sourceVoltage) {
  /** Makes terms with no peak charge and no emissions. */
  public DsoData(
      String name,
      Series gridTariff,
      Series originalGridTariff,
      Series exportTariff,
      double importLimitKw,
      double exportLimitKw,
      double curtailmentCost,
      double sheddingCost,
      double annualBudget) {
    this(
        name,
        gridTariff,
        originalGridTariff,
        exportTariff,
        importLimitKw,
        exportLimitKw,
        curtailmentCost,
        sheddingCost,
        annualBudget,
        0,
        gridTariff.times(0),
        1);
  }
}
