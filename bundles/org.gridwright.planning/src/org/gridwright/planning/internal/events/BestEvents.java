package org.gridwright.planning.internal.events;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.planning.internal.formulation.ProgramDay;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.ProgramData;
import org.gridwright.planning.problem.Series;

/**
 * Finds the events that pay most for a known change of load, by dynamic programming over the steps.
 */
public final class BestEvents {
  /** A reduction that a solver put at the least may miss it by this share. */
  private static final double ROUNDING = 1e-8;

  private BestEvents() {}

  public static List<Event> of(List<ProgramData> programs, Series base, int day, double[] change) {
    int steps = change.length;
    // best[t] is the most pay before step t; last[t] is the event that ends there, if one does.
    double[] best = new double[steps + 1];
    int[] lastProgram = new int[steps + 1];
    int[] lastFirst = new int[steps + 1];
    double[] reduced = new double[steps + 1];
    int[] run = new int[programs.size()];
    int[] bestFirst = new int[programs.size()];
    for (int end = 1; end <= steps; end++) {
      reduced[end] = reduced[end - 1] - change[end - 1];
      best[end] = best[end - 1];
      lastProgram[end] = -1;
      for (int p = 0; p < run.length; p++) {
        ProgramData program = programs.get(p);
        run[p] = allows(program, base, day, change, end - 1) ? run[p] + 1 : 0;
        if (run[p] < program.minSteps()) {
          continue;
        }
        int latest = end - program.minSteps();
        int first = bestFirst[p];
        if (run[p] == program.minSteps()
            || best[latest] - best[first]
                > program.rate() * (reduced[latest] - reduced[first]) * (1 + ROUNDING)) {
          first = latest;
          bestFirst[p] = first;
        }
        double pay = best[first] + program.rate() * (reduced[end] - reduced[first]);
        if (pay > best[end]) {
          best[end] = pay;
          lastProgram[end] = p;
          lastFirst[end] = first;
        }
      }
    }
    List<Event> events = new ArrayList<>();
    for (int end = steps; end > 0; end = lastProgram[end] < 0 ? end - 1 : lastFirst[end]) {
      if (lastProgram[end] >= 0) {
        events.add(0, new Event(lastProgram[end], lastFirst[end], end - lastFirst[end]));
      }
    }
    return List.copyOf(events);
  }

  /** Tells whether a program can be called in a step. */
  static boolean allows(ProgramData program, Series base, int day, double[] change, int step) {
    return -change[step] >= ProgramDay.leastReduction(program, base.at(day, step)) * (1 - ROUNDING)
        && program.window().contains(step);
  }

  /** Returns the pay for some events, for one kW and step. */
  public static double pay(List<ProgramData> programs, List<Event> events, double[] change) {
    double pay = 0;
    for (Event event : events) {
      for (int step = event.firstStep(); step < event.firstStep() + event.steps(); step++) {
        pay -= programs.get(event.program()).rate() * change[step];
      }
    }
    return pay;
  }
}
