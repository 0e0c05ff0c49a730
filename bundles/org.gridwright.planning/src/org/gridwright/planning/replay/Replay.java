package org.gridwright.planning.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.gridwright.milp.interior.Threads;
import org.gridwright.model.study.Response;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.internal.dispatch.LossWeights;
import org.gridwright.planning.internal.repetition.Repetition;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.PolicyData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RealDays;

/**
 * A plan on its typical days, beside the same orders on real days.
 *
 * @param planned by month
 * @param real by month
 */
public record Replay(Problem problem, List<Outcome> planned, List<Outcome> real) {
  /** Bounds a thread's memory, and the wait after cancelling. */
  private static final long NUMBERS_AT_ONCE = 1_000_000;

  /**
   * Runs a solution's plan through the real days of the study and policy that it was made for.
   *
   * @param cancelled asked from several threads
   * @throws CancellationException once it says so
   */
  public static Replay of(RealDays days, Solution solution, BooleanSupplier cancelled) {
    Problem problem = solution.problem();
    List<Outcome> planned = outcomes(problem, solution.plan(), solution.figures());
    double[] lossWeights = LossWeights.of(solution);
    int months = planned.size();
    int span = monthsAtOnce(problem);
    List<List<Outcome>> real =
        IntStream.range(0, (months + span - 1) / span)
            .parallel()
            .mapToObj(
                part -> {
                  if (cancelled.getAsBoolean()) {
                    return null;
                  }
                  Problem those = days.months(part * span, Math.min(months, (part + 1) * span));
                  Plan plan =
                      Dispatcher.plan(
                          those,
                          solution.plan().orders(),
                          Repetition.schedules(solution, those),
                          lossWeights,
                          Threads.OWN);
                  return outcomes(those, plan, Audit.figuresOf(those, plan));
                })
            .toList();
    if (real.stream().anyMatch(Objects::isNull)) {
      throw new CancellationException();
    }
    return new Replay(problem, planned, real.stream().flatMap(List::stream).toList());
  }

  /** A small study's months go together, since copying and auditing it cost as much as they do. */
  private static int monthsAtOnce(Problem problem) {
    long curves = 1 + problem.consumers().stream().mapToLong(one -> one.loads().size()).sum();
    long numbers = 31 * problem.timeline().steps() * (curves + problem.weathers().size());
    return Dispatcher.isQuick(problem)
        ? (int) Math.max(1, Math.min(12, NUMBERS_AT_ONCE / numbers))
        : 1;
  }

  /** Returns those of the months that have days. */
  private static List<Outcome> outcomes(Problem problem, Plan plan, Figures figures) {
    return IntStream.range(0, problem.timeline().months())
        .filter(month -> problem.timeline().daysIn(month) > 0)
        .mapToObj(month -> Outcome.of(problem, plan, figures, month))
        .toList();
  }

  /** Adds up some months. */
  public static Outcome total(List<Outcome> months) {
    return months.stream().reduce(Outcome::plus).orElseThrow();
  }

  /** Returns each aggregator's promise, followed by its consumers'; none without incentives. */
  public List<Pledge> pledges() {
    PolicyData policy = problem.policy();
    if (policy.response() != Response.INCENTIVE) {
      return List.of();
    }
    Outcome plan = total(planned);
    Outcome days = total(real);
    List<Pledge> pledges = new ArrayList<>();
    for (AggregatorData aggregator : problem.aggregators()) {
      int own = aggregator.index();
      pledges.add(
          Pledge.ofAggregator(
              aggregator.name(), policy, plan.aggregators().get(own), days.aggregators().get(own)));
      for (ConsumerData consumer : aggregator.consumers()) {
        int its = consumer.index();
        pledges.add(
            Pledge.ofConsumer(
                consumer.name(),
                policy,
                plan.consumers().get(its),
                days.consumers().get(its),
                days.missedDays().get(its)));
      }
    }
    return pledges;
  }

  /** Says how demand response is treated on the real days. */
  public String treatment() {
    return response()
        + (problem.rules().isEmpty() ? "" : " The rules of plug-ins are not checked.");
  }

  private String response() {
    if (problem.policy().response() == Response.NONE) {
      return "The orders are kept. No load moves under this policy.";
    }
    return "The orders are kept, and demand response is not planned anew: each load repeats its typical"
        + " day's schedule, as the same share of that day's load or the same shift, cut back where a limit"
        + " demands."
        + (problem.policy().payEveryReduction()
            ? " Every reduction that qualifies on the day is paid."
            : problem.policy().response() == Response.INCENTIVE
                ? " An event is paid only where its reduction still qualifies."
                : "");
  }

  /** Says what the real days do to the plan's gain and to its promises. */
  public String verdict(DoubleFunction<String> money, DoubleFunction<String> percent) {
    double gain = total(planned).gain();
    double change = total(real).gain() - gain;
    String income;
    if (Math.abs(change) < 0.5) {
      income = "On real days the plan gains the same as on typical days.";
    } else {
      income =
          "On real days the plan gains "
              + money.apply(Math.abs(change))
              + (change < 0 ? " less" : " more")
              + (gain >= 0.5
                  ? ", which is " + percent.apply(Math.abs(change) / gain) + " of its gain."
                  : ".");
    }
    List<Pledge> all = pledges();
    long broken = all.stream().filter(pledge -> !pledge.kept()).count();
    if (broken == 0) {
      return all.isEmpty() ? income : income + " Every promise is kept.";
    }
    return income
        + " "
        + broken
        + " of the "
        + all.size()
        + (broken == 1 ? " promises is" : " promises are")
        + " broken.";
  }
}
