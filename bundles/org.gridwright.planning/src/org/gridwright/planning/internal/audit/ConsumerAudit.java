package org.gridwright.planning.internal.audit;

import static org.gridwright.planning.internal.audit.Faults.exceeds;

import java.util.Arrays;
import java.util.List;
import org.gridwright.model.study.Response;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Figures.Stakeholder;
import org.gridwright.planning.plan.Figures.Tally;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.PolicyData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;
import org.gridwright.planning.problem.Timeline;

/** One consumer of an aggregator: its band (44, 45), its events (16) and its promise (41). */
final class ConsumerAudit {
  /**
   * One member's day.
   *
   * @param bill what it pays its aggregator, less its pay for events
   */
  record Day(double[] change, double bill, Tally tally) {}

  /** Above this share of a program's minimum reduction, a standing offer must pay. */
  private static final double NEARLY = 0.99;

  private final Timeline timeline;
  private final PolicyData policy;
  private final AggregatorData aggregator;
  private final ConsumerData consumer;
  private final Faults faults;
  private final Tally[] months;

  ConsumerAudit(Problem problem, ConsumerData consumer, Faults faults) {
    this.timeline = problem.timeline();
    this.policy = problem.policy();
    this.aggregator = problem.aggregators().get(consumer.aggregator());
    this.consumer = consumer;
    this.faults = faults;
    months = new Tally[timeline.months()];
    Arrays.fill(months, Tally.NONE);
  }

  /** Returns a party's line in the figures; the sign is 1 for an income and -1 for spending. */
  static Stakeholder stakeholder(String name, Tally[] months, int signOfBetter) {
    Tally total = Arrays.stream(months).reduce(Tally.NONE, Tally::plus);
    return new Stakeholder(
        name,
        total.before(),
        total.after(),
        signOfBetter * total.rise() + 0.0,
        total.modificationRate(),
        total.participationRate(),
        List.of(months));
  }

  Day checkDay(int day, Schedule schedule) {
    double[] base = consumer.base().day(day);
    double[] change = schedule.totalChange(base.length);
    double bill = consumer.tariff().dot(day, base);
    double discomfort = 0;
    double moved = 0;
    int called = 0;
    if (schedule.changes().length > 0 || !schedule.events().isEmpty()) {
      double[] rates = checkResponse(day, schedule, base, change);
      bill += consumer.tariff().dot(day, change);
      for (int step = 0; step < base.length; step++) {
        bill += rates[step] * change[step];
        discomfort += consumer.discomfort().at(day, step) * Math.abs(change[step]);
        moved += Math.abs(change[step]);
        called += rates[step] > 0 ? 1 : 0;
      }
    }
    Timeline.Day weight = timeline.days().get(day);
    double hours = weight.count() * timeline.stepHours();
    Tally tally =
        new Tally(
            weight.worth() * consumer.originalTariff().dot(day, base),
            weight.worth() * (bill + discomfort),
            hours * moved,
            hours * Curves.sum(base),
            weight.count() * called,
            weight.count() * base.length * aggregator.programs().size());
    months[weight.month()] = months[weight.month()].plus(tally);
    if (policy.savingEveryDay() && breaksPromise(tally.before(), tally.after())) {
      faults.add("%s, %s: saves less than promised.", consumer.name(), faults.when(day));
    }
    return new Day(change, weight.worth() * bill, tally);
  }

  /** Returns the rate at which a reduction is paid in each step. */
  private double[] checkResponse(int day, Schedule schedule, double[] base, double[] change) {
    if (faults.wanted) {
      checkLoads(day, schedule);
      checkBands(day, base, change);
    }
    double[] rates = checkEvents(day, schedule.events(), base, change);
    if (policy.payEveryReduction()) {
      aggregator
          .programs()
          .forEach(program -> checkStandingOffer(program, day, base, change, rates));
    }
    return rates;
  }

