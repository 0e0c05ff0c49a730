package org.gridwright.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gridwright.model.study.Response;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Figures.Stakeholder;
import org.gridwright.planning.plan.Figures.Tally;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;

/**
 * What a plan means for aggregators and consumers. A consumer's figures are all its members'.
 * Balances and rates are the audit's; only their division into items and programs is made here.
 */
public final class Demand {
  private enum Sum {
    DISCOMFORT,
    PAY,
    INCENTIVE,
    ADDED_KWH,
    HOURS_CALLED
  }

  /** The audit's figures for one member, and our own for all of them. */
  private record Party(Stakeholder audited, Tally horizon, int members, MonthlySums<Sum> sums) {
    Party(Stakeholder audited, int members, MonthlySums<Sum> sums) {
      this(audited, audited.months().stream().reduce(Tally.NONE, Tally::plus), members, sums);
    }

    Tally in(Period period) {
      return period.isHorizon() ? horizon : audited.months().get(period.index());
    }
  }

  private final Problem problem;
  private final Plan plan;
  private final Timeline timeline;
  private final List<Party> consumers = new ArrayList<>();
  private final List<Party> largeConsumers = new ArrayList<>();
  private final List<Party> aggregators = new ArrayList<>();
  private final List<List<MonthlySums<Sum>>> programs = new ArrayList<>();

  /** By aggregator, day and step. */
  private final double[][][] changes;

  Demand(Solution solution) {
    problem = solution.problem();
    plan = solution.plan();
    timeline = problem.timeline();
    changes = new double[problem.aggregators().size()][timeline.days().size()][timeline.steps()];
    Figures figures = solution.figures();
    for (AggregatorData each : problem.aggregators()) {
      programs.add(each.programs().stream().map(program -> newSums()).toList());
      aggregators.add(new Party(figures.aggregators().get(each.index()), 1, newSums()));
    }
    for (ConsumerData each : problem.largeConsumers()) {
      largeConsumers.add(
          new Party(figures.largeConsumers().get(each.index()), each.count(), newSums()));
    }
    for (ConsumerData each : problem.consumers()) {
      consumers.add(new Party(figures.consumers().get(each.index()), each.count(), newSums()));
      for (int day = 0; day < timeline.days().size(); day++) {
        count(each, day);
      }
    }
  }

  /** Returns a consumer's bill, discomfort and program pay. */
  public Account account(ConsumerData consumer, Period period) {
    Party party = party(consumer);
    double discomfort = party.sums().get(Sum.DISCOMFORT, period);
    double pay = party.sums().get(Sum.PAY, period);
    double before = party.members() * party.in(period).before();
    double after = party.members() * party.in(period).after();
    Account.Item bill = new Account.Item("Bill", -before, -(after - discomfort + pay));
    if (consumer.aggregator() < 0) {
      return new Account(List.of(bill), OptionalDouble.empty());
    }
    return new Account(
        List.of(
            bill,
            new Account.Item("Discomfort", 0, -discomfort),
            new Account.Item("Program pay", 0, pay)),
        promise(problem.policy().consumerSaving()));
  }

  /** Returns an aggregator's incomes and costs. */
  public Account account(AggregatorData aggregator, Period period) {
    double billsBefore = 0;
    double bills = 0;
    for (ConsumerData consumer : aggregator.consumers()) {
      Account.Item bill = account(consumer, period).items().get(0);
      billsBefore -= bill.before();
      bills -= bill.after();
    }
    Party party = aggregators.get(aggregator.index());
    Tally income = party.in(period);
    double pay = party.sums().get(Sum.PAY, period);
    double incentive = party.sums().get(Sum.INCENTIVE, period);
    return new Account(
        List.of(
            new Account.Item("Bills", billsBefore, bills),
            new Account.Item(
                "DSO charges",
                income.before() - billsBefore,
                income.after() - (bills - pay + incentive)),
            new Account.Item("Program pay", 0, -pay),
            new Account.Item("Incentives", 0, incentive)),
        promise(problem.policy().aggregatorGain()));
  }

  /** Returns what a consumer uses and how it responds. */
  public Activity activity(ConsumerData consumer, Period period) {
    return activity(party(consumer), consumer.count(), period);
  }

  /** Returns the same for an aggregator, in whose change its consumers' changes may cancel. */
  public Activity activity(AggregatorData aggregator, Period period) {
    double members = aggregator.consumers().stream().mapToDouble(ConsumerData::count).sum();
    return activity(aggregators.get(aggregator.index()), members, period);
  }

