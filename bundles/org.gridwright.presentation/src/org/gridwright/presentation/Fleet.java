package org.gridwright.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;

/** What a plan builds, and what its assets yield and cost. Figures are expected over weathers. */
public final class Fleet {
  private enum Sum {
    INVESTMENT,
    UPKEEP,
    GENERATED_KWH,
    DISCOUNTED_KWH
  }

  private final Problem problem;
  private final Timeline timeline;
  private final List<List<Order>> orders = new ArrayList<>();
  private final List<AssetData> assets;
  private final Batteries batteries;
  private final List<MonthlySums<Sum>> byAsset = new ArrayList<>();

  Fleet(Problem problem, Plan plan, Batteries batteries) {
    this.problem = problem;
    this.batteries = batteries;
    timeline = problem.timeline();
    assets = problem.assets();
    assets.forEach(asset -> orders.add(new ArrayList<>()));
    plan.orders().forEach(order -> orders.get(order.unit()).add(order));
    assets.forEach(asset -> byAsset.add(count(asset)));
  }

  /** Returns an asset's orders: at most one, unless they differ by weather. */
  public List<Order> orders(AssetData asset) {
    return List.copyOf(orders.get(asset.index()));
  }

  /** Returns a unit's orders. */
  public List<Order> orders(UnitData unit) {
    return orders((AssetData) unit);
  }

  /** Returns what an order is for. */
  public AssetData asset(Order order) {
    return assets.get(order.unit());
  }

  /** Returns what an order costs in its own month, without discount or salvage. */
  public double price(Order order) {
    AssetData asset = asset(order);
    return asset.capacityKw()
        * asset.capitalCostPerKw()
        * Math.pow(1 - asset.costDecline(), order.month() / 12.0);
  }

  /**
   * Returns the share of an order's price that is left at the end of the horizon, not discounted.
   */
  public double salvage(Order order) {
    double used = timeline.months() - order.month() - asset(order).leadMonths();
    return price(order) * Math.max(0, 1 - used / asset(order).lifeMonths());
  }

  /** Returns the probability of an order, which is 1 unless it depends on the weather. */
  public double probability(Order order) {
    return order.weather() == Order.EVERY_WEATHER
        ? 1
        : problem.weathers().get(order.weather()).probability();
  }

  /** Returns a unit's capacity in service in a month. */
  public double inServiceKw(UnitData unit, int month) {
    return inServiceKw((AssetData) unit, month);
  }

  /** Returns any asset's capacity in service in a month. */
  public double inServiceKw(AssetData asset, int month) {
    double kw = 0;
    for (int weather = 0; weather < problem.weathers().size(); weather++) {
      kw += expectedKw(asset, weather, month);
    }
    return kw;
  }

  /** Returns some units' capacity in service in a month. */
  public double inServiceKw(List<UnitData> someUnits, int month) {
    return someUnits.stream().mapToDouble(unit -> inServiceKw(unit, month)).sum();
  }

  /** Returns the most that a site could have in service: all its units, within its limit. */
  public double potentialKw(SiteData site) {
    return Math.min(
        site.maxCapacityKw(), site.units().stream().mapToDouble(UnitData::capacityKw).sum());
  }

  /** Returns some units' output in kW in each step of a typical day, before curtailment. */
  public double[] output(List<UnitData> someUnits, int day) {
    double[] output = new double[timeline.steps()];
    int month = timeline.days().get(day).month();
    for (UnitData unit : someUnits) {
      for (int weather = 0; weather < problem.weathers().size(); weather++) {
        unit.outputs().get(weather).addTo(output, day, expectedKw(unit, weather, month));
      }
    }
    return output;
  }

  /** Returns the energy that some units generate, before curtailment. */
  public double generatedKwh(List<UnitData> someUnits, Period period) {
    return total(someUnits, Sum.GENERATED_KWH, period);
  }

  /** Returns the present value of some units' orders less salvage, counted when they are made. */
  public double investment(List<UnitData> someUnits, Period period) {
    return total(someUnits, Sum.INVESTMENT, period);
  }

  /** Returns the present value of some units' operation and maintenance. */
  public double upkeep(List<UnitData> someUnits, Period period) {
    return total(someUnits, Sum.UPKEEP, period);
  }

  /** Returns the present value of an asset's orders less salvage, counted when they are made. */
  public double investment(AssetData asset, Period period) {
    return total(List.of(asset), Sum.INVESTMENT, period);
  }

  /** Returns the present value of an asset's operation and maintenance, with a battery's wear. */
  public double upkeep(AssetData asset, Period period) {
    return total(List.of(asset), Sum.UPKEEP, period);
  }

  /**
   * Returns a unit's levelised cost of energy: its investment and O&amp;M over its output before
   * curtailment, all discounted. It is not a number if there is no output.
   */
  public double levelisedCost(UnitData unit) {
    double kwh = total(List.of(unit), Sum.DISCOUNTED_KWH, Period.HORIZON);
    return kwh > 0
        ? (investment(unit, Period.HORIZON) + upkeep(unit, Period.HORIZON)) / kwh
        : Double.NaN;
  }

  /**
   * Returns how often in a year of service a battery gives all that it can store. It is not a
   * number if the battery is never in service.
   */
  public double cyclesPerYear(BatteryData battery) {
    double kwMonths =
        IntStream.range(0, timeline.months())
            .mapToDouble(month -> inServiceKw(battery, month))
            .sum();
    double drawn =
        batteries.dischargedKwh(List.of(battery), Period.HORIZON) / Math.sqrt(battery.efficiency());
    return kwMonths > 0 ? drawn / (battery.hours() * kwMonths / 12) : Double.NaN;
  }

  private MonthlySums<Sum> count(AssetData asset) {
    MonthlySums<Sum> sums = new MonthlySums<>(Sum.class, timeline.months());
    for (Order order : orders.get(asset.index())) {
      double paid = price(order) * timeline.discount(order.month());
      double left = salvage(order) * timeline.discount(timeline.months());
      sums.add(Sum.INVESTMENT, order.month(), probability(order) * (paid - left));
    }
    for (int month = 0; month < timeline.months(); month++) {
      Period period = Period.month(month);
      double upkeep = inServiceKw(asset, month) * asset.upkeepPerKwYear() / 12;
      if (asset instanceof BatteryData battery) {
        upkeep += battery.wearCost() * batteries.dischargedKwh(List.of(battery), period);
      } else if (asset instanceof UnitData unit) {
        double kwh = period.kwh(timeline, day -> output(List.of(unit), day));
        sums.add(Sum.GENERATED_KWH, month, kwh);
        sums.add(Sum.DISCOUNTED_KWH, month, kwh * timeline.discount(month));
      }
      sums.add(Sum.UPKEEP, month, upkeep * timeline.discount(month));
    }
    return sums;
  }

  private double expectedKw(AssetData asset, int weather, int month) {
    boolean inService = !asset.candidate() && month < asset.lifeMonths();
    for (Order order : orders.get(asset.index())) {
      int age = month - order.month() - asset.leadMonths();
      inService |= order.holdsIn(weather) && age >= 0 && age < asset.lifeMonths();
    }
    return inService ? asset.capacityKw() * problem.weathers().get(weather).probability() : 0;
  }

  private double total(List<? extends AssetData> some, Sum key, Period period) {
    return some.stream().mapToDouble(asset -> byAsset.get(asset.index()).get(key, period)).sum();
  }
}
