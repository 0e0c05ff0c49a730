package org.gridwright.planning.explain;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.formulation.Candidate;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.DsoData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;

/**
 * Finds the limits on orders and on the grid that a plan reaches. Units come whole, so a limit on
 * orders is reached when it has no room for any candidate that is left.
 */
final class SupplyLimits {
  private final Problem problem;
  private final Timeline timeline;
  private final Plan plan;
  private final String dso;
  private final List<Binding> reached = new ArrayList<>();

  SupplyLimits(Solution solution) {
    problem = solution.problem();
    timeline = problem.timeline();
    plan = solution.plan();
    dso = problem.dso().name().isBlank() ? "the DSO" : problem.dso().name();
  }

  List<Binding> reached() {
    boolean each = problem.risk().investPerWeather() && problem.weathers().size() > 1;
    for (int weather = 0; weather < (each ? problem.weathers().size() : 1); weather++) {
      new Fleet(weather, each ? ", if " + problem.weathers().get(weather).name() : "").addLimits();
    }
    DsoData terms = problem.dso();
    addGrid(Binding.Kind.IMPORT_LIMIT, Dispatch::bought, terms.importLimitKw());
    // A limit of 0 holds back only what is curtailed instead.
    addGrid(
        Binding.Kind.EXPORT_LIMIT,
        terms.exportLimitKw() > 0 ? Dispatch::sold : Dispatch::curtailed,
        terms.exportLimitKw() > 0 ? terms.exportLimitKw() : 1e-3);
    return reached;
  }

  private void addGrid(Binding.Kind kind, Function<Dispatch, double[]> flow, double limit) {
    long count =
        Arrays.stream(plan.supply())
            .flatMap(Arrays::stream)
            .flatMapToDouble(day -> Arrays.stream(flow.apply(day)))
            .filter(kw -> Double.isFinite(limit) && Binding.reaches(kw, limit, limit))
            .count();
    long steps = (long) problem.weathers().size() * timeline.days().size() * timeline.steps();
    if (count > 0) {
      reached.add(new Binding(kind, dso, Binding.often(count, steps, "steps")));
    }
  }

  /** The orders in one weather. */
  private final class Fleet {
    private final String when;

    /** By asset, the month of its order; 0 for an existing one. */
    private final Map<Integer, Integer> ordered = new HashMap<>();

    Fleet(int weather, String when) {
      this.when = when;
      problem.assets().stream()
          .filter(unit -> !unit.candidate())
          .forEach(unit -> ordered.put(unit.index(), 0));
      plan.orders().stream()
          .filter(order -> order.holdsIn(weather))
          .forEach(order -> ordered.put(order.unit(), order.month()));
    }

    void addLimits() {
      problem.sites().forEach(this::addSite);
      addBudget();
    }

    private void add(Binding.Kind kind, String owner, String extent) {
      reached.add(new Binding(kind, owner, extent + when));
    }

    private boolean canBeOrdered(AssetData unit) {
      return unit.candidate() && unit.firstOrder() <= unit.lastOrder() && unit.capacityKw() > 0;
    }

    private void addSite(SiteData site) {
      String name = site.name().isBlank() ? "a site" : site.name();
      List<UnitData> candidates = site.units().stream().filter(this::canBeOrdered).toList();
      List<UnitData> left =
          candidates.stream().filter(unit -> !ordered.containsKey(unit.index())).toList();
      if (left.isEmpty() && !candidates.isEmpty()) {
        add(Binding.Kind.CANDIDATES, name, "all are ordered");
      }
      long full =
          IntStream.range(0, timeline.months())
              .filter(month -> isFull(site, candidates, month))
              .count();
      if (full > 0) {
        add(
            Binding.Kind.SITE_CAPACITY,
            name,
            "no room for another unit " + Binding.often(full, timeline.months(), "months"));
      }
      int[] months =
          candidates.stream()
              .map(unit -> ordered.get(unit.index()))
              .filter(Objects::nonNull)
              .mapToInt(month -> month)
              .sorted()
              .toArray();
      long close =
          IntStream.range(1, months.length)
              .filter(
                  i ->
                      site.minIntervalMonths() > 0
                          && months[i] - months[i - 1] == site.minIntervalMonths())
              .count();
      if (close > 0) {
        add(
            Binding.Kind.ORDER_INTERVAL,
            name,
            "the least " + Binding.often(close, months.length - 1, "intervals"));
      }
    }

    private boolean isFull(SiteData site, List<UnitData> candidates, int month) {
      double room = site.maxCapacityKw();
      for (UnitData unit : site.units()) {
        room -=
            age(unit, month) >= 0 && age(unit, month) < unit.lifeMonths() ? unit.capacityKw() : 0;
      }
      OptionalDouble smallest =
          candidates.stream()
              .filter(
                  unit -> age(unit, month) < 0 && month >= unit.firstOrder() + unit.leadMonths())
              .mapToDouble(UnitData::capacityKw)
              .min();
      return smallest.isPresent() && !Binding.reaches(room, smallest.getAsDouble(), 0);
    }

    /** Returns the months for which a unit has been in service; negative before that. */
    private int age(UnitData unit, int month) {
      Integer order = ordered.get(unit.index());
      return order == null ? -1 : month - order - unit.leadMonths();
    }

    private void addBudget() {
      List<String> years = new ArrayList<>();
      for (int first = 0, next; first < timeline.months(); first = next) {
        YearMonth start = timeline.yearMonth(first);
        next = Math.min(timeline.months(), first + 13 - start.getMonthValue());
        double left = problem.dso().annualBudget();
        double cheapest = Double.POSITIVE_INFINITY;
        for (AssetData unit : problem.assets().stream().filter(this::canBeOrdered).toList()) {
          int order = ordered.getOrDefault(unit.index(), Integer.MAX_VALUE);
          int from = Math.max(first, unit.firstOrder());
          int to = Math.min(next - 1, unit.lastOrder());
          if (order >= first && order < next) {
            left -= Candidate.price(unit, order);
          } else if (order >= next && from <= to) {
            cheapest =
                Math.min(
                    cheapest, Math.min(Candidate.price(unit, from), Candidate.price(unit, to)));
          }
        }
        if (Double.isFinite(cheapest) && left < cheapest) {
          years.add(String.valueOf(start.getYear()));
        }
      }
      if (!years.isEmpty()) {
        add(Binding.Kind.ANNUAL_BUDGET, dso, "no money for another order in " + Names.list(years));
      }
    }
  }
}
