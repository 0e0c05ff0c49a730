package org.gridwright.planning.internal.audit;

import static org.gridwright.planning.internal.audit.Faults.exceeds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;

/** The branches' ratings and the buses' voltages, by the linearised DistFlow equations. */
public final class NetworkAudit {
  /** One day's network, by bus and step. */
  public record State(
      double[][] drawnKw,
      double[][] drawnKvar,
      double[][] flowKw,
      double[][] voltage,
      double[] ratingsKw) {}

  /** By how much a squared voltage may pass its limit. */
  private static final double VOLTAGE_TOLERANCE = 0.99e-5;

  private final Problem problem;

  /** Each bus comes after the one that feeds it. */
  private final List<BusData> downwards = new ArrayList<>();

  NetworkAudit(Problem problem) {
    this.problem = problem;
    Map<Integer, List<BusData>> fed =
        problem.buses().stream().collect(Collectors.groupingBy(BusData::parent));
    downwards.addAll(fed.getOrDefault(BusData.GRID, List.of()));
    for (int i = 0; i < downwards.size(); i++) {
      downwards.addAll(fed.getOrDefault(downwards.get(i).index(), List.of()));
    }
  }

  /** Works out one day of a plan. */
  public static State of(Problem problem, Plan plan, int weather, int day) {
    OrderAudit orders =
        new OrderAudit(problem, plan.orders(), weather, new Faults(problem.timeline()));
    return new NetworkAudit(problem)
        .solve(
            new BusFlows(
                problem,
                orders,
                plan.supply()[weather][day],
                DemandAudit.byPlace(problem, plan, day),
                weather,
                day));
  }

  private State solve(BusFlows at) {
    int steps = problem.timeline().steps();
    double[][] drawn = Arrays.copyOfRange(at.drawn, 1, at.drawn.length);
    double[][] kvar = new double[drawn.length][steps];
    for (BusData bus : downwards) {
      double perKw = Math.tan(Math.acos(bus.powerFactor()));
      Curves.add(kvar[bus.index()], perKw, at.demand[bus.index() + 1]);
      Curves.add(kvar[bus.index()], -perKw, at.shed[bus.index() + 1]);
    }
    double[][] flow = withAllThatItFeeds(drawn);
    double[][] flowKvar = withAllThatItFeeds(kvar);
    double[][] squared = new double[drawn.length][steps];
    for (BusData bus : downwards) {
      int own = bus.index();
      double perOhm = bus.kv() > 0 ? 2 / (1000 * bus.kv() * bus.kv()) : 0;
      for (int step = 0; step < steps; step++) {
        double above =
            bus.parent() == BusData.GRID
                ? square(problem.dso().sourceVoltage())
                : squared[bus.parent()][step];
        squared[own][step] =
            bus.heldVoltage() > 0
                ? square(bus.heldVoltage())
                : above
                    - perOhm
                        * (bus.resistanceOhm() * flow[own][step]
                            + bus.reactanceOhm() * flowKvar[own][step]);
      }
    }
    // A square below 0 keeps its sign, so that it still breaks a limit of 0.
    for (double[] bus : squared) {
      Arrays.setAll(bus, step -> Math.copySign(Math.sqrt(Math.abs(bus[step])), bus[step]));
    }
    return new State(drawn, kvar, flow, squared, at.ratings);
  }

  /** Reports each bus's first fault of the day, by its step and its text. */
  void check(BusFlows at, BiConsumer<Integer, String> fault) {
    State day = solve(at);
    double[][] own = new double[downwards.size()][problem.timeline().steps()];
    for (int bus = 0; bus < own.length; bus++) {
      int place = bus + 1;
      Arrays.setAll(
          own[bus], t -> Math.abs(at.drawn[place][t]) + at.demand[place][t] - at.shed[place][t]);
    }
    double[][] size = withAllThatItFeeds(own);
    for (BusData bus : problem.buses()) {
      int index = bus.index();
      for (int step = 0; step < size[index].length; step++) {
        double voltage = day.voltage()[index][step];
        double squared = voltage * Math.abs(voltage);
        if (exceeds(
            Math.abs(day.flowKw()[index][step]), day.ratingsKw()[index], size[index][step])) {
          fault.accept(step, "the branch to " + bus.name() + " is overloaded");
          break;
        } else if (!(squared >= square(bus.minVoltage()) - VOLTAGE_TOLERANCE
            && squared <= square(bus.maxVoltage()) + VOLTAGE_TOLERANCE)) {
          fault.accept(step, "the voltage at " + bus.name() + " is outside its limits");
          break;
        }
      }
    }
  }

  private double[][] withAllThatItFeeds(double[][] byBus) {
    double[][] sums = Arrays.stream(byBus).map(double[]::clone).toArray(double[][]::new);
    for (int i = downwards.size() - 1; i >= 0; i--) {
      BusData bus = downwards.get(i);
      if (bus.parent() != BusData.GRID) {
        Curves.add(sums[bus.parent()], 1, sums[bus.index()]);
      }
    }
    return sums;
  }

  private static double square(double value) {
    return value * value;
  }
}
