package org.gridwright.planning.internal.decomposition;

import static org.gridwright.planning.internal.Vectors.addTo;
import static org.gridwright.planning.internal.Vectors.dot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/** One consumer's day in the master: its proposals, and their weights, which add up to 1. */
final class Block {
  private static final int MOST_IDLE = 5;
  private static final int STEPS = 2;

  final ConsumerData consumer;
  final int day;

  /** The shifts that all its proposals share, or null while they are free. */
  int[] shifts;

  /**
   * The events that all its proposals allow, or null while they are free. With both fixed, any mix
   * is valid.
   */
  List<Event> events;

  /** The proposals that it had when its events were first fixed, from which it may choose again. */
  List<Proposal> reserve;

  /** Where its last solve ended, or null. */
  SavedBasis basis;

  /** A proven limit on the price of any schedule, at the prices of the last full pricing. */
  double bound;

  private Proposal[] proposals;
  private double[] weights;

  Block(ConsumerData consumer, int day, List<Proposal> proposals) {
    this.consumer = consumer;
    this.day = day;
    this.proposals = proposals.toArray(Proposal[]::new);
    weights = new double[proposals.size()];
    weights[0] = 1;
  }

  /** Returns a block whose only proposal is to move nothing. */
  static Block unchanged(Problem problem, ConsumerData consumer, int day) {
    return new Block(consumer, day, List.of(new Rates(problem, consumer, day).unchanged()));
  }

  Block copy() {
    Block copy = withOnly(List.of(proposals));
    copy.weights = weights.clone();
    return copy;
  }

  /** Returns a block like this with other proposals, and all the weight on the first. */
  Block withOnly(List<Proposal> others) {
    Block block = new Block(consumer, day, others);
    block.shifts = shifts;
    block.events = events;
    block.reserve = reserve;
    block.basis = basis;
    return block;
  }

  int size() {
    return weights.length;
  }

  List<Proposal> proposals() {
    return List.of(proposals);
  }

  Proposal proposal(int index) {
    return proposals[index];
  }

  double weight(int index) {
    return weights[index];
  }

  /**
   * Takes a proposal if it is the cheapest at some prices, in place of the dearest idle one if
   * there are many.
   */
  void consider(Proposal proposal, double[] prices) {
    double price = dot(prices, proposal.figures());
    int idle = 0;
    int dearest = -1;
    double most = Double.NEGATIVE_INFINITY;

    for (int i = 0; i < size(); i++) {
      double known = dot(prices, proposals[i].figures());
      if (Math.abs(known - price) <= 1e-9 * Math.abs(price)) {
        return;
      }
      // Doing nothing stays on offer, since for some consumers nothing else keeps the promise.
      if (weights[i] == 0 && i > 0) {
        idle++;
        dearest = known > most ? i : dearest;
        most = Math.max(most, known);
      }
    }
    if (idle >= MOST_IDLE && price >= most) {
      return;
    }
    int place = idle >= MOST_IDLE ? dearest : size();
    if (place == size()) {
      proposals = Arrays.copyOf(proposals, place + 1);
      weights = Arrays.copyOf(weights, place + 1);
    }
    proposals[place] = proposal;
  }

  /**
   * Moves weight from the dearest proposal in use to the cheapest, as far as it pays when each
   * price rises with its figure. It updates the prices, and adds the figures' change to {@code
   * moved}.
   */
  boolean improve(double[] prices, double[] slopes, double[] moved) {
    boolean any = false;
    for (int round = 0; round < STEPS && weights.length > 1; round++) {
      int from = 0;
      int to = 0;
      double most = Double.NEGATIVE_INFINITY;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < weights.length; i++) {

        double price = dot(prices, proposals[i].figures());
        if (price < least) {
          least = price;
          to = i;
        }
        if (price > most && weights[i] > 0) {
          most = price;
          from = i;
        }
      }
      if (most <= least) {
        break;
      }
      double[] gained = proposals[to].figures();
      double[] lost = proposals[from].figures();
      double curvature = 0;
      for (int i = 0; i < prices.length; i++) {
        curvature += slopes[i] * (gained[i] - lost[i]) * (gained[i] - lost[i]);
      }
      double step =
          most - least >= curvature * weights[from] ? weights[from] : (most - least) / curvature;
      shift(from, to, step);
      for (int i = 0; i < prices.length; i++) {
        double change = step * (gained[i] - lost[i]);
        moved[i] += change;
        prices[i] += slopes[i] * change;
      }
      any = true;
    }
    return any;
  }

  void setWeights(double[] shares) {
    weights = shares;
  }

  void shift(int from, int to, double weight) {
    weights[from] -= weight;
    weights[to] += weight;
  }

  /** Returns the price of its cheapest proposal, which estimates {@link #bound} from above. */
  double leastPrice(double[] prices) {
    double least = Double.POSITIVE_INFINITY;
    for (Proposal proposal : proposals) {
      least = Math.min(least, dot(prices, proposal.figures()));
    }
    return least;
  }

  /** Returns the figures of its mix. */
  double[] figures() {
    double[] mix = new double[proposals[0].figures().length];
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        addTo(mix, weights[i], proposals[i].figures());
      }
    }
    return mix;
  }

  /** Returns the D(t) of its mix. */
  double[] change() {
    double[] figures = figures();
    return Arrays.copyOfRange(figures, Proposal.CHANGE, figures.length);
  }

  /** Returns the loads of its mix as it is now. */
  Proposal.Loads loads() {
    int[] used = IntStream.range(0, size()).filter(i -> weights[i] > 0).toArray();
    double[] shares = Arrays.stream(used).mapToDouble(i -> weights[i]).toArray();
    Proposal.Loads[] parts =
        Arrays.stream(used).mapToObj(i -> proposals[i].loads()).toArray(Proposal.Loads[]::new);
    return (sum, times) -> {
      for (int i = 0; i < parts.length; i++) {
        parts[i].addTo(sum, times * shares[i]);
      }
    };
  }
}
