package org.gridwright.planning.internal.interior;

import static org.gridwright.milp.support.Vectors.dot;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.milp.interior.BlockAngular;
import org.gridwright.milp.interior.Hull;
import org.gridwright.milp.interior.InteriorPoint;
import org.gridwright.planning.RandomStudy;
import org.gridwright.planning.Studies;
import org.gridwright.planning.internal.run.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random block-angular programs, against HiGHS on the same program with the hulls written out. */
class InteriorPointTest {
  private record Points(int[] rows, double[] coefficients, double[][] points, double[] weights)
      implements Hull {
    @Override
    public int size() {
      return points.length;
    }

    @Override
    public double[] point(int index) {
      return points[index];
    }
  }

  private static final int PARTS = 4;

  private final LinearModel model = new LinearModel();
  private final List<BlockAngular.Range> ranges = new ArrayList<>();

  /**
   * The root has a column in every part, and a row that every part and hull stands in. Each part
   * has a peak in all its inequalities.
   */
  private void build(Random random, int rows) {
    int shared = model.addColumn("shared", "", 0, 0, 5);
    model.addCost(shared, random.nextDouble());
    for (int part = 0; part < PARTS; part++) {
      int firstRow = model.rows();
      int firstColumn = model.columns();
      int peak = model.addColumn("peak", part, 0, 0, 10);
      model.addCost(peak, 3);
      for (int row = 0; row < rows; row++) {
        int more = model.addColumn("more", part, row, 0, 100);
        int less = model.addColumn("less", part, row, -1, 100);
        model.addCost(more, random.nextDouble(1, 3));
        model.addCost(less, random.nextDouble());
        double limit = random.nextDouble(-3, 3);
        model
            .addRow("own", part, row)
            .plus(more, 1)
            .plus(less, -1)
            .plus(shared, random.nextDouble())
            .plus(peak, row % 2)
            .between(limit, row % 2 == 0 ? limit : Double.POSITIVE_INFINITY);
      }
      int[] entered = {Hull.OBJECTIVE, firstRow, firstRow + 3, firstRow + 4, PARTS * rows};
      double[][] points = new double[7][];
      Arrays.setAll(
          points,
          i ->
              i == 0
                  ? new double[entered.length]
                  : random.doubles(entered.length, -2, 2).toArray());
      Points hull =
          new Points(
              entered,
              random.doubles(entered.length, 0.5, 2).toArray(),
              points,
              new double[points.length]);
      ranges.add(
          new BlockAngular.Range(
              firstRow, model.rows(), firstColumn, model.columns(), List.of(hull)));
    }
    LinearModel.Row root = model.addRow("root", "", 0).plus(shared, 1);
    ranges.forEach(range -> root.add(range.firstColumn(), 1));
    root.atMost(4);
  }

  private double optimum() {
    LinearModel whole = new LinearModel();
    for (int column = 0; column < model.columns(); column++) {
      whole.addCost(
          whole.addColumn("x", "", column, model.lower(column), model.upper(column)),
          model.cost(column));
    }
    List<Map<Integer, Double>> terms =
        Stream.<Map<Integer, Double>>generate(HashMap::new).limit(model.rows()).toList();
    for (BlockAngular.Range range : ranges) {
      Hull hull = range.hulls().get(0);
      LinearModel.Row sum = whole.addRow("one", "", whole.rows());
      for (int i = 0; i < hull.size(); i++) {
        int weight = whole.addColumn("weight", "", whole.columns(), 0, 1);
        sum.add(weight, 1);
        whole.addCost(weight, hull.coefficients()[0] * hull.point(i)[0]);
        for (int at = 1; at < hull.rows().length; at++) {
          terms.get(hull.rows()[at]).put(weight, hull.coefficients()[at] * hull.point(i)[at]);
        }
      }
      sum.equalTo(1);
    }
    for (int row = 0; row < model.rows(); row++) {
      LinearModel.Row copy = whole.addRow("r", "", row);
      IntStream.range(model.rowStart(row), model.rowStart(row + 1))
          .forEach(entry -> copy.add(model.entryColumn(entry), model.entryValue(entry)));
      terms.get(row).forEach(copy::add);
      copy.between(model.rowLower(row), model.rowUpper(row));
    }
    return Studies.solver("highs").solve(whole, Request.toGap(0, 0), () -> false).objective();
  }

  private double bound(BlockAngular program) {
    double bound = program.bound(0, model.rows(), 0, model.columns());
    for (BlockAngular.Range range : ranges) {
      Hull hull = range.hulls().get(0);
      double[] prices = new double[hull.rows().length];
      Arrays.setAll(
          prices, at -> hull.coefficients()[at] * (at == 0 ? 1 : -program.price(hull.rows()[at])));
      bound +=
          IntStream.range(0, hull.size())
              .mapToDouble(i -> dot(prices, hull.point(i)))
              .min()
              .orElseThrow();
    }
    return bound;
  }

  /** With many rows the peak is a dense column, and steps hold some variables back. */
  @ParameterizedTest
  @CsvSource({
    "1, 6", "2, 6", "3, 6", "4, 6", "5, 6", "6, 6", "7, 40", "8, 40", "9, 300", "10, 300"
  })
  void itsPricesBoundTheOptimumAtEveryStopAndReachIt(long seed, int rows) {
    build(new Random(seed), rows);
    double optimum = optimum();
    BlockAngular program = new BlockAngular(model, ranges);
    try (Workers workers = Studies.workers(Studies.problem(RandomStudy.of(1)))) {
      InteriorPoint method = InteriorPoint.of(program, workers);
      for (double tolerance : new double[] {10, 0.1, 1e-7}) {
        assertTrue(method.solve(100 * tolerance, tolerance, tolerance) <= tolerance);
        assertTrue(bound(program) <= optimum + 1e-9);
      }
    }
    assertEquals(optimum, bound(program), 1e-5);
  }
}
