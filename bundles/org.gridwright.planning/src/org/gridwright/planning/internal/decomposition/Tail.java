package org.gridwright.planning.internal.decomposition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.Vectors;
import org.gridwright.planning.internal.formulation.RiskAversion;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.WeatherData;

/**
 * The weathers' shares in the CVaR. It is the worst mix of their losses, so any mix gives a bound.
 */
final class Tail {
  private static final double STEP = 0.3;
  private static final int HALVINGS = 60;

  private final Problem problem;
  private final double[] shares;
  private final double[] lossWeights;

  Tail(Problem problem) {
    this.problem = problem;
    shares = problem.weathers().stream().mapToDouble(WeatherData::probability).toArray();
    lossWeights = new double[shares.length];
    project();
  }

  void takeSharesFrom(Tail other) {
    System.arraycopy(other.shares, 0, shares, 0, shares.length);
    if (other.problem == problem) {
      System.arraycopy(other.lossWeights, 0, lossWeights, 0, shares.length);
    } else {
      project();
    }
  }

  /** Tells whether the shares can differ from the probabilities and have any effect. */
  boolean matters() {
    return shares.length > 1 && problem.risk().weight() > 0;
  }

  /** Moves the shares towards the weathers with the larger losses. */
  void follow(double[] losses) {
    double largest = Arrays.stream(losses).max().orElseThrow();
    if (largest > 0) {
      Vectors.addTo(shares, STEP / largest, losses);
      project();
    }
  }

  double lossWeight(int weather) {
    return lossWeights[weather];
  }

  double[] lossWeights() {
    return lossWeights.clone();
  }

  /** Lowers all shares alike until they keep their limits and add up to no more than 1. */
  private void project() {
    double low = -1;
    double high = 2;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (IntStream.range(0, shares.length).mapToDouble(weather -> lowered(weather, middle)).sum()
          > 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    for (int weather = 0; weather < shares.length; weather++) {
      shares[weather] = lowered(weather, high);
      lossWeights[weather] = RiskAversion.lossWeight(problem, weather, shares[weather]);
    }
  }

  private double lowered(int weather, double by) {
    return Math.max(0, Math.min(RiskAversion.mostTail(problem, weather), shares[weather] - by));
  }
}
