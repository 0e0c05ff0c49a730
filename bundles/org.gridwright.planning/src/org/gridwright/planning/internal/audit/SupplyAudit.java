package org.gridwright.planning.internal.audit;

import static org.gridwright.planning.internal.audit.Faults.exceeds;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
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

  double installedKw;

  private final Problem problem;
  private final Timeline timeline;
  private final DsoData dso;
  private final Faults faults;
  private final double[] losses;

  SupplyAudit(Problem problem, Plan plan, double[][] demand, Faults faults) {
    this.problem = problem;
    this.timeline = problem.timeline();
    this.dso = problem.dso();
    this.faults = faults;
    grid = new double[timeline.months()];
    investment = new double[timeline.months()];
    upkeep = new double[timeline.months()];
    losses = new double[problem.weathers().size()];
    orders = new OrderAudit[losses.length];
    for (int weather = 0; weather < losses.length; weather++) {
      orders[weather] =
          weather == 0 || problem.risk().investPerWeather()
              ? new OrderAudit(problem, plan.orders(), weather, faults)
              : orders[0];
      bookUnits(orders[weather], probability(weather));
      for (int day = 0; day < demand.length; day++) {
        Dispatch dispatch = plan.supply()[weather][day];
        checkDay(weather, day, dispatch, generation(weather, day), demand[day]);
        bookDay(weather, day, dispatch);
      }
    }
  }

  /** Returns the start of a fault's sentence, which names the weather if the study has any. */
  static String where(Problem problem, int weather) {
    String name = problem.weathers().get(weather).name();
    return name.isEmpty() ? "" : "Weather " + name + ", ";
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

  private void bookUnits(OrderAudit ordered, double probability) {
    for (UnitData unit : problem.units()) {
      if (ordered.isOrdered(unit)) {
        installedKw += probability * unit.capacityKw();
        investment[ordered.orderMonth(unit)] += probability * ordered.investment(unit);
      }
      double monthly = unit.capacityKw() * unit.upkeepPerKwYear() / 12;
      for (int month = 0; month < timeline.months(); month++) {
        if (ordered.isInService(unit, month)) {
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

  private void checkDay(int weather, int day, Dispatch flows, double[] made, double[] demand) {
    for (int step = 0; step < demand.length; step++) {
      String fault = faultIn(flows, step, made[step], demand[step]);
      if (fault != null) {
        faults.add("%s%s: %s.", where(problem, weather), faults.when(day, step), fault);
      }
    }
  }

  private String faultIn(Dispatch flows, int step, double made, double demand) {
    double bought = flows.bought()[step];
    double sold = flows.sold()[step];
    double curtailed = flows.curtailed()[step];
    double shed = flows.shed()[step];
    double size = demand + made;
    if (exceeds(Math.abs(made + bought - sold - curtailed + shed - demand), 0, size)) {
      return "supply does not balance demand";
    } else if (exceeds(-Math.min(Math.min(bought, sold), Math.min(curtailed, shed)), 0, size)) {
      return "a flow is negative";
    } else if (exceeds(bought, dso.importLimitKw(), size)) {
      return "more is bought than the import limit allows";
    } else if (exceeds(sold, dso.exportLimitKw(), size)) {
      return "more is sold than the export limit allows";
    } else if (exceeds(sold + curtailed, made, size)) {
      return "more is sold and curtailed than is generated";
    } else if (Double.isInfinite(dso.importLimitKw()) && exceeds(shed, 0, size)) {
      return "load is shed, although there is no import limit";
    }
    return null;
  }

  private void bookDay(int weather, int day, Dispatch flows) {
    Timeline.Day weight = timeline.days().get(day);
    double bill =
        Curves.priced(dso.gridTariff(), day, flows.bought())
            - Curves.priced(dso.exportTariff(), day, flows.sold());
    grid[weight.month()] += probability(weather) * weight.worth() * bill;
    losses[weather] +=
        weight.worth()
            * (dso.curtailmentCost() * Curves.sum(flows.curtailed())
                + dso.sheddingCost() * Curves.sum(flows.shed()));
  }
}
