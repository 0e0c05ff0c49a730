package org.gridwright.planning.internal.rounding;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.gridwright.planning.internal.events.Payroll;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.master.Block;
import org.gridwright.planning.internal.master.Goal;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;

/**
 * One member's finished days, with no needless event.
 *
 * @param columns by day, each paid for the events of its schedule
 * @param margin the margin of its promise; infinite unless that is raised, and below 0 if broken
 */
record Member(Column[] columns, List<List<Event>> events, double margin) {
  /** Takes by day a column in whole numbers and the events that it allows, and aims at a margin. */
  static Member of(
      Goal goal, Block[] blocks, Column[] chosen, IntFunction<List<Event>> possible, double aim) {
    ConsumerData consumer = blocks[0].rates.consumer;
    Payroll payroll = payroll(goal, consumer, chosen, possible, aim).trim();
    List<List<Event>> events = payroll.events();
    Column[] paid = new Column[chosen.length];
    Arrays.setAll(paid, day -> blocks[day].rates.withEvents(chosen[day], events.get(day)));
    double margin = Double.POSITIVE_INFINITY;
    double[] spare = payroll.spare();
    for (int period = 0; period < spare.length; period++) {
      int first = period * goal.daysCovered();
      double original = ConsumerPromise.original(goal.problem(), consumer, first);
      margin =
          Math.min(margin, margin(spare[period], original, goal.perMargin(consumer, first), aim));
    }
    return new Member(paid, events, margin);
  }

  static Payroll payroll(
      Goal goal,
      ConsumerData consumer,
      Column[] chosen,
      IntFunction<List<Event>> possible,
      double margin) {
    double[][] changes = Arrays.stream(chosen).map(Column::change).toArray(double[][]::new);
    return new Payroll(
        goal.problem(), consumer, changes, possible, day -> goal.allowance(consumer, day, margin));
  }

  /** Returns the margin of a promise that has some money to spare at another margin. */
  static double margin(double spare, double original, double perMargin, double at) {
    if (perMargin > 0) {
      return at + spare / perMargin;
    }
    return spare >= -0.7 * Tolerance.of(original)
        ? Double.POSITIVE_INFINITY
        : Double.NEGATIVE_INFINITY;
  }

  /** Returns its schedules by day. */
  Schedule[] schedules(ConsumerData consumer) {
    Schedule[] schedules = new Schedule[columns.length];
    for (int day = 0; day < schedules.length; day++) {
      double[][] changes = new double[consumer.loads().size()][];
      columns[day].loads().addTo(changes, 1);
      schedules[day] = new Schedule(changes, events.get(day));
    }
    return schedules;
  }
}
