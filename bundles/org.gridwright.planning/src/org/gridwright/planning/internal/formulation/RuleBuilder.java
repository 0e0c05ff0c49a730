package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.extension.PlanModel;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/** Offers the monolith's quantities to a plug-in's rule. */
final class RuleBuilder implements PlanModel {
  private final LinearModel model;
  private final Problem problem;
  private final String name;
  private final Orders orders;
  private final OperatingDay[][] supply;
  private final Monolith.Loads loads;

  /** A column fixed at 1, which carries constant parts. */
  private final int one;

  RuleBuilder(
      LinearModel model,
      Problem problem,
      String name,
      Orders orders,
      OperatingDay[][] supply,
      Monolith.Loads loads) {
    this.model = model;
    this.problem = problem;
    this.name = name;
    this.orders = orders;
    this.supply = supply;
    this.loads = loads;
    one = model.addColumn("one", name, LinearModel.NO_INDEX, 1, 1);
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public void capacity(int asset, int weather, int month, double times, Terms to) {
    to.add(one, times * Capacity.existingKw(problem.assets().get(asset), month));
    for (Orders.Fleet fleet : orders.fleets()) {
      for (Candidate candidate : fleet.candidates()) {
        if (candidate.asset().index() == asset && fleet.weathers().contains(weather)) {
          candidate.capacity(month, times, to);
        }
      }
    }
  }

  @Override
  public void generation(int weather, int day, int step, double times, Terms to) {
    to.add(
        one,
        supply[weather][day].generators.output(step, supply[weather][day].everywhere, times, to));
  }

  @Override
  public void demand(int day, int step, double times, Terms to) {
    for (ConsumerData consumer : problem.consumers()) {
      load(consumer.index(), day, step, times * consumer.count(), to);
    }
    for (ConsumerData large : problem.largeConsumers()) {
      to.add(one, times * large.count() * large.base().at(day, step));
    }
  }

  @Override
  public void load(int consumer, int day, int step, double times, Terms to) {
    double known = loads.change(consumer, day, step, times, to);
    to.add(one, times * (problem.consumers().get(consumer).base().at(day, step) + known));
  }

  @Override
  public void bought(int weather, int day, int step, double times, Terms to) {
    to.add(supply[weather][day].grid.bought[step], times);
  }

  @Override
  public void sold(int weather, int day, int step, double times, Terms to) {
    to.add(supply[weather][day].grid.sold[step], times);
  }

  @Override
  public void curtailed(int weather, int day, int step, double times, Terms to) {
    supply[weather][day].generators.curtailed.give(
        step, supply[weather][day].everywhere, times, to);
  }

  @Override
  public void shed(int weather, int day, int step, double times, Terms to) {
    supply[weather][day].shedding.shed.give(step, supply[weather][day].everywhere, times, to);
  }

  @Override
  public void charge(int weather, int day, int step, double times, Terms to) {
    supply[weather][day].batteries.give(Batteries.Bank::charge, step, times, to);
  }

  @Override
  public void discharge(int weather, int day, int step, double times, Terms to) {
    supply[weather][day].batteries.give(Batteries.Bank::discharge, step, times, to);
  }

  @Override
  public void stored(int weather, int day, int step, double times, Terms to) {
    supply[weather][day].batteries.give(Batteries.Bank::stored, step, times, to);
  }

  @Override
  public int addColumn(String kind, int index, double least, double most) {
    return model.addColumn(kind, name, index, least, most);
  }

  @Override
  public int addBinary(String kind, int index) {
    return model.addBinary(kind, name, index);
  }

  @Override
  public LinearModel.Row addRow(String kind, int index) {
    return model.addRow(kind, name, index);
  }

  @Override
  public Terms cost() {
    return model::addCost;
  }
}
