package org.gridwright.milp.interior;

import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.interior.Variables.Sums;

/**
 * One part's point and Newton step. With soft rows the equations are
 *
 * <pre>
 * (A θ Aᵀ + softness) Δy + B Δv = residual + A θ pull
 *                  Bᵀ Δy − Δv/θ = pull
 * </pre>
 *
 * for the prices y and the linking columns v, whose entries are B.
 */
final class NewtonSystem {
  final Part part;

  /** By node of the boundary, the root's node. */
  int[] boundary = {};

  Sums sums;
  private final BlockAngular program;
  private final SparseLdl matrix;

  /** By part, its boundary in this matrix. */
  private final List<SparseLdl.Clique> boundaries;

  private Variables all;

  // By node: a row's price or a column's value, and so on.
  private final double[] values;
  private final double[] residuals;
  private final double[] step;

  NewtonSystem(BlockAngular program, Part part, List<int[]> boundaries) {
    this.program = program;
    this.part = part;
    matrix = part.matrix(boundaries);
    this.boundaries = boundaries.stream().map(matrix::clique).toList();
    part.hulls.forEach(hull -> hull.enter(matrix));
    values = new double[part.keys.length];
    residuals = new double[values.length];
    step = new double[values.length];
  }

  /** Takes the program's point, and returns the number of variables. */
  int load() {
    int count = part.columns.length;
    all = new Variables(count + part.hulls.stream().mapToInt(HullTerms::size).sum());
    System.arraycopy(part.ranges, 0, all.range, 0, count);
    for (int i = 0; i < count; i++) {
      int column = part.columns[i];
      all.x[i] = column == Part.SLACK ? 0 : program.values[column] - program.model.lower(column);
    }
    for (HullTerms hull : part.hulls) {
      count = hull.load(all, count);
    }
    for (int node = 0; node < part.rows; node++) {
      values[node] = program.prices[part.keys[node]];
    }
    takeLinkingValues();
    return count;
  }

  private void takeLinkingValues() {
    System.arraycopy(all.x, 0, values, part.rows, part.own - part.rows);
  }

  /** Moves the point inside all bounds, once it has been priced. */
  void start(double mu) {
    for (int i = 0; i < part.columns.length; i++) {
      if (part.columns[i] == Part.SLACK) {
        all.x[i] = residuals[part.entryNodes[part.start[i]]] / part.entryValues[part.start[i]];
      }
      all.inset(i, part.sizes[i], mu);
    }
    part.hulls.forEach(hull -> hull.inset(mu));
    all.startDuals(mu);
    takeLinkingValues();
  }

  void store() {
    for (int i = 0; i < part.columns.length && part.columns[i] != Part.SLACK; i++) {
      program.values[part.columns[i]] = all.x[i] + program.model.lower(part.columns[i]);
    }
    part.hulls.forEach(HullTerms::store);
    for (int node = 0; node < part.rows; node++) {
      program.prices[part.keys[node]] = values[node];
    }
  }

  /** Sets the residuals and the reduced costs, given the root or else all parts. */
  void price(NewtonSystem root, List<NewtonSystem> parts) {
    Arrays.fill(residuals, 0);
    for (int i = 0; i < boundary.length; i++) {
      values[part.own + i] = root.values[boundary[i]];
    }
    for (int node = 0; node < part.rows; node++) {
      int row = part.keys[node];
      residuals[node] =
          part.limits[node] - program.softness[row] * (values[node] - program.centres[row]);
    }
    for (Part.Link link : part.links) {
      residuals[link.row()] -= link.value() * values[link.column()];
      residuals[link.column()] -= link.value() * values[link.row()];
    }
    for (int i = 0; i < part.columns.length; i++) {
      double reduced = part.costs[i];
      for (int entry = part.start[i]; entry < part.start[i + 1]; entry++) {
        reduced -= part.entryValues[entry] * values[part.entryNodes[entry]];
        residuals[part.entryNodes[entry]] -= part.entryValues[entry] * all.x[i];
      }
      all.reducedCost[i] = reduced;
    }
    for (HullTerms hull : part.hulls) {
      hull.price(values, residuals);
    }
    for (NewtonSystem other : parts) {
      other.addBoundary(other.residuals, residuals);
    }
    for (int node = part.rows; node < part.own; node++) {
      all.reducedCost[node - part.rows] += residuals[node];
    }
  }

