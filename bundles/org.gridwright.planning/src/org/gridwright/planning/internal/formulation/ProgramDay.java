package org.gridwright.planning.internal.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.ProgramData;

/**
 * One program's events for one consumer on one day (16). While it is called, x(t) = 1, the consumer
 * reduces by least·x + extra, with extra ≤ (most − least)·x. An event is a start, which lasts the
 * least duration, and any number of steps in which it goes on.
 */
public final class ProgramDay {
  /** A least reduction that equals a limit on paper may exceed it by rounding. */
  private static final double ROUNDING = 1e-9;

  private final ProgramData program;
  private final double[] least;
  private final int[] start;
  private final int[] goOn;
  private final int[] called;
  private final int[] extra;

  ProgramDay(
      LinearModel model,
      Object owner,
      ProgramData program,
      double[] base,
      double[] most,
      boolean whole) {
    this.program = program;
    int steps = base.length;
    int length = program.minSteps();
    least = new double[steps];
    start = none(steps);
    goOn = none(steps);
    called = none(steps);
    extra = none(steps);
    int run = 0;
    for (int step = 0; step < steps; step++) {
      least[step] = Math.min(leastReduction(program, base[step]), most[step]);
      run = canReach(program, step, base[step], most[step]) ? run + 1 : 0;
      if (run >= length) {
        start[step - length + 1] = model.addColumn("event_starts", owner, step - length + 1, 0, 1);
      }
      if (run > length && length > 1) {
        goOn[step] = model.addColumn("event_goes_on", owner, step, 0, 1);
        model
            .addRow("event_continuation", owner, step)
            .plus(goOn[step], 1)
            .plus(start[step - length], -1)
            .plus(Math.max(0, goOn[step - 1]), goOn[step - 1] < 0 ? 0 : -1)
            .atMost(0);
      }
    }
    for (int step = 0; step < steps; step++) {
      if (canCall(step)) {
        addStep(model, owner, step, most[step] - least[step], whole);
      }
    }
  }

  /** Returns the least reduction in a step of an event, for a member with some base load. */
  public static double leastReduction(ProgramData program, double base) {
    return Math.max(program.minReductionKw(), program.minReductionShare() * base);
  }

  /** Tells whether a step lies in the window, and a member that can fall by some kW qualifies. */
  public static boolean canReach(ProgramData program, int step, double base, double most) {
    return program.window().contains(step)
        && leastReduction(program, base) <= most * (1 + ROUNDING);
  }

  private void addStep(LinearModel model, Object owner, int step, double room, boolean whole) {
    if (whole) {
      // A solver branches better on the step than on the several events that cover it.
      int binary = model.addBinary("called", owner, step);
      LinearModel.Row row = model.addRow("event_duration", owner, step);
      called(step, 1, row);
      row.plus(binary, -1).equalTo(0);
      called[step] = binary;
    }
    if (room > ROUNDING * least[step]) {
      extra[step] = model.addColumn("extra_reduction", owner, step, 0, room);
      LinearModel.Row row = model.addRow("paid_only_when_called", owner, step);
      called(step, -room, row);
      row.plus(extra[step], 1).atMost(0);
    }
  }

  /** Tells whether any event can cover a step. */
  public boolean canCall(int step) {
    for (int first = Math.max(0, step - program.minSteps() + 1); first <= step; first++) {
      if (start[first] >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Gives a multiple of x(t). */
  public void called(int step, double times, Terms to) {
    if (called[step] >= 0) {
      to.add(called[step], times);
      return;
    }
    for (int first = Math.max(0, step - program.minSteps() + 1); first <= step; first++) {
      if (start[first] >= 0) {
        to.add(start[first], times);
      }
    }
    if (goOn[step] >= 0) {
      to.add(goOn[step], times);
    }
  }

  /** Gives a multiple of the reduction that is paid in a step. */
  void reduction(int step, double times, Terms to) {
    called(step, times * least[step], to);
    if (extra[step] >= 0) {
      to.add(extra[step], times);
    }
  }

  ProgramData data() {
    return program;
  }

  /**
   * Returns the columns that are 0 or 1 in any schedule, also where the model lets them be less.
   */
  public IntStream decisions() {
    return IntStream.concat(Arrays.stream(start), Arrays.stream(goOn))
        .filter(column -> column >= 0);
  }

  /** Adds the events of a solution to a model that was built whole. */
  void addEventsIn(double[] values, int index, List<Event> events) {
    int run = 0;
    for (int step = 0; step <= called.length; step++) {
      if (step < called.length && called[step] >= 0 && values[called[step]] > 0.5) {
        run++;
      } else if (run > 0) {
        events.add(new Event(index, step - run, run));
        run = 0;
      }
    }
  }

  private static int[] none(int steps) {
    int[] columns = new int[steps];
    Arrays.fill(columns, -1);
    return columns;
  }
}
