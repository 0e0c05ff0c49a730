package org.gridwright.planning.internal.audit;

import static org.gridwright.planning.internal.audit.Faults.exceeds;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.Timeline;

/** The orders that hold in one weather: their months, the sites' limits and the budget. */
final class OrderAudit {
  private static final int NEVER = Integer.MIN_VALUE;

  private final List<AssetData> assets;
  private final Problem problem;
  private final Timeline timeline;
  private final String where;
  private final Faults faults;

  /** The month of each asset's order; an existing one has month 0. */
  private final int[] ordered;

  OrderAudit(Problem problem, List<Order> orders, int weather, Faults faults) {
    this.problem = problem;
    assets = problem.assets();
    this.timeline = problem.timeline();
    this.where = problem.risk().investPerWeather() ? SupplyAudit.where(problem, weather) : "";
    this.faults = faults;
    ordered = assets.stream().mapToInt(asset -> asset.candidate() ? NEVER : 0).toArray();
    for (Order order : orders) {
      if (order.weather() != Order.EVERY_WEATHER && !problem.risk().investPerWeather()) {
        faults.add("%s: its order depends on the weather.", asset(order).name());
      } else if (order.holdsIn(weather)) {
        enter(order);
      }
    }
  }

  /** Checks the limits that tie orders together. */
  OrderAudit checkLimits() {
    problem.sites().forEach(this::checkSite);
    checkBudget();
    return this;
  }

  boolean isOrdered(AssetData asset) {
    return asset.candidate() && ordered[asset.index()] != NEVER;
  }

  int orderMonth(AssetData asset) {
    return ordered[asset.index()];
  }

  boolean isInService(AssetData asset, int month) {
    long age = (long) month - orderMonth(asset) - asset.leadMonths();
    return orderMonth(asset) != NEVER && age >= 0 && age < asset.lifeMonths();
  }

  double kw(AssetData asset, int month) {
    return isInService(asset, month) ? asset.capacityKw() : 0;
  }

  /** Returns the present value of an ordered asset's price, less its salvage. */
  double investment(AssetData asset) {
    int month = orderMonth(asset);
    double served = timeline.months() - month - asset.leadMonths();
    double left = Math.max(0, Math.min(1, 1 - served / asset.lifeMonths()));
    return price(asset) * (timeline.discount(month) - left * timeline.discount(timeline.months()));
  }

  private double price(AssetData asset) {
    double decline = Math.pow(1 - asset.costDecline(), orderMonth(asset) / 12.0);
    return asset.capacityKw() * asset.capitalCostPerKw() * decline;
  }

  private AssetData asset(Order order) {
    return assets.get(order.unit());
  }

  private void enter(Order order) {
    AssetData asset = asset(order);
    int month = order.month();
    if (isOrdered(asset)) {
      faults.add("%s%s: is ordered twice.", where, asset.name());
      return;
    }
    if (!asset.candidate() || month < asset.firstOrder() || month > asset.lastOrder()) {
      faults.add("%s%s: cannot be ordered in %s.", where, asset.name(), timeline.yearMonth(month));
    }
    if (asset.candidate() && month >= 0 && month < timeline.months()) {
      ordered[asset.index()] = month;
    }
  }

  private void checkSite(SiteData site) {
    for (int month = 0; month < timeline.months(); month++) {
      double kw = 0;
      for (AssetData asset : site.units()) {
        kw += kw(asset, month);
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
    for (AssetData asset : assets) {
      if (isOrdered(asset)) {
        spent.merge(timeline.yearMonth(orderMonth(asset)).getYear(), price(asset), Double::sum);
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
