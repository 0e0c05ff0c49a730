package org.gridwright.planning.internal.formulation;

import java.util.function.Function;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Series;

/** The DSO's income from its customers (5–7), and present values. */
public final class Money {
  private Money() {}

  /** Returns the present value of one kW for one step of a day, at a price of 1. */
  public static double worth(Problem problem, int day) {
    return problem.timeline().days().get(day).worth();
  }

  /**
   * Returns what a kWh more for an aggregator costs the DSO, supply aside: it is sold, and earns no
   * incentive.
   */
  public static Bill costOfChange(AggregatorData aggregator, int day) {
    double[] cost = new double[aggregator.tariff().day(day).length];
    aggregator.tariff().addTo(cost, day, -1);
    aggregator.incentive().addTo(cost, day, -1);
    return Bill.onChange(cost);
  }

  /** Returns by step what a kWh from the grid adds to the objective: its tariff and its carbon. */
  public static double[] purchasePrice(Problem problem, int day) {
    double[] price = problem.dso().gridTariff().day(day);
    problem.dso().gridEmissions().addTo(price, day, problem.policy().carbonPrice() / 1000);
    return price;
  }

  /** Returns the sales if no load moves. */
  public static double baseSales(Problem problem) {
    return sales(problem, AggregatorData::tariff, ConsumerData::tariff);
  }

  /** Returns the net income with no generation, response or substitution (10). */
  public static double originalNetIncome(Problem problem) {
    double income = sales(problem, AggregatorData::originalTariff, ConsumerData::originalTariff);
    double[] peaks = new double[problem.timeline().months()];
    for (int day = 0; day < problem.timeline().days().size(); day++) {
      double[] demand = problem.baseDemand(day);
      income -= worth(problem, day) * problem.dso().originalGridTariff().dot(day, demand);
      int month = problem.timeline().days().get(day).month();
      peaks[month] = Math.max(peaks[month], Vectors.max(demand));
    }
    for (int month = 0; month < peaks.length; month++) {
      income -= PeakCharge.price(problem, month) * peaks[month];
    }
    return income;
  }

  static double bill(Problem problem, Series tariff, Series load, int day) {
    return worth(problem, day) * tariff.dot(day, load.day(day));
  }

  private static double sales(
      Problem problem,
      Function<AggregatorData, Series> wholesale,
      Function<ConsumerData, Series> direct) {
    double sales = 0;
    for (int day = 0; day < problem.timeline().days().size(); day++) {
      for (AggregatorData aggregator : problem.aggregators()) {
        sales += bill(problem, wholesale.apply(aggregator), aggregator.base(), day);
      }
      for (ConsumerData consumer : problem.largeConsumers()) {
        sales += consumer.count() * bill(problem, direct.apply(consumer), consumer.base(), day);
      }
    }
    return sales;
  }
}
