package org.gridwright.planning.internal.audit;

import static org.gridwright.planning.internal.audit.Faults.exceeds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridwright.model.study.Response;
import org.gridwright.planning.plan.Figures.Stakeholder;
import org.gridwright.planning.plan.Figures.Tally;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;

/** The DSO's customers: each aggregator's energy (42, 43) and promise (40), and what they pay. */
final class DemandAudit {
  /** The system's demand by day and step. */
  final double[][] kw;

  /** The same by day, by place as in {@link BusFlows}, and by step. */
  final double[][][] byPlace;

  final double[] sales;
  final double[] incentives;
  final double[] originalSales;
  final double[] originalGrid;
  final List<Stakeholder> aggregators = new ArrayList<>();
  final List<Stakeholder> consumers = new ArrayList<>();
  final List<Stakeholder> largeConsumers = new ArrayList<>();

  private final Problem problem;
  private final Timeline timeline;
  private final Faults faults;

  DemandAudit(Problem problem, Plan plan, Faults faults) {
    this.problem = problem;
    this.timeline = problem.timeline();
    this.faults = faults;
    kw = new double[timeline.days().size()][];
    sales = new double[timeline.months()];
    incentives = new double[timeline.months()];
    originalSales = new double[timeline.months()];
    originalGrid = new double[timeline.months()];
    for (int day = 0; day < kw.length; day++) {
      kw[day] = problem.baseDemand(day);
      Timeline.Day weight = timeline.days().get(day);
      originalGrid[weight.month()] +=
          weight.worth() * problem.dso().originalGridTariff().dot(day, kw[day]);
    }
    Curves.add(originalGrid, 1, SupplyAudit.peakCharges(problem, day -> kw[day]));
    for (AggregatorData aggregator : problem.aggregators()) {
      checkAggregator(aggregator, plan);
    }
    problem.largeConsumers().forEach(this::billLarge);
    byPlace = new double[kw.length][][];
    Arrays.setAll(
        byPlace,
        day -> problem.buses().isEmpty() ? new double[][] {kw[day]} : byPlace(problem, plan, day));
  }

  /** Returns one day's demand by place and step. */
  static double[][] byPlace(Problem problem, Plan plan, int day) {
    int steps = problem.timeline().steps();
    double[][] kw = new double[problem.buses().size() + 1][steps];
    for (ConsumerData consumer : problem.consumers()) {
      consumer.base().addTo(kw[consumer.bus() + 1], day, consumer.count());
      Curves.add(
          kw[consumer.bus() + 1],
          consumer.count(),
          plan.schedules()[consumer.index()][day].totalChange(steps));
    }
    problem
        .largeConsumers()
        .forEach(large -> large.base().addTo(kw[large.bus() + 1], day, large.count()));
    return kw;
  }

  private void checkAggregator(AggregatorData aggregator, Plan plan) {
    double[][] changes = new double[kw.length][timeline.steps()];
    Tally[] months = noMonths();
    for (ConsumerData consumer : aggregator.consumers()) {
      ConsumerAudit audit = new ConsumerAudit(problem, consumer, faults);
      double count = consumer.count();
      for (int day = 0; day < kw.length; day++) {
        ConsumerAudit.Day member = audit.checkDay(day, plan.schedules()[consumer.index()][day]);
        Curves.add(changes[day], count, member.change());
        Tally own = member.tally();
        add(
            months,
            day,
            new Tally(
                count * own.before(),
                count * member.bill(),
                0,
                count * own.baseKwh(),
                count * own.calledSteps(),
                count * own.offeredSteps()));
      }
      consumers.add(audit.finish());
    }
    for (int day = 0; day < kw.length; day++) {
      add(months, day, tradeWithDso(aggregator, day, changes[day]));
    }

    Stakeholder result = ConsumerAudit.stakeholder(aggregator.name(), months, 1);
    double gain = problem.policy().aggregatorGain();
    double promised = result.before() + gain * Math.abs(result.before());
    if (problem.policy().response() == Response.INCENTIVE
        && exceeds(promised, result.after(), result.before())) {
      faults.add(
          "%s: gains less than promised, %s%% against %s%%.",
          aggregator.name(), 100 * result.achieved(), 100 * gain);
    }
    aggregators.add(result);
  }

  /** Books one day between an aggregator and the DSO, and returns the aggregator's side. */
  private Tally tradeWithDso(AggregatorData aggregator, int day, double[] change) {
    double[] base = aggregator.base().day(day);
    if (Curves.isOutside(
        Curves.sum(change), Curves.sum(base), aggregator.energyDown(), aggregator.energyUp())) {
      faults.add("%s, %s: the daily energy leaves its band.", aggregator.name(), faults.when(day));
    }
    Curves.add(kw[day], 1, change);
    Timeline.Day weight = timeline.days().get(day);
    double worth = weight.worth();
    double original = worth * aggregator.originalTariff().dot(day, base);
    double charge =
        worth * (aggregator.tariff().dot(day, base) + aggregator.tariff().dot(day, change));
    double incentive = -worth * aggregator.incentive().dot(day, change);
    originalSales[weight.month()] += original;
    sales[weight.month()] += charge;
    incentives[weight.month()] += incentive;
    double movedKwh = weight.count() * timeline.stepHours() * Curves.absoluteSum(change);
    return new Tally(-original, incentive - charge, movedKwh, 0, 0, 0);
  }

  private void billLarge(ConsumerData consumer) {
    Tally[] months = noMonths();
    for (int day = 0; day < kw.length; day++) {
      Timeline.Day weight = timeline.days().get(day);
      double[] base = consumer.base().day(day);
      double before = weight.worth() * consumer.originalTariff().dot(day, base);
      double after = weight.worth() * consumer.tariff().dot(day, base);
      double baseKwh = weight.count() * timeline.stepHours() * Curves.sum(base);
      add(months, day, new Tally(before, after, 0, baseKwh, 0, 0));
      originalSales[weight.month()] += consumer.count() * before;
      sales[weight.month()] += consumer.count() * after;
    }
    largeConsumers.add(ConsumerAudit.stakeholder(consumer.name(), months, -1));
  }

  private Tally[] noMonths() {
    Tally[] months = new Tally[timeline.months()];
    Arrays.fill(months, Tally.NONE);
    return months;
  }

  private void add(Tally[] months, int day, Tally tally) {
    int month = timeline.days().get(day).month();
    months[month] = months[month].plus(tally);
  }
}
