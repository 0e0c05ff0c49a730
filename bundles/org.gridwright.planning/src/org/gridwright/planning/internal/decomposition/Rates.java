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
  private static final double ROUNDING = 1e-9;
  private static final double CLEARLY = 1e-6;

  /** A proposal that breaks a daily promise counts as costing this many daily bills. */
  private static final double SHUNNED = 2;

  final double[] cost;
  final double[] margin;
  final List<ProgramData> programs;

  /**
   * The most that the member may be left out of pocket on this day; infinite if its promise spans
   * days.
   */
  final double mostUnpaid;

  private final ConsumerData consumer;
  private final int day;

  Rates(Problem problem, Block block) {
    this(problem, block.consumer, block.day);
  }

  Rates(Problem problem, ConsumerData consumer, int day) {
    this.consumer = consumer;
    this.day = day;
    AggregatorData aggregator = problem.aggregators().get(consumer.aggregator());
    programs = aggregator.programs();
    mostUnpaid =
        problem.policy().savingEveryDay()
            ? ConsumerPromise.allowance(problem, consumer, day) / Money.worth(problem, day)
            : Double.POSITIVE_INFINITY;
    cost = new double[problem.timeline().steps()];
    margin = new double[cost.length];
    for (int step = 0; step < cost.length; step++) {
      cost[step] = Money.costOfChange(aggregator, day, step);
      margin[step] = AggregatorPromise.margin(aggregator, consumer, day, step);
    }
  }

  boolean isDaily() {
    return Double.isFinite(mostUnpaid);
  }

  /** Tells whether a change keeps a daily promise with the events that it allows. */
  boolean keepsPromise(double[] change) {
    return !isDaily()
        || BestEvents.pay(programs, BestEvents.of(programs, consumer.base(), day, change), change)
            >= need(change);
  }

  /**
   * Returns the events that pay most for a change or, under a daily promise, cheap ones that keep
   * it.
   */
  List<Event> bestEvents(double[] change) {
    List<Event> all = BestEvents.of(programs, consumer.base(), day, change);
    return isDaily()
        ? LeastEvents.of(programs, consumer.base(), day, change, all, need(change))
        : all;
  }

  private double need(double[] change) {
    double burden = ConsumerPromise.burden(consumer, day, change);
    return burden - mostUnpaid - ROUNDING * Math.abs(burden);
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
    double burden = ConsumerPromise.burden(consumer, day, change);
    double pay = BestEvents.pay(programs, events == null ? bestEvents(change) : events, change);
    figures[Proposal.BURDEN] = isDaily() ? pay + mostUnpaid : burden;
    figures[Proposal.UNPAID] = burden - pay;
    // Else a mix could keep a daily promise on average, which no choice of events does.
    if (burden - pay > mostUnpaid + CLEARLY * (Math.abs(burden) + pay)) {
      figures[Proposal.COST] +=
          SHUNNED * Math.abs(consumer.tariff().sum(day)) * consumer.base().sum(day) / change.length;
    }
    figures[Proposal.POOLED] =
        figures[Proposal.UNPAID]
            - figures[Proposal.ENERGY] * consumer.tariff().sum(day) / change.length;
    return new Proposal(figures, shifts, loads);
  }

  /** Returns the proposal to move nothing. */
  Proposal unchanged() {
    return proposal(new double[cost.length], List.of(), new int[0], (sum, times) -> {});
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
   * allow them and keep a daily promise.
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
    if (isDaily()) {
      // The burden is convex and the pay is linear, so the straight line errs on the safe side.
      double here = need(from) - BestEvents.pay(programs, events, from);
      double there = need(to) - BestEvents.pay(programs, events, to);
      reach =
          there > Math.max(0, here) ? Math.min(reach, Math.max(0, -here / (there - here))) : reach;
    }
    return reach;
  }
}