  private void addBoundary(double[] own, double[] ofRoot) {
    for (int i = 0; i < boundary.length; i++) {
      ofRoot[boundary[i]] += own[part.own + i];
    }
  }

  /** Adds up how much money lies between the point and the optimum, at most. */
  void weigh() {
    sums = new Sums();
    all.weigh(sums);
    for (int node = 0; node < part.rows; node++) {
      sums.error += Math.abs(values[node] * residuals[node]);
    }
  }

  void factor(List<NewtonSystem> parts) {
    matrix.clear();
    for (int node = 0; node < part.own; node++) {
      matrix.add(
          node,
          node,
          node < part.rows ? program.softness[part.keys[node]] : -1 / all.theta[node - part.rows]);
    }
    for (Part.Link link : part.links) {
      matrix.add(link.row(), link.column(), link.value());
    }
    for (int i = 0; i < part.columns.length; i++) {
      for (int one = part.start[i]; one < part.start[i + 1]; one++) {
        double times = all.theta[i] * part.entryValues[one];
        for (int other = part.start[i]; other <= one; other++) {
          matrix.add(part.entryNodes[one], part.entryNodes[other], times * part.entryValues[other]);
        }
      }
    }
    int widest = 0;
    for (HullTerms hull : part.hulls) {
      widest = Math.max(widest, hull.nodes.length);
    }
    double[][] scratch = new double[widest + 4][widest];
    for (HullTerms hull : part.hulls) {
      hull.addCovariance(matrix, scratch);
    }
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).matrix.addSchurComplementTo(matrix, boundaries.get(i));
    }
    matrix.factor();
  }

  /** Starts a step towards a μ. */
  void forward(double mu, double correction, List<NewtonSystem> parts) {
    all.aim(mu, correction);
    Arrays.fill(step, 0);
    System.arraycopy(residuals, 0, step, 0, part.rows);
    System.arraycopy(all.pull, 0, step, part.rows, part.own - part.rows);
    for (int i = 0; i < part.columns.length; i++) {
      double times = all.theta[i] * all.pull[i];
      for (int entry = part.start[i]; entry < part.start[i + 1]; entry++) {
        step[part.entryNodes[entry]] += times * part.entryValues[entry];
      }
    }
    for (HullTerms hull : part.hulls) {
      hull.addRightSide(step);
    }
    for (NewtonSystem other : parts) {
      other.addBoundary(other.step, step);
    }
    matrix.forward(step);
  }

  /** Completes the step, given the root's, and adds up how far it can go. */
  void backward(NewtonSystem root) {
    for (int i = 0; i < boundary.length; i++) {
      step[part.own + i] = root.step[boundary[i]];
    }
    matrix.backward(step);
    for (int i = 0; i < part.columns.length; i++) {
      double sum = -all.pull[i];
      for (int entry = part.start[i]; entry < part.start[i + 1]; entry++) {
        sum += part.entryValues[entry] * step[part.entryNodes[entry]];
      }
      all.dx[i] = all.theta[i] * sum;
    }
    System.arraycopy(step, part.rows, all.dx, 0, part.own - part.rows);
    for (HullTerms hull : part.hulls) {
      hull.follow(step);
    }
    sums = new Sums();
    all.complete(sums);
  }

  void step(double primal, double dual) {
    all.step(primal, dual);
    part.hulls.forEach(HullTerms::normalise);
    for (int node = 0; node < part.rows; node++) {
      values[node] += dual * step[node];
    }
    takeLinkingValues();
  }
}
