package org.gridwright.planning.replay;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.gridwright.milp.support.Vectors;
import org.gridwright.model.study.Response;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.Demand;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.plan.Figures.Tally;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/**
 * What comes of a plan over some period, on typical or on real days. Lists are in the problem's
 * order.
 *
 * @param accounts expected over the weathers
 * @param consumers one member of each
 * @param missedDays by consumer, the days on which a daily promise is broken
 * @param highestDemandKw after the response, and before any is shed
 * @param overloads by bus
 */
public record Outcome(
    Accounts accounts,
    List<Flows> weathers,
    List<Tally> aggregators,
    List<Tally> consumers,
    List<Double> missedDays,
    double highestDemandKw,
    List<Overload> overloads) {
  /** Returns one month of a plan. */
  static Outcome of(Problem problem, Plan plan, Figures figures, int month) {
    int[] days =
        IntStream.range(problem.timeline().firstDay(month), problem.timeline().firstDay(month + 1))
            .toArray();
    return new Outcome(
        figures.months().get(month),
        IntStream.range(0, problem.weathers().size())
            .mapToObj(weather -> Flows.of(problem, plan, weather, month))
            .toList(),
        figures.aggregators().stream().map(party -> party.months().get(month)).toList(),
        figures.consumers().stream().map(party -> party.months().get(month)).toList(),
        problem.consumers().stream()
            .map(consumer -> missedDays(problem, plan, consumer, days))
            .toList(),
        Arrays.stream(days)
            .mapToDouble(day -> highestDemand(problem, plan, day))
            .max()
            .orElseThrow(),
        Overload.of(problem, plan, month));
  }

  private static double highestDemand(Problem problem, Plan plan, int day) {
    double[] kw = problem.baseDemand(day);
    for (ConsumerData consumer : problem.consumers()) {
      Demand.addChange(kw, consumer, plan.schedules(), day);
    }
    return Vectors.max(kw);
  }

  private static double missedDays(Problem problem, Plan plan, ConsumerData consumer, int[] days) {
    if (problem.policy().response() != Response.INCENTIVE || !problem.policy().savingEveryDay()) {
      return 0;
    }
    Schedule[] schedules = plan.schedules()[consumer.index()];
    return Arrays.stream(days)
        .filter(
            day ->
                Pledge.isMissedBy(
                    -ConsumerPromise.spare(problem, consumer, day, schedules[day]),
                    ConsumerPromise.original(problem, consumer, day)))
        .mapToDouble(day -> problem.timeline().days().get(day).count())
        .sum();
  }

  /** Returns what the plan adds to the net income on the same days. */
  public double gain() {
    return accounts.netIncome() - accounts.originalNetIncome();
  }

  /** Returns the aggregators' response as a whole. */
  public Tally response() {
    return aggregators.stream().reduce(Tally.NONE, Tally::plus);
  }

  Outcome plus(Outcome other) {
    return new Outcome(
        accounts.plus(other.accounts),
        sum(weathers, other.weathers, Flows::plus),
        sum(aggregators, other.aggregators, Tally::plus),
        sum(consumers, other.consumers, Tally::plus),
        sum(missedDays, other.missedDays, Double::sum),
        Math.max(highestDemandKw, other.highestDemandKw),
        sum(overloads, other.overloads, Overload::plus));
  }

  private static <T> List<T> sum(List<T> one, List<T> other, BinaryOperator<T> plus) {
    return IntStream.range(0, one.size())
        .mapToObj(i -> plus.apply(one.get(i), other.get(i)))
        .toList();
  }
}
