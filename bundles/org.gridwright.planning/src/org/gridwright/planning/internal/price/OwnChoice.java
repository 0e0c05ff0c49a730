package org.gridwright.planning.internal.price;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.internal.formulation.LoadDay;
import org.gridwright.planning.internal.simplex.DualSimplex;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/**
 * One member's own best day. It minimises, each among the equals of the one before: bill plus
 * discomfort; Σ|D|; ΣD², which spreads the change evenly and leaves one answer; and its loads'
 * movement.
 */
final class OwnChoice {
  /**
   * Costs that differ by less than this share of the largest are equal. Tariffs a millionth apart
   * are far above it.
   */
  private static final double TIE = 1e-10;

  private record Branch(int shift, double cost) {}

  private final Problem problem;
  private final Runnable checkpoint;
  private final LinearModel model = new LinearModel();
  private final DualSimplex simplex = new DualSimplex();
  private ConsumerDay member;
  private List<int[]> choices;
  private double costTie;
  private double sizeTie;
  private int[] best;
  private double bestCost;
  private double bestSize;

  OwnChoice(Problem problem, Runnable checkpoint) {
    this.problem = problem;
    this.checkpoint = checkpoint;
  }

  Schedule schedule(ConsumerData consumer, int day) {
    model.clear();
    member = new ConsumerDay(model, problem, consumer, day, ConsumerDay.Events.NONE);
    if (member.loads().isEmpty()) {
      return Schedule.UNCHANGED;
    }
    EnergyBand.addOwn(model, problem.aggregators().get(consumer.aggregator()), member);
    simplex.load(model);
    choices =
        member.loads().stream()
            .map(LoadDay::choices)
            .filter(columns -> columns.length > 0)
            .toList();
    if (!choices.isEmpty()) {
      chooseShifts();
    }
    require(minimiseCost());
    simplex.keepOptimalFace(TIE);
    require(minimiseSize());
    simplex.keepOptimalFace(TIE);
    double[] even = EvenSpread.among(simplex.values(), member::changeIn, this::cheapestAt);
    return member.scheduleIn(leastMovement(even));
  }

  private void chooseShifts() {
    ConsumerData consumer = member.consumer();
    sizeTie = TIE * consumer.base().sum(member.day());
    costTie =
        sizeTie
            * IntStream.range(0, member.steps())
                .mapToDouble(
                    step ->
                        Math.abs(consumer.tariff().at(member.day(), step))
                            + consumer.discomfort().at(member.day(), step))
                .max()
                .orElseThrow();
    bestCost = Double.POSITIVE_INFINITY;
    best = null;
    branch(0, new int[choices.size()]);
    for (int load = 0; load < best.length; load++) {
      fix(load, best[load]);
    }
  }

  /**
   * Tries one load's shifts, cheapest first and short ones first among equals, with later loads
   * free to mix theirs.
   */
  private void branch(int load, int[] shifts) {
    List<Branch> branches = new ArrayList<>();
    for (int shift = -1; shift < choices.get(load).length; shift++) {
      checkpoint.run();
      fix(load, shift);
      double cost = minimiseCost();
      int place = branches.size();
      while (place > 0 && branches.get(place - 1).cost() > cost + costTie) {
        place--;
      }
      branches.add(place, new Branch(shift, cost));
    }
    for (Branch branch : branches) {
      if (Double.isInfinite(branch.cost()) || branch.cost() > bestCost + costTie) {
        break;
      }
      fix(load, branch.shift());
      shifts[load] = branch.shift();
      boolean cheaper = branch.cost() < bestCost - costTie;
      boolean last = load == shifts.length - 1;
      double size = last || !cheaper ? leastSize() : 0;
      if (cheaper || size < bestSize - sizeTie) {
        if (last) {
          best = shifts.clone();
          bestCost = branch.cost();
          bestSize = size;
        } else {
          branch(load + 1, shifts);
        }
      }
    }
    for (int column : choices.get(load)) {
      simplex.setBounds(column, 0, 1);
    }
  }

  /** Takes one of a load's shifts, or none for -1. */
  private void fix(int load, int shift) {
    int[] columns = choices.get(load);
    for (int i = 0; i < columns.length; i++) {
      simplex.setBounds(columns[i], i == shift ? 1 : 0, i == shift ? 1 : 0);
    }
  }

  private double leastSize() {
    double[][] bounds = simplex.saveBounds();
    require(minimiseCost());
    simplex.keepOptimalFace(TIE);
    double size = minimiseSize();
    simplex.restore(bounds);
    return size;
  }

  private double minimiseCost() {
    model.clearObjective();
    member.bill(1, model::addCost);
    member.discomfort(1, model::addCost);
    return minimise();
  }

  private double minimiseSize() {
    model.clearObjective();
    for (int step = 0; step < member.steps(); step++) {
      member.size(step, 1, model::addCost);
    }
    return minimise();
  }

  private double[] cheapestAt(double[] prices) {
    model.clearObjective();
    for (int step = 0; step < prices.length; step++) {
      member.change(step, prices[step], model::addCost);
    }
    require(minimise());
    return simplex.values();
  }

  private double[] leastMovement(double[] values) {
    for (int step = 0; step < member.steps(); step++) {
      for (int column : new int[] {member.rise(step), member.fall(step)}) {
        if (column >= 0) {
          simplex.setBounds(column, values[column], values[column]);
        }
      }
    }
    model.clearObjective();
    member.movement(1, model::addCost);
    return Double.isFinite(minimise()) ? simplex.values() : values;
  }

  private double minimise() {
    simplex.loadCosts(model);
    DualSimplex.Outcome outcome = simplex.solve(0);
    if (outcome == DualSimplex.Outcome.STALLED) {
      require(Double.POSITIVE_INFINITY);
    }
    return outcome == DualSimplex.Outcome.OPTIMAL
        ? model.objective(simplex.values())
        : Double.POSITIVE_INFINITY;
  }

  private void require(double optimum) {
    if (!Double.isFinite(optimum)) {
      throw PlanningException.failure(
          "The response of '" + member.consumer().name() + "' could not be computed exactly.",
          null);
    }
  }
}
