package org.gridwright.planning.internal.events;

import java.util.List;
import java.util.stream.Stream;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.ProgramData;
import org.gridwright.planning.problem.Series;

/** Finds events that pay a known change of load what it needs, and little more. */
public final class LeastEvents {
  private LeastEvents() {}

  /**
   * Returns the cheapest way to add one event to the first few of the best ones. If even all of
   * those pay too little, it returns them.
   */
  public static List<Event> of(
      List<ProgramData> programs,
      Series base,
      int day,
      double[] change,
      List<Event> best,
      double need) {
    if (need <= 0) {
      return List.of();
    }
    List<Event> cheapest = best;
    double least = BestEvents.pay(programs, best, change);
    for (int kept = 0; kept < best.size(); kept++) {
      List<Event> before = best.subList(0, kept);
      double paid = BestEvents.pay(programs, before, change);
      int free = kept == 0 ? 0 : best.get(kept - 1).firstStep() + best.get(kept - 1).steps();
      for (int index = 0; index < programs.size(); index++) {
        ProgramData program = programs.get(index);
        for (int first = free; first < change.length; first++) {
          double pay = paid;
          for (int step = first;
              step < change.length
                  && pay < least
                  && BestEvents.allows(program, base, day, change, step);
              step++) {
            pay -= program.rate() * change[step];
            if (step - first + 1 >= program.minSteps() && pay >= need && pay < least) {
              least = pay;
              cheapest =
                  Stream.concat(
                          before.stream(), Stream.of(new Event(index, first, step - first + 1)))
                      .toList();
            }
          }
        }
      }
    }
    return cheapest;
  }
}