  /** Returns the same for one offered program: its events, and the reduction in them. */
  public Activity activity(AggregatorData aggregator, int program, Period period) {
    MonthlySums<Sum> sums = programs.get(aggregator.index()).get(program);
    Activity all = activity(aggregator, period);
    double added = sums.get(Sum.ADDED_KWH, period);
    return new Activity(
        all.baseKwh(),
        all.baseKwh() + added,
        -added,
        sums.get(Sum.HOURS_CALLED, period),
        all.hoursOffered() / aggregator.programs().size());
  }

  /** Returns the same for all aggregators together. */
  public Activity activity(Period period) {
    return problem.aggregators().stream()
        .map(aggregator -> activity(aggregator, period))
        .reduce(Activity.NONE, Activity::plus);
  }

  /** Returns what one offered program pays out. */
  public double pay(AggregatorData aggregator, int program, Period period) {
    return programs.get(aggregator.index()).get(program).get(Sum.PAY, period);
  }

  /** Returns what one member of a consumer does on a typical day. */
  public Schedule schedule(ConsumerData consumer, int day) {
    return consumer.aggregator() < 0 ? Schedule.UNCHANGED : plan.schedules()[consumer.index()][day];
  }

  /** Returns the kW that the plan adds to an aggregator's load in each step of a typical day. */
  public double[] change(AggregatorData aggregator, int day) {
    return changes[aggregator.index()][day].clone();
  }

  private void count(ConsumerData consumer, int d) {
    Timeline.Day day = timeline.days().get(d);
    AggregatorData aggregator = problem.aggregators().get(consumer.aggregator());
    MonthlySums<Sum> own = party(consumer).sums();
    MonthlySums<Sum> group = aggregators.get(aggregator.index()).sums();
    Schedule schedule = schedule(consumer, d);
    double[] change = schedule.totalChange(timeline.steps());
    double discomfort = 0;
    double incentive = 0;
    double added = 0;
    for (int step = 0; step < change.length; step++) {
      change[step] *= consumer.count();
      changes[aggregator.index()][d][step] += change[step];
      discomfort += consumer.discomfort().at(d, step) * Math.abs(change[step]);
      incentive -= aggregator.incentive().at(d, step) * change[step];
      added += change[step];
    }
    double hours = day.count() * timeline.stepHours();
    own.add(Sum.DISCOMFORT, day.month(), day.worth() * discomfort);
    own.add(Sum.ADDED_KWH, day.month(), hours * added);
    group.add(Sum.ADDED_KWH, day.month(), hours * added);
    group.add(Sum.INCENTIVE, day.month(), day.worth() * incentive);
    for (Event event : schedule.events()) {
      double reduction = 0;
      for (int step = event.firstStep(); step < event.firstStep() + event.steps(); step++) {
        reduction -= change[step];
      }
      double pay = day.worth() * aggregator.programs().get(event.program()).rate() * reduction;
      MonthlySums<Sum> program = programs.get(aggregator.index()).get(event.program());
      program.add(Sum.ADDED_KWH, day.month(), -hours * reduction);
      program.add(Sum.HOURS_CALLED, day.month(), hours * event.steps() * consumer.count());
      List.of(own, group, program).forEach(sums -> sums.add(Sum.PAY, day.month(), pay));
    }
  }

  private Activity activity(Party party, double consumers, Period period) {
    double days =
        timeline.days().stream()
            .filter(day -> period.contains(day.month()))
            .mapToDouble(Timeline.Day::count)
            .sum();
    Tally one = party.in(period);
    double base = party.members() * one.baseKwh();
    double hours = party.members() * timeline.stepHours();
    return new Activity(
        base,
        base + party.sums().get(Sum.ADDED_KWH, period),
        party.members() * one.movedKwh(),
        hours * one.calledSteps(),
        hours * one.offeredSteps(),
        consumers * days * timeline.steps() * timeline.stepHours());
  }

  private OptionalDouble promise(double share) {
    return problem.policy().response() == Response.INCENTIVE
        ? OptionalDouble.of(share)
        : OptionalDouble.empty();
  }

  private Party party(ConsumerData consumer) {
    return (consumer.aggregator() < 0 ? largeConsumers : consumers).get(consumer.index());
  }

  private MonthlySums<Sum> newSums() {
    return new MonthlySums<>(Sum.class, timeline.months());
  }
}
