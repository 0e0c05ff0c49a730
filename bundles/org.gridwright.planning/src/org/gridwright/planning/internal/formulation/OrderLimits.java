package org.gridwright.planning.internal.formulation;

import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;

/**
 * What holds orders back: a site's capacity, the interval between its orders, and the yearly
 * budget.
 */
final class OrderLimits {
  private OrderLimits() {}

  /** The capacity in service, existing units too, stays within the site's limit in every month. */
  static void addSiteCapacity(
      LinearModel model,
      Object owner,
      Timeline timeline,
      SiteData site,
      List<Candidate> candidates) {
    double all = site.units().stream().mapToDouble(UnitData::capacityKw).sum();
    for (int month = 0; all > site.maxCapacityKw() && month < timeline.months(); month++) {
      double room = site.maxCapacityKw();
      for (UnitData unit : site.units()) {
        room -= Capacity.existingKw(unit, month);
      }
      LinearModel.Row row =
          model.addRow(
              "site_capacity", new Owner(owner, timeline.yearMonth(month)), LinearModel.NO_INDEX);
      for (Candidate candidate : candidates) {
        candidate.capacity(month, 1, row);
      }
      row.atMost(Math.max(0, room));
    }
  }

  /** Any run of months as long as the site's interval holds at most one order. */
  static void addOrderInterval(
      LinearModel model,
      Object owner,
      Timeline timeline,
      SiteData site,
      List<Candidate> candidates) {
    int interval = Math.min(site.minIntervalMonths(), timeline.months());
    for (int first = 0;
        interval > 0 && candidates.size() > 1 && first + interval <= timeline.months();
        first++) {
      LinearModel.Row row =
          model.addRow(
              "order_interval", new Owner(owner, timeline.yearMonth(first)), LinearModel.NO_INDEX);
      for (Candidate candidate : candidates) {
        candidate.orderedIn(first, first + interval - 1, 1, row);
      }
      row.atMost(1);
    }
  }

  /** The prices of one calendar year's orders add up to at most the budget. */
  static void addBudget(
      LinearModel model,
      Object owner,
      Timeline timeline,
      double budget,
      List<Candidate> candidates) {
    int month = 0;
    while (Double.isFinite(budget) && month < timeline.months()) {
      int year = timeline.yearMonth(month).getYear();
      LinearModel.Row row = model.addRow("annual_budget", owner, year);
      for (; month < timeline.months() && timeline.yearMonth(month).getYear() == year; month++) {
        for (Candidate candidate : candidates) {
          candidate.orderedIn(month, month, candidate.price(month), row);
        }
      }
      row.atMost(budget);
    }
  }
}
