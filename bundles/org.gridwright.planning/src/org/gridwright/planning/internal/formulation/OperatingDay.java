package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Relief;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.DsoData;
import org.gridwright.planning.problem.Problem;

/**
 * How demand is met on one day in one weather. In each step the components' supply equals the
 * demand (8, 30), no more is sold and curtailed than they leave for it (9, 31), and the network's
 * limits hold as far as the day's zonings have them.
 *
 * <p>The monolith, the restricted master, the final dispatch and the replay all build it. Every
 * column has finite bounds, which no plan can pass, so any prices on its rows give a bound.
 */
public final class OperatingDay {
  /**
   * Bounds get this factor to spare, since one that every plan meets would leave the prices open.
   */
  static final double SPARE = 1.5;

  /** The change of demand that the model chooses. */
  public interface Change {
    /** Gives it in one step, each node's times its weight. The nodes of a zone weigh alike. */
    void give(int step, double[] weights, Terms to);
  }

  /**
   * The demand to meet.
   *
   * @param kw what is known of it, by node and step
   * @param mostRise the share by which the change can raise it
   * @param change null if there is none
   * @param zonings by step, the network's limits that are held
   */
  public record Load(double[][] kw, double mostRise, Change change, Zoning[] zonings) {
    double most(double known) {
      return 1 + Math.max(0, known) * (SPARE + mostRise);
    }
  }

  final LinearModel model;
  final Network network;
  final Problem problem;
  final int weather;
  final int day;
  final Owner owner;

  /** A weight of 1 for each node. */
  final double[] everywhere;

  final List<Gate> gates = new ArrayList<>();
  final Generators generators;
  final Batteries batteries;
  final GridConnection grid;
  final Shedding shedding;
  private final Branches branches;
  private final List<Capacity> capacities;
  private final Zoning[] zonings;
  private final boolean stores;
  private final double weight;
  private final List<Component> components;

