package org.gridwright.planning.internal.price;

import static org.gridwright.milp.support.Vectors.addTo;
import static org.gridwright.milp.support.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Finds the solution whose change is shortest, by Wolfe's method: keep a few vertices, move to the
 * shortest mix of them, and ask for the vertex that lies furthest against that mix.
 */
final class EvenSpread {
  private static final double TOLERANCE = 1e-11;

  private final List<double[]> solutions = new ArrayList<>();
  private final List<double[]> changes = new ArrayList<>();
  private double[] weights = {};

  private EvenSpread() {}

  /**
   * Returns the shortest solution of a linear program.
   *
   * @param first any solution
   * @param change gives a solution's change by step
   * @param cheapest gives a solution whose change costs least at some prices
   */
  static double[] among(
      double[] first, UnaryOperator<double[]> change, UnaryOperator<double[]> cheapest) {
    EvenSpread spread = new EvenSpread();
    spread.add(first, change.apply(first));
    spread.weights[0] = 1;
    double[] shortest = change.apply(first);
    for (int round = 0; round < 20 * shortest.length; round++) {
      double length = dot(shortest, shortest);
      double[] vertex = length == 0 ? first : cheapest.apply(shortest);
      double[] vertexChange = change.apply(vertex);
      if (length - dot(shortest, vertexChange) <= TOLERANCE * length) {
        break;
      }
      spread.add(vertex, vertexChange);
      if (!spread.shorten()) {
        break;
      }
      shortest = spread.mix(spread.changes);
    }
    return spread.mix(spread.solutions);
  }

  private void add(double[] solution, double[] change) {
    solutions.add(solution);
    changes.add(change);
    weights = Arrays.copyOf(weights, weights.length + 1);
  }

  /**
   * Moves towards the shortest point in the vertices' plane, dropping each vertex whose weight runs
   * out.
   */
  private boolean shorten() {
    while (true) {
      double[] target = shortestInPlane();
      if (target == null) {
        return false;
      }
      double step = 1;
      int spent = -1;
      for (int i = 0; i < target.length; i++) {
        if (target[i] < 0 && weights[i] / (weights[i] - target[i]) < step) {
          step = weights[i] / (weights[i] - target[i]);
          spent = i;
        }
      }
      for (int i = 0; i < target.length; i++) {
        weights[i] = Math.max(0, weights[i] + step * (target[i] - weights[i]));
      }
      if (spent < 0) {
        return true;
      }
      solutions.remove(spent);
      changes.remove(spent);
      System.arraycopy(weights, spent + 1, weights, spent, weights.length - spent - 1);
      weights = Arrays.copyOf(weights, weights.length - 1);
    }
  }

  /**
   * Returns weights that add up to 1, by Gram-Schmidt on the edges from the first vertex; null if
   * they are dependent.
   */
  private double[] shortestInPlane() {
    int count = changes.size();
    double[] origin = changes.get(0);
    double[][] edges = new double[count][];
    double[][] recipes = new double[count][count];
    double[] target = new double[count];
    target[0] = 1;
    for (int i = 1; i < count; i++) {
      edges[i] = changes.get(i).clone();
      addTo(edges[i], -1, origin);
      recipes[i][i] = 1;
      recipes[i][0] = -1;
      for (int j = 1; j < i; j++) {
        double along = dot(edges[i], edges[j]) / dot(edges[j], edges[j]);
        addTo(edges[i], -along, edges[j]);
        addTo(recipes[i], -along, recipes[j]);
      }
      double length = dot(edges[i], edges[i]);
      if (length <= TOLERANCE * TOLERANCE * dot(origin, origin)) {
        return null;
      }
      addTo(target, -dot(origin, edges[i]) / length, recipes[i]);
    }
    return target;
  }

  private double[] mix(List<double[]> vectors) {
    double[] mix = new double[vectors.get(0).length];
    for (int i = 0; i < weights.length; i++) {
      addTo(mix, weights[i], vectors.get(i));
    }
    return mix;
  }
}
