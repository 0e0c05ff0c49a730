package org.gridwright.planning.internal.formulation;

import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.problem.DsoData;

/**
 * The cheapest way to meet demand in one step of one weather (8, 9), given the weight of that
 * weather's loss. Four sources are used in order of cost: generation that would be curtailed,
 * generation that would be sold, the grid, and shedding. Prices are for a kWh and weighted by the
 * weather's probability. One object is set to one step after another.
 */
public final class MeritOrder {
  private static final int SPARE = 0;
  private static final int SALEABLE = 1;
  private static final int GRID = 2;
  private static final int SHED = 3;

  private final DsoData dso;
  private final double[] price = new double[4];
  private final double[] amount = new double[4];
  private final double[] flows = new double[4];
  private final int[] order = new int[4];
  private double generation;

  /** Makes one for a DSO. */
  public MeritOrder(DsoData dso) {
    this.dso = dso;
  }

  /** Sets the step, and returns this. */
  public MeritOrder at(
      int day, int step, double probability, double lossWeight, double generationKw) {
    generation = generationKw;
    price[SPARE] = -lossWeight * dso.curtailmentCost();
    price[SALEABLE] = probability * dso.exportTariff().at(day, step);
    price[GRID] = probability * dso.gridTariff().at(day, step);
    price[SHED] =
        Double.isFinite(dso.importLimitKw())
            ? lossWeight * dso.sheddingCost()
            : Double.POSITIVE_INFINITY;
    amount[SALEABLE] = sells() ? Math.min(generation, dso.exportLimitKw()) : 0;
    amount[SPARE] = generation - amount[SALEABLE];
    amount[GRID] = dso.importLimitKw();
    amount[SHED] = Double.POSITIVE_INFINITY;
    for (int source = 0; source < order.length; source++) {
      int place = source;
      for (; place > 0 && price[order[place - 1]] > price[source]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = source;
    }
    return this;
  }

  private boolean sells() {
    return dso.exportLimitKw() > 0 && price[SALEABLE] >= price[SPARE];
  }

  /** Writes the step's flows for a demand. */
  public void dispatch(double demand, Dispatch into, int step) {
    fill(demand);
    into.curtailed()[step] = amount[SPARE] - flows[SPARE];
    into.sold()[step] = amount[SALEABLE] - flows[SALEABLE];
    into.bought()[step] = flows[GRID];
    into.shed()[step] = flows[SHED];
  }

  /** Returns the unweighted loss from meeting a demand (35). */
  public double loss(double demand) {
    fill(demand);
    return dso.curtailmentCost() * (amount[SPARE] - flows[SPARE])
        + dso.sheddingCost() * flows[SHED];
  }

  /**
   * Returns the cost of meeting a demand, with the weighted loss and less the earnings from
   * exports.
   */
  public double cost(double demand) {
    fill(demand);
    double cost = flows[SHED] > 0 ? price[SHED] * flows[SHED] : 0;
    return cost
        + price[GRID] * flows[GRID]
        - price[SPARE] * (amount[SPARE] - flows[SPARE])
        - price[SALEABLE] * (amount[SALEABLE] - flows[SALEABLE]);
  }

  private void fill(double demand) {
    double left = Math.max(0, demand);
    for (int source : order) {
      flows[source] = Math.min(left, amount[source]);
      left -= flows[source];
    }
  }

  /**
   * Returns the price p at which supply meets demand + (anchor − p) / stiffness. With an infinite
   * stiffness that is the marginal cost of the demand; a finite one smooths its jumps.
   */
  public double clearingPrice(double demand, double anchor, double stiffness) {
    double supplied = 0;
    for (int source : order) {
      if (amount[source] > 0) {
        double asked = demand + (anchor - price[source]) / stiffness;
        if (asked < supplied) {
          return Double.isFinite(stiffness)
              ? anchor + stiffness * (demand - supplied)
              : price[source];
        }
        supplied += amount[source];
        if (asked <= supplied) {
          return price[source];
        }
      }
    }
    throw new IllegalStateException("A demand of " + demand + " kW has no price");
  }

  /** Returns the highest price that {@link #floor} takes: above it, supply would be unlimited. */
  public double highestPrice() {
    return Double.isFinite(dso.importLimitKw()) ? price[SHED] : price[GRID];
  }

  /**
   * Returns what a kWh more of generation is worth at a price: the best of using, selling and
   * curtailing it.
   */
  public double valueOfGeneration(double demandPrice) {
    double value = Math.max(demandPrice, price[SPARE]);
    return sells() && generation < dso.exportLimitKw() ? Math.max(value, price[SALEABLE]) : value;
  }

  /**
   * Returns the constant of a bound that holds for every demand and generation: cost ≥ floor +
   * demandPrice·demand − valueOfGeneration·generation. It is the dual of {@link Supply}'s rows.
   */
  public double floor(double demandPrice) {
    double value = valueOfGeneration(demandPrice);
    double buying =
        demandPrice > price[GRID] ? (price[GRID] - demandPrice) * dso.importLimitKw() : 0;
    double selling =
        sells() && price[SALEABLE] > value ? (value - price[SALEABLE]) * dso.exportLimitKw() : 0;
    return buying + selling;
  }
}
