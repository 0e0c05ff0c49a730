package org.gridwright.planning.internal.repetition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.events.BestEvents;
import org.gridwright.planning.internal.events.OwedEvents;
import org.gridwright.planning.internal.formulation.ProgramDay;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.ProgramData;
import org.gridwright.planning.problem.Timeline;

/** One member's planned schedule on a real day. It is only ever cut back. */
final class RepeatedDay {
  final ConsumerData consumer;
  private final int day;
  private final Schedule planned;
  private final RepeatedLoad[] loads;
  private final double[] base;
  private final double[][] changes;

  /** Takes the planned schedule's loads, with null for those that stay as they are. */
  RepeatedDay(
      ConsumerData consumer, Timeline timeline, int day, Schedule planned, RepeatedLoad[] loads) {
    this.consumer = consumer;
    this.day = day;
    this.planned = planned;
    this.loads = loads;
    base = consumer.base().day(day);
    changes = new double[loads.length][];
    Arrays.setAll(
        changes,
        load ->
            loads[load] == null ? null : loads[load].on(consumer.loads().get(load), timeline, day));
    keepBand();
  }

  /**
   * Returns by how much a rule may be missed, for a quantity of some size. The audit allows more.
   */
  static double tolerance(double size) {
    return 0.9 * Tolerance.of(size);
  }

  private boolean isDivisible(int load) {
    return changes[load] != null && loads[load].isDivisible();
  }

  /** Scales the divisible loads down to the comfort band, and drops the others if that fails. */
  private void keepBand() {
    double share = shareWithinBand();
    if (share < 0) {
      Arrays.setAll(changes, load -> isDivisible(load) ? changes[load] : null);
      share = shareWithinBand();
    }
    for (int load = 0; share < 1 && load < changes.length; load++) {
      if (isDivisible(load)) {
        changes[load] = RepeatedLoad.times(changes[load], share);
      }
    }
  }

  /** Returns the largest share of the divisible changes that fits, or -1 if none does. */
  private double shareWithinBand() {
    double[] divisible = new double[base.length];
    double[] whole = new double[base.length];
    for (int load = 0; load < changes.length; load++) {
      if (changes[load] != null) {
        Vectors.addTo(isDivisible(load) ? divisible : whole, 1, changes[load]);
      }
    }
    double least = 0;
    double most = 1;
    for (int step = 0; step < base.length; step++) {
      double down = -consumer.maxDown() * base[step] - tolerance(base[step]) - whole[step];
      double up = consumer.maxUp() * base[step] + tolerance(base[step]) - whole[step];
      if (divisible[step] != 0) {
        least = Math.max(least, Math.min(down / divisible[step], up / divisible[step]));
        most = Math.min(most, Math.max(down / divisible[step], up / divisible[step]));
      } else if (down > 0 || up < 0) {
        return -1;
      }
    }
    return least <= most ? most : -1;
  }

  /**
   * Returns Σ d of all members over the loads whose energy changes one way; the sign is 1 or -1.
   */
  double energy(int sign) {
    double energy = 0;
    for (int load = 0; load < changes.length; load++) {
      energy += changesEnergy(load, sign) ? Vectors.sum(changes[load]) : 0;
    }
    return consumer.count() * energy;
  }

  private boolean changesEnergy(int load, int sign) {
    return changes[load] != null && sign * Vectors.sum(changes[load]) > 1e-12 * Vectors.sum(base);
  }

  /** Keeps only a share of the change of those loads. */
  void cutEnergy(int sign, double share) {
    for (int load = 0; load < changes.length; load++) {
      if (changesEnergy(load, sign) && isDivisible(load)) {
        changes[load] = RepeatedLoad.times(changes[load], share);
      } else if (changesEnergy(load, sign)) {
        changes[load] = null;
      }
    }
    keepBand();
  }

  /** Returns the schedule under standing offers, which pay whatever qualifies on the day. */
  Schedule withOwedEvents(List<ProgramData> programs) {
    double[] change = new Schedule(changes, List.of()).totalChange(base.length);
    List<Event> owed = new OwedEvents(programs, consumer.base(), day, change).cover(1);
    // A step within 1% of the least can leave no such events, and is then simply not paid.
    return new Schedule(
        changes, owed == null ? BestEvents.of(programs, consumer.base(), day, change) : owed);
  }

  /** Returns the schedule, with what is left of each event where the reduction still qualifies. */
  Schedule schedule(List<ProgramData> programs) {
    List<Event> events = new ArrayList<>();
    double[] change = new Schedule(changes, events).totalChange(base.length);
    for (Event event : planned.events()) {
      ProgramData program = programs.get(event.program());
      int end = event.firstStep() + event.steps();
      int run = 0;
      for (int step = event.firstStep(); step <= end; step++) {
        if (step < end
            && -change[step] + tolerance(base[step])
                >= ProgramDay.leastReduction(program, base[step])) {
          run++;
        } else {
          if (run >= program.minSteps()) {
            events.add(new Event(event.program(), step - run, run));
          }
          run = 0;
        }
      }
    }
    return new Schedule(changes, List.copyOf(events));
  }
}
