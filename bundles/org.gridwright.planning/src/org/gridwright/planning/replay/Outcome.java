package org.gridwright.planning.replay;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.gridwright.model.study.Response;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.plan.Figures.Tally;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;

/**
 * What comes of a plan over some period, on typical or on real days. Lists are in the problem's
 * order.
 *
 * @param accounts expected over the weathers
 * @param consumers one member of each
 * @param missedDays by consumer, the days on which a daily promise is broken
 */
public record Outcome(
    Accounts accounts,
    List<Flows> weathers,
    List<Tally> aggregators,
    List<Tally> consumers,
    List<Double> missedDays) {
  /** Returns one month of a plan. */
  static Outcome of(Problem problem, Plan plan, Figures figures, int month) {
    int[] days =
        IntStream.range(0, problem.timeline().days().size())
            .filter(day -> problem.timeline().days().get(day).month() == month)
            .toArray();
    return new Outcome(
        figures.months().get(month),
        IntStream.range(0, problem.weathers().size())
            .mapToObj(
                weather ->
                    Arrays.stream(days)
                        .mapToObj(day -> Flows.of(problem, plan, weather, day))
                        .reduce(Flows.NONE, Flows::plus))
            .toList(),
        figures.aggregators().stream().map(party -> party.months().get(month)).toList(),
        figures.consumers().stream().map(party -> party.months().get(month)).toList(),
        problem.consumers().stream()
            .map(
                consumer ->
                    Arrays.stream(days)
                        .filter(day -> missesSaving(problem, plan, consumer, day))
                        .mapToDouble(day -> problem.timeline().days().get(day).count())
                        .sum())
            .toList());
  }

  private static boolean missesSaving(Problem problem, Plan plan, ConsumerData consumer, int day) {
    if (problem.policy().response() != Response.INCENTIVE || !problem.policy().savingEveryDay()) {
      return false;
    }
    Schedule schedule = plan.schedules()[consumer.index()][day];
    double[] change = schedule.totalChange(problem.timeline().steps());
    List<ProgramData> programs = problem.aggregators().get(consumer.aggregator()).programs();
    double spending =
        ConsumerPromise.spending(consumer, day).during(schedule.events(), programs).of(change, 0);
    return Pledge.isMissedBy(
        Money.worth(problem, day) * spending - ConsumerPromise.allowance(problem, consumer, day),
        ConsumerPromise.original(problem, consumer, day));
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
        sum(missedDays, other.missedDays, Double::sum));
  }

  private static <T> List<T> sum(List<T> one, List<T> other, BinaryOperator<T> plus) {
    return IntStream.range(0, one.size())
        .mapToObj(i -> plus.apply(one.get(i), other.get(i)))
        .toList();
  }
}
