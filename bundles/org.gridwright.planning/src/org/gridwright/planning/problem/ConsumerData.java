package org.gridwright.planning.problem;

import java.util.List;

/**
 * A consumer. Loads are those of one member.
 *
 * @param index its place in {@link Problem#consumers()} or in {@link Problem#largeConsumers()}
 * @param aggregator its aggregator's index, or -1 for a large consumer
 * @param originalTariff its tariff without the policy's substitutions
 * @param discomfort the cost of a kWh of change: the rate times the shape
 * @param base the sum of its loads' bases
 * @param bus its bus, or {@link BusData#GRID}
 */
public record ConsumerData(
    int index,
    int aggregator,
    String name,
    int count,
    Series tariff,
    Series originalTariff,
    Series discomfort,
    double maxDown,
    double maxUp,
    List<LoadData> loads,
    Series base,
    @Added("-1") int bus) {
  /** Makes one at the grid connection. */
  public ConsumerData(
      int index,
      int aggregator,
      String name,
      int count,
      Series tariff,
      Series originalTariff,
      Series discomfort,
      double maxDown,
      double maxUp,
      List<LoadData> loads,
      Series base) {
    this(
        index,
        aggregator,
        name,
        count,
        tariff,
        originalTariff,
        discomfort,
        maxDown,
        maxUp,
        loads,
        base,
        BusData.GRID);
  }
}
