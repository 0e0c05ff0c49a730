package org.gridwright.presentation;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;

/** What a plan builds, and what its units yield and cost. Figures are expected over weathers. */
public final class Fleet {
  private enum Sum {
    INVESTMENT,
    UPKEEP,
    GENERATED_KWH
  }

  private final Problem problem;
  private final Timeline timeline;
  private final List<List<Order>> orders = new ArrayList<>();
  private final List<MonthlySums<Sum>> units = new ArrayList<>();

  Fleet(Problem problem, Plan plan) {
    this.problem = problem;
    timeline = problem.timeline();
    problem.units().forEach(unit -> orders.add(new ArrayList<>()));
    plan.orders().forEach(order -> orders.get(order.unit()).add(order));
    problem.units().forEach(unit -> units.add(count(unit)));
  }

  /** Returns a unit's orders: at most one, unless they differ by weather. */
  public List<Order> orders(UnitData unit) {
    return List.copyOf(orders.get(unit.index()));
  }

  /** Returns what an order costs in its own month, without discount or salvage. */
  public double price(Order order) {
    UnitData unit = problem.units().get(order.unit());
    return unit.capacityKw()
        * unit.capitalCostPerKw()
        * Math.pow(1 - unit.costDecline(), order.month() / 12.0);
  }

  /**
   * Returns the share of an order's price that is left at the end of the horizon, not discounted.
   */
  public double salvage(Order order) {
    UnitData unit = problem.units().get(order.unit());
    double used = timeline.months() - order.month() - unit.leadMonths();
    return price(order) * Math.max(0, 1 - used / unit.lifeMonths());
  }

  /** Returns the probability of an order, which is 1 unless it depends on the weather. */
  public double probability(Order order) {
    return order.weather() == Order.EVERY_WEATHER
        ? 1
        : problem.weathers().get(order.weather()).probability();
  }

  /** Returns a unit's capacity in service in a month. */
  public double inServiceKw(UnitData unit, int month) {
    double kw = 0;
    for (int weather = 0; weather < problem.weathers().size(); weather++) {
      kw += expectedKw(unit, weather, month);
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

  /** Returns the present value of some units' upkeep. */
  public double upkeep(List<UnitData> someUnits, Period period) {
    return total(someUnits, Sum.UPKEEP, period);
  }

  private MonthlySums<Sum> count(UnitData unit) {
    MonthlySums<Sum> sums = new MonthlySums<>(Sum.class, timeline.months());
    for (Order order : orders.get(unit.index())) {
      double paid = price(order) * timeline.discount(order.month());
      double left = salvage(order) * timeline.discount(timeline.months());
      sums.add(Sum.INVESTMENT, order.month(), probability(order) * (paid - left));
    }
    for (int month = 0; month < timeline.months(); month++) {
      double upkeep = inServiceKw(unit, month) * unit.upkeepPerKwYear() / 12;
      sums.add(Sum.UPKEEP, month, upkeep * timeline.discount(month));
    }
    for (int d = 0; d < timeline.days().size(); d++) {
      Timeline.Day day = timeline.days().get(d);
      for (double kw : output(List.of(unit), d)) {
        sums.add(Sum.GENERATED_KWH, day.month(), kw * day.count() * timeline.stepHours());
      }
    }
    return sums;
  }

  private double expectedKw(UnitData unit, int weather, int month) {
    boolean inService = !unit.candidate() && month < unit.lifeMonths();
    for (Order order : orders.get(unit.index())) {
      int age = month - order.month() - unit.leadMonths();
      inService |= order.holdsIn(weather) && age >= 0 && age < unit.lifeMonths();
    }
    return inService ? unit.capacityKw() * problem.weathers().get(weather).probability() : 0;
  }

  private double total(List<UnitData> someUnits, Sum key, Period period) {
    return someUnits.stream().mapToDouble(unit -> units.get(unit.index()).get(key, period)).sum();
  }
}
