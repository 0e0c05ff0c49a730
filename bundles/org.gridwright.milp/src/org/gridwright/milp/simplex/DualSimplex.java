package org.gridwright.milp.simplex;

import java.util.Arrays;
import org.gridwright.milp.LinearModel;

/**
 * The dual simplex method with bound flipping, for small models in which every column has two
 * bounds. There any basis is dual feasible once each variable sits at the bound that its reduced
 * cost asks for, so it can start from any basis after any change of costs or bounds. Whole numbers
 * are ignored.
 *
 * <p>One object solves one model after another, and its results never depend on the earlier ones.
 */
public final class DualSimplex {
  /** How a solve ends. */
  public enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    /** It went round in circles. The bound still holds. */
    STALLED
  }

  private static final double PRIMAL_TOLERANCE = 1e-9;
  private static final double DUAL_TOLERANCE = 1e-12;
  private static final double PIVOT_TOLERANCE = 1e-9;
  private static final double RESIDUAL_TOLERANCE = 1e-9;

  private static final int MOST_UPDATES = 50;

  private final ScaledMatrix matrix = new ScaledMatrix();
  private final BasisInverse inverse = new BasisInverse(matrix);
  private int variables;
  private double costScale;
  private boolean inverted;
  private int updates;
  private Runnable checkpoint = () -> {};

  // By variable.
  private double[] trueCost = new double[0];
  private double[] cost;
  private double[] reduced;
  private double[] x;
  private double[] pivotRow;
  private boolean[] basic;
  private boolean[] atUpper;

  /**
   * 1 at the lower bound, −1 at the upper, and 0 if basic or fixed: the way in which it can move.
   */
  private double[] way;

  // By row.
  private int[] head;
  private double[] weight;
  private double[] rowWork;
  private double[] columnWork;

  // The variables that could enter.
  private int[] candidate;
  private Breakpoints ratios;

  /** Takes a model's rows and bounds, with no costs and the slacks as the basis. */
  public void load(LinearModel model) {
    matrix.load(model);
    variables = matrix.columns + matrix.rows;
    if (trueCost.length < variables || cost == null) {
      allocate(2 * variables);
    }
    Arrays.fill(trueCost, 0, variables, 0);
    Arrays.fill(atUpper, 0, variables, false);
    Arrays.fill(basic, 0, matrix.columns, false);
    Arrays.fill(basic, matrix.columns, variables, true);
    costScale = 1;
    inverted = false;
  }

  /** Takes the loaded model's costs as they are now. Returns the largest over a column's range. */
  public double loadCosts(LinearModel model) {
    double largest = 0;
    for (int column = 0; column < matrix.columns; column++) {
      trueCost[column] = model.cost(column) * matrix.columnScale[column];
      largest = Math.abs(trueCost[column]) > largest ? Math.abs(trueCost[column]) : largest;
    }
    costScale = largest > 0 ? largest : 1;
    for (int column = 0; column < matrix.columns; column++) {
      trueCost[column] /= costScale;
    }
    return costScale;
  }

  /** Narrows a column's bounds, or widens them as far as those that were loaded. */
  public void setBounds(int column, double lower, double upper) {
    matrix.lower[column] = lower / matrix.columnScale[column];
    matrix.upper[column] = upper / matrix.columnScale[column];
  }

  /**
   * Tells whether a variable is basic: a column, or the slack of row {@code variable − columns}.
   */
  public boolean isBasic(int variable) {
    return basic[variable];
  }

  /** Tells whether a variable that is not basic is at its upper bound. */
  public boolean isAtUpper(int variable) {
    return atUpper[variable];
  }

  /** Suggests where a variable starts. Suggestions that make no basis are mended. */
  public void suggest(int variable, boolean isBasic, boolean isAtUpper) {
    basic[variable] = isBasic;
    atUpper[variable] = isAtUpper;
    inverted = false;
  }

  /**
   * Solves from the current basis.
   *
   * @param perturbation a share of the largest cost by which costs are blurred, so that ties do not
   *     slow it
   */
  public Outcome solve(double perturbation) {
    double blur = perturbation;
    for (int attempt = 0; attempt < 3; attempt++) {
      for (int variable = 0; variable < variables; variable++) {
        // A fixed scatter in [1, 2): no generator, so that every run is alike.
        cost[variable] =
            trueCost[variable]
                + (variable < matrix.columns && matrix.lower[variable] >= 0
                    ? blur * (1 + (variable * 0x9E3779B9 >>> 8) * 0x1p-24)
                    : 0);
      }
      Outcome outcome = iterate(10 * variables + 100, perturbation);
      if (outcome != Outcome.STALLED) {
        return outcome;
      }
      blur = Math.max(100 * blur, 1e-10);
      inverted = false;
    }
    return Outcome.STALLED;
  }

  private Outcome iterate(int limit, double shift) {
    Arrays.fill(weight, 0, matrix.rows, 1);
    refresh(!inverted, shift);
    for (int iteration = 0; iteration < limit; iteration++) {
      int row = leavingRow();
      if (row < 0 && (updates == 0 || residual() <= RESIDUAL_TOLERANCE)) {
        return Outcome.OPTIMAL;
      }
      boolean pivoted = row >= 0 && pivot(row);
      if (!pivoted && updates == 0) {
        return Outcome.INFEASIBLE;
      }
      if (!pivoted || updates >= MOST_UPDATES) {
        refresh(true, 0);
      }
    }
    return Outcome.STALLED;
  }

  /**
   * Computes the reduced costs and the values afresh. A variable that would gain less than some
   * cost at its other bound stays, and its cost is shifted instead.
   */
  private void refresh(boolean invert, double shift) {
    int rows = matrix.rows;
    if (invert) {
      checkpoint.run();
      inverse.invert(basic, head);
      Arrays.fill(basic, 0, variables, false);
      for (int row = 0; row < rows; row++) {
        basic[head[row]] = true;
      }
      Arrays.fill(weight, 0, rows, 1);
      inverted = true;
      updates = 0;
    }
    price(cost, reduced);
    Arrays.fill(columnWork, 0, rows, 0);
    for (int variable = 0; variable < variables; variable++) {
      way[variable] = 0;
      if (!basic[variable]) {
        double wrong = atUpper[variable] ? reduced[variable] : -reduced[variable];
        if (wrong > 0 && wrong * (matrix.upper[variable] - matrix.lower[variable]) < shift) {
          cost[variable] -= 1.1 * reduced[variable];
          reduced[variable] *= -0.1;
        }
        place(
            variable,
            Math.abs(reduced[variable]) > DUAL_TOLERANCE
                ? reduced[variable] < 0
                : atUpper[variable]);
        if (x[variable] != 0) {
          matrix.addColumn(variable, -x[variable], columnWork);
        }
      }
    }
    inverse.solve(columnWork);
    for (int row = 0; row < rows; row++) {
      x[head[row]] = columnWork[row];
    }
  }

  private void price(double[] costs, double[] into) {
    for (int row = 0; row < matrix.rows; row++) {
      rowWork[row] = costs[head[row]];
    }
    inverse.solveTransposed(rowWork);
    matrix.multiply(rowWork, into);
    for (int variable = 0; variable < variables; variable++) {
      into[variable] = costs[variable] - into[variable];
    }
  }

  private void place(int variable, boolean upper) {
    atUpper[variable] = upper;
    x[variable] = upper ? matrix.upper[variable] : matrix.lower[variable];
    way[variable] = matrix.lower[variable] == matrix.upper[variable] ? 0 : upper ? -1 : 1;
  }

  private int leavingRow() {
    int chosen = -1;
    double most = 0;
    for (int row = 0; row < matrix.rows; row++) {
      int variable = head[row];
      double below = matrix.lower[variable] - x[variable];
      double excess = below > 0 ? below : x[variable] - matrix.upper[variable];
      if (excess > PRIMAL_TOLERANCE && excess * excess > most * weight[row]) {
        most = excess * excess / weight[row];
        chosen = row;
      }
    }
    return chosen;
  }

  /**
   * Takes a row's variable out of the basis. Returns false, with nothing changed that a refresh
   * does not mend, if none can enter.
   */
  private boolean pivot(int row) {
    int rows = matrix.rows;
    int leaving = head[row];
    boolean toUpper = x[leaving] > matrix.upper[leaving];
    double target = toUpper ? matrix.upper[leaving] : matrix.lower[leaving];
    Arrays.fill(rowWork, 0, rows, 0);
    rowWork[row] = 1;
    inverse.solveTransposed(rowWork);
    matrix.multiply(rowWork, pivotRow);
    int entering = ratioTest(toUpper ? 1 : -1, Math.abs(x[leaving] - target));
    if (entering < 0) {
      return false;
    }
    Arrays.fill(columnWork, 0, rows, 0);
    matrix.addColumn(entering, 1, columnWork);
    inverse.solve(columnWork);
    double pivot = columnWork[row];
    if (updates > 0 && Math.abs(pivot - pivotRow[entering]) > 1e-7 * Math.abs(pivot)) {
      return false;
    }
    double dualStep =
        reduced[entering] * way[entering] > 0 ? reduced[entering] / pivotRow[entering] : 0;
    for (int variable = 0; variable < variables; variable++) {
      reduced[variable] -= dualStep * pivotRow[variable];
    }
    reduced[leaving] = -dualStep;
    double step = (x[leaving] - target) / pivot;
    double reference = weight[row] / (pivot * pivot);
    for (int other = 0; other < rows; other++) {
      double rate = columnWork[other];
      if (rate != 0) {
        x[head[other]] -= step * rate;
        double grown = rate * rate * reference;
        weight[other] = grown > weight[other] ? grown : weight[other];
      }
    }
    weight[row] = Math.max(reference, 1);
    x[entering] += step;
    head[row] = entering;
    basic[entering] = true;
    way[entering] = 0;
    basic[leaving] = false;
    place(leaving, toUpper);
    inverse.pivot(columnWork, row);
    updates++;
    return true;
  }

  /**
   * Flips variables to their other bound while that leaves the row infeasible, and returns the next
   * one, or -1.
   */
  private int ratioTest(double sign, double infeasibility) {
    ratios.clear();
    int count = 0;
    for (int variable = 0; variable < variables; variable++) {
      // Written whether it counts or not: a branch here would be mispredicted all the time.
      candidate[count] = variable;
      count += sign * way[variable] * pivotRow[variable] > PIVOT_TOLERANCE ? 1 : 0;
    }
    for (int i = 0; i < count; i++) {
      int variable = candidate[i];
      ratios.add(
          variable,
          reduced[variable] * way[variable],
          Math.abs(pivotRow[variable]),
          matrix.upper[variable] - matrix.lower[variable]);
    }
    int entering = ratios.choose(infeasibility - PRIMAL_TOLERANCE);
    if (entering >= 0 && ratios.flips > 0) {
      flip();
    }
    return entering;
  }

  private void flip() {
    Arrays.fill(columnWork, 0, matrix.rows, 0);
    for (int i = 0; i < ratios.flips; i++) {
      int variable = ratios.flipped[i];
      double before = x[variable];
      place(variable, !atUpper[variable]);
      matrix.addColumn(variable, x[variable] - before, columnWork);
    }
    inverse.solve(columnWork);
    for (int row = 0; row < matrix.rows; row++) {
      x[head[row]] -= columnWork[row];
    }
  }

  private double residual() {
    double worst = 0;
    for (int row = 0; row < matrix.rows; row++) {
      double sum = x[matrix.columns + row];
      for (int entry = matrix.rowStart[row]; entry < matrix.rowStart[row + 1]; entry++) {
        sum += matrix.rowValue[entry] * x[matrix.rowColumn[entry]];
      }
      worst = Math.max(worst, Math.abs(sum));
    }
    return worst;
  }

  /** Returns the columns' values after a solve, in a new array. */
  public double[] values() {
    double[] values = new double[matrix.columns];
    for (int column = 0; column < values.length; column++) {
      double within =
          x[column] < matrix.lower[column]
              ? matrix.lower[column]
              : x[column] > matrix.upper[column] ? matrix.upper[column] : x[column];
      values[column] = within * matrix.columnScale[column];
    }
    return values;
  }

  /**
   * Returns a lower bound on the true costs, without the model's constant. It prices the rows at
   * the basis's duals and puts every variable at its better bound, so it holds however the solve
   * went.
   */
  public double bound() {
    price(trueCost, pivotRow);
    double bound = 0;
    for (int variable = 0; variable < variables; variable++) {
      bound +=
          pivotRow[variable]
              * (pivotRow[variable] > 0 ? matrix.lower[variable] : matrix.upper[variable]);
    }
    return bound * costScale;
  }

  /** Returns by row how much the objective rises with its limit, in a new array. */
  public double[] prices() {
    price(trueCost, pivotRow);
    double[] prices = new double[matrix.rows];
    Arrays.setAll(prices, row -> rowWork[row] * matrix.rowScale[row] * costScale);
    return prices;
  }

  /** Has something called now and then during a long solve, which can end it by throwing. */
  public void watch(Runnable watcher) {
    checkpoint = watcher;
  }

  /**
   * Fixes what cannot move without raising the cost, so that only the optimal solutions are left.
   */
  public void keepOptimalFace(double tolerance) {
    for (int variable = 0; variable < variables; variable++) {
      if (way[variable] * reduced[variable] > tolerance) {
        matrix.lower[variable] = x[variable];
        matrix.upper[variable] = x[variable];
      }
    }
  }

  private void allocate(int size) {
    trueCost = new double[size];
    cost = new double[size];
    reduced = new double[size];
    x = new double[size];
    pivotRow = new double[size];
    basic = new boolean[size];
    atUpper = new boolean[size];
    way = new double[size];
    head = new int[size];
    weight = new double[size];
    rowWork = new double[size];
    columnWork = new double[size];
    candidate = new int[size];
    ratios = new Breakpoints(size, DUAL_TOLERANCE);
  }
}
