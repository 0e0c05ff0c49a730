package org.gridwright.planning.internal.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.internal.formulation.ProgramDay;
import org.gridwright.planning.internal.simplex.DualSimplex;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;

/** The linear program of a block at some prices. One worker uses it for one block after another. */
final class DayProgram {
  /**
   * Costs are raised by about this share of the largest. That speeds a solve, and nothing moves for
   * nothing.
   */
  private static final double BLUR = 1e-4;

  private static final double LEAST_BLUR = 1e-7;
  private static final double MOST_BLUR = 2e-3;

  /** While prices are far off, the blur is this share of the roughness. */
  private static final double ROUGH_BLUR = 0.3;

  /**
   * A dive takes a step without trying the other side if it loses less than this share of the
   * member's reach.
   */
  private static final double SLIGHT = 1e-3;

  /** Near a mix, a kWh away from it costs this share of the usual price. */
  private static final double PULL = 0.1;

  /**
   * Where pay is a cost, a fraction of an event is always cheaper than the whole, and would move
   * from step to step. So a dive tries the other side only this often.
   */
  private static final int MOST_REFUSALS = 2;

  private static final double WHOLE = 1e-7;

  private final Problem problem;
  private final Sizes sizes;
  private final LinearModel model = new LinearModel();
  private final DualSimplex simplex = new DualSimplex();
  private Block block;
  private Rates rates;
  private ConsumerDay member;
  private double[] prices;
  private double blur;
  private boolean holdsPromise;

  /** A larger share than {@link #SLIGHT}, while the prices are still far off. */
  double roughness;

  DayProgram(Problem problem, Sizes sizes) {
    this.problem = problem;
    this.sizes = sizes;
  }

  /**
   * Returns a limit on the price of any of a block's schedules, with costs blurred by some share.
   * It holds even if the solve goes badly.
   */
  double bound(Block target, double[] at, SavedBasis start, double share) {
    double bearable = Math.max(LEAST_BLUR, Math.min(MOST_BLUR, share));
    build(target, at, true);
    if (!solve(start, bearable) && holdsPromise) {
      // The promise may be out of reach, which its price can show and a failed solve cannot.
      build(target, at, false);
      solve(start, bearable);
    }
    return simplex.bound() + model.constant();
  }

  /** Returns a cheap proposal within what a block has fixed, or null if the solve fails. */
  Proposal propose(Block target, double[] at, SavedBasis start) {
    build(target, at, true);
    Proposal proposal =
        solve(start, Math.max(BLUR, Math.min(MOST_BLUR, ROUGH_BLUR * roughness))) ? dive() : null;
    if (proposal != null || !holdsPromise) {
      return proposal;
    }
    build(target, at, false);
    return solve(start, BLUR) ? dive() : null;
  }

  /**
   * Returns a cheap proposal near a block's mix, where a kWh away from it has a price; null if the
   * solve fails.
   */
  Proposal nearMix(Block target, double[] at) {
    build(target, at, true);
    double[] mix = block.change();
    double whole = 0;
    for (int step = 0; step < mix.length; step++) {
      int now = step;
      double range = member.mostDown(step) + member.mostUp(step);
      pull(terms -> member.change(now, 1, terms), mix[step], range, PULL);
      whole += range;
    }
    pull(
        terms -> IntStream.range(0, mix.length).forEach(step -> member.change(step, 1, terms)),
        Arrays.stream(mix).sum(),
        whole,
        2 * PULL * (1 + at[Proposal.UNPAID]));
    return solve(block.basis, BLUR) ? dive() : null;
  }

  /**
   * Returns a cheap proposal that needs no other member to make up its energy; null if the solve
   * fails.
   */
  Proposal withinOwnBand(Block target, double[] at) {
    build(target, at, true);
    EnergyBand.addOwn(model, problem.aggregators().get(block.consumer.aggregator()), member);
    return solve(null, BLUR) ? dive() : null;
  }

  private void pull(Consumer<Terms> expression, double towards, double range, double share) {
    int above = model.addColumn("above_mix", "", model.rows(), 0, range);
    int below = model.addColumn("below_mix", "", model.rows(), 0, range);
    model.addCost(above, share * sizes.price);
    model.addCost(below, share * sizes.price);
    LinearModel.Row row = model.addRow("near_mix", "", model.rows());
    expression.accept(row);
    row.plus(above, -1).plus(below, 1).equalTo(towards);
  }

  /**
   * Goes on from the last solve to whole numbers: it fixes the largest fraction to its cheaper
   * side, shifts before events, until the events that the change allows are about as good. Null if
   * that fails.
   */
  private Proposal dive() {
    int[] shifts =
        member.loads().stream().flatMapToInt(load -> Arrays.stream(load.choices())).toArray();
    int[] decisions = member.programs().stream().flatMapToInt(ProgramDay::decisions).toArray();
    double slight =
        Math.max(roughness, SLIGHT * (1 + prices[Proposal.UNPAID] / 4))
            * sizes.price
            * sizes.reach(block.consumer, block.day);
    double[] values = simplex.values();
    int refusals = rates.isDaily() ? MOST_REFUSALS : Integer.MAX_VALUE;
    while (values != null) {
      int column = largestFraction(shifts, values);
      if (column < 0 && (rates.isDaily() || overstatement(values) > slight)) {
        column = largestFraction(decisions, values);
      }
      if (column < 0) {
        return proposal(values, shifts);
      }
      double before = model.objective(values);
      // What is already whole stays so, or the fractions would only move about.
      for (int other : decisions) {
        if (values[other] > 1 - WHOLE && Arrays.binarySearch(shifts, column) < 0) {
          simplex.setBounds(other, 1, 1);
        }
      }
      values = fix(column, 1);
      if (values == null || model.objective(values) - before > slight && refusals-- > 0) {
        double up = values == null ? Double.POSITIVE_INFINITY : model.objective(values);
        values = fix(column, 0);
        values =
            Double.isFinite(up) && (values == null || up <= model.objective(values))
                ? fix(column, 1)
                : values;
      }
    }
    return null;
  }

