package org.gridwright.planning.internal.price;

import java.util.Arrays;
import java.util.List;
import org.gridwright.planning.internal.formulation.Likeness;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/** What consumers do when they follow their tariffs alone (the paper's section 5.4). */
public final class PriceResponse {

  /** This many unlike days of a consumer are solved in turn, each from the one before. */
  private static final int RUN = 12;

  private PriceResponse() {}

  /** Returns every consumer's own best schedule, by consumer and day. */
  public static Schedule[][] schedules(Search search, Workers workers) {
    search.enter("Finding the consumers' response");
    Problem problem = search.problem();
    Schedule[][] schedules =
        new Schedule[problem.consumers().size()][problem.timeline().days().size()];
    List<OwnChoice> choices = workers.scratch(() -> new OwnChoice(problem, search::checkpoint));
    int[][] families = Likeness.families(problem.timeline());
    int runs = (families.length + RUN - 1) / RUN;
    workers.forEach(
        schedules.length * runs,
        (worker, task) -> {
          ConsumerData consumer = problem.consumers().get(task / runs);
          OwnChoice choice = choices.get(worker);
          choice.forget();
          int first = RUN * (task % runs);
          for (int family = first; family < Math.min(families.length, first + RUN); family++) {
            search.checkpoint();
            schedule(choice, consumer, families[family], schedules[consumer.index()]);
          }
        });
    return schedules;
  }

  private static void schedule(
      OwnChoice choice, ConsumerData consumer, int[] family, Schedule[] days) {
    int solved = -1;
    for (int day : family) {
      // A year later, a day is mostly the same but for growth, and then so is its best schedule.
      double growth =
          solved >= 0 && Likeness.pricesAlike(consumer, solved, day)
              ? Likeness.loadGrowth(consumer, solved, day)
              : Double.NaN;
      if (Double.isNaN(growth)) {
        solved = day;
        days[day] = choice.schedule(consumer, day);
      } else {
        days[day] = scaled(days[solved], growth);
      }
    }
  }

  private static Schedule scaled(Schedule schedule, double factor) {
    double[][] changes = schedule.changes().clone();
    for (int load = 0; load < changes.length; load++) {
      double[] change = changes[load];
      if (change != null) {
        changes[load] = new double[change.length];
        Arrays.setAll(changes[load], step -> factor * change[step]);
      }
    }
    return new Schedule(changes, List.of());
  }
}
