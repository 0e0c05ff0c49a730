package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Series;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.planning.problem.WeatherData;

/**
 * The DSO's orders, with their costs (3, 4, 33, 34) and limits, and the capacity that they put in
 * service.
 */
public final class Orders {
  /**
   * Candidates with the same output, whose capacities can be added up.
   *
   * @param weathers those in which these orders hold
   * @param outputs by weather
   * @param capacity by month, the column of the kW in service
   */
  public record Fleet(
      List<Integer> weathers, List<Series> outputs, List<Candidate> candidates, int[] capacity) {}

  private final Problem problem;
  private final List<Fleet> fleets = new ArrayList<>();
  private final List<Integer> limitRows = new ArrayList<>();

  /** Adds one set of orders, or one for each weather. */
  public Orders(LinearModel model, Problem problem) {
    this.problem = problem;
    List<Integer> weathers = IntStream.range(0, problem.weathers().size()).boxed().toList();
    if (problem.risk().investPerWeather()) {
      for (int weather : weathers) {
        WeatherData data = problem.weathers().get(weather);
        add(model, data.name(), List.of(weather), data.probability());
      }
    } else {
      add(model, Owner.STUDY, weathers, probability());
    }
    for (UnitData unit : problem.units()) {
      model.addConstant(
          unit.candidate() ? 0 : probability() * Candidate.upkeep(problem.timeline(), unit, 0));
    }
  }

  private double probability() {
    return problem.weathers().stream().mapToDouble(WeatherData::probability).sum();
  }

  private void add(LinearModel model, String owner, List<Integer> weathers, double probability) {
    Timeline timeline = problem.timeline();
    List<Candidate> all = new ArrayList<>();
    for (SiteData site : problem.sites()) {
      List<Candidate> here = new ArrayList<>();
      for (UnitData unit : site.units()) {
        if (unit.candidate() && unit.firstOrder() <= unit.lastOrder() && unit.capacityKw() > 0) {
          here.add(
              new Candidate(model, new Owner(owner, unit.name()), timeline, unit, probability));
        }
      }
      int first = model.rows();
      OrderLimits.addSiteCapacity(model, new Owner(owner, site.name()), timeline, site, here);
      OrderLimits.addOrderInterval(model, new Owner(owner, site.name()), timeline, site, here);
      IntStream.range(first, model.rows()).forEach(limitRows::add);
      all.addAll(here);
    }
    int first = model.rows();
    OrderLimits.addBudget(model, owner, timeline, problem.dso().annualBudget(), all);
    IntStream.range(first, model.rows()).forEach(limitRows::add);
    all.stream()
        .collect(
            Collectors.groupingBy(c -> c.unit().outputs(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (outputs, alike) ->
                fleets.add(new Fleet(weathers, outputs, alike, addCapacity(model, owner, alike))));
  }

  private int[] addCapacity(LinearModel model, String owner, List<Candidate> alike) {
    double most = alike.stream().mapToDouble(candidate -> candidate.unit().capacityKw()).sum();
    Owner fleet = new Owner(owner, "like " + alike.get(0).unit().name());
    int[] capacity = new int[problem.timeline().months()];
    for (int month = 0; month < capacity.length; month++) {
      Owner then = fleet.and(problem.timeline().yearMonth(month));
      capacity[month] = model.addColumn("capacity", then, LinearModel.NO_INDEX, 0, most);
      LinearModel.Row row = model.addRow("in_service", then, LinearModel.NO_INDEX);
      for (Candidate candidate : alike) {
        candidate.capacity(month, 1, row);
      }
      row.plus(capacity[month], -1).equalTo(0);
    }
    return capacity;
  }

  /** Returns the candidates that can be ordered, by output. */
  public List<Fleet> fleets() {
    return fleets;
  }

  /** Returns the rows that tie candidates together. Each has an upper limit only. */
  public List<Integer> limitRows() {
    return limitRows;
  }

  /** Gives a multiple of the candidates' generation in one step. */
  public void generation(int weather, int day, int step, double times, Terms to) {
    int month = problem.timeline().days().get(day).month();
    for (Fleet fleet : fleets) {
      if (fleet.weathers().contains(weather)) {
        to.add(fleet.capacity()[month], times * fleet.outputs().get(weather).at(day, step));
      }
    }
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
          orders.add(new Order(candidate.unit().index(), weather, month));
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
          if (order.unit() == candidate.unit().index() && order.holdsIn(fleet.weathers().get(0))) {
            Arrays.fill(
                values,
                candidate.firstColumn() + order.month() - candidate.unit().firstOrder(),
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

  /** Returns the generation of the existing units and of some orders, by step. */
  public static double[] generation(Problem problem, List<Order> orders, int weather, int day) {
    int month = problem.timeline().days().get(day).month();
    double[] kw = new double[problem.timeline().steps()];
    for (UnitData unit : problem.units()) {
      unit.outputs().get(weather).addTo(kw, day, existingKw(unit, month));
    }
    for (Order order : orders) {
      UnitData unit = problem.units().get(order.unit());
      int age = month - order.month() - unit.leadMonths();
      if (order.holdsIn(weather) && age >= 0 && age < unit.lifeMonths()) {
        unit.outputs().get(weather).addTo(kw, day, unit.capacityKw());
      }
    }
    return kw;
  }

  static double existingKw(UnitData unit, int month) {
    return !unit.candidate() && month < unit.lifeMonths() ? unit.capacityKw() : 0;
  }
}
