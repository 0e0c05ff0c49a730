package org.gridwright.presentation.grid;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridwright.model.study.Response;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ReinforcementData;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.Supply;

/**
 * What a comparison keeps of one plan's reinforcements.
 *
 * @param wiresOnly true if its policy may reinforce, and may neither build anything else nor move a
 *     load
 * @param works in the order in which they come into service
 * @param cost the present value of their investment, less salvage, and of their O&amp;M
 * @param shedKwh expected over the horizon
 */
public record Wiring(
    String policy,
    boolean wiresOnly,
    List<Work> works,
    double cost,
    double objective,
    double bound,
    double shedKwh) {

  /**
   * A reinforcement that is built.
   *
   * @param weather empty unless orders differ by weather
   * @param inService its first month
   */
  public record Work(String name, int bus, double capacityKw, String weather, YearMonth inService) {
    /** Two cables of one size on one branch can stand in for each other. */
    boolean isLike(Work other) {
      return bus == other.bus && capacityKw == other.capacityKw && weather.equals(other.weather);
    }
  }

  /** Returns nothing for a solve with no plan, or for a study with no reinforcements. */
  public static Optional<Wiring> of(Solution solution) {
    return solution.plan() == null || solution.problem().reinforcements().isEmpty()
        ? Optional.empty()
        : of(Results.of(solution));
  }

  /** Returns nothing for a study with no reinforcements. */
  public static Optional<Wiring> of(Results results) {
    Solution solution = results.solution();
    Problem problem = results.problem();
    if (problem.reinforcements().isEmpty()) {
      return Optional.empty();
    }
    List<Work> works = new ArrayList<>();
    double cost = 0;
    for (ReinforcementData wire : problem.reinforcements()) {
      cost +=
          results.fleet().investment(wire, Period.HORIZON)
              + results.fleet().upkeep(wire, Period.HORIZON);
      for (Order order : results.fleet().orders(wire)) {
        works.add(
            new Work(
                wire.name(),
                wire.bus(),
                wire.capacityKw(),
                order.weather() == Order.EVERY_WEATHER
                    ? ""
                    : problem.weathers().get(order.weather()).name(),
                problem.timeline().yearMonth(order.month() + wire.leadMonths())));
      }
    }
    works.sort(Comparator.comparing(Work::inService));
    List<AssetData> allowed =
        problem.assets().stream()
            .filter(asset -> asset.candidate() && asset.firstOrder() <= asset.lastOrder())
            .toList();
    boolean wiresOnly =
        problem.policy().response() == Response.NONE
            && !allowed.isEmpty()
            && allowed.stream().allMatch(ReinforcementData.class::isInstance);
    return Optional.of(
        new Wiring(
            problem.policy().name(),
            wiresOnly,
            works,
            cost,
            solution.figures().objective(),
            solution.bound(),
            results.supply().kwh(Supply.Flow.SHED, Period.HORIZON)));
  }
}
