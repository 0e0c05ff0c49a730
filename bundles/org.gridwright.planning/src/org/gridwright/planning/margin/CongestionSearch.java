package org.gridwright.planning.margin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.planning.internal.dispatch.DayResult;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.internal.dispatch.LossWeights;
import org.gridwright.planning.internal.dispatch.MonthDispatch;
import org.gridwright.planning.internal.dispatch.Reached;
import org.gridwright.planning.internal.formulation.Capacity;
import org.gridwright.planning.internal.formulation.Demand;
import org.gridwright.planning.internal.formulation.Limit;
import org.gridwright.planning.internal.formulation.Network;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.network.NetworkDay;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;

/** Counts a plan's hours at each limit, and prices the limits by dispatching those months again. */
final class CongestionSearch {
  /**
   * Each limit is eased by so many kW, so that one that is just met is priced as relief finds it.
   */
  private static final double EASED_KW = 1e-3;

  private record Key(Congestion.Kind kind, int bus) {}

  private final Solution solution;
  private final Problem problem;
  private final Timeline timeline;
  private final Map<Key, double[]> hours = new LinkedHashMap<>();
  private final Map<Key, double[]> worth = new HashMap<>();

  CongestionSearch(Solution solution) {
    this.solution = solution;
    problem = solution.problem();
    timeline = problem.timeline();
  }

  List<Congestion> find() {
    List<int[]> congested = new ArrayList<>();
    for (int weather = 0; problem.mayShed() && weather < problem.weathers().size(); weather++) {
      for (int month = 0; month < timeline.months(); month++) {
        if (countHours(weather, month)) {
          congested.add(new int[] {weather, month});
        }
      }
    }
    if (!congested.isEmpty()) {
      Network network = new Network(problem);
      double[][][] demand = Demand.kw(network, solution.plan().schedules());
      double[] weights = LossWeights.of(solution);
      congested.forEach(
          at ->
              price(
                  network,
                  demand,
                  at[0],
                  at[1],
                  Dispatcher.againstTheBill(problem, weights, at[0])));
    }
    return hours.keySet().stream()
        .map(
            key ->
                new Congestion(
                    key.kind,
                    key.bus,
                    Arrays.stream(hours.get(key)).boxed().toList(),
                    Arrays.stream(byMonth(worth, key)).boxed().toList()))
        .sorted(
            Comparator.comparingDouble(Congestion::allWorth)
                .thenComparingDouble(Congestion::allHours)
                .reversed())
        .toList();
  }

  private boolean countHours(int weather, int month) {
    boolean any = false;
    double limit = problem.dso().importLimitKw();
    for (int day = timeline.firstDay(month); day < timeline.firstDay(month + 1); day++) {
      double each =
          problem.weathers().get(weather).probability()
              * timeline.days().get(day).count()
              * timeline.stepHours();
      NetworkDay flows = NetworkDay.of(problem, solution.plan(), weather, day);
      for (int step = 0; each > 0 && step < timeline.steps(); step++) {
        List<Key> reached = reached(flows, step);
        if (Double.isFinite(limit)
            && solution.plan().supply()[weather][day].bought()[step]
                >= limit - Tolerance.of(limit)) {
          reached.add(new Key(Congestion.Kind.IMPORT_LIMIT, BusData.GRID));
        }
        reached.forEach(key -> byMonth(hours, key)[month] += each);
        any |= !reached.isEmpty();
      }
    }
    return any;
  }

  private List<Key> reached(NetworkDay flows, int step) {
    List<Key> reached = new ArrayList<>();
    for (Limit.Kind kind : Limit.Kind.values()) {
      problem.buses().stream()
          .filter(bus -> Reached.at(kind, bus, flows, step))
          .forEach(bus -> reached.add(key(kind, bus.index())));
    }
    return reached;
  }

  private void price(
      Network network, double[][][] demand, int weather, int month, double lossWeight) {
    double probability = problem.weathers().get(weather).probability();
    for (DayResult day :
        new MonthDispatch(
                network,
                Capacity.known(problem, solution.plan().orders(), weather, month),
                weather,
                month,
                lossWeight,
                EASED_KW)
            .solve(demand)) {
      day.prices()
          .forEach(
              price ->
                  byMonth(worth, key(price.kind(), price.bus()))[month] +=
                      probability * price.worth());
      byMonth(worth, new Key(Congestion.Kind.IMPORT_LIMIT, BusData.GRID))[month] +=
          probability * day.importPrice();
    }
  }

  private double[] byMonth(Map<Key, double[]> all, Key key) {
    return all.computeIfAbsent(key, unused -> new double[timeline.months()]);
  }

  private static Key key(Limit.Kind kind, int bus) {
    return new Key(
        kind.isRating() ? Congestion.Kind.RATING : Congestion.Kind.valueOf(kind.name()), bus);
  }
}
