package org.gridwright.planning.internal.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gridwright.planning.internal.formulation.StandingOffer;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.ProgramData;
import org.gridwright.planning.problem.Series;

/**
 * What standing offers owe for a known change of load. The steps to pay follow from the change, and
 * only the program that pays each of them may be open.
 */
public final class OwedEvents {
  /** A reduction that a solver put just under a program's least may pass that by this share. */
  private static final double ROUNDING = 1e-7;

  private final List<ProgramData> programs;
  private final Series base;
  private final int day;
  private final double[] change;

  /** Takes one member's change on a day. */
  public OwedEvents(List<ProgramData> programs, Series base, int day, double[] change) {
    this.programs = programs;
    this.base = base;
    this.day = day;
    this.change = change;
  }

  private boolean isDeep(ProgramData program, int step) {
    return -change[step] > StandingOffer.deepFrom(program, base.at(day, step)) * (1 + ROUNDING)
        && program.window().contains(step);
  }

  /**
   * Returns events that pay every step that is owed, by dynamic programming over the steps, or null
   * if none do.
   *
   * @param sign 1 for those that pay least, and −1 for those that pay most
   */
  public List<Event> cover(int sign) {
    BitSet owed = owed();
    if (owed.isEmpty()) {
      return List.of();
    }
    // best[t] is the least signed pay for all before step t; last[t] is the event that ends there.
    double[] best = new double[change.length + 1];
    Event[] last = new Event[best.length];
    for (int end = 1; end < best.length; end++) {
      best[end] = owed.get(end - 1) ? Double.POSITIVE_INFINITY : best[end - 1];
      for (int index = 0; owed.get(end - 1) && index < programs.size(); index++) {
        ProgramData program = programs.get(index);
        double pay = 0;
        for (int first = end - 1;
            first >= 0 && BestEvents.allows(program, base, day, change, first);
            first--) {
          pay -= sign * program.rate() * change[first];
          // Among equals the longer event wins, so that one run is one event.
          if (end - first >= program.minSteps()
              && best[first] + pay <= best[end] + 1e-12 * Math.abs(pay)
              && Double.isFinite(best[first])) {
            best[end] = best[first] + pay;
            last[end] = new Event(index, first, end - first);
          }
        }
      }
    }
    if (Double.isInfinite(best[change.length])) {
      return null;
    }
    List<Event> events = new ArrayList<>();
    for (int end = change.length;
        end > 0;
        end = last[end] == null ? end - 1 : last[end].firstStep()) {
      if (last[end] != null) {
        events.add(0, last[end]);
      }
    }
    return List.copyOf(events);
  }

  private BitSet owed() {
    BitSet owed = new BitSet();
    for (ProgramData program : programs) {
      for (int step = 0, run = 0; step < change.length; step++) {
        run = isDeep(program, step) ? run + 1 : 0;
        if (run >= program.minSteps()) {
          owed.set(step + 1 - run, step + 1);
        }
      }
    }
    return owed;
  }

  /**
   * Returns by step a limit on the reduction, which the change keeps, and within which no more is
   * owed than some events pay. It limits few steps, and those that are furthest from it.
   *
   * @param mostDown the share of the base load by which the member can fall
   */
  public double[] mostFall(List<Event> events, double mostDown) {
    BitSet paid = new BitSet();
    events.forEach(event -> paid.set(event.firstStep(), event.firstStep() + event.steps()));
    double[] most = new double[change.length];
    Arrays.fill(most, Double.POSITIVE_INFINITY);
    programs.forEach(program -> breakRuns(program, paid, mostDown, most));
    return most;
  }

  /** Puts a shallow step into every run with an unpaid one: a shortest path over those steps. */
  private void breakRuns(ProgramData program, BitSet paid, double mostDown, double[] most) {
    int steps = change.length;
    // Place t + 1 is step t; the first and the last place stand for the day's ends.
    double[] cost = new double[steps + 2];
    int[] before = new int[cost.length];
    for (int step = 0, run = 0, earliest = 0; step <= steps; step++) {
      for (int place = before[step + 1] = earliest; place <= step; place++) {
        before[step + 1] = cost[place] < cost[before[step + 1]] ? place : before[step + 1];
      }
      cost[step + 1] = cost[before[step + 1]];
      if (step < steps) {
        double shallow = StandingOffer.deepFrom(program, base.at(day, step));
        cost[step + 1] +=
            isDeep(program, step)
                ? Double.POSITIVE_INFINITY
                : most[step] <= shallow
                    ? 0
                    : Math.exp(Math.max(-5, -change[step] / (shallow + Double.MIN_NORMAL)));
        run =
            program.window().contains(step) && mostDown * base.at(day, step) > shallow
                ? run + 1
                : 0;
        int first = step - program.minSteps() + 1;
        earliest =
            run >= program.minSteps() && paid.nextClearBit(first) <= step ? first + 1 : earliest;
      }
    }
    for (int place = before[steps + 1]; place > 0; place = before[place]) {
      most[place - 1] =
          Math.min(most[place - 1], StandingOffer.deepFrom(program, base.at(day, place - 1)));
    }
  }
}
