package org.gridwright.milp.interior;

import static org.gridwright.milp.support.Vectors.addTo;
import static org.gridwright.milp.support.Vectors.dot;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A hull's share in a Newton step. Its row "the weights add up to 1" is eliminated by hand, which
 * leaves the points' covariance under θ in the normal equations.
 */
final class HullTerms {
  /** The nodes that it touches, and for each the coordinate that goes there. */
  final int[] nodes;

  private final int[] coordinates;
  private final Hull hull;
  private SparseLdl.Clique clique;
  private final double[] coefficients;

  /** By coordinate, its cost in the objective and in the rows whose prices are held. */
  private final double[] cost;

  private final double[] work;
  private double[][] points;
  private Variables all;
  private int first;
  private int end;

  /** The rows that have no node keep their prices. */
  HullTerms(Hull hull, IntUnaryOperator nodeOfRow, double[] prices) {
    this.hull = hull;
    coefficients = hull.coefficients();
    int[] rows = hull.rows();
    int[] node = new int[rows.length];
    cost = new double[rows.length];
    work = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      boolean inRow = coefficients[i] != 0 && rows[i] != Hull.OBJECTIVE;
      node[i] = inRow ? nodeOfRow.applyAsInt(rows[i]) : -1;
      cost[i] = node[i] >= 0 ? 0 : coefficients[i] * (inRow ? -prices[rows[i]] : 1);
    }
    coordinates = IntStream.range(0, rows.length).filter(i -> node[i] >= 0).toArray();
    nodes = Arrays.stream(coordinates).map(i -> node[i]).toArray();
  }

  /** Puts its nodes in a matrix's order, and finds them there. */
  void enter(SparseLdl matrix) {
    long[] keys = new long[nodes.length];
    Arrays.setAll(keys, i -> (long) matrix.place(nodes[i]) << Integer.SIZE | i);
    Arrays.sort(keys);
    for (int[] each : new int[][] {nodes, coordinates}) {
      int[] before = each.clone();
      Arrays.setAll(each, i -> before[(int) keys[i]]);
    }
    clique = matrix.clique(nodes);
  }

  int size() {
    return hull.size();
  }

  /** Takes its place among the variables, and returns the next free one. */
  int load(Variables variables, int at) {
    all = variables;
    points = new double[hull.size()][];
    Arrays.setAll(points, hull::point);
    first = at;
    end = at + hull.size();
    System.arraycopy(hull.weights(), 0, all.x, first, hull.size());
    Arrays.fill(all.range, first, end, Double.POSITIVE_INFINITY);
    return end;
  }

  void inset(double mu) {
    for (int i = first; i < end; i++) {
      all.inset(i, 1, mu);
    }
    normalise();
  }

  /** Scales the weights so that they add up to 1. */
  void normalise() {
    double sum = 0;
    for (int i = first; i < end; i++) {
      sum += all.x[i];
    }
    for (int i = first; i < end; i++) {
      all.x[i] /= sum;
    }
  }

  void store() {
    System.arraycopy(all.x, first, hull.weights(), 0, end - first);
  }

  /** Sets the reduced costs, of which the least is 0, and takes the mix from the residuals. */
  void price(double[] values, double[] residuals) {
    System.arraycopy(cost, 0, work, 0, work.length);
    for (int i = 0; i < nodes.length; i++) {
      work[coordinates[i]] = -coefficients[coordinates[i]] * values[nodes[i]];
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = first; i < end; i++) {
      all.reducedCost[i] = dot(work, points[i - first]);
      least = Math.min(least, all.reducedCost[i]);
    }
    Arrays.fill(work, 0);
    for (int i = first; i < end; i++) {
      all.reducedCost[i] -= least;
      addTo(work, -all.x[i], points[i - first]);
    }
    scatter(residuals);
  }

  private void scatter(double[] byNode) {
    for (int i = 0; i < nodes.length; i++) {
      byNode[nodes[i]] += coefficients[coordinates[i]] * work[coordinates[i]];
    }
  }

  /** Adds Σ θ (a − ā)(a − ā)ᵀ to a matrix. The scratch has a row for each node, and four more. */
  void addCovariance(SparseLdl matrix, double[][] scratch) {
    if (end - first == 1) {
      return;
    }
    Arrays.fill(work, 0);
    double total = totalTheta();
    for (int i = first; i < end; i++) {
      addTo(work, all.theta[i] / total, points[i - first]);
    }
    int size = nodes.length;
    for (int row = 0; row < size; row++) {
      Arrays.fill(scratch[row], 0, row + 1, 0);
    }
    // Four points at a time, since loading and storing the triangle takes longer than the sums.
    for (int i = first; i < end; i += 4) {
      double[] a = centred(i, scratch[size]);
      double[] b = centred(i + 1, scratch[size + 1]);
      double[] c = centred(i + 2, scratch[size + 2]);
      double[] d = centred(i + 3, scratch[size + 3]);
      for (int row = 0; row < size; row++) {
        addProducts(scratch[row], row, a, b, c, d);
      }
    }
    matrix.add(clique, scratch, 0);
  }

  private static void addProducts(
      double[] sums, int row, double[] a, double[] b, double[] c, double[] d) {
    double ofA = a[row];
    double ofB = b[row];
    double ofC = c[row];
    double ofD = d[row];
    for (int j = 0; j <= row; j++) {
      sums[j] += ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
    }
  }

  private double[] centred(int variable, double[] into) {
    double root = variable < end ? Math.sqrt(all.theta[variable]) : 0;
    double[] point = points[Math.min(variable, end - 1) - first];
    for (int i = 0; i < nodes.length; i++) {
      int at = coordinates[i];
      into[i] = root * coefficients[at] * (point[at] - work[at]);
    }
    return into;
  }

  private double totalTheta() {
    double total = 0;
    for (int i = first; i < end; i++) {
      total += all.theta[i];
    }
    return total;
  }

  /** Turns Δx from numbers v into θ (v − v̄), which add up to 0. */
  private void balance() {
    int heaviest = first;
    for (int i = first; i < end; i++) {
      heaviest = all.theta[i] > all.theta[heaviest] ? i : heaviest;
    }
    // Counted from the heaviest, whose θ would magnify any rounding in the mean.
    double origin = all.dx[heaviest];
    double mean = 0;
    for (int i = first; i < end; i++) {
      mean += all.theta[i] * (all.dx[i] - origin);
    }
    mean /= totalTheta();
    for (int i = first; i < end; i++) {
      all.dx[i] = all.theta[i] * (all.dx[i] - origin - mean);
    }
  }

  void addRightSide(double[] byNode) {
    System.arraycopy(all.pull, first, all.dx, first, end - first);
    balance();
    Arrays.fill(work, 0);
    for (int i = first; i < end; i++) {
      addTo(work, all.dx[i], points[i - first]);
    }
    scatter(byNode);
  }

  /** Sets Δx for a step of the prices. */
  void follow(double[] step) {
    Arrays.fill(work, 0);
    for (int i = 0; i < nodes.length; i++) {
      work[coordinates[i]] = coefficients[coordinates[i]] * step[nodes[i]];
    }
    for (int i = first; i < end; i++) {
      all.dx[i] = dot(work, points[i - first]) - all.pull[i];
    }
    balance();
  }
}
