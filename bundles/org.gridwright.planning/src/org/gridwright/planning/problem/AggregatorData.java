package org.gridwright.planning.problem;

import java.util.List;

/**
 * An aggregator.
 *
 * @param index its place in {@link Problem#aggregators()}
 * @param originalTariff its tariff without the policy's substitutions
 * @param incentive what the DSO pays for a kWh of reduction, with the policy's factor; 0 unless the
 *     response is {@code INCENTIVE}
 * @param programs the programs that are offered under the policy
 * @param base the load of all members of all its consumers
 */
public record AggregatorData(
    int index,
    String name,
    Series tariff,
    Series originalTariff,
    double energyDown,
    double energyUp,
    Series incentive,
    List<ProgramData> programs,
    List<ConsumerData> consumers,
    Series base) {}