  /**
   * Returns the price of the pay that steps called in part claim, beyond what their change allows.
   */
  private double overstatement(double[] values) {
    if (member.programs().isEmpty()) {
      return 0;
    }
    double[] change = member.changeIn(values);
    double[] unpaid = {-BestEvents.pay(rates.programs, rates.bestEvents(change), change)};
    member.pay(1, (column, coefficient) -> unpaid[0] += coefficient * values[column]);
    return prices[Proposal.UNPAID] * unpaid[0];
  }

  private Proposal proposal(double[] values, int[] shifts) {
    double[][] changes = member.changesIn(values);
    int[] taken = Arrays.stream(shifts).filter(column -> values[column] > 0.5).toArray();
    return rates.proposal(
        new Schedule(changes, List.of()).totalChange(member.steps()),
        block.events,
        taken,
        Proposal.loads(changes));
  }

  private static int largestFraction(int[] columns, double[] values) {
    int largest = -1;
    for (int column : columns) {
      if (values[column] > WHOLE
          && values[column] < 1 - WHOLE
          && (largest < 0 || values[column] > values[largest])) {
        largest = column;
      }
    }
    return largest;
  }

  private double[] fix(int column, double value) {
    simplex.setBounds(column, value, value);
    return simplex.solve(blur) == DualSimplex.Outcome.OPTIMAL ? simplex.values() : null;
  }

  /** A daily promise concerns this block alone, so its proposals can keep it by themselves. */
  private void build(Block target, double[] at, boolean withPromise) {
    block = target;
    prices = at;
    rates = new Rates(problem, block);
    holdsPromise = withPromise && rates.isDaily();
    // Events only bring pay, so while pay has no price the optimum is the same without them.
    boolean choosesEvents =
        block.events == null && (rates.isDaily() || prices[Proposal.UNPAID] > 0);
    model.clear();
    member =
        new ConsumerDay(
            model,
            problem,
            block.consumer,
            block.day,
            choosesEvents ? ConsumerDay.Events.RELAXED : ConsumerDay.Events.NONE);
    Terms cost = model::addCost;
    for (int step = 0; step < member.steps(); step++) {
      member.change(
          step,
          prices[Proposal.CHANGE + step]
              + prices[Proposal.ENERGY]
              + prices[Proposal.COST] * rates.cost[step]
              + prices[Proposal.MARGIN] * rates.margin[step],
          cost);
    }
    double ofBurden = prices[Proposal.UNPAID] + (rates.isDaily() ? 0 : prices[Proposal.BURDEN]);
    double ofPay = -prices[Proposal.UNPAID] + (rates.isDaily() ? prices[Proposal.BURDEN] : 0);
    model.addConstant(rates.isDaily() ? prices[Proposal.BURDEN] * rates.mostUnpaid : 0);
    member.bill(ofBurden, cost);
    member.discomfort(ofBurden, cost);
    member.pay(ofPay, cost);

    if (block.shifts != null) {
      member
          .loads()
          .forEach(
              load ->
                  Arrays.stream(load.choices()).forEach(column -> model.setBounds(column, 0, 0)));
      Arrays.stream(block.shifts).forEach(column -> model.setBounds(column, 1, 1));
    }
    if (block.events != null) {
      block.events.forEach(this::fixEvent);
      fixedPay(ofPay, cost);
    }
    if (holdsPromise) {
      LinearModel.Row row = model.addRow("consumer_promise", "", block.day);
      member.bill(1, row);
      member.discomfort(1, row);
      member.pay(-1, row);
      fixedPay(-1, row);
      row.atMost(rates.mostUnpaid);
    }
  }

  /** Gives a multiple of the pay for the events that are fixed. */
  private void fixedPay(double times, Terms to) {
    for (Event event : block.events == null ? List.<Event>of() : block.events) {
      for (int step = event.firstStep(); step < event.firstStep() + event.steps(); step++) {
        if (member.fall(step) >= 0) {
          to.add(member.fall(step), times * rates.programs.get(event.program()).rate());
        }
      }
    }
  }

  private void fixEvent(Event event) {
    ProgramData program = rates.programs.get(event.program());
    for (int step = event.firstStep(); step < event.firstStep() + event.steps(); step++) {
      double least = ProgramDay.leastReduction(program, block.consumer.base().at(block.day, step));
      if (member.rise(step) >= 0) {
        model.setBounds(member.rise(step), 0, 0);
      }
      if (member.fall(step) >= 0) {
        model.setBounds(
            member.fall(step), Math.min(least, member.mostDown(step)), member.mostDown(step));
      }
    }
  }

  private boolean solve(SavedBasis start, double share) {
    blur = share;
    simplex.load(model);
    simplex.loadCosts(model);
    if (start != null) {
      start.restore(simplex, model, member.layout());
    }
    boolean solved = simplex.solve(blur) == DualSimplex.Outcome.OPTIMAL;
    if (solved) {
      block.basis = new SavedBasis(simplex, model, member.layout());
    }
    return solved;
  }
}
