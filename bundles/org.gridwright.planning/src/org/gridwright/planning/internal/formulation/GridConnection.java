package org.gridwright.planning.internal.formulation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.gridwright.milp.Terms;
import org.gridwright.planning.problem.DsoData;

/**
 * What is bought from the grid and sold to it, within their limits and at their tariffs (2, 32). A
 * purchase also bears the price of its carbon.
 */
final class GridConnection implements Component {
  final int[] bought;
  final int[] sold;

  /** Takes by step the most that could be bought and sold if the connection had no limits. */
  GridConnection(OperatingDay day, IntToDoubleFunction mostIn, IntToDoubleFunction mostOut) {
    DsoData dso = day.problem.dso();
    bought =
        day.addFlow(
            "bought", day.owner, t -> Math.min(dso.importLimitKw(), mostIn.applyAsDouble(t)));
    sold =
        day.addFlow(
            "sold", day.owner, t -> Math.min(dso.exportLimitKw(), mostOut.applyAsDouble(t)));
    double[] price = Money.purchasePrice(day.problem, day.day);
    for (int step = 0; step < day.steps(); step++) {
      day.addCost(bought[step], price[step]);
      day.addCost(sold[step], -dso.exportTariff().at(day.day, step));
    }
  }

  @Override
  public double supply(int step, double[] weights, double times, Terms to) {
    to.add(bought[step], times * weights[0]);
    return surplus(step, times * weights[0], to);
  }

  @Override
  public void addSupply(double[] values, double[][] demand, double[][] kw) {
    for (int step = 0; step < bought.length; step++) {
      kw[0][step] += values[bought[step]] - values[sold[step]];
    }
  }

  @Override
  public double surplus(int step, double times, Terms to) {
    to.add(sold[step], -times);
    return 0;
  }

  @Override
  public void waste(double times, Terms to) {
    Arrays.stream(bought).forEach(column -> to.add(column, times / 2));
  }
}
