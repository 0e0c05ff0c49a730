package org.gridwright.planning.internal.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.problem.DsoData;
import org.gridwright.planning.problem.Problem;

/**
 * How demand is met on one day in one weather. In each step the components' supply equals the
 * demand (8, 30), and no more is sold and curtailed than they leave for it (9, 31).
 *
 * <p>The monolith, the restricted master, the final dispatch and the replay all build it. Every
 * column has finite bounds, which no plan can pass, so any prices on its rows give a bound.
 */
public final class OperatingDay {
  /** The change of demand that the model chooses. */
  public interface Change {
    /** Gives a multiple of it in one step. */
    void give(int step, double times, Terms to);
  }

  /**
   * The demand to meet.
   *
   * @param kw what is known of it, by step
   * @param mostRise the share by which the change can raise it
   */
  public record Load(double[] kw, double mostRise, Change change) {
    /** Returns a demand that is known. */
    public static Load of(double[] kw) {
      return new Load(kw, 0, (step, times, to) -> {});
    }
  }

  final Problem problem;
  final int weather;
  final int day;
  final Generators generators;
  final GridConnection grid;
  final Shedding shedding;
  private final LinearModel model;
  private final Owner owner;
  private final double weight;
  private final List<Component> components;

  /** Adds its columns and rows, and a multiple of its costs but for the {@link #loss}. */
  public OperatingDay(
      LinearModel model,
      Problem problem,
      int weather,
      int day,
      double times,
      List<Capacity> capacities,
      Load load) {
    this.model = model;
    this.problem = problem;
    this.weather = weather;
    this.day = day;
    owner = Owner.of(problem.weathers().get(weather).name(), problem.timeline(), day);
    weight = times * Money.worth(problem, day);
    // With room to spare, since a bound that every plan meets would leave the prices open.
    IntToDoubleFunction mostDemand = step -> 1 + Math.max(0, load.kw[step]) * (1.5 + load.mostRise);
    generators = new Generators(this, capacities);
    grid = new GridConnection(this, mostDemand, generators::most);
    shedding = new Shedding(this, mostDemand);
    components = List.of(generators, grid, shedding);
    for (int step = 0; step < steps(); step++) {
      LinearModel.Row row = model.addRow("power_balance", owner, step);
      double known = 0;
      for (Component component : components) {
        known += component.supply(step, 1, row);
      }
      load.change.give(step, -1, row);
      row.equalTo(Math.max(0, load.kw[step]) - known);
      if (!problem.rules().isEmpty() || buyingToDumpCanPay(step)) {
        addSurplus(step);
      }
    }
  }

  private void addSurplus(int step) {
    LinearModel.Row row = model.addRow("surplus_from_generation", owner, step);
    double known = 0;
    for (Component component : components) {
      known += component.surplus(step, -1, row);
    }
    row.atMost(-known);
  }

  /**
   * Elsewhere no optimum buys or sheds in order to sell or curtail, and the row would only slow the
   * solver.
   */
  private boolean buyingToDumpCanPay(int step) {
    DsoData dso = problem.dso();
    double cheapest =
        Math.min(
            dso.gridTariff().at(day, step),
            Double.isFinite(dso.importLimitKw())
                ? (1 - problem.risk().weight()) * dso.sheddingCost()
                : Double.POSITIVE_INFINITY);
    return cheapest <= 0 || dso.exportLimitKw() > 0 && dso.exportTariff().at(day, step) >= cheapest;
  }

  int steps() {
    return problem.timeline().steps();
  }

  /** Adds a column for each step, from 0 to some kW. */
  int[] addFlow(String kind, IntToDoubleFunction most) {
    int[] columns = new int[steps()];
    Arrays.setAll(columns, step -> model.addColumn(kind, owner, step, 0, most.applyAsDouble(step)));
    return columns;
  }

  /** Puts a price for a kWh on a column in kW. */
  void addCost(int column, double price) {
    model.addCost(column, weight * price);
  }

  /** Gives a multiple of the present value of curtailing and shedding (35). */
  public void loss(double times, Terms to) {
    components.forEach(component -> component.loss(times * Money.worth(problem, day), to));
  }

  /** Gives a multiple of the kW that are curtailed or shed, which a tie should keep low. */
  public void waste(double times, Terms to) {
    for (int step = 0; step < steps(); step++) {
      to.add(generators.curtailed()[step], times);
      to.add(shedding.shed[step], times);
      to.add(grid.bought[step], times / 2);
    }
  }

  /** Returns the flows in a solution. */
  public Dispatch dispatchIn(double[] values) {
    return new Dispatch(
        flow(grid.bought, values),
        flow(grid.sold, values),
        flow(generators.curtailed(), values),
        flow(shedding.shed, values));
  }

  private static double[] flow(int[] columns, double[] values) {
    double[] kw = new double[columns.length];
    Arrays.setAll(kw, step -> Math.max(0, values[columns[step]]));
    return kw;
  }
}
