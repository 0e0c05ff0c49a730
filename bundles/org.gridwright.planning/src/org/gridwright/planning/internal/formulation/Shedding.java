package org.gridwright.planning.internal.formulation;

import java.util.function.IntToDoubleFunction;
import org.gridwright.milp.Terms;

/** Demand that is not met, at a cost (35). Without an import limit there is none. */
final class Shedding implements Component {
  final int[] shed;
  private final double cost;

  Shedding(OperatingDay day, IntToDoubleFunction mostDemand) {
    boolean allowed = Double.isFinite(day.problem.dso().importLimitKw());
    shed = day.addFlow("shed", step -> allowed ? mostDemand.applyAsDouble(step) : 0);
    cost = allowed ? day.problem.dso().sheddingCost() : 0;
  }

  @Override
  public double supply(int step, double times, Terms to) {
    to.add(shed[step], times);
    return 0;
  }

  @Override
  public void loss(double times, Terms to) {
    for (int column : shed) {
      to.add(column, times * cost);
    }
  }
}
