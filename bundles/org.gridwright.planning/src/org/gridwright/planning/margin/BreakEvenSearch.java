package org.gridwright.planning.margin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.formulation.Candidate;
import org.gridwright.planning.internal.formulation.Capacity;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.margin.BreakEven.Obstacle;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.Timeline;

/** Tries each candidate that a plan leaves out, in every month in which it could be ordered. */
final class BreakEvenSearch {
  /** A saving below this share of the objective is rounding. */
  private static final double ROUNDING = 1e-8;

  private final Problem problem;
  private final Timeline timeline;
  private final List<Order> orders;
  private final List<AssetData> assets;
  private final double noise;
  private final Operation.Trials trials;
  private final Map<AssetData, Operation> tried = new HashMap<>();
  private Operation planned;

  BreakEvenSearch(Solution solution, BooleanSupplier cancelled) {
    problem = solution.problem();
    timeline = problem.timeline();
    orders = solution.plan().orders();
    assets = problem.assets();
    noise =
        ROUNDING
            * Math.max(
                Math.abs(solution.figures().objective()), Math.abs(solution.figures().grid()));
    trials = new Operation.Trials(solution, cancelled);
  }

  List<BreakEven> find() {
    return assets.stream()
        .filter(
            asset ->
                asset.candidate()
                    && orders.stream().noneMatch(order -> order.unit() == asset.index()))
        .map(this::examine)
        .toList();
  }

  private BreakEven examine(AssetData asset) {
    if (asset.firstOrder() > asset.lastOrder()) {
      return new BreakEven(asset, Obstacle.NO_MONTH, 0, -1);
    }
    planned = planned == null ? trials.with(List.of()) : planned;
    Operation with =
        tried.computeIfAbsent(
            tried.keySet().stream()
                .filter(
                    other -> other.operatesLike(asset) && other.capacityKw() == asset.capacityKw())
                .findAny()
                .orElse(asset),
            one -> trials.with(List.of(one)));
    BreakEven allowed = new BreakEven(asset, Obstacle.NO_USE, 0, -1);
    BreakEven barred = null;
    double mostBarred = 0;
    for (int month = asset.firstOrder();
        month <= asset.lastOrder() && asset.capacityKw() > 0;
        month++) {
      int first = month + asset.leadMonths();
      double saving =
          planned.objective(problem, with, 0, 0)
              - planned.objective(problem, with, first, (long) first + asset.lifeMonths())
              - Candidate.upkeep(timeline, asset, month)
              - noise;
      double kwAtPrice = asset.capacityKw() * Math.pow(1 - asset.costDecline(), month / 12.0);
      double price =
          saving / kwAtPrice / Math.max(1e-9, Candidate.netShare(timeline, asset, month));
      double affordable = budgetLeft(month) / kwAtPrice;
      Obstacle limit = siteLimit(asset, month);
      if (limit == null && Math.min(price, affordable) > allowed.pricePerKw()) {
        allowed = new BreakEven(asset, Obstacle.PRICE, Math.min(price, affordable), month);
      }
      if (price > mostBarred
          && (limit != null || affordable < price && price > asset.capitalCostPerKw())) {
        barred = new BreakEven(asset, limit == null ? Obstacle.ANNUAL_BUDGET : limit, 0, -1);
        mostBarred = price;
      }
    }
    if (allowed.pricePerKw() > asset.capitalCostPerKw()) {
      return new BreakEven(asset, Obstacle.WITHIN_GAP, 0, allowed.month());
    }
    return barred != null && (mostBarred > asset.capitalCostPerKw() || allowed.month() < 0)
        ? barred
        : allowed;
  }

  /** Returns what the year of a month has left, in the weather that spends most. */
  private double budgetLeft(int month) {
    int year = timeline.yearMonth(month).getYear();
    return problem.dso().annualBudget()
        - most(
            order ->
                timeline.yearMonth(order.month()).getYear() == year
                    ? Candidate.price(assets.get(order.unit()), order.month())
                    : 0);
  }

  private double most(ToDoubleFunction<Order> amount) {
    return IntStream.range(0, problem.weathers().size())
        .mapToDouble(
            weather ->
                orders.stream().filter(order -> order.holdsIn(weather)).mapToDouble(amount).sum())
        .max()
        .orElseThrow();
  }

  /** Returns the limit of its site that an order would break, or null. */
  private Obstacle siteLimit(AssetData asset, int month) {
    SiteData site =
        problem.sites().stream()
            .filter(one -> one.units().contains(asset))
            .findFirst()
            .orElse(null);
    if (site == null) {
      return null;
    }
    int first = month + asset.leadMonths();
    for (int then = first;
        Double.isFinite(site.maxCapacityKw())
            && then < timeline.months()
            && then - first < asset.lifeMonths();
        then++) {
      for (int weather = 0; weather < problem.weathers().size(); weather++) {
        double kw =
            Capacity.known(problem, orders, weather, then).stream()
                .filter(one -> site.units().contains(one.like()))
                .mapToDouble(Capacity::kw)
                .sum();
        if (kw + asset.capacityKw() > site.maxCapacityKw() + Tolerance.of(0)) {
          return Obstacle.SITE_CAPACITY;
        }
      }
    }
    boolean tooClose =
        orders.stream()
            .anyMatch(
                order ->
                    site.units().contains(assets.get(order.unit()))
                        && Math.abs(order.month() - month) < site.minIntervalMonths());
    return tooClose ? Obstacle.ORDER_INTERVAL : null;
  }
}
