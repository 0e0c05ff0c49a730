package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.LinearModel;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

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

  /** Returns a day's change of bill plus its discomfort, for a known change by step. */
  public static double burden(ConsumerData consumer, int day, double[] change) {
    double burden = 0;
    for (int step = 0; step < change.length; step++) {
      burden +=
          consumer.tariff().at(day, step) * change[step]
              + consumer.discomfort().at(day, step) * Math.abs(change[step]);
    }
    return burden;
  }

  static void add(LinearModel model, Problem problem, ConsumerData consumer, ConsumerDay[] days) {
    int covered = daysCovered(problem);
    for (int first = 0; first < days.length; first += covered) {
      Object owner =
          problem.policy().savingEveryDay()
              ? Owner.of(consumer.name(), problem.timeline(), first)
              : consumer.name();
      LinearModel.Row row = model.addRow("consumer_promise", owner, LinearModel.NO_INDEX);
      for (int day = first; day < first + covered; day++) {
        double worth = Money.worth(problem, day);
        days[day].bill(worth, row);
        days[day].discomfort(worth, row);
        days[day].pay(-worth, row);
      }
      row.atMost(allowance(problem, consumer, first));
    }
  }
}
