package org.gridwright.planning.internal.master;

import java.util.List;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.Demand;
import org.gridwright.planning.internal.formulation.Likeness;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.internal.formulation.Network;
import org.gridwright.planning.internal.pricing.DaySearch;
import org.gridwright.planning.internal.pricing.Rates;
import org.gridwright.planning.internal.run.Tuning;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/** What all the masters of one solve share. */
public final class Setting {
  public final Goal goal;
  public final Problem problem;
  public final Tuning tuning;
  public final Workers workers;
  public final Sizes sizes;
  public final Network network;

  /** The days that may share their columns. */
  public final int[][] families;

  /** The demand before any change that the master chooses. */
  final Demand demand;

  /** By aggregator, what the response must add to its income. */
  final double[] due;

  /** The share by which the blocks can raise the demand, at most. */
  final double mostRise;

  private final List<DaySearch> searches;

  /** Takes the consumers' schedules if they are given, or else null. */
  public Setting(Goal goal, Schedule[][] given, Tuning tuning, Workers workers) {
    this.goal = goal;
    this.tuning = tuning;
    this.workers = workers;
    problem = goal.problem();
    network = new Network(problem);
    sizes = new Sizes(goal, network, workers);
    families = Likeness.families(problem.timeline());
    demand = Demand.under(network, given);
    mostRise = Demand.mostRise(goal.members());
    due = new double[problem.aggregators().size()];
    goal.aggregators().forEach(one -> due[one.index()] = AggregatorPromise.due(problem, one));
    searches = workers.scratch(() -> new DaySearch(problem, tuning.dive(), workers::checkpoint));
  }

  /** Returns a worker's own search. */
  public DaySearch search(int worker) {
    return searches.get(worker);
  }

  /** Returns the node at which a consumer draws. */
  public int node(ConsumerData consumer) {
    return network.node(consumer.bus());
  }

  /** Returns the present value of one kW for one step of a day. */
  public double worth(int day) {
    return Money.worth(problem, day);
  }

  /** Returns what the response must add to an aggregator's income, at a margin. */
  public double due(AggregatorData aggregator, double margin) {
    return due[aggregator.index()] + (margin == 0 ? 0 : margin * goal.perMargin(aggregator));
  }

  /**
   * Returns a consumer's blocks by day, with no columns but for doing nothing. If they are on their
   * own, each keeps a daily promise by itself, at a margin.
   */
  public Block[] blocks(ConsumerData consumer, boolean onTheirOwn, double margin) {
    Block[] blocks = new Block[goal.days()];
    for (int[] family : families) {
      for (int day : family) {
        blocks[day] =
            new Block(
                rates(consumer, day, onTheirOwn, margin),
                Likeness.loadGrowth(consumer, family[0], day));
      }
    }
    return blocks;
  }

  Rates rates(ConsumerData consumer, int day, boolean onItsOwn, double margin) {
    boolean daily = onItsOwn && goal.daysCovered() == 1;
    return new Rates(
        problem,
        consumer,
        day,
        daily ? goal.allowance(consumer, day, margin) : Double.POSITIVE_INFINITY);
  }
}