  /** Adds its columns and rows, and a multiple of its costs but for the {@link #loss}. */
  public OperatingDay(
      LinearModel model,
      Network network,
      int weather,
      int day,
      double times,
      List<Capacity> capacities,
      Load load) {
    this.model = model;
    this.network = network;
    this.weather = weather;
    this.day = day;
    this.capacities = capacities;
    problem = network.problem;
    zonings = load.zonings.clone();
    stores = capacities.stream().anyMatch(Batteries::isOne);
    owner = Owner.of(problem.weathers().get(weather).name(), problem.timeline(), day);
    weight = times * Money.worth(problem, day);
    everywhere = network.whole.inside(0, 1);
    generators = new Generators(this, capacities);
    batteries = new Batteries(this, capacities);
    double storable = Vectors.sum(batteries.most);
    grid =
        new GridConnection(
            this,
            step -> load.most(weighted(everywhere, load.kw, step)) + SPARE * storable,
            step -> SPARE * (weighted(everywhere, generators.most, step) + storable));
    shedding = new Shedding(this, load);
    components = List.of(generators, batteries, grid, shedding);
    double[] negative = network.whole.inside(0, -1);
    for (int step = 0; step < steps(); step++) {
      LinearModel.Row row = model.addRow("power_balance", owner, step);
      double known = 0;
      for (Component component : components) {
        known += component.supply(step, everywhere, 1, row);
      }
      if (load.change != null) {
        load.change.give(step, negative, row);
      }
      row.equalTo(Math.max(0, weighted(everywhere, load.kw, step)) - known);
      if (!problem.rules().isEmpty() || buyingToDumpCanPay(step)) {
        addSurplus(step);
      }
    }
    branches = new Branches(this, capacities, load);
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
            problem.mayShed()
                ? (1 - problem.risk().weight()) * dso.sheddingCost()
                : Double.POSITIVE_INFINITY);
    return cheapest <= 0 || dso.exportLimitKw() > 0 && dso.exportTariff().at(day, step) >= cheapest;
  }

  /**
   * Tells whether curtailing and shedding need limits of their own in a step. With no battery and
   * no network limit, the balance and the surplus imply them.
   */
  boolean isStrict(int step) {
    return stores || !zonings[step].limits.isEmpty();
  }

  int steps() {
    return zonings.length;
  }

  Zoning zoning(int step) {
    return zonings[step];
  }

  int node(AssetData asset) {
    return network.node(asset.bus());
  }

  /** A zone is named after its first bus. */
  Owner owner(int step, int zone) {
    return zone == 0
        ? owner
        : owner.and(problem.buses().get(network.bus(zonings[step].firstNode(zone))).id());
  }

  static double weighted(double[] weights, double[][] kw, int step) {
    double sum = 0;
    for (int node = 0; node < kw.length; node++) {
      sum += weights[node] * kw[node][step];
    }
    return sum;
  }

  /** Adds a column for each step, from 0 to some kW. */
  int[] addFlow(String kind, Owner whose, IntToDoubleFunction most) {
    int[] columns = new int[steps()];
    Arrays.setAll(columns, step -> model.addColumn(kind, whose, step, 0, most.applyAsDouble(step)));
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

  /** Gives a multiple of the kW that are curtailed, shed or cycled, which a tie should keep low. */
  public void waste(double times, Terms to) {
    components.forEach(component -> component.waste(times, to));
  }

  /** Returns what only a chosen capacity lets move. */
  public List<Gate> gates() {
    return gates;
  }

  /** Returns the rows of the network's limits. */
  public List<Branches.Row> limits() {
    return branches.rows;
  }

  /** Lets the import limit and the network's limits be passed by some kW. */
  public void ease(double kw) {
    Arrays.stream(grid.bought)
        .forEach(column -> model.setBounds(column, 0, model.upper(column) + kw));
    branches.rows.forEach(limit -> model.raiseUpperLimit(limit.row(), kw));
  }

  /** Returns the column of a step's purchase. */
  public int bought(int step) {
    return grid.bought[step];
  }

  /** Returns what the nodes draw in a solution, given their demand there. */
  public NodeFlows flowsIn(double[] values, double[][] demand) {
    double[][] supply = new double[demand.length][steps()];
    components.forEach(component -> component.addSupply(values, demand, supply));
    double[][] shed = shedding.shed.byNode(values, demand);
    for (int node = 0; node < demand.length; node++) {
      for (int step = 0; step < steps(); step++) {
        supply[node][step] = demand[node][step] - supply[node][step];
        shed[node][step] = demand[node][step] - shed[node][step];
      }
    }
    return new NodeFlows(
        supply, shed, NodeFlows.ratings(network, capacities, capacity -> capacity.kwIn(values)));
  }

  /** Returns the dispatch in a solution, given its demand and the assets that it has in service. */
  public Dispatch dispatchIn(double[] values, double[][] demand, List<Capacity> inService) {
    double[][] curtailed = generators.curtailedIn(values);
    double[][] shed = shedding.shed.byNode(values, demand);
    double[] none = new double[steps()];
    List<Relief> buses =
        new ArrayList<>(Collections.nCopies(problem.buses().size(), new Relief(none, none)));
    for (int node = 1; node < demand.length; node++) {
      if (Vectors.sum(curtailed[node]) + Vectors.sum(shed[node]) > 0) {
        buses.set(network.bus(node), new Relief(curtailed[node], shed[node]));
        Vectors.addTo(curtailed[0], 1, curtailed[node]);
        Vectors.addTo(shed[0], 1, shed[node]);
      }
    }
    return new Dispatch(
        flow(grid.bought, values),
        flow(grid.sold, values),
        curtailed[0],
        shed[0],
        batteries.storageIn(values, inService),
        List.copyOf(buses));
  }

  private static double[] flow(int[] columns, double[] values) {
    return Arrays.stream(columns).mapToDouble(column -> Math.max(0, values[column])).toArray();
  }
}
