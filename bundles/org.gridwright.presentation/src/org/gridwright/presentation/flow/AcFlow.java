package org.gridwright.presentation.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Bus;
import org.gridwright.network.flow.BackwardForwardSweep;
import org.gridwright.network.flow.Feeder;
import org.gridwright.network.flow.SweepParameters;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.flow.Breach.Limit;

/**
 * The AC power flow of every step of a plan, in every weather. Immutable. Buses are given by their
 * index in the problem, and a figure is NaN where no step of the period has converged.
 */
public final class AcFlow {
  /** A flow does not refer to its results, so it goes when they do. */
  private static final Map<Results, AcFlow> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Problem problem;
  private final List<MonthFlow> months = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();

  private AcFlow(Problem problem, Plan plan) {
    this.problem = problem;
    List<BusData> buses = problem.buses();
    if (buses.isEmpty()) {
      return;
    }
    buses.forEach(bus -> indices.put(bus.id(), bus.index()));
    Feeder feeder =
        Feeder.of(
            buses.stream()
                .mapToInt(bus -> bus.parent() == BusData.GRID ? Feeder.GRID : bus.parent())
                .toArray(),
            buses.stream().mapToDouble(BusData::kv).toArray(),
            buses.stream().mapToDouble(BusData::resistanceOhm).toArray(),
            buses.stream().mapToDouble(BusData::reactanceOhm).toArray(),
            buses.stream()
                .mapToDouble(bus -> bus.heldVoltage() > 0 ? bus.heldVoltage() : Double.NaN)
                .toArray());
    BackwardForwardSweep sweep = new BackwardForwardSweep(feeder, SweepParameters.DEFAULT);
    for (int month = 0; month < problem.timeline().months(); month++) {
      months.add(new MonthFlow(problem, plan, sweep, month));
    }
  }

  /** Works it out on the first call, which should be away from a window's thread. */
  public static AcFlow of(Results results) {
    AcFlow flow = KNOWN.get(results);
    if (flow == null) {
      flow = new AcFlow(results.problem(), results.solution().plan());
      KNOWN.put(results, flow);
    }
    return flow;
  }

  /** Finds an element among the plan's buses. */
  public OptionalInt bus(EObject element) {
    Integer index = element instanceof Bus bus ? indices.get(bus.getId()) : null;
    return index == null ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /** Returns the highest flow as a share of the rating then in service; NaN with no rating. */
  public double highestLoading(int bus, Period period) {
    return known(period, month -> month.loading[bus]).max().orElse(Double.NaN);
  }

  /** Returns the highest active power at either end of a bus's branch, either way. */
  public double highestFlowKw(int bus, Period period) {
    return known(period, month -> month.flowKw[bus]).max().orElse(Double.NaN);
  }

  /** Returns the rating in the period's last month, and its least in any weather; or infinity. */
  public double ratingKw(int bus, Period period) {
    return months.get(period.within(problem.timeline()).lastMonth(problem.timeline()))
        .ratingKw[bus];
  }

  /** Returns it per unit. */
  public double lowestVoltage(int bus, Period period) {
    return known(period, month -> month.lowest[bus]).min().orElse(Double.NaN);
  }

  /** Returns it per unit. */
  public double highestVoltage(int bus, Period period) {
    return known(period, month -> month.highest[bus]).max().orElse(Double.NaN);
  }

  /** Tells whether a bus's branch passes its rating. */
  public boolean isOverloaded(int bus, Period period) {
    return in(period).anyMatch(month -> month.breaks(Limit.RATING, bus));
  }

  /** Tells whether a bus's voltage passes one of its limits. */
  public boolean isOutOfBand(int bus, Period period) {
    return in(period)
        .anyMatch(
            month -> month.breaks(Limit.MIN_VOLTAGE, bus) || month.breaks(Limit.MAX_VOLTAGE, bus));
  }

  /** Returns the limits that are broken, by kind, and the worst first. */
  public List<Breach> breaches(Period period) {
    return MonthFlow.breaches(in(period));
  }

  /** Returns the expected losses in all branches, in the steps that converge. */
  public double lossesKwh(Period period) {
    return in(period).mapToDouble(month -> month.lossesKwh).sum();
  }

  /** Returns the present value of those losses at the grid tariff. */
  public double lossesCost(Period period) {
    return in(period).mapToDouble(month -> month.lossesCost).sum();
  }

  /** Returns in how many steps, of all typical days and weathers, the flow does not converge. */
  public int unsolvedSteps(Period period) {
    return in(period).mapToInt(month -> month.unsolvedSteps).sum();
  }

  private DoubleStream known(Period period, ToDoubleFunction<MonthFlow> figure) {
    return in(period).mapToDouble(figure).filter(value -> !Double.isNaN(value));
  }

  private Stream<MonthFlow> in(Period period) {
    return period.isHorizon() || months.isEmpty()
        ? months.stream()
        : Stream.of(months.get(period.within(problem.timeline()).index()));
  }
}
