package org.gridwright.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gridwright.model.study.Response;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Series;
import org.gridwright.planning.problem.Timeline;

/** What a plan means for aggregators and consumers. A consumer's figures are all its members'. */
public final class Demand {
  private enum Sum {
    BILL_BEFORE,
    BILL,
    DISCOMFORT,
    PAY,
    INCENTIVE,
    BASE_KWH,
    USED_KWH,
    MOVED_KWH,
    HOURS_CALLED,
    MEMBER_HOURS
  }

  private final Problem problem;
  private final Plan plan;
  private final Timeline timeline;
  private final List<Tally<Sum>> consumers = new ArrayList<>();
  private final List<Tally<Sum>> largeConsumers = new ArrayList<>();
  private final List<Tally<Sum>> aggregators = new ArrayList<>();
  private final List<List<Tally<Sum>>> programs = new ArrayList<>();

  /** By aggregator, day and step. */
  private final double[][][] changes;

  Demand(Problem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
    timeline = problem.timeline();
    changes = new double[problem.aggregators().size()][timeline.days().size()][timeline.steps()];
    for (AggregatorData aggregator : problem.aggregators()) {
      programs.add(aggregator.programs().stream().map(program -> newTally()).toList());
    }
    problem.consumers().forEach(consumer -> consumers.add(count(consumer)));
    problem.largeConsumers().forEach(consumer -> largeConsumers.add(count(consumer)));
    problem.aggregators().forEach(aggregator -> aggregators.add(count(aggregator)));
  }

  /** Returns a consumer's bill, discomfort and program pay. */
  public Account account(ConsumerData consumer, Period period) {
    Tally<Sum> sums = tally(consumer);
    Account.Item bill =
        new Account.Item("Bill", -sums.get(Sum.BILL_BEFORE, period), -sums.get(Sum.BILL, period));
    if (consumer.aggregator() < 0) {
      return new Account(List.of(bill), OptionalDouble.empty());
    }
    return new Account(
        List.of(
            bill,
            new Account.Item("Discomfort", 0, -sums.get(Sum.DISCOMFORT, period)),
            new Account.Item("Program pay", 0, sums.get(Sum.PAY, period))),
        promise(problem.policy().consumerSaving()));
  }

  /** Returns an aggregator's incomes and costs. */
  public Account account(AggregatorData aggregator, Period period) {
    Tally<Sum> own = aggregators.get(aggregator.index());
    return new Account(
        List.of(
            new Account.Item(
                "Bills",
                ofMembers(aggregator, Sum.BILL_BEFORE, period),
                ofMembers(aggregator, Sum.BILL, period)),
            new Account.Item(
                "DSO charges", -own.get(Sum.BILL_BEFORE, period), -own.get(Sum.BILL, period)),
            new Account.Item("Program pay", 0, -ofMembers(aggregator, Sum.PAY, period)),
            new Account.Item("Incentives", 0, own.get(Sum.INCENTIVE, period))),
        promise(problem.policy().aggregatorGain()));
  }

  /** Returns what a consumer uses and how it responds. */
  public Activity activity(ConsumerData consumer, Period period) {
    Tally<Sum> sums = tally(consumer);
    int offered = consumer.aggregator() < 0 ? 0 : programs.get(consumer.aggregator()).size();
    return activity(
        sums,
        period,
        sums.get(Sum.HOURS_CALLED, period),
        offered * sums.get(Sum.MEMBER_HOURS, period));
  }

  /** Returns the same for an aggregator, in whose change its consumers' changes may cancel. */
  public Activity activity(AggregatorData aggregator, Period period) {
    return activity(
        aggregators.get(aggregator.index()),
        period,
        ofMembers(aggregator, Sum.HOURS_CALLED, period),
        aggregator.programs().size() * ofMembers(aggregator, Sum.MEMBER_HOURS, period));
  }

