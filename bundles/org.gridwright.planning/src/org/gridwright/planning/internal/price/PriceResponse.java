package org.gridwright.planning.internal.price;

import java.util.Arrays;
import java.util.List;
import org.gridwright.planning.internal.Search;
import org.gridwright.planning.internal.Workers;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Flexibility;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Series;

/** What consumers do when they follow their tariffs alone (the paper's section 5.4). */
public final class PriceResponse {
  private static final double ALIKE = 1e-13;
  private static final int MONTHS_A_YEAR = 12;

  private PriceResponse() {}

  /** Returns every consumer's own best schedule, by consumer and day. */
  public static Schedule[][] schedules(Search search, Workers workers) {
    search.enter("Finding the consumers' response");
    Problem problem = search.problem();
    Schedule[][] schedules =
        new Schedule[problem.consumers().size()][problem.timeline().days().size()];
    List<OwnChoice> choices = workers.scratch(() -> new OwnChoice(problem, search::checkpoint));
    workers.forEach(
        schedules.length * MONTHS_A_YEAR,
        (worker, task) -> {
          ConsumerData consumer = problem.consumers().get(task / MONTHS_A_YEAR);
          Schedule[] days = schedules[consumer.index()];
          int solved = -1;
          for (int day = task % MONTHS_A_YEAR; day < days.length; day += MONTHS_A_YEAR) {
            // A year later, a day is mostly the same but for growth, and then so is its best
            // schedule.
            double growth = solved < 0 ? Double.NaN : growth(consumer, solved, day);
            if (Double.isNaN(growth)) {
              solved = day;
              days[day] = choices.get(worker).schedule(consumer, day);
            } else {
              days[day] = scaled(days[solved], growth);
            }
          }
        });
    return schedules;
  }

  /**
   * Returns the factor by which all of a consumer's sizes grow between two days with prices in
   * proportion, or NaN.
   */
  private static double growth(ConsumerData consumer, int from, int to) {
    double size = consumer.base().sum(to) / consumer.base().sum(from);
    double price = consumer.tariff().sum(to) / consumer.tariff().sum(from);
    boolean alike =
        grows(consumer.tariff(), from, to, price) && grows(consumer.discomfort(), from, to, price);
    for (LoadData load : consumer.loads()) {
      alike &= grows(load.base(), from, to, size);
      if (load.flexibility() instanceof Flexibility.Thermostatic store) {
        alike &= grows(store.bufferKwh(), from, to, size);
      }
    }
    return alike ? size : Double.NaN;
  }

  private static boolean grows(Series series, int from, int to, double factor) {
    double[] before = series.day(from);
    boolean alike = factor > 0 && Double.isFinite(factor);
    for (int step = 0; step < before.length; step++) {
      double after = series.at(to, step);
      alike &= Math.abs(after - factor * before[step]) <= ALIKE * Math.abs(after);
    }
    return alike;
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
