package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.Terms;

/**
 * A kind of supply in an {@link OperatingDay}. It adds its own columns, rows and costs when it is
 * made. Each method gives a multiple of its terms, and returns that multiple of what is known.
 */
interface Component {
  /** Gives the kW that it adds to the balance in a step (8, 30), each node's times its weight. */
  double supply(int step, double[] weights, double times, Terms to);

  /** Adds the kW that it supplies in a solution, by node and step. */
  void addSupply(double[] values, double[][] demand, double[][] kw);

  /** Gives the kW that it leaves to be sold or curtailed in a step, less those that it uses so. */
  default double surplus(int step, double times, Terms to) {
    return 0;
  }

  /** Gives its cost of curtailing and shedding for one kW and step (35). */
  default void loss(double times, Terms to) {}

  /** Gives the kW that a tie between dispatches should keep low. */
  void waste(double times, Terms to);
}
