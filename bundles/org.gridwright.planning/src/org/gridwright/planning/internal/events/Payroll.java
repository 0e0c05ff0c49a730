package org.gridwright.planning.internal.events;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;

/**
 * The events that one member is called for, given how its load changes. Pay only passes from the
 * aggregator to the consumer, so an event that the consumer's promise can do without is needless.
 * Under standing offers none is.
 */
public final class Payroll {
  /** An event as it is being shortened. */
  private static final class Call {
    final int day;
    final int program;
    int first;
    int steps;

    Call(int day, Event event) {
      this.day = day;
      program = event.program();
      first = event.firstStep();
      steps = event.steps();
    }
  }

  private final Problem problem;
  private final ConsumerData consumer;
  private final List<ProgramData> programs;
  private final double[][] changes;
  private final List<List<Call>> periods = new ArrayList<>();

  /** By period, what is left of the allowance. */
  private final double[] spare;

  private final double[] need;

  /**
   * Starts with all possible events.
   *
   * @param changes the member's change by day and step
   * @param possible by day, the events that those changes allow
   * @param allowance by the first day of a promise, what its spending may rise by
   */
  public Payroll(
      Problem problem,
      ConsumerData consumer,
      double[][] changes,
      IntFunction<List<Event>> possible,
      IntToDoubleFunction allowance) {
    this.problem = problem;
    this.consumer = consumer;
    this.changes = changes;
    programs = problem.aggregators().get(consumer.aggregator()).programs();
    int covered = ConsumerPromise.daysCovered(problem);
    spare = new double[changes.length / covered];
    need = new double[spare.length];
    for (int period = 0; period < spare.length; period++) {
      List<Call> calls = new ArrayList<>();
      need[period] = -allowance.applyAsDouble(period * covered);
      for (int day = period * covered; day < (period + 1) * covered; day++) {
        need[period] +=
            Money.worth(problem, day) * ConsumerPromise.spending(consumer, day).of(changes[day], 0);
        for (Event event : possible.apply(day)) {
          calls.add(new Call(day, event));
        }
      }
      calls.sort(Comparator.comparingDouble(this::pay));
      spare[period] = calls.stream().mapToDouble(this::pay).sum() - need[period];
      periods.add(calls);
    }
  }

  /** Drops the smallest events, then shortens the rest, while the promise stays kept. */
  public Payroll trim() {
    // What a solve leaves of a need of 0 is no reason for an event.
    return trimTo(period -> -Tolerance.of(0) / 2);
  }

  /** Does the same while some pay is left in each promise. */
  public Payroll keep(double pay) {
    return trimTo(period -> pay - need[period]);
  }

  private Payroll trimTo(IntToDoubleFunction leastSpare) {
    for (int period = 0; mayDrop() && period < spare.length; period++) {
      double kept = leastSpare.applyAsDouble(period);
      for (Call call : periods.get(period)) {
        if (pay(call) <= spare[period] - kept) {
          spare[period] -= pay(call);
          call.steps = 0;
        }
        while (call.steps > 0 && leastCut(call) <= spare[period] - kept) {
          spare[period] -= cut(call);
        }
      }
    }
    return this;
  }

  /**
   * Replaces one day's events in each promise by those that overpay least, of all that its change
   * allows. If falling short by less than some share of that is possible, it does that instead.
   */
  public Payroll fit(double shortShare) {
    int covered = changes.length / spare.length;
    for (int period = 0; mayDrop() && period < spare.length; period++) {
      List<List<Event>> now = events();
      double least = spare[period];
      int bestDay = -1;
      List<Event> best = null;
      for (int day = period * covered;
          least > Tolerance.of(0) && day < (period + 1) * covered;
          day++) {
        double worth = Money.worth(problem, day);
        double paid = worth * BestEvents.pay(programs, now.get(day), changes[day]);
        List<Event> all = BestEvents.of(programs, consumer.base(), day, changes[day]);
        List<Event> other =
            LeastEvents.of(
                programs, consumer.base(), day, changes[day], all, (paid - spare[period]) / worth);
        double left = spare[period] - paid + worth * BestEvents.pay(programs, other, changes[day]);
        if (left >= 0 && left < least) {
          least = left;
          bestDay = day;
          best = other;
        }
      }
      if (best != null) {
        int day = bestDay;
        periods.get(period).removeIf(call -> call.day == day);
        periods.get(period).addAll(best.stream().map(event -> new Call(day, event)).toList());
        spare[period] = least;
      }
      Optional<Call> smallest =
          periods.get(period).stream()
              .filter(call -> call.steps > 0)
              .min(Comparator.comparingDouble(this::leastCut));
      if (smallest.isPresent()
          && leastCut(smallest.get()) - spare[period] < shortShare * spare[period]) {
        spare[period] -= cut(smallest.get());
      }
    }
    return this;
  }

  private boolean mayDrop() {
    return !problem.policy().payEveryReduction();
  }

  private boolean canShorten(Call call) {
    return call.steps > programs.get(call.program).minSteps();
  }

  private double leastCut(Call call) {
    return canShorten(call)
        ? Math.min(pay(call, call.first, 1), pay(call, call.first + call.steps - 1, 1))
        : pay(call);
  }

  /** Takes a step off its cheaper end, or drops it if it is as short as can be. Returns the pay. */
  private double cut(Call call) {
    double saved = leastCut(call);
    call.first += saved < pay(call, call.first + call.steps - 1, 1) ? 1 : 0;
    call.steps = canShorten(call) ? call.steps - 1 : 0;
    return saved;
  }

  private double pay(Call call) {
    return pay(call, call.first, call.steps);
  }

  private double pay(Call call, int first, int steps) {
    double reduction = 0;
    for (int step = first; step < first + steps; step++) {
      reduction -= changes[call.day][step];
    }
    return Money.worth(problem, call.day) * programs.get(call.program).rate() * reduction;
  }

  /** Returns the events that are kept, by day and in order. */
  public List<List<Event>> events() {
    List<List<Event>> events =
        Stream.<List<Event>>generate(ArrayList::new).limit(changes.length).toList();
    periods.stream()
        .flatMap(List::stream)
        .filter(call -> call.steps > 0)
        .sorted(Comparator.comparingInt(call -> call.first))
        .forEach(call -> events.get(call.day).add(new Event(call.program, call.first, call.steps)));
    return events.stream().map(List::copyOf).toList();
  }

  /** Returns what is left of the allowance of each promise; below 0 where it is broken. */
  public double[] spare() {
    return spare.clone();
  }
}
