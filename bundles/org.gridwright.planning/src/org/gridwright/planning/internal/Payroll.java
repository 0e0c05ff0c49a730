package org.gridwright.planning.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;

/**
 * The events that one member is called for, given how its load changes. Pay only passes from the
 * aggregator to the consumer, so an event that the consumer's promise can do without is needless.
 */
public final class Payroll {
  /** An event as it is being shortened. */
  private static final class Call {
    final int day;
    final int program;
    int first;
    int steps;
    double pay;

    Call(int day, Event event) {
      this.day = day;
      program = event.program();
      first = event.firstStep();
      steps = event.steps();
    }
  }

  private final Problem problem;
  private final List<ProgramData> programs;
  private final double[][] changes;
  private final List<List<Event>> events = new ArrayList<>();
  private final double[] shortfalls;
  private double pay;

  /**
   * Keeps no more of the possible events than the promise needs.
   *
   * @param changes the member's change by day and step
   * @param possible by day, the events that those changes allow
   */
  public Payroll(
      Problem problem,
      ConsumerData consumer,
      double[][] changes,
      IntFunction<List<Event>> possible) {
    this.problem = problem;
    this.changes = changes;
    programs = problem.aggregators().get(consumer.aggregator()).programs();
    int covered = ConsumerPromise.daysCovered(problem);
    shortfalls = new double[changes.length / covered];
    for (int first = 0; first < changes.length; first += covered) {
      double spare = ConsumerPromise.allowance(problem, consumer, first);
      List<Call> calls = new ArrayList<>();
      for (int day = first; day < first + covered; day++) {
        events.add(new ArrayList<>());
        spare -= Money.worth(problem, day) * ConsumerPromise.burden(consumer, day, changes[day]);
        for (Event event : possible.apply(day)) {
          Call call = new Call(day, event);
          call.pay = pay(call, call.first, call.steps);
          spare += call.pay;
          calls.add(call);
        }
      }
      shortfalls[first / covered] = -spare;
      trim(calls, spare);
    }
  }

  /** Drops the smallest events, then shortens the rest, while money is spare. */
  private void trim(List<Call> calls, double spareAtFirst) {
    double spare = spareAtFirst;
    calls.sort(Comparator.comparingDouble(call -> call.pay));
    for (Call call : calls) {
      if (call.pay <= spare) {
        spare -= call.pay;
        continue;
      }
      while (call.steps > programs.get(call.program).minSteps()) {
        double head = pay(call, call.first, 1);
        double tail = pay(call, call.first + call.steps - 1, 1);
        if (Math.min(head, tail) > spare) {
          break;
        }
        spare -= Math.min(head, tail);
        call.first += head < tail ? 1 : 0;
        call.steps--;
      }
      pay += pay(call, call.first, call.steps);
      events.get(call.day).add(new Event(call.program, call.first, call.steps));
    }
  }

  private double pay(Call call, int first, int steps) {
    double reduction = 0;
    for (int step = first; step < first + steps; step++) {
      reduction -= changes[call.day][step];
    }
    return Money.worth(problem, call.day) * programs.get(call.program).rate() * reduction;
  }

  /** Returns the events that are kept on a day, in order. */
  public List<Event> events(int day) {
    return events.get(day).stream().sorted(Comparator.comparingInt(Event::firstStep)).toList();
  }

  /** Returns the present value of all the pay. */
  public double pay() {
    return pay;
  }

  /**
   * Returns by how much even all possible events miss one of the promises; below 0 if it is kept.
   */
  public double shortfall(int promise) {
    return shortfalls[promise];
  }
}
