package org.gridwright.planning.internal.audit;

import static org.gridwright.planning.internal.audit.Faults.exceeds;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.DsoData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;

/** Each weather's balance and flows (30), and what supply costs, expected over the weathers. */
final class SupplyAudit {
  final double[] grid;
  final double[] investment;
  final double[] upkeep;

  /** By weather. */
  final OrderAudit[] orders;

  double emissionsTonnes;
  double carbonCost;

  private final Problem problem;
  private final Timeline timeline;
  private final DsoData dso;
  private final Faults faults;
  private final double[] losses;
  private final NetworkAudit network;

  /** Takes the demand by day, by place as in {@link BusFlows}, and by step. */
  SupplyAudit(Problem problem, Plan plan, double[][][] demand, Faults faults) {
    this.problem = problem;
    this.timeline = problem.timeline();
    this.dso = problem.dso();
    this.faults = faults;
    grid = new double[timeline.months()];
    investment = new double[timeline.months()];
    upkeep = new double[timeline.months()];
    losses = new double[problem.weathers().size()];
    orders = new OrderAudit[losses.length];
    network = new NetworkAudit(problem);
    for (int weather = 0; weather < losses.length; weather++) {
      orders[weather] =
          weather == 0 || problem.risk().investPerWeather()
              ? new OrderAudit(problem, plan.orders(), weather, faults).checkLimits()
              : orders[0];
      bookAssets(orders[weather], probability(weather));
      for (int day = 0; day < demand.length; day++) {
        Dispatch dispatch = plan.supply()[weather][day];
        if (faults.wanted) {
          checkDay(weather, day, dispatch, demand[day]);
        }
        bookDay(weather, day, dispatch);
      }
      Dispatch[] days = plan.supply()[weather];
      Curves.add(grid, probability(weather), peakCharges(problem, day -> days[day].bought()));
    }
  }

  /** Returns the start of a fault's sentence, which names the weather if the study has any. */
  static String where(Problem problem, int weather) {
    String name = problem.weathers().get(weather).name();
    return name.isEmpty() ? "" : "Weather " + name + ", ";
  }

  /** Returns by month the present value of the charge on the highest of some purchases. */
  static double[] peakCharges(Problem problem, IntFunction<double[]> bought) {
    Timeline timeline = problem.timeline();
    double[] charges = new double[timeline.months()];
    for (int day = 0; problem.dso().peakCharge() > 0 && day < timeline.days().size(); day++) {
      int month = timeline.days().get(day).month();
      charges[month] =
          Math.max(
              charges[month],
              timeline.discount(month)
                  * problem.dso().peakCharge()
                  * Curves.highest(bought.apply(day)));
    }
    return charges;
  }

  /** Returns the expected kW that are ordered of some assets. */
  double orderedKw(List<? extends AssetData> assets) {
    double kw = 0;
    for (int weather = 0; weather < orders.length; weather++) {
      for (AssetData asset : assets) {
        kw += orders[weather].isOrdered(asset) ? probability(weather) * asset.capacityKw() : 0;
      }
    }
    return kw;
  }

  double expectedLoss() {
    return IntStream.range(0, losses.length).mapToDouble(w -> probability(w) * losses[w]).sum();
  }

  /** The least of η + E[max(loss − η, 0)] / (1 − σ), which is reached at one of the losses. */
  double cvar() {
    List<Integer> worstFirst =
        IntStream.range(0, losses.length)
            .boxed()
            .sorted(Comparator.comparingDouble(weather -> -losses[weather]))
            .toList();
    double least = Double.POSITIVE_INFINITY;
    double worseShare = 0;
    double worseLoss = 0;
    for (int weather : worstFirst) {
      double excess = worseLoss - worseShare * losses[weather];
      least = Math.min(least, losses[weather] + excess / (1 - problem.risk().confidence()));
      worseShare += probability(weather);
      worseLoss += probability(weather) * losses[weather];
    }
    return least;
  }

  private double probability(int weather) {
    return problem.weathers().get(weather).probability();
  }

  private void bookAssets(OrderAudit ordered, double probability) {
    for (AssetData asset : problem.assets()) {
      if (ordered.isOrdered(asset)) {
        investment[ordered.orderMonth(asset)] += probability * ordered.investment(asset);
      }
      double monthly = asset.capacityKw() * asset.upkeepPerKwYear() / 12;
      for (int month = 0; month < timeline.months(); month++) {
        if (ordered.isInService(asset, month)) {
          upkeep[month] += probability * monthly * timeline.discount(month);
        }
      }
    }
  }

