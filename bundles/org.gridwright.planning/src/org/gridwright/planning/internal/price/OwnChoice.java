package org.gridwright.planning.internal.price;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.simplex.DualSimplex;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.internal.formulation.LoadDay;
import org.gridwright.planning.internal.pricing.Choices;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.internal.pricing.DayProgram;
import org.gridwright.planning.internal.pricing.DaySearch;
import org.gridwright.planning.internal.pricing.Rates;
import org.gridwright.planning.internal.pricing.SavedBasis;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.AggregatorData;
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

  /** In choosing shifts, a kWh of change counts as this share of the dearest one. */
  private static final double SIZE = 1e-8;

  private final Problem problem;
  private final DaySearch search;
  private final LinearModel model = new LinearModel();
  private final DualSimplex simplex = new DualSimplex();
  private ConsumerDay member;

  /** Where the last day's solves ended; null before the first. */
  private SavedBasis cheapest;

  private SavedBasis shifting;

  OwnChoice(Problem problem, Runnable checkpoint) {
    this.problem = problem;
    search = new DaySearch(problem, 0, checkpoint);
  }

  /** Starts the next day afresh, so that its result does not depend on what a worker did before. */
  void forget() {
    cheapest = null;
    shifting = null;
  }

  /** Starts from where the last day ended, which must be the same consumer's. */
  Schedule schedule(ConsumerData consumer, int day) {
    model.clear();
    member = new ConsumerDay(model, problem, consumer, day, ConsumerDay.Events.NONE);
    if (member.loads().isEmpty()) {
      return Schedule.UNCHANGED;
    }
    AggregatorData aggregator = problem.aggregators().get(consumer.aggregator());
    EnergyBand.addOwn(model, aggregator, member);
    if (member.shifts().length > 0) {
      member.fix(model, shifts(aggregator, consumer, day), List.of(), List.of());
    }
    simplex.load(model);
    if (cheapest != null) {
      cheapest.restore(simplex, model, member.layout());
    }
    require(minimiseCost());
    cheapest = new SavedBasis(simplex, model, member.layout());
    simplex.keepOptimalFace(TIE);
    require(minimiseSize());
    simplex.keepOptimalFace(TIE);
    double[] even = EvenSpread.among(simplex.values(), member::changeIn, this::cheapestAt);
    return member.scheduleIn(leastMovement(even));
  }

  /** Returns the shifts of a cheapest day, and among those of one that changes least. */
  private int[] shifts(AggregatorData aggregator, ConsumerData consumer, int day) {
    Rates rates = new Rates(problem, consumer, day, Double.POSITIVE_INFINITY);
    double[] prices = new double[Column.CHANGE + member.steps()];
    prices[Column.SPENDING] = 1;
    double dearest =
        IntStream.range(0, member.steps())
            .mapToDouble(
                step ->
                    Math.abs(consumer.tariff().at(day, step)) + consumer.discomfort().at(day, step))
            .max()
            .orElseThrow();
    double perSize = dearest > 0 ? SIZE * dearest : 1;
    Function<Choices, DayProgram> program =
        choices ->
            new DayProgram(rates, prices, choices)
                .withEnergy(
                    EnergyBand.least(aggregator, consumer.base(), day),
                    EnergyBand.most(aggregator, consumer.base(), day))
                .breakingTies(perSize);
    double tolerance = 1e-4 * perSize * consumer.base().sum(day);
    DayProgram free = program.apply(null);
    DaySearch.Answer best = search.branch(free.from(shifting), tolerance, Integer.MAX_VALUE);
    shifting = best.basis();
    require(best.column() == null ? Double.POSITIVE_INFINITY : 0);
    int[] taken = best.column().shifts();
    // Among equals, each load takes no shift or else the one that comes first, which is the
    // shortest.
    for (LoadDay load : member.loads()) {
      int[] own = load.choices();
      int[] others =
          Arrays.stream(taken).filter(column -> Arrays.binarySearch(own, column) < 0).toArray();
      for (int i = -1;
          others.length < taken.length && (i < 0 || Arrays.binarySearch(taken, own[i]) < 0);
          i++) {
        int[] tried =
            IntStream.concat(
                    Arrays.stream(others), i < 0 ? IntStream.empty() : IntStream.of(own[i]))
                .sorted()
                .toArray();
        Column column =
            search
                .branch(
                    program.apply(new Choices(tried, List.of(), null)).from(best.basis()),
                    tolerance,
                    0)
                .column();
        if (column != null && free.value(column) <= free.value(best.column()) + tolerance) {
          taken = tried;
          break;
        }
      }
    }
    return taken;
  }

  private double minimiseCost() {
    model.clearObjective();
    member.give(ConsumerPromise.spending(member.consumer(), member.day()), 1, model::addCost);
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