  /** Checks what holds over the horizon, once every day has been seen. */
  Stakeholder finish() {
    Stakeholder result = stakeholder(consumer.name(), months, -1);
    if (!policy.savingEveryDay() && breaksPromise(result.before(), result.after())) {
      faults.add(
          "%s: saves less than promised, %s%% against %s%%.",
          consumer.name(), 100 * result.achieved(), 100 * policy.consumerSaving());
    }
    return result;
  }

  private boolean breaksPromise(double before, double after) {
    return policy.response() == Response.INCENTIVE
        && exceeds(after, before - policy.consumerSaving() * Math.abs(before), before);
  }

  private void checkLoads(int day, Schedule schedule) {
    for (int load = 0; load < schedule.changes().length; load++) {
      double[] change = schedule.change(load);
      if (change != null) {
        LoadAudit audit =
            new LoadAudit(consumer.name(), consumer.loads().get(load), day, change, faults);
        if (policy.response() == Response.NONE) {
          audit.checkUnmoved();
        } else {
          audit.check();
        }
      }
    }
  }

  private void checkBands(int day, double[] base, double[] change) {
    int step = Curves.firstOutside(change, base, consumer.maxDown(), consumer.maxUp());
    if (step >= 0) {
      faults.add(
          "%s, %s: changes by more than the consumer's maxDown or maxUp.",
          consumer.name(), faults.when(day, step));
    }
    if (policy.response() == Response.PRICE
        && Curves.isOutside(
            Curves.sum(change), Curves.sum(base), aggregator.energyDown(), aggregator.energyUp())) {
      faults.add(
          "%s, %s: its own daily energy leaves the band.", consumer.name(), faults.when(day));
    }
  }

  private double[] checkEvents(int day, List<Event> events, double[] base, double[] change) {
    double[] rates = new double[base.length];
    for (Event event : events) {
      int first = event.firstStep();
      String fault;
      if (event.program() < 0 || event.program() >= aggregator.programs().size()) {
        fault = "is under a program that is not offered";
      } else if (first < 0 || first >= base.length || event.steps() > base.length - first) {
        fault = "crosses midnight";
      } else {
        fault = callEvent(event, base, change, rates);
      }
      if (fault != null) {
        faults.add("%s, %s: an event %s.", consumer.name(), faults.when(day, first), fault);
      }
    }
    return rates;
  }

  /** Every step of a run that is deep and long enough lies in an event, under any program. */
  private void checkStandingOffer(
      ProgramData program, int day, double[] base, double[] change, double[] rates) {
    int run = 0;
    int lastUnpaid = -1;
    for (int step = 0; step < base.length; step++) {
      double least = Math.max(program.minReductionKw(), program.minReductionShare() * base[step]);
      // A tenth of the usual tolerance, since the margin of 1% may itself be that small.
      boolean deep = -change[step] > NEARLY * least + 0.09 * Tolerance.of(10 * base[step]);
      run = deep && program.window().contains(step) ? run + 1 : 0;
      lastUnpaid = rates[step] > 0 ? lastUnpaid : step;
      if (run >= program.minSteps() && lastUnpaid > step - program.minSteps()) {
        faults.add(
            "%s, %s: a reduction that qualifies for %s is not paid.",
            consumer.name(), faults.when(day, lastUnpaid), program.name());
        return;
      }
    }
  }

  /** Enters an event's rate, and returns what is wrong with it or null. */
  private String callEvent(Event event, double[] base, double[] change, double[] rates) {
    ProgramData program = aggregator.programs().get(event.program());
    String fault =
        event.steps() < program.minSteps()
            ? "is shorter than its program's minimum duration"
            : null;
    for (int step = event.firstStep(); step < event.firstStep() + event.steps(); step++) {
      double least = Math.max(program.minReductionKw(), program.minReductionShare() * base[step]);
      if (rates[step] > 0) {
        fault = "overlaps another";
      } else if (!program.window().contains(step)) {
        fault = "lies outside its program's window";
      } else if (exceeds(least, -change[step], base[step])) {
        fault = "falls short of its program's minimum reduction";
      }
      rates[step] = program.rate();
    }
    return fault;
  }
}
