package org.gridwright.planning.internal.formulation;

import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;

/**
 * Each consumer saves what it was promised (41): spending ≤ S₀ − β|S₀|, over the horizon or on each
 * day. As a row: change of bill + discomfort − pay ≤ allowance.
 */
public final class ConsumerPromise {
  private ConsumerPromise() {}

  /** Returns how many consecutive days one promise covers. */
  public static int daysCovered(Problem problem) {
    return problem.policy().savingEveryDay() ? 1 : problem.timeline().days().size();
  }

  /**
   * Returns by how much a response may raise one member's spending over the days of one promise.
   */
  public static double allowance(Problem problem, ConsumerData consumer, int firstDay) {
    double relief = 0;
    for (int day = firstDay; day < firstDay + daysCovered(problem); day++) {
      double before = Money.bill(problem, consumer.originalTariff(), consumer.base(), day);
      relief += before - Money.bill(problem, consumer.tariff(), consumer.base(), day);
    }
    return relief
        - problem.policy().consumerSaving() * Math.abs(original(problem, consumer, firstDay));
  }

  /** Returns one member's S₀ over the days of one promise. */
  public static double original(Problem problem, ConsumerData consumer, int firstDay) {
    double original = 0;
    for (int day = firstDay; day < firstDay + daysCovered(problem); day++) {
      original += Money.bill(problem, consumer.originalTariff(), consumer.base(), day);
    }
    return original;
  }

  /**
   * Returns what a day adds to one member's spending: bill (23), discomfort (24), less pay (25).
   */
  public static Bill spending(ConsumerData consumer, int day) {
    return new Bill(consumer.tariff().day(day), consumer.discomfort().day(day), -1);
  }

  /** Returns what a schedule leaves of the allowance of a daily promise. */
  public static double spare(Problem problem, ConsumerData consumer, int day, Schedule schedule) {
    List<ProgramData> programs = problem.aggregators().get(consumer.aggregator()).programs();
    double more =
        spending(consumer, day)
            .during(schedule.events(), programs)
            .of(schedule.totalChange(problem.timeline().steps()), 0);
    return allowance(problem, consumer, day) - Money.worth(problem, day) * more;
  }

  /** Gives a multiple of what one member's days add to its spending in the period from a day. */
  public static void spending(
      Problem problem, ConsumerDay[] days, int first, double times, Terms to) {
    for (int day = first; day < first + daysCovered(problem); day++) {
      days[day].give(spending(days[day].consumer(), day), times * Money.worth(problem, day), to);
    }
  }

  static void add(LinearModel model, Problem problem, ConsumerData consumer, ConsumerDay[] days) {
    int covered = daysCovered(problem);
    for (int first = 0; first < days.length; first += covered) {
      Object owner =
          problem.policy().savingEveryDay()
              ? Owner.of(consumer.name(), problem.timeline(), first)
              : consumer.name();
      LinearModel.Row row = model.addRow("consumer_promise", owner, LinearModel.NO_INDEX);
      spending(problem, days, first, 1, row);
      row.atMost(allowance(problem, consumer, first));
    }
  }
}
