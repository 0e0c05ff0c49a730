package org.gridwright.planning.internal.formulation;

import java.util.function.IntToDoubleFunction;
import org.gridwright.milp.Terms;
import org.gridwright.planning.problem.DsoData;

/**
 * What is bought from the grid and sold to it, within their limits and at their tariffs (2, 32).
 */
final class GridConnection implements Component {
  final int[] bought;
  final int[] sold;

  /** Takes by step the most that could be bought and sold if the connection had no limits. */
  GridConnection(OperatingDay day, IntToDoubleFunction mostIn, IntToDoubleFunction mostOut) {
    DsoData dso = day.problem.dso();
    bought = day.addFlow("bought", t -> Math.min(dso.importLimitKw(), mostIn.applyAsDouble(t)));
    sold = day.addFlow("sold", t -> Math.min(dso.exportLimitKw(), mostOut.applyAsDouble(t)));
    for (int step = 0; step < day.steps(); step++) {
      day.addCost(bought[step], dso.gridTariff().at(day.day, step));
      day.addCost(sold[step], -dso.exportTariff().at(day.day, step));
    }
  }

  @Override
  public double supply(int step, double times, Terms to) {
    to.add(bought[step], times);
    return surplus(step, times, to);
  }

  @Override
  public double surplus(int step, double times, Terms to) {
    to.add(sold[step], -times);
    return 0;
  }
}
