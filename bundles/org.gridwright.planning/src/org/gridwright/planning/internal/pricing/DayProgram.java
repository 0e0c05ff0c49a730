package org.gridwright.planning.internal.pricing;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.formulation.Bill;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.internal.formulation.ProgramDay;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;

/** The linear program of one consumer's day at some prices, which a {@link DaySearch} solves. */
public final class DayProgram {
  /** About this share of the most that a day could be paid is for falls that do not qualify. */
  private static final double UNQUALIFIED = 0.05;

  final Rates rates;
  final double[] prices;
  final Choices choices;
  SavedBasis start;
  ConsumerDay member;

  private double perSize;
  private double[] target;
  private double[] pull;
  private double leastEnergy = Double.NEGATIVE_INFINITY;
  private double mostEnergy = Double.POSITIVE_INFINITY;

  /** Takes a price for each figure of a column, and the whole numbers if they are fixed. */
  public DayProgram(Rates rates, double[] prices, Choices choices) {
    this.rates = rates;
    this.prices = prices;
    this.choices = choices;
  }

  /** Starts from where another solve ended, if that is not null. */
  public DayProgram from(SavedBasis basis) {
    start = basis;
    return this;
  }

  /** Charges for leaving some figures: each a price, for the energy and for each step's change. */
  public DayProgram near(double[] figures, double[] perUnitAway) {
    target = figures;
    pull = perUnitAway;
    return this;
  }

  /** Keeps Σ D within limits. */
  public DayProgram withEnergy(double least, double most) {
    leastEnergy = least;
    mostEnergy = most;
    return this;
  }

  /** Breaks ties by Σ|D| alone, at a price so low that it does nothing else. */
  public DayProgram breakingTies(double price) {
    perSize = price;
    return this;
  }

  boolean isExact() {
    return perSize > 0;
  }

  /** Returns the objective of a column. */
  public double value(Column column) {
    double value = column.at(prices);
    for (int i = Column.CHANGE; isExact() && i < prices.length; i++) {
      value += perSize * Math.abs(column.figures()[i]);
    }
    for (int i = Column.ENERGY; target != null && i < target.length; i++) {
      value += pull[i] * Math.abs(column.figures()[i] - target[i]);
    }
    return value;
  }

  /** Builds it, with events only if they are worth more than a tolerance. */
  void build(LinearModel model, Problem problem, double tolerance) {
    Bill bill = rates.at(prices);
    boolean events = false;
    if (choices != null) {
      bill = withPay(bill);
    } else {
      Bill generous = paidForEveryFall(bill);
      double mostPay =
          rates.consumer.maxDown()
              * (rates.consumer.base().sum(rates.day) / bill.perSize().length)
              * 2
              * (Vectors.sum(bill.perSize()) - Vectors.sum(generous.perSize()));
      events = rates.owes || rates.hasOwnPromise() || UNQUALIFIED * mostPay > tolerance;
      bill = events ? bill : generous;
    }
    model.clear();
    member =
        new ConsumerDay(
            model,
            problem,
            rates.consumer,
            rates.day,
            events ? ConsumerDay.Events.RELAXED : ConsumerDay.Events.NONE);
    member.give(bill, 1, model::addCost);
    for (int step = 0; isExact() && step < member.steps(); step++) {
      member.size(step, perSize, model::addCost);
    }
    if (choices != null) {
      member.fix(model, choices.shifts(), choices.events(), rates.programs);
    }
    if (choices != null && rates.owes) {
      member.cap(model, choices.mostFall());
    }
    if (rates.hasOwnPromise()) {
      LinearModel.Row row = model.addRow("consumer_promise", "", rates.day);
      member.give(withPay(rates.spending), 1, row);
      row.atMost(rates.mostSpending);
    }
    if (leastEnergy > Double.NEGATIVE_INFINITY || mostEnergy < Double.POSITIVE_INFINITY) {
      LinearModel.Row row = model.addRow("energy_band", "", rates.day);
      EnergyBand.energy(member, 1, row);
      row.between(leastEnergy, mostEnergy);
    }
    if (target != null) {
      addPull(model);
    }
  }

  /** Returns a bill that no schedule's is below: each fall is paid at the best rate in its step. */
  private Bill paidForEveryFall(Bill bill) {
    double[] perChange = bill.perChange().clone();
    double[] perSize = bill.perSize().clone();
    for (int step = 0; bill.perPay() < 0 && step < perSize.length; step++) {
      double base = rates.consumer.base().at(rates.day, step);
      double rate = 0;
      for (ProgramData program : rates.programs) {
        boolean possible =
            ProgramDay.canReach(program, step, base, rates.consumer.maxDown() * base);
        rate = possible ? Math.max(rate, program.rate()) : rate;
      }
      // A fall is (|D| − D) / 2.
      perChange[step] -= bill.perPay() * rate / 2;
      perSize[step] += bill.perPay() * rate / 2;
    }
    return new Bill(perChange, perSize, 0);
  }

  private Bill withPay(Bill bill) {
    return choices == null ? bill : bill.during(choices.events(), rates.programs);
  }

  private void addPull(LinearModel model) {
    double whole = 0;
    for (int step = 0; step < member.steps(); step++) {
      double range = member.mostDown(step) + member.mostUp(step);
      LinearModel.Row row = distance(model, Column.CHANGE + step, range);
      member.change(step, 1, row);
      row.equalTo(target[Column.CHANGE + step]);
      whole += range;
    }
    LinearModel.Row row = distance(model, Column.ENERGY, whole);
    EnergyBand.energy(member, 1, row);
    row.equalTo(target[Column.ENERGY]);
  }

  private LinearModel.Row distance(LinearModel model, int figure, double range) {
    double most = range + Math.abs(target[figure]);
    int above = model.addColumn("above_target", "", figure, 0, most);
    int below = model.addColumn("below_target", "", figure, 0, most);
    model.addCost(above, pull[figure]);
    model.addCost(below, pull[figure]);
    return model.addRow("near_target", "", figure).plus(above, -1).plus(below, 1);
  }
}
