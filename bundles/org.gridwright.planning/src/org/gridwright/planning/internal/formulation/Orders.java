package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.WeatherData;

/**
 * The DSO's orders, with their costs (3, 4, 33, 34) and limits, and the capacity that they put in
 * service.
 */
public final class Orders {
  /**
   * Candidates that operate alike, so that their capacities can be added up.
   *
   * @param weathers those in which these orders hold
   * @param capacity by month, the column of the kW in service
   */
  public record Fleet(List<Integer> weathers, List<Candidate> candidates, int[] capacity) {
    /** Returns the kW of its smallest candidate. */
    public double leastKw() {
      return candidates.stream().mapToDouble(one -> one.asset().capacityKw()).min().orElseThrow();
    }
  }

  /** Less than this share of a candidate counts as none. */
  private static final double NEGLIGIBLE = 0.02;

  private final LinearModel model;
  private final Problem problem;
  private final List<Fleet> fleets = new ArrayList<>();
  private final List<Integer> limitRows = new ArrayList<>();

  /** Adds one set of orders, or one for each weather. */
  public Orders(LinearModel model, Problem problem) {
    this.model = model;
    this.problem = problem;
    List<Integer> weathers = IntStream.range(0, problem.weathers().size()).boxed().toList();
    double probability = problem.weathers().stream().mapToDouble(WeatherData::probability).sum();
    if (problem.risk().investPerWeather()) {
      for (int weather : weathers) {
        WeatherData data = problem.weathers().get(weather);
        add(data.name(), List.of(weather), data.probability());
      }
    } else {
      add(Owner.STUDY, weathers, probability);
    }
    for (AssetData asset : problem.assets()) {
      model.addConstant(
          asset.candidate() ? 0 : probability * Candidate.upkeep(problem.timeline(), asset, 0));
    }
  }

  private void add(String owner, List<Integer> weathers, double probability) {
    Timeline timeline = problem.timeline();
    List<Candidate> all = new ArrayList<>();
    for (AssetData asset : problem.assets()) {
      if (asset.candidate() && asset.firstOrder() <= asset.lastOrder() && asset.capacityKw() > 0) {
        all.add(new Candidate(model, new Owner(owner, asset.name()), timeline, asset, probability));
      }
    }
    int first = model.rows();
    for (SiteData site : problem.sites()) {
      List<Candidate> here = all.stream().filter(c -> site.units().contains(c.asset())).toList();
      OrderLimits.addSiteCapacity(model, new Owner(owner, site.name()), timeline, site, here);
      OrderLimits.addOrderInterval(model, new Owner(owner, site.name()), timeline, site, here);
    }
    OrderLimits.addBudget(model, owner, timeline, problem.dso().annualBudget(), all);
    IntStream.range(first, model.rows()).forEach(limitRows::add);
    while (!all.isEmpty()) {
      AssetData like = all.get(0).asset();
      List<Candidate> alike = all.stream().filter(c -> like.operatesLike(c.asset())).toList();
      fleets.add(new Fleet(weathers, alike, addCapacity(owner, alike)));
      all.removeAll(alike);
    }
  }

  private int[] addCapacity(String owner, List<Candidate> alike) {
    Owner fleet = new Owner(owner, "like " + alike.get(0).asset().name());
    int[] capacity = new int[problem.timeline().months()];
    for (int month = 0; month < capacity.length; month++) {
      Owner then = fleet.and(problem.timeline().yearMonth(month));
      double most = 0;
      for (Candidate candidate : alike) {
        most += candidate.canServe(month) ? candidate.asset().capacityKw() : 0;
      }
      capacity[month] = model.addColumn("capacity", then, LinearModel.NO_INDEX, 0, most);
      LinearModel.Row row = model.addRow("in_service", then, LinearModel.NO_INDEX);
      for (Candidate candidate : alike) {
        candidate.capacity(month, 1, row);
      }
      row.plus(capacity[month], -1).equalTo(0);
    }
    return capacity;
  }

  /** Returns the candidates that can be ordered. */
  public List<Fleet> fleets() {
    return fleets;
  }

  /** Returns the rows that tie candidates together. Each has an upper limit only. */
  public List<Integer> limitRows() {
    return limitRows;
  }

  /** Returns all that is in service on a day: what exists, and what the model orders. */
  public List<Capacity> inService(int weather, int day) {
    int month = problem.timeline().days().get(day).month();
    List<Capacity> all = Capacity.known(problem, List.of(), weather, month);
    for (Fleet fleet : fleets) {
      if (fleet.weathers().contains(weather)) {
        int column = fleet.capacity()[month];
        all.add(
            new Capacity(
                fleet.candidates().get(0).asset(), model.upper(column), column, fleet.leastKw()));
      }
    }
    return all;
  }

  /** Fixes the kW by fleet and month, and leaves nothing to order. Its own rows no longer hold. */
  public void fixCapacity(double[][] kw) {
    for (int i = 0; i < kw.length; i++) {
      for (Candidate candidate : fleets.get(i).candidates()) {
        for (int month = 0; month < candidate.months(); month++) {
          model.setBounds(candidate.firstColumn() + month, 0, 0);
        }
      }
      for (int month = 0; month < kw[i].length; month++) {
        int column = fleets.get(i).capacity()[month];
        double within =
            kw[i][month] < NEGLIGIBLE * fleets.get(i).leastKw()
                ? 0
                : Math.min(model.upper(column), kw[i][month]);
        model.setBounds(column, within, within);
      }
    }
  }

  /** Returns the kW in a solution, by fleet and month. */
  public double[][] capacityIn(double[] values) {
    return fleets.stream()
        .map(fleet -> Arrays.stream(fleet.capacity()).mapToDouble(at -> values[at]).toArray())
        .toArray(double[][]::new);
  }

  /** Returns the orders in a solution. */
  public List<Order> ordersIn(double[] values) {
    List<Order> orders = new ArrayList<>();
    for (Fleet fleet : fleets) {
      int weather =
          problem.risk().investPerWeather() ? fleet.weathers().get(0) : Order.EVERY_WEATHER;
      for (Candidate candidate : fleet.candidates()) {
        int month = candidate.orderIn(values);
        if (month >= 0) {
          orders.add(new Order(candidate.asset().index(), weather, month));
        }
      }
    }
    orders.sort(
        Comparator.comparingInt(Order::weather)
            .thenComparingInt(Order::month)
            .thenComparingInt(Order::unit));
    return List.copyOf(orders);
  }

  /** Writes some orders, and the capacity that follows, into a solution that has none. */
  public void write(List<Order> orders, double[] values) {
    for (Fleet fleet : fleets) {
      for (Candidate candidate : fleet.candidates()) {
        for (Order order : orders) {
          if (order.unit() == candidate.asset().index() && order.holdsIn(fleet.weathers().get(0))) {
            Arrays.fill(
                values,
                candidate.firstColumn() + order.month() - candidate.asset().firstOrder(),
                candidate.firstColumn() + candidate.months(),
                1);
          }
        }
        for (int month = 0; month < fleet.capacity().length; month++) {
          int capacity = fleet.capacity()[month];
          candidate.capacity(month, 1, (column, kw) -> values[capacity] += kw * values[column]);
        }
      }
    }
  }
}
