package org.gridwright.milp.testkit;

import java.util.Random;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;

/** Models whose optimum can be found without a solver. */
final class Models {
  private Models() {}

  /** Returns twelve items under two limits. The constant decides what a relative gap allows. */
  static LinearModel knapsack(int seed) {
    Random random = new Random(seed);
    LinearModel model = new LinearModel();
    model.addConstant(seed % 2 == 0 ? 1000 : 260);
    for (int item = 0; item < 12; item++) {
      model.addCost(model.addBinary("take", "", item), -random.nextInt(20, 60));
    }
    for (int limit = 0; limit < 2; limit++) {
      LinearModel.Row row = model.addRow("limit", "", limit);
      IntStream.range(0, 12).forEach(item -> row.add(item, random.nextInt(20, 60)));
      row.atMost(200);
    }
    return model;
  }

  /** Tries every choice of a model that has only binary columns. */
  static double optimum(LinearModel model) {
    return IntStream.range(0, 1 << model.columns())
        .mapToObj(
            bits -> IntStream.range(0, model.columns()).mapToDouble(i -> bits >> i & 1).toArray())
        .filter(values -> model.violation(values) == 0)
        .mapToDouble(model::objective)
        .min()
        .orElseThrow();
  }

  /**
   * Returns a market split problem, which branching takes hours to close. It is built around a
   * solution that costs 0, and none costs less.
   */
  static LinearModel marketSplit() {
    Random random = new Random(1);
    LinearModel model = new LinearModel();
    int shops = 70;
    IntStream.range(0, shops).forEach(shop -> model.addBinary("ours", "", shop));
    for (int product = 0; product < 8; product++) {
      int over = model.addColumn("over", "", product, 0, Double.POSITIVE_INFINITY);
      int under = model.addColumn("under", "", product, 0, Double.POSITIVE_INFINITY);
      model.addCost(over, 1);
      model.addCost(under, 1);
      LinearModel.Row row = model.addRow("split", "", product).plus(over, -1).plus(under, 1);
      int half = 0;
      for (int shop = 0; shop < shops; shop++) {
        int demand = random.nextInt(1, 100);
        row.add(shop, demand);
        half += Integer.bitCount(shop * 37) % 2 * demand;
      }
      row.equalTo(half);
    }
    return model;
  }
}