  /** Returns the same for one offered program: its events, and the reduction in them. */
  public Activity activity(AggregatorData aggregator, int program, Period period) {
    Tally<Sum> sums = programs.get(aggregator.index()).get(program);
    double base = aggregators.get(aggregator.index()).get(Sum.BASE_KWH, period);
    double reduced = sums.get(Sum.MOVED_KWH, period);
    return new Activity(
        base,
        base - reduced,
        reduced,
        sums.get(Sum.HOURS_CALLED, period),
        ofMembers(aggregator, Sum.MEMBER_HOURS, period));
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

  /** Returns what aggregators and large consumers pay the DSO. */
  Account.Item sales(Period period) {
    return new Account.Item(
        "Sales",
        total(aggregators, Sum.BILL_BEFORE, period)
            + total(largeConsumers, Sum.BILL_BEFORE, period),
        total(aggregators, Sum.BILL, period) + total(largeConsumers, Sum.BILL, period));
  }

  double incentives(Period period) {
    return total(aggregators, Sum.INCENTIVE, period);
  }

  private Tally<Sum> count(ConsumerData consumer) {
    Tally<Sum> sums = newTally();
    for (int d = 0; d < timeline.days().size(); d++) {
      Timeline.Day day = timeline.days().get(d);
      Schedule schedule = schedule(consumer, d);
      double[] change = schedule.totalChange(timeline.steps());
      double discomfort = 0;
      for (int step = 0; step < change.length; step++) {
        change[step] *= consumer.count();
        discomfort += consumer.discomfort().at(d, step) * Math.abs(change[step]);
        if (consumer.aggregator() >= 0) {
          changes[consumer.aggregator()][d][step] += change[step];
        }
      }
      double[] base = new double[change.length];
      consumer.base().addTo(base, d, consumer.count());
      bill(sums, d, base, change, consumer.originalTariff(), consumer.tariff());
      sums.add(Sum.DISCOMFORT, day.month(), day.worth() * discomfort);
      sums.add(Sum.MEMBER_HOURS, day.month(), 24 * day.count() * consumer.count());
      for (Event event : schedule.events()) {
        call(sums, consumer, day, event, change);
      }
    }
    return sums;
  }

  private void call(
      Tally<Sum> sums, ConsumerData consumer, Timeline.Day day, Event event, double[] change) {
    double reduction = 0;
    for (int step = event.firstStep(); step < event.firstStep() + event.steps(); step++) {
      reduction -= change[step];
    }
    double rate =
        problem.aggregators().get(consumer.aggregator()).programs().get(event.program()).rate();
    double hours = day.count() * timeline.stepHours();
    Tally<Sum> program = programs.get(consumer.aggregator()).get(event.program());
    program.add(Sum.MOVED_KWH, day.month(), hours * reduction);
    for (Tally<Sum> tally : List.of(sums, program)) {
      tally.add(Sum.PAY, day.month(), day.worth() * rate * reduction);
      tally.add(Sum.HOURS_CALLED, day.month(), hours * event.steps() * consumer.count());
    }
  }

  private Tally<Sum> count(AggregatorData aggregator) {
    Tally<Sum> sums = newTally();
    for (int d = 0; d < timeline.days().size(); d++) {
      Timeline.Day day = timeline.days().get(d);
      double[] change = changes[aggregator.index()][d];
      double[] base = aggregator.base().day(d);
      bill(sums, d, base, change, aggregator.originalTariff(), aggregator.tariff());
      for (int step = 0; step < change.length; step++) {
        double rate = aggregator.incentive().at(d, step);
        sums.add(Sum.INCENTIVE, day.month(), -day.worth() * rate * change[step]);
      }
    }
    return sums;
  }

  private void bill(
      Tally<Sum> sums, int d, double[] base, double[] change, Series original, Series tariff) {
    double before = 0;
    double after = 0;
    double baseKw = 0;
    double addedKw = 0;
    double movedKw = 0;
    for (int step = 0; step < base.length; step++) {
      before += original.at(d, step) * base[step];
      after += tariff.at(d, step) * (base[step] + change[step]);
      baseKw += base[step];
      addedKw += change[step];
      movedKw += Math.abs(change[step]);
    }
    Timeline.Day day = timeline.days().get(d);
    double hours = day.count() * timeline.stepHours();
    sums.add(Sum.BILL_BEFORE, day.month(), day.worth() * before);
    sums.add(Sum.BILL, day.month(), day.worth() * after);
    sums.add(Sum.BASE_KWH, day.month(), hours * baseKw);
    sums.add(Sum.USED_KWH, day.month(), hours * (baseKw + addedKw));
    sums.add(Sum.MOVED_KWH, day.month(), hours * movedKw);
  }

  private static Activity activity(Tally<Sum> sums, Period period, double called, double offered) {
    return new Activity(
        sums.get(Sum.BASE_KWH, period),
        sums.get(Sum.USED_KWH, period),
        sums.get(Sum.MOVED_KWH, period),
        called,
        offered);
  }

  private OptionalDouble promise(double share) {
    return problem.policy().response() == Response.INCENTIVE
        ? OptionalDouble.of(share)
        : OptionalDouble.empty();
  }

  private double ofMembers(AggregatorData aggregator, Sum key, Period period) {
    return aggregator.consumers().stream().mapToDouble(c -> tally(c).get(key, period)).sum();
  }

  private static double total(List<Tally<Sum>> tallies, Sum key, Period period) {
    return tallies.stream().mapToDouble(sums -> sums.get(key, period)).sum();
  }

  private Tally<Sum> tally(ConsumerData consumer) {
    return (consumer.aggregator() < 0 ? largeConsumers : consumers).get(consumer.index());
  }

  private Tally<Sum> newTally() {
    return new Tally<>(Sum.class, timeline.months());
  }
}
