package org.gridwright.planning.extension;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.problem.Problem;

/**
 * The model of a whole plan. Each quantity is in kW, and is given as a multiple to a row or to the
 * {@link #cost()}, constant part included. Weathers, assets, consumers and days are numbered as in
 * the problem. Plug-ins use it, and do not implement it.
 */
public interface PlanModel {
  /** Returns the problem. */
  Problem problem();

  /** Gives a multiple of an asset's capacity in service, whether it is a candidate or exists. */
  void capacity(int asset, int weather, int month, double times, Terms to);

  /** Gives a multiple of what all units could make, before any is curtailed. */
  void generation(int weather, int day, int step, double times, Terms to);

  /** Gives a multiple of the whole system's demand, after the response and before any is shed. */
  void demand(int day, int step, double times, Terms to);

  /** Gives a multiple of the load of one member of an aggregator's consumer, after its response. */
  void load(int consumer, int day, int step, double times, Terms to);

  /** Gives a multiple of what is bought from the grid. */
  void bought(int weather, int day, int step, double times, Terms to);

  /** Gives a multiple of what is sold to the grid. */
  void sold(int weather, int day, int step, double times, Terms to);

  /** Gives a multiple of the generation that is curtailed. */
  void curtailed(int weather, int day, int step, double times, Terms to);

  /** Gives a multiple of the demand that is shed. */
  void shed(int weather, int day, int step, double times, Terms to);

  /** Gives a multiple of what all batteries charge. */
  void charge(int weather, int day, int step, double times, Terms to);

  /** Gives a multiple of what all batteries discharge. */
  void discharge(int weather, int day, int step, double times, Terms to);

  /** Gives a multiple of the kWh that all batteries hold at a step's start. */
  void stored(int weather, int day, int step, double times, Terms to);

  /** Adds a continuous column, and returns its number. */
  int addColumn(String kind, int index, double least, double most);

  /** Adds a column that is 0 or 1, and returns its number. */
  int addBinary(String kind, int index);

  /** Starts a row named {@code kind[rule,index]}. */
  LinearModel.Row addRow(String kind, int index);

  /** Returns the objective, to which terms in present value may be added. */
  Terms cost();
}