  double[] generation(int weather, int day) {
    double[] kw = new double[timeline.steps()];
    for (UnitData unit : problem.units()) {
      if (orders[weather].isInService(unit, timeline.days().get(day).month())) {
        unit.outputs().get(weather).addTo(kw, day, unit.capacityKw());
      }
    }
    return kw;
  }

  private void checkDay(int weather, int day, Dispatch flows, double[][] demand) {
    BiConsumer<Integer, String> report =
        (step, fault) -> {
          if (fault != null) {
            faults.add("%s%s: %s.", where(problem, weather), faults.when(day, step), fault);
          }
        };
    BusFlows at = new BusFlows(problem, orders[weather], flows, demand, weather, day);
    for (int step = 0; step < timeline.steps(); step++) {
      report.accept(step, faultIn(flows, at, step));
    }
    for (int i = 0; i < flows.batteries().size(); i++) {
      BatteryData battery = problem.batteries().get(i);
      double kw = orders[weather].kw(battery, timeline.days().get(day).month());
      String fault = null;
      for (int step = 0; fault == null && step < timeline.steps(); step++) {
        fault = BatteryAudit.faultIn(battery, kw, flows.batteries().get(i), step);
        report.accept(step, fault == null ? null : battery.name() + " " + fault);
      }
    }
    network.check(at, report);
  }

  private String faultIn(Dispatch flows, BusFlows at, int step) {
    double bought = flows.bought()[step];
    double sold = flows.sold()[step];
    double curtailed = flows.curtailed()[step];
    double shed = flows.shed()[step];
    double made = BusFlows.total(at.made, step);
    double size = BusFlows.total(at.demand, step) + made + BusFlows.total(at.charge, step);
    if (exceeds(Math.abs(bought - sold - BusFlows.total(at.drawn, step)), 0, size)) {
      return "supply does not balance demand";
    } else if (exceeds(-Math.min(Math.min(bought, sold), Math.min(curtailed, shed)), 0, size)) {
      return "a flow is negative";
    } else if (exceeds(bought, dso.importLimitKw(), size)) {
      return "more is bought than the import limit allows";
    } else if (exceeds(sold, dso.exportLimitKw(), size)) {
      return "more is sold than the export limit allows";
    } else if (exceeds(sold + curtailed, made + BusFlows.total(at.discharge, step), size)) {
      return "more is sold and curtailed than is generated";
    } else if (!problem.mayShed() && exceeds(shed, 0, size)) {
      return "load is shed, although there is no import limit";
    }
    for (int place = 0; place < at.demand.length; place++) {
      double cut = at.curtailed[place][step];
      double unmet = at.shed[place][step];
      String fault =
          exceeds(-Math.min(cut, unmet), 0, size)
              ? "a flow is negative"
              : exceeds(cut, at.made[place][step], size)
                  ? "more is curtailed than is generated"
                  : exceeds(unmet, at.demand[place][step], size)
                      ? "more is shed than is demanded"
                      : null;
      if (fault != null) {
        return fault
            + " at "
            + (place == 0 ? "the grid connection" : problem.buses().get(place - 1).name());
      }
    }
    return null;
  }

  private void bookDay(int weather, int day, Dispatch flows) {
    Timeline.Day weight = timeline.days().get(day);
    double bill =
        dso.gridTariff().dot(day, flows.bought()) - dso.exportTariff().dot(day, flows.sold());
    grid[weight.month()] += probability(weather) * weight.worth() * bill;
    for (int i = 0; i < flows.batteries().size(); i++) {
      upkeep[weight.month()] +=
          probability(weather)
              * weight.worth()
              * problem.batteries().get(i).wearCost()
              * Curves.sum(flows.batteries().get(i).discharge());
    }
    double tonnesAnHour =
        probability(weather) * dso.gridEmissions().dot(day, flows.bought()) / 1000;
    emissionsTonnes += weight.count() * timeline.stepHours() * tonnesAnHour;
    carbonCost += weight.worth() * problem.policy().carbonPrice() * tonnesAnHour;
    losses[weather] +=
        weight.worth()
            * (dso.curtailmentCost() * Curves.sum(flows.curtailed())
                + dso.sheddingCost() * Curves.sum(flows.shed()));
  }
}
