package org.gridwright.milp.ojalgo.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.support.SolverThread;

/**
 * Branches over ojAlgo's linear solver. ojAlgo's own integer solver reports no bound, and can call
 * a solution optimal while the node that it has just taken could still beat it.
 */
final class BranchAndBound {
  private static final double WHOLE = 1e-6;

  /** The parent's region with one column's bounds changed. The root has no parent. */
  private record Node(
      Node parent, int column, double lower, double upper, double bound, int number) {}

  private final LinearModel model;
  private final Request request;
  private final SolverThread worker;
  private final Relaxation relaxation;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(Node::number));

  /** By direction and column, how much a branch has raised the bound for each unit of change. */
  private final double[][] gains;

  private double[] best;
  private double objective = Double.POSITIVE_INFINITY;

  /** The least bound of the regions that were left unexplored. */
  private double left = Double.POSITIVE_INFINITY;

  private int made;
  private int solved;

  BranchAndBound(LinearModel model, Request request, SolverThread worker) {
    this.model = model;
    this.request = request;
    this.worker = worker;
    relaxation = new Relaxation(model);
    gains = new double[2][model.columns()];
    Arrays.fill(gains[0], Double.NaN);
    Arrays.fill(gains[1], Double.NaN);
  }

  Result solve() {
    if (request.start() != null
        && model.violation(request.start()) <= WHOLE
        && branchColumn(request.start()) < 0) {
      accept(request.start());
    }
    open.add(new Node(null, -1, 0, 0, Double.NEGATIVE_INFINITY, made++));
    while (!open.isEmpty() && !isGoodEnough(open.peek().bound()) && mayGoOn()) {
      dive(open.poll());
      worker.proved(bound());
    }
    return new Result(best, objective, bound());
  }

  /** Follows the nearer branch down to a solution or a dead end, and leaves the others open. */
  private void dive(Node from) {
    Node node = from;
    while (mayGoOn()) {
      double[] lower = IntStream.range(0, model.columns()).mapToDouble(model::lower).toArray();
      double[] upper = IntStream.range(0, model.columns()).mapToDouble(model::upper).toArray();
      for (Node above = node; above.parent() != null; above = above.parent()) {
        lower[above.column()] = Math.max(lower[above.column()], above.lower());
        upper[above.column()] = Math.min(upper[above.column()], above.upper());
      }
      solved++;
      Result result = relaxation.solve(lower, upper);
      double bound = Math.max(node.bound(), result.bound());
      if (node.parent() == null) {
        worker.proved(bound);
      } else if (result.values() != null) {
        gains[Double.isFinite(node.lower()) ? 1 : 0][node.column()] = bound - node.bound();
      }
      int column = result.values() == null ? -1 : branchColumn(result.values());
      if (column < 0 && result.values() != null) {
        accept(result.values());
      }
      if (column < 0 || isGoodEnough(bound)) {
        left = Math.min(left, bound);
        return;
      }
      double floor = Math.floor(result.values()[column]);
      Node down = new Node(node, column, Double.NEGATIVE_INFINITY, floor, bound, made++);
      Node up = new Node(node, column, floor + 1, Double.POSITIVE_INFINITY, bound, made++);
      boolean upFirst = result.values()[column] - floor >= 0.5;
      open.add(upFirst ? down : up);
      node = upFirst ? up : down;
    }
    open.add(node);
  }

  /** Returns the fractional column whose branches promise most, untried ones first, or -1. */
  private int branchColumn(double[] values) {
    int chosen = -1;
    double most = -1;
    for (int column = 0; column < values.length; column++) {
      double fraction = Math.abs(values[column] - Math.rint(values[column]));
      if (model.isInteger(column) && fraction > WHOLE) {
        double down = gains[0][column];
        double up = gains[1][column];
        double untried = 1 + Math.abs(model.cost(column));
        double score =
            fraction
                * (WHOLE + (Double.isNaN(down) ? untried : down))
                * (WHOLE + (Double.isNaN(up) ? untried : up));
        if (score > most) {
          most = score;
          chosen = column;
        }
      }
    }
    return chosen;
  }

  private void accept(double[] values) {
    if (model.objective(values) < objective) {
      best = values;
      objective = model.objective(values);
      worker.found(values, objective);
    }
  }

  private boolean isGoodEnough(double bound) {
    return best != null
        && objective - bound
            <= Math.max(request.absoluteGap(), request.relativeGap() * Math.abs(objective));
  }

  private boolean mayGoOn() {
    return solved < request.nodeLimit() && !worker.isAbandoned();
  }

  private double bound() {
    return Math.min(
        Math.min(objective, left), open.isEmpty() ? Double.POSITIVE_INFINITY : open.peek().bound());
  }
}
