package org.gridwright.planning.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.simplex.DualSimplex;
import org.gridwright.model.study.Response;
import org.gridwright.planning.internal.formulation.ConsumerDay;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.plan.Figures.Stakeholder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Series;

/** Finds the promises and bands that a plan reaches. */
final class DemandLimits {
  /**
   * Events are called whole, so a promise that binds is passed by a little. Up to this share of the
   * original counts as nothing.
   */
  private static final double NEAR = 5e-5;

  private final Solution solution;
  private final Problem problem;
  private final int days;
  private final List<Binding> reached = new ArrayList<>();

  DemandLimits(Solution solution) {
    this.solution = solution;
    problem = solution.problem();
    days = problem.timeline().days().size();
  }

  List<Binding> reached() {
    if (problem.policy().response() != Response.NONE) {
      problem.aggregators().forEach(this::addBands);
    }
    if (problem.policy().response() == Response.INCENTIVE) {
      for (Stakeholder party : solution.figures().aggregators()) {
        addPromise(Binding.Kind.AGGREGATOR_GAIN, party, problem.policy().aggregatorGain());
      }
      for (ConsumerData consumer : problem.consumers()) {
        Stakeholder party = solution.figures().consumers().get(consumer.index());
        if (problem.policy().savingEveryDay()) {
          addDailySaving(consumer);
        } else {
          addPromise(Binding.Kind.CONSUMER_SAVING, party, problem.policy().consumerSaving());
        }
      }
    }
    return reached;
  }

  private void addPromise(Binding.Kind kind, Stakeholder party, double promised) {
    if (party.before() != 0 && party.achieved() <= promised + NEAR) {
      reached.add(new Binding(kind, party.name(), "no more than promised"));
    }
  }

  private void addDailySaving(ConsumerData consumer) {
    long tight =
        IntStream.range(0, days)
            .filter(
                day -> {
                  double original = Math.abs(ConsumerPromise.original(problem, consumer, day));
                  return original > 0
                      && ConsumerPromise.spare(
                              problem,
                              consumer,
                              day,
                              solution.plan().schedules()[consumer.index()][day])
                          <= NEAR * original;
                })
            .count();
    add(Binding.Kind.CONSUMER_SAVING, consumer.name(), tight, days, daysWord());
  }

  private String daysWord() {
    return days == problem.timeline().months() ? "months" : "typical days";
  }

  private void addBands(AggregatorData aggregator) {
    boolean ownBands = problem.policy().response() == Response.PRICE;
    int steps = problem.timeline().steps();
    double[] energy = new double[days];
    for (ConsumerData consumer : aggregator.consumers()) {
      double[] own = new double[days];
      long atBand = 0;
      for (int day = 0; day < days; day++) {
        double[] change = solution.plan().schedules()[consumer.index()][day].totalChange(steps);
        for (int step = 0; step < steps; step++) {
          double base = consumer.base().at(day, step);
          double limit = base * (change[step] > 0 ? consumer.maxUp() : consumer.maxDown());
          atBand +=
              change[step] != 0 && limit > 0 && Binding.reaches(Math.abs(change[step]), limit, base)
                  ? 1
                  : 0;
          own[day] += change[step];
        }
        energy[day] += consumer.count() * own[day];
      }
      add(Binding.Kind.COMFORT_BAND, consumer.name(), atBand, (long) days * steps, "steps");
      if (ownBands && canChangeEnergy(consumer)) {
        addEnergy(consumer.name(), aggregator, consumer.base(), own);
      }
    }
    if (!ownBands && aggregator.consumers().stream().anyMatch(this::canChangeEnergy)) {
      addEnergy(aggregator.name(), aggregator, aggregator.base(), energy);
    }
  }

  /** A band that no load could leave holds nothing back, even if it has no width. */
  private boolean canChangeEnergy(ConsumerData consumer) {
    int day =
        IntStream.range(0, days)
            .boxed()
            .max(Comparator.comparingDouble(consumer.base()::sum))
            .orElseThrow();
    LinearModel model = new LinearModel();
    ConsumerDay member = new ConsumerDay(model, problem, consumer, day, ConsumerDay.Events.NONE);
    DualSimplex simplex = new DualSimplex();
    for (int sign : new int[] {1, -1}) {
      model.clearObjective();
      IntStream.range(0, member.steps()).forEach(step -> member.change(step, sign, model::addCost));
      simplex.load(model);
      simplex.loadCosts(model);
      simplex.solve(1e-9);
      if (!Binding.reaches(simplex.bound(), 0, consumer.base().sum(day))) {
        return true;
      }
    }
    return false;
  }

  private void addEnergy(String owner, AggregatorData aggregator, Series base, double[] energy) {
    long atEdge =
        IntStream.range(0, days)
            .filter(
                day ->
                    Binding.reaches(
                            energy[day], EnergyBand.most(aggregator, base, day), base.sum(day))
                        || Binding.reaches(
                            -energy[day], -EnergyBand.least(aggregator, base, day), base.sum(day)))
            .count();
    add(Binding.Kind.ENERGY_BAND, owner, atEdge, days, daysWord());
  }

  private void add(Binding.Kind kind, String owner, long count, long of, String plural) {
    if (count > 0) {
      reached.add(new Binding(kind, owner, Binding.often(count, of, plural)));
    }
  }
}
