package org.gridwright.planning.internal.audit;

import static org.gridwright.planning.internal.audit.Faults.exceeds;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;

/** The orders that hold in one weather: their months, the sites' limits and the budget. */
final class OrderAudit {
  private static final int NEVER = Integer.MIN_VALUE;

  private final Problem problem;
  private final Timeline timeline;
  private final String where;
  private final Faults faults;

  /** The month of each unit's order; an existing unit has month 0. */
  private final int[] ordered;

  OrderAudit(Problem problem, List<Order> orders, int weather, Faults faults) {
    this.problem = problem;
    this.timeline = problem.timeline();
    this.where = problem.risk().investPerWeather() ? SupplyAudit.where(problem, weather) : "";
    this.faults = faults;
    ordered = problem.units().stream().mapToInt(unit -> unit.candidate() ? NEVER : 0).toArray();
    for (Order order : orders) {
      if (order.weather() != Order.EVERY_WEATHER && !problem.risk().investPerWeather()) {
        faults.add("%s: its order depends on the weather.", unit(order).name());
      } else if (order.holdsIn(weather)) {
        enter(order);
      }
    }
    problem.sites().forEach(this::checkSite);
    checkBudget();
  }

  boolean isOrdered(UnitData unit) {
    return unit.candidate() && ordered[unit.index()] != NEVER;
  }

  int orderMonth(UnitData unit) {
    return ordered[unit.index()];
  }

  boolean isInService(UnitData unit, int month) {
    long age = (long) month - orderMonth(unit) - unit.leadMonths();
    return orderMonth(unit) != NEVER && age >= 0 && age < unit.lifeMonths();
  }

  /** Returns the present value of an ordered unit's price, less its salvage. */
  double investment(UnitData unit) {
    int month = orderMonth(unit);
    double served = timeline.months() - month - unit.leadMonths();
    double left = Math.max(0, Math.min(1, 1 - served / unit.lifeMonths()));
    return price(unit) * (timeline.discount(month) - left * timeline.discount(timeline.months()));
  }

  private double price(UnitData unit) {
    double decline = Math.pow(1 - unit.costDecline(), orderMonth(unit) / 12.0);
    return unit.capacityKw() * unit.capitalCostPerKw() * decline;
  }

  private UnitData unit(Order order) {
    return problem.units().get(order.unit());
  }

  private void enter(Order order) {
    UnitData unit = unit(order);
    int month = order.month();
    if (isOrdered(unit)) {
      faults.add("%s%s: is ordered twice.", where, unit.name());
      return;
    }
    if (!unit.candidate() || month < unit.firstOrder() || month > unit.lastOrder()) {
      faults.add("%s%s: cannot be ordered in %s.", where, unit.name(), timeline.yearMonth(month));
    }
    if (unit.candidate() && month >= 0 && month < timeline.months()) {
      ordered[unit.index()] = month;
    }
  }

  private void checkSite(SiteData site) {
    for (int month = 0; month < timeline.months(); month++) {
      double kw = 0;
      for (UnitData unit : site.units()) {
        kw += isInService(unit, month) ? unit.capacityKw() : 0;
      }
      if (exceeds(kw, site.maxCapacityKw(), 1)) {
        faults.add(
            "%s%s, %s: %s kW are in service, above the site's limit of %s.",
            where, site.name(), timeline.yearMonth(month), kw, site.maxCapacityKw());
        break;
      }
    }
    int[] months =
        site.units().stream().filter(this::isOrdered).mapToInt(this::orderMonth).toArray();
    Arrays.sort(months);
    for (int i = 1; i < months.length; i++) {
      if (months[i] - months[i - 1] < site.minIntervalMonths()) {
        faults.add(
            "%s%s, %s: an order comes too soon after the last.",
            where, site.name(), timeline.yearMonth(months[i]));
      }
    }
  }

  private void checkBudget() {
    Map<Integer, Double> spent = new TreeMap<>();
    for (UnitData unit : problem.units()) {
      if (isOrdered(unit)) {
        spent.merge(timeline.yearMonth(orderMonth(unit)).getYear(), price(unit), Double::sum);
      }
    }
    double budget = problem.dso().annualBudget();
    spent.forEach(
        (year, money) -> {
          if (exceeds(money, budget, money)) {
            faults.add("%s%s: orders cost %s, above the budget of %s.", where, year, money, budget);
          }
        });
  }
}
