package org.gridwright.presentation.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Fleet;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;

/**
 * What a plan adds to the DSO's cash against the base case: not discounted, and expected over the
 * weathers. Money paid out is negative.
 *
 * @param months one for each month of the horizon, and then one for its end, with the salvage
 */
public record CashFlow(Timeline timeline, List<CashFlow.Row> months) {
  /** The flows of some period. */
  public record Row(
      double sales, double grid, double upkeep, double incentives, double capital, double salvage) {
    static final Row NONE = new Row(0, 0, 0, 0, 0, 0);

    /** Returns all but the capital and the salvage. */
    public double operation() {
      return sales + grid + upkeep + incentives;
    }

    /** Returns their sum. */
    public double net() {
      return operation() + capital + salvage;
    }

    Row plus(Row other) {
      return new Row(
          sales + other.sales,
          grid + other.grid,
          upkeep + other.upkeep,
          incentives + other.incentives,
          capital + other.capital,
          salvage + other.salvage);
    }
  }

  /** Takes the discount out of the audit's accounts, and parts each investment in two. */
  public static CashFlow of(Results results) {
    Timeline timeline = results.problem().timeline();
    Fleet fleet = results.fleet();
    double[] capital = new double[timeline.months()];
    double salvage = 0;
    for (Order order : results.solution().plan().orders()) {
      capital[order.month()] -= fleet.probability(order) * fleet.price(order);
      salvage += fleet.probability(order) * fleet.salvage(order);
    }
    List<Row> months = new ArrayList<>();
    for (int month = 0; month < timeline.months(); month++) {
      Accounts sums = results.accounts(Period.month(month));
      double discount = timeline.discount(month);
      months.add(
          new Row(
              change(sums.originalSales(), sums.sales()) / discount,
              change(sums.grid(), sums.originalGrid()) / discount,
              -sums.upkeep() / discount,
              -sums.incentives() / discount,
              capital[month],
              0));
    }
    months.add(new Row(0, 0, 0, 0, 0, salvage));
    return new CashFlow(timeline, List.copyOf(months));
  }

  /** What is left of two equal sums by rounding would stand in a workbook as −0. */
  private static double change(double from, double to) {
    return Math.abs(to - from) < 1e-11 * Math.abs(from) ? 0 : to - from;
  }

  /** Returns the flows by calendar year. The salvage falls in the last. */
  public SortedMap<Integer, Row> years() {
    SortedMap<Integer, Row> years = new TreeMap<>();
    for (int month = 0; month < months.size(); month++) {
      int year = timeline.yearMonth(Math.min(month, timeline.months() - 1)).getYear();
      years.merge(year, months.get(month), Row::plus);
    }
    return years;
  }

  /** Returns the flows of the whole horizon. */
  public Row total() {
    return months.stream().reduce(Row.NONE, Row::plus);
  }

  /** Returns what an investor makes of these flows. */
  public Appraisal appraisal() {
    return new Appraisal(timeline, months.stream().mapToDouble(Row::net).toArray());
  }
}
