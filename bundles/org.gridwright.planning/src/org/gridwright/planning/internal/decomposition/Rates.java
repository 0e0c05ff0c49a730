package org.gridwright.planning.internal.decomposition;

import static org.gridwright.planning.internal.Vectors.dot;

import java.util.List;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.internal.formulation.ProgramDay;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;

/**
 * What a change of one member's load means in money on one day. It makes proposals out of changes.
 */
final class Rates {
  final double[] cost;
  final double[] margin;
  final List<ProgramData> programs;
  private final ConsumerData consumer;
  private final int day;

  Rates(Problem problem, Block block) {
    consumer = block.consumer;
    day = block.day;
    AggregatorData aggregator = problem.aggregators().get(consumer.aggregator());
    programs = aggregator.programs();
    cost = new double[problem.timeline().steps()];
    margin = new double[cost.length];
    for (int step = 0; step < cost.length; step++) {
      cost[step] = Money.costOfChange(aggregator, day, step);
      margin[step] = AggregatorPromise.margin(aggregator, consumer, day, step);
    }
  }

  List<Event> bestEvents(double[] change) {
    return BestEvents.of(programs, consumer.base(), day, change);
  }

  /**
   * Returns a proposal that is paid for some events, or for the best that it allows if they are
   * null.
   */
  Proposal proposal(double[] change, List<Event> events, int[] shifts, Proposal.Loads loads) {
    double[] figures = new double[Proposal.CHANGE + change.length];
    System.arraycopy(change, 0, figures, Proposal.CHANGE, change.length);
    figures[Proposal.COST] = dot(cost, change);
    figures[Proposal.MARGIN] = dot(margin, change);
    for (double kw : change) {
      figures[Proposal.ENERGY] += kw;
    }
    figures[Proposal.BURDEN] = ConsumerPromise.burden(consumer, day, change);
    figures[Proposal.UNPAID] =
        figures[Proposal.BURDEN]
            - BestEvents.pay(programs, events == null ? bestEvents(change) : events, change);
    figures[Proposal.POOLED] =
        figures[Proposal.UNPAID]
            - figures[Proposal.ENERGY] * consumer.tariff().sum(day) / change.length;
    return new Proposal(figures, shifts, loads);
  }

  /** Returns a like day's proposal, grown to this day's size. */
  Proposal grown(Proposal other, double growth) {
    double[] change = other.change();
    for (int step = 0; step < change.length; step++) {
      change[step] *= growth;
    }
    Proposal.Loads loads = other.loads();
    return proposal(change, null, other.shifts(), (sum, times) -> loads.addTo(sum, times * growth));
  }

  /**
   * Returns how far one can go from a change that allows some events towards another, and still
   * allow them.
   */
  double reachWithin(List<Event> events, double[] from, double[] to) {
    double reach = 1;
    for (Event event : events) {
      for (int step = event.firstStep(); step < event.firstStep() + event.steps(); step++) {
        double most =
            -ProgramDay.leastReduction(
                programs.get(event.program()), consumer.base().at(day, step));
        if (to[step] > most && to[step] > from[step]) {
          reach = Math.min(reach, Math.max(0, (most - from[step]) / (to[step] - from[step])));
        }
      }
    }
    return reach;
  }
}
