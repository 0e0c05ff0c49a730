package org.gridwright.presentation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Asset;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Site;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.UnitData;

/**
 * A plan's figures by month and by party. Immutable.
 *
 * <p>A study's elements are matched by name, so that the figures survive edits and reloading.
 */
public final class Results {
  private final Solution solution;
  private final Demand demand;
  private final Fleet fleet;
  private final Supply supply;

  /** By month; empty while they are not known. */
  private final List<Double> realGains;

  private final Map<String, AssetData> assets = new HashMap<>();
  private final Map<String, BusData> buses = new HashMap<>();
  private final Map<String, AggregatorData> aggregators = new HashMap<>();
  private final Map<String, ConsumerData> consumers = new HashMap<>();

  private Results(
      Solution solution, Demand demand, Fleet fleet, Supply supply, List<Double> realGains) {
    this.solution = solution;
    this.demand = demand;
    this.fleet = fleet;
    this.supply = supply;
    this.realGains = List.copyOf(realGains);
    Problem problem = solution.problem();
    problem.assets().forEach(asset -> assets.put(asset.name(), asset));
    problem.buses().forEach(bus -> buses.put(bus.id(), bus));
    problem.aggregators().forEach(aggregator -> aggregators.put(aggregator.name(), aggregator));
    problem.consumers().forEach(consumer -> consumers.put(consumer.name(), consumer));
    problem.largeConsumers().forEach(consumer -> consumers.put(consumer.name(), consumer));
  }

  /** Goes once through a solution's whole plan, so call it away from a window's thread. */
  public static Results of(Solution solution) {
    if (solution.plan() == null) {
      throw new IllegalArgumentException("The solve ended without a plan: " + solution.status());
    }
    Problem problem = solution.problem();
    Fleet fleet = new Fleet(problem, solution.plan(), new Batteries(problem, solution.plan()));
    return new Results(
        solution,
        new Demand(solution),
        fleet,
        new Supply(problem, solution.plan(), fleet),
        List.of());
  }

  /** Returns the same results with what the plan gains in each month on the real days. */
  public Results withRealGains(List<Double> byMonth) {
    if (byMonth.size() != problem().timeline().months()) {
      throw new IllegalArgumentException("There must be one gain for each month of the horizon");
    }
    return new Results(solution, demand, fleet, supply, byMonth);
  }

  /** Returns the gain on every day of the full-year profiles, if that has been worked out. */
  public OptionalDouble realGain(Period period) {
    return IntStream.range(0, realGains.size())
        .filter(period::contains)
        .mapToDouble(realGains::get)
        .reduce(Double::sum);
  }

  /** Returns the solution. */
  public Solution solution() {
    return solution;
  }

  /** Returns the problem that was solved. */
  public Problem problem() {
    return solution.problem();
  }

  /** Returns the figures of aggregators and consumers. */
  public Demand demand() {
    return demand;
  }

  /** Returns the figures of sites and assets. */
  public Fleet fleet() {
    return fleet;
  }

  /** Returns what the batteries do. */
  public Batteries batteries() {
    return new Batteries(problem(), solution.plan());
  }

  /** Returns the figures of the grid, of curtailment and of shedding. */
  public Supply supply() {
    return supply;
  }

  /** Returns the DSO's incomes and costs. */
  public Account account(Period period) {
    Accounts sums = accounts(period);
    Account.Item peaks = supply.peakCharge(period);
    List<Account.Item> items = new ArrayList<>();
    items.add(new Account.Item("Sales", sums.originalSales(), sums.sales()));
    items.add(
        new Account.Item(
            "Grid", -sums.originalGrid() - peaks.before(), -sums.grid() - peaks.after()));
    if (problem().dso().peakCharge() > 0) {
      items.add(peaks);
    }
    items.add(new Account.Item("Investment", 0, -sums.investment()));
    items.add(new Account.Item("O&M", 0, -sums.upkeep()));
    items.add(new Account.Item("Incentives", 0, -sums.incentives()));
    return new Account(List.copyOf(items), OptionalDouble.empty());
  }

  /** Returns the same as the audit gives them. */
  public Accounts accounts(Period period) {
    List<Accounts> months = solution.figures().months();
    return period.isHorizon()
        ? months.stream().reduce(Accounts.NONE, Accounts::plus)
        : months.get(period.index());
  }

  /** Finds an element among the plan's units. */
  public Optional<UnitData> unit(EObject element) {
    return asset(element).filter(UnitData.class::isInstance).map(UnitData.class::cast);
  }

  /** Finds an element among the plan's batteries. */
  public Optional<BatteryData> battery(EObject element) {
    return asset(element).filter(BatteryData.class::isInstance).map(BatteryData.class::cast);
  }

  /** Finds an element among the plan's units, batteries and reinforcements. */
  public Optional<AssetData> asset(EObject element) {
    return Optional.ofNullable(element instanceof Asset asset ? assets.get(asset.getName()) : null);
  }

  /** Finds an asset, or those that a site or a bus holds. */
  public List<AssetData> assets(EObject element) {
    return Stream.concat(Stream.of(element), element.eContents().stream())
        .flatMap(each -> asset(each).stream())
        .toList();
  }

  /** Finds an element among the plan's buses. */
  public Optional<BusData> bus(EObject element) {
    return Optional.ofNullable(element instanceof Bus bus ? buses.get(bus.getId()) : null);
  }

  /** Finds an element among the plan's sites. Sites that share a name are taken in order. */
  public Optional<SiteData> site(EObject element) {
    if (!(element instanceof Site site && site.eContainer() instanceof Dso dso)) {
      return Optional.empty();
    }
    String name = Objects.toString(site.getName(), "");
    long namesakes =
        dso.getSites().stream()
            .takeWhile(other -> other != site)
            .filter(other -> name.equals(Objects.toString(other.getName(), "")))
            .count();
    return problem().sites().stream()
        .filter(s -> s.name().equals(name))
        .skip(namesakes)
        .findFirst();
  }

  /** Finds an element among the plan's aggregators. */
  public Optional<AggregatorData> aggregator(EObject element) {
    return Optional.ofNullable(
        element instanceof Aggregator aggregator ? aggregators.get(aggregator.getName()) : null);
  }

  /** Finds an element among the plan's consumers, large ones too. */
  public Optional<ConsumerData> consumer(EObject element) {
    return Optional.ofNullable(
        element instanceof Consumer consumer ? consumers.get(consumer.getName()) : null);
  }

  /** Finds an element's place among the programs that its aggregator offers under the policy. */
  public OptionalInt program(EObject element) {
    if (!(element instanceof Program program)) {
      return OptionalInt.empty();
    }
    List<ProgramData> offered =
        aggregator(program.eContainer()).map(AggregatorData::programs).orElse(List.of());
    return IntStream.range(0, offered.size())
        .filter(index -> offered.get(index).name().equals(program.getName()))
        .findFirst();
  }
}
