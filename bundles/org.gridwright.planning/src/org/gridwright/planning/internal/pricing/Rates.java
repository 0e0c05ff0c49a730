package org.gridwright.planning.internal.pricing;

import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.events.BestEvents;
import org.gridwright.planning.internal.events.LeastEvents;
import org.gridwright.planning.internal.events.OwedEvents;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.Bill;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.internal.formulation.ProgramDay;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;

/** What a change of one member's load means in money on one day. It makes columns of changes. */
public final class Rates {
  private static final double ROUNDING = 1e-9;

  public final ConsumerData consumer;
  public final int day;
  public final List<ProgramData> programs;
  public final Bill spending;

  /** The most that this day may add to its spending; infinite unless it has a promise to itself. */
  final double mostSpending;

  /** Whether every reduction that qualifies is paid. */
  public final boolean owes;

  private final Bill cost;
  private final Bill gain;

  /** Takes the day's own allowance as a present value, or infinity. */
  public Rates(Problem problem, ConsumerData consumer, int day, double allowance) {
    this.consumer = consumer;
    this.day = day;
    AggregatorData aggregator = problem.aggregators().get(consumer.aggregator());
    programs = aggregator.programs();
    owes = problem.policy().payEveryReduction() && !programs.isEmpty();
    mostSpending = allowance / Money.worth(problem, day);
    cost = Money.costOfChange(aggregator, day);
    gain = AggregatorPromise.gain(aggregator, consumer, day);
    spending = ConsumerPromise.spending(consumer, day);
  }

  /** Tells whether every column keeps the day's promise by itself. */
  public boolean hasOwnPromise() {
    return mostSpending < Double.POSITIVE_INFINITY;
  }

  /** Tells whether a column pays what it owes, and keeps the day's own promise if there is one. */
  public boolean isKeptBy(Column column) {
    double[] figures = column.figures();
    return column.events() != null
        && figures[Column.SPENDING] - mostSpending
            <= 100 * ROUNDING * (Math.abs(figures[Column.SPENDING]) + figures[Column.PAY] + 1e-3);
  }

  /** Returns what a change costs at a price for each figure. */
  Bill at(double[] prices) {
    double[] perChange = Arrays.copyOfRange(prices, Column.CHANGE, prices.length);
    Arrays.setAll(perChange, step -> perChange[step] + prices[Column.ENERGY]);
    return new Bill(perChange, new double[perChange.length], prices[Column.PAY])
        .plus(prices[Column.COST], cost)
        .plus(prices[Column.GAIN], gain)
        .plus(prices[Column.SPENDING], spending);
  }

  /** Returns the events that a column may be called for. */
  public List<Event> possible(Column column) {
    return owes ? column.events() : events(column.change());
  }

  /** Returns a column's whole numbers, if it is called for some events. */
  public Choices choices(Column column, List<Event> events) {
    return new Choices(
        column.shifts(),
        events,
        owes ? owed(column.change()).mostFall(events, consumer.maxDown()) : null);
  }

  /** Returns the whole numbers with no shift and no event. */
  public Choices none() {
    return choices(unchanged(), List.of());
  }

  private OwedEvents owed(double[] change) {
    return new OwedEvents(programs, consumer.base(), day, change);
  }

  /**
   * Returns the same change with the events that standing offers may pay most for, or else itself.
   */
  Column paidMost(Column column) {
    return owes && programs.size() > 1 && column.figures()[Column.PAY] > 0
        ? withEvents(column, owed(column.change()).cover(-1))
        : column;
  }

  /**
   * Returns the events that pay most for a change or, for its own promise, cheap ones that do.
   * Standing offers pay as little as they may.
   */
  private List<Event> events(double[] change) {
    if (owes) {
      return owed(change).cover(1);
    }
    List<Event> all = BestEvents.of(programs, consumer.base(), day, change);
    if (!hasOwnPromise()) {
      return all;
    }
    double burden = spending.of(change, 0);
    double need = burden - mostSpending - 10 * ROUNDING * (Math.abs(burden) + 1e-3);
    return LeastEvents.of(programs, consumer.base(), day, change, all, need);
  }

  /** Returns a column that is paid for some events, or for its own {@link #events} if null. */
  public Column column(double[] change, List<Event> events, int[] shifts, Column.Loads loads) {
    List<Event> paid = events == null ? events(change) : events;
    double pay = paid == null ? 0 : BestEvents.pay(programs, paid, change);
    double[] figures = new double[Column.CHANGE + change.length];
    System.arraycopy(change, 0, figures, Column.CHANGE, change.length);
    figures[Column.COST] = cost.of(change, pay);
    figures[Column.GAIN] = gain.of(change, pay);
    figures[Column.SPENDING] = spending.of(change, pay);
    figures[Column.PAY] = pay;
    figures[Column.ENERGY] = Vectors.sum(change);
    return new Column(figures, shifts, paid, loads);
  }

  /** Returns a column that is paid for other events, or for its own {@link #events} if null. */
  public Column withEvents(Column column, List<Event> events) {
    return column(column.change(), events, column.shifts(), column.loads());
  }

  /** Returns the column in which nothing moves. */
  public Column unchanged() {
    return column(new double[cost.perChange().length], List.of(), new int[0], (sum, times) -> {});
  }

  /** Returns a like day's column, grown to this day's size. */
  public Column grown(Column other, double growth) {
    double[] change = other.change();
    Arrays.setAll(change, step -> growth * change[step]);
    Column.Loads loads = other.loads();
    Column grown =
        column(change, null, other.shifts(), (sum, times) -> loads.addTo(sum, times * growth));
    return grown.figures()[Column.PAY] < growth * other.figures()[Column.PAY] * (1 - 1e-6)
        ? paidMost(grown)
        : grown;
  }

  /**
   * Returns the furthest column on the way from one to another that still has the first one's whole
   * numbers and keeps the day's own promise; null if that is not far.
   */
  public Column towards(Column from, Choices choices, Column to) {
    List<Event> events = choices.events();
    double[] near = from.change();
    double[] far = to.change();
    double way = 1;
    for (Event event : events) {
      ProgramData program = programs.get(event.program());
      for (int step = event.firstStep(); step < event.firstStep() + event.steps(); step++) {
        double most = -ProgramDay.leastReduction(program, consumer.base().at(day, step));
        way = Math.min(way, share(near[step] - most, far[step] - most, ROUNDING * -most));
      }
    }
    for (int step = 0; owes && step < near.length; step++) {
      double most = choices.mostFall()[step];
      way = Math.min(way, share(-near[step] - most, -far[step] - most, ROUNDING * most));
    }
    if (hasOwnPromise()) { // Spending is convex, so the straight line errs on the safe side.
      Bill paid = spending.during(events, programs);
      way =
          Math.min(way, share(paid.of(near, 0) - mostSpending, paid.of(far, 0) - mostSpending, 0));
    }
    double share = way;
    Arrays.setAll(far, step -> near[step] + share * (far[step] - near[step]));
    Column.Loads one = from.loads();
    Column.Loads other = to.loads();
    Column.Loads between =
        (sum, times) -> {
          one.addTo(sum, times * (1 - share));
          other.addTo(sum, times * share);
        };
    return share < 0.02 ? null : column(far, events, from.shifts(), share == 1 ? other : between);
  }

  /** Returns the share of the way on which an excess stays at 0 or below. */
  private static double share(double here, double there, double tolerance) {
    return there > Math.max(tolerance, here) ? Math.max(0, -here / (there - here)) : 1;
  }
}
