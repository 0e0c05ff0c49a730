package org.gridwright.planning.internal.formulation;

import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.model.study.Response;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RuleData;
import org.gridwright.planning.problem.Timeline;

/** The whole problem as one mixed-integer model, minimising the DSO's cost (1, 38, 39). */
public final class Monolith {
  /**
   * Gives a multiple of the change that the model chooses for one member, and returns the change
   * that is known.
   */
  interface Loads {
    double change(int consumer, int day, int step, double times, Terms to);
  }

  private final Problem problem;
  private final Network network;
  private final LinearModel model = new LinearModel();
  private final Schedule[][] given;
  private final ConsumerDay[][] days;
  private final Orders orders;

  /** By weather and day. */
  private final OperatingDay[][] supply;

  /**
   * Builds the model.
   *
   * @param given the consumers' schedules, or null if the model chooses them and keeps the promises
   * @param checkpoint called often, so that it can end the work by throwing
   */
  public Monolith(Problem problem, Schedule[][] given, Runnable checkpoint) {
    this.problem = problem;
    this.given = given;
    orders = new Orders(model, problem);
    network = new Network(problem);
    Demand demand = Demand.under(network, given);
    model.addConstant(demand.cost());
    int dayCount = problem.timeline().days().size();
    days = new ConsumerDay[given == null ? problem.consumers().size() : 0][dayCount];
    for (int consumer = 0; consumer < days.length; consumer++) {
      for (int day = 0; day < dayCount; day++) {
        checkpoint.run();
        addChosenDay(problem.consumers().get(consumer), day);
      }
    }
    for (AggregatorData aggregator :
        given == null ? problem.aggregators() : List.<AggregatorData>of()) {
      for (int day = 0; day < dayCount; day++) {
        EnergyBand.add(model, problem, aggregator, day, days);
      }
      AggregatorPromise.add(model, problem, aggregator, days);
      for (ConsumerData consumer : aggregator.consumers()) {
        checkpoint.run();
        ConsumerPromise.add(model, problem, consumer, days[consumer.index()]);
      }
    }
    supply = new OperatingDay[problem.weathers().size()][dayCount];
    double mostRise = given == null ? Demand.mostRise(problem.consumers()) : 0;
    for (int day = 0; day < dayCount; day++) {
      checkpoint.run();
      addOperatingDays(day, demand.kw()[day], mostRise);
    }
    Timeline timeline = problem.timeline();
    for (int weather = 0; weather < supply.length; weather++) {
      for (int month = 0; month < timeline.months(); month++) {
        PeakCharge.add(
            Arrays.asList(supply[weather])
                .subList(timeline.firstDay(month), timeline.firstDay(month + 1)),
            problem.weathers().get(weather).probability());
      }
    }
    RiskAversion.add(model, problem, supply);
    for (RuleData rule : problem.rules()) {
      rule.rule()
          .formulate(
              new RuleBuilder(model, problem, rule.name(), orders, supply, this::memberChange));
    }
  }

  /** Returns about how many columns the model has, without building it. */
  public static long estimateColumns(Problem problem) {
    boolean choosesSchedules = problem.policy().response() == Response.INCENTIVE;
    Timeline timeline = problem.timeline();
    // A bus has up to four limits, each of which may hold a term for every node.
    long network =
        2L * problem.buses().size()
            + (long) problem.buses().size() * new Network(problem).nodes() / 10;
    long eachDay =
        (4 + 3L * problem.batteries().size() + network)
            * timeline.steps()
            * problem.weathers().size();
    long sets = problem.risk().investPerWeather() ? problem.weathers().size() : 1;
    return eachDay * timeline.days().size()
        + sets * problem.assets().size() * timeline.months()
        + estimateColumns(problem, choosesSchedules ? problem.consumers() : List.of());
  }

  /** Returns about how many columns some consumers have in it. */
  public static long estimateColumns(Problem problem, List<ConsumerData> consumers) {
    LinearModel sample = new LinearModel();
    long eachDay = 0;
    for (ConsumerData consumer : consumers) {
      sample.clear();
      eachDay +=
          new ConsumerDay(sample, problem, consumer, 0, ConsumerDay.Events.WHOLE)
              .layout()
              .columns();
    }
    return eachDay * problem.timeline().days().size();
  }

  private void addChosenDay(ConsumerData consumer, int day) {
    ConsumerDay member = new ConsumerDay(model, problem, consumer, day, ConsumerDay.Events.WHOLE);
    days[consumer.index()][day] = member;
    AggregatorData aggregator = problem.aggregators().get(consumer.aggregator());
    double worth = consumer.count() * Money.worth(problem, day);
    member.give(Money.costOfChange(aggregator, day), worth, model::addCost);
  }

  private void addOperatingDays(int day, double[][] kw, double mostRise) {
    // The change of demand is that of every member of every consumer (20).
    OperatingDay.Change change =
        (step, weights, to) -> {
          for (ConsumerDay[] its : days) {
            ConsumerData consumer = its[day].consumer();
            its[day].change(step, weights[network.node(consumer.bus())] * consumer.count(), to);
          }
        };
    for (int weather = 0; weather < supply.length; weather++) {
      List<Capacity> capacities = orders.inService(weather, day);
      OperatingDay.Load load =
          new OperatingDay.Load(
              kw, mostRise, days.length == 0 ? null : change, network.unlimited());
      NodeFlows.addPossible(load.zonings(), network, capacities, weather, day, load);
      supply[weather][day] =
          new OperatingDay(
              model,
              network,
              weather,
              day,
              problem.weathers().get(weather).probability(),
              capacities,
              load);
    }
  }

  private double memberChange(int consumer, int day, int step, double times, Terms to) {
    if (given != null) {
      return given[consumer][day].totalChange(problem.timeline().steps())[step];
    }
    days[consumer][day].change(step, times, to);
    return 0;
  }

  /** Returns the model. */
  public LinearModel model() {
    return model;
  }

  /** Gives a multiple of all movement of loads, weighted by members and days. */
  public void movement(double times, Terms to) {
    for (ConsumerDay[] consumer : days) {
      for (ConsumerDay member : consumer) {
        member.movement(times * member.consumer().count() * Money.worth(problem, member.day()), to);
      }
    }
  }

  /** Fixes the orders at those of a solution. */
  public void fixOrders(double[] values) {
    for (Orders.Fleet fleet : orders.fleets()) {
      for (Candidate candidate : fleet.candidates()) {
        for (int column = candidate.firstColumn();
            column < candidate.firstColumn() + candidate.months();
            column++) {
          model.setBounds(column, Math.rint(values[column]), Math.rint(values[column]));
        }
      }
    }
  }

  /** Returns the plan in a solution. */
  public Plan planIn(double[] values) {
    Schedule[][] schedules =
        given != null
            ? given
            : Arrays.stream(days)
                .map(
                    consumer ->
                        Arrays.stream(consumer)
                            .map(day -> day.scheduleIn(values))
                            .toArray(Schedule[]::new))
                .toArray(Schedule[][]::new);
    List<Order> ordered = orders.ordersIn(values);
    double[][][] demand = Demand.kw(network, schedules);
    Dispatch[][] flows = new Dispatch[supply.length][demand.length];
    for (int weather = 0; weather < flows.length; weather++) {
      for (int day = 0; day < demand.length; day++) {
        int month = problem.timeline().days().get(day).month();
        flows[weather][day] =
            supply[weather][day].dispatchIn(
                values, demand[day], Capacity.known(problem, ordered, weather, month));
      }
    }
    return new Plan(ordered, flows, schedules);
  }
}
