package org.gridwright.planning.internal.reach;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.simplex.DualSimplex;

/** The linear program of one consumer over one span. A worker uses it for one after another. */
final class MemberProgram {
  /** Where earlier solves ended, by the size of their model. */
  static final class Starts {
    private final Map<Long, BitSet> bases = new HashMap<>();
  }

  /** Costs are blurred by this share of the largest, so that ties do not slow the solve. */
  private static final double BLUR = 1e-6;

  private static final double WHOLE = 1e-7;

  /** From this fraction on, a number is rounded up without trying the other side. */
  private static final double NEARLY = 0.6;

  private final LinearModel model = new LinearModel();
  private final DualSimplex simplex = new DualSimplex();
  private MemberMoney money;
  private boolean solved;

  MemberProgram(Runnable checkpoint) {
    simplex.watch(checkpoint);
  }

  /** Sets it up to make the most at some prices. */
  MemberProgram of(Promises promises, int party, Span span, Move.Prices prices) {
    // An event only passes pay from the aggregator to the consumer.
    return build(promises, party, span, prices, prices.saving() > prices.gain());
  }

  /** Sets it up with the whole numbers fixed. */
  MemberProgram of(
      Promises promises, int party, Span span, Move.Prices prices, Map<Integer, Long> choices) {
    build(promises, party, span, prices, !choices.isEmpty());
    for (int column = 0; column < model.columns(); column++) {
      if (model.isInteger(column)) {
        model.setBounds(column, choices.getOrDefault(column, 0L), choices.getOrDefault(column, 0L));
      }
    }
    return this;
  }

  private MemberProgram build(
      Promises promises, int party, Span span, Move.Prices prices, boolean events) {
    model.clear();
    ConsumerDay member =
        new ConsumerDay(
            model,
            promises.problem,
            promises.consumer(party),
            span.first(),
            events ? ConsumerDay.Events.WHOLE : ConsumerDay.Events.NONE);
    money = new MemberMoney(promises, span, member);
    money.saving(-prices.saving(), model::addCost);
    money.gain(-prices.gain(), model::addCost);
    money.energy(-prices.energy(), model::addCost);
    return this;
  }

  MemberProgram withEnergy(double least, double most) {
    LinearModel.Row row = model.addRow("energy_band", "", LinearModel.NO_INDEX);
    money.energy(1, row);
    row.between(least, most);
    return this;
  }

  /** Solves it with whole numbers in parts. */
  MemberProgram solve(Starts starts) {
    simplex.load(model);
    simplex.loadCosts(model);
    int variables = model.columns() + model.rows();
    long size = (long) model.columns() << Integer.SIZE | model.rows();
    BitSet start = starts.bases.get(size);
    for (int variable = 0; start != null && variable < variables; variable++) {
      simplex.setBasic(variable, start.get(variable));
    }
    solved = simplex.solve(BLUR) == DualSimplex.Outcome.OPTIMAL;
    if (solved) {
      BitSet basis = new BitSet(variables);
      IntStream.range(0, variables).filter(simplex::isBasic).forEach(basis::set);
      starts.bases.put(size, basis);
    }
    return this;
  }

  /** Returns a limit on the worth of any move, which holds however the solve went. */
  double bound() {
    return -simplex.bound();
  }

  /** Returns the energy of the solve, or 0 if it failed. */
  double energy() {
    return solved ? sum(money::energy, simplex.values()) : 0;
  }

  /** Returns the solve's own move, whose whole numbers may be in parts. Null if it failed. */
  Move relaxedMove() {
    return solved ? moveIn(simplex.values()) : null;
  }

  /** Goes on to whole numbers, each to its better side. Null if that fails. It spoils the bound. */
  Move move() {
    double[] values = solved ? simplex.values() : null;
    while (values != null) {
      int column = largestFraction(values);
      if (column < 0) {
        return moveIn(values);
      }
      double below = Math.floor(values[column]);
      double[] down = values[column] - below < NEARLY ? fix(column, below) : null;
      values = fix(column, below + 1);
      if (values == null || down != null && model.objective(down) < model.objective(values)) {
        values = fix(column, below);
      }
    }
    return null;
  }

  private int largestFraction(double[] values) {
    int largest = -1;
    double most = WHOLE;
    for (int column = 0; column < model.columns(); column++) {
      double fraction = values[column] - Math.floor(values[column]);
      if (model.isInteger(column) && fraction > most && fraction < 1 - WHOLE) {
        largest = column;
        most = fraction;
      }
    }
    return largest;
  }

  private double[] fix(int column, double value) {
    simplex.setBounds(column, value, value);
    return simplex.solve(BLUR) == DualSimplex.Outcome.OPTIMAL ? simplex.values() : null;
  }

  private Move moveIn(double[] values) {
    Map<Integer, Long> choices = new HashMap<>();
    for (int column = 0; column < model.columns(); column++) {
      if (model.isInteger(column) && Math.round(values[column]) != 0) {
        choices.put(column, Math.round(values[column]));
      }
    }
    return new Move(
        sum(money::saving, values),
        sum(money::gain, values),
        sum(money::energy, values),
        Map.copyOf(choices));
  }

  private interface Figure {
    void give(double times, Terms to);
  }

  private static double sum(Figure figure, double[] values) {
    double[] sum = {0};
    figure.give(1, (column, coefficient) -> sum[0] += coefficient * values[column]);
    return sum[0];
  }
}
