package org.gridwright.presentation.figures;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gridwright.model.Finding;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.replay.Outcome;
import org.gridwright.planning.replay.Pledge;
import org.gridwright.planning.replay.Replay;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;

/** What a plan adds to the net income on its typical days, and what on the real ones. */
public record RealGain(double planned, double real) {
  private static final double TOLERATED = 0.01;

  /** A smaller difference is lost when amounts are rounded. */
  private static final double LEAST_MONEY = 0.5;

  /** Takes both over the horizon. */
  public static RealGain of(Replay replay) {
    return new RealGain(Replay.total(replay.planned()).gain(), Replay.total(replay.real()).gain());
  }

  /** Takes both from results that have the real gain. */
  public static Optional<RealGain> of(Results results, Period period) {
    return results.realGain(period).stream()
        .mapToObj(real -> new RealGain(results.account(period).gain(), real))
        .findAny();
  }

  /**
   * Replays a plan and returns its results with the real gain. This takes long, and nobody may be
   * editing the study. If that has no real days, or is not the one that was solved, the results
   * come back as they are.
   *
   * @throws java.util.concurrent.CancellationException once {@code cancelled} says so
   */
  public static Results addTo(Results results, Study study, BooleanSupplier cancelled) {
    return realDays(study, results.solution())
        .map(days -> Replay.of(days, results.solution(), cancelled))
        .map(replay -> addTo(results, replay))
        .orElse(results);
  }

  /** Returns results with the real gain of a replay that has been run. */
  public static Results addTo(Results results, Replay replay) {
    return results.withRealGains(replay.real().stream().map(Outcome::gain).toList());
  }

  /** Returns a study's real days, if it has any and is still the one that a plan solves. */
  public static Optional<RealDays> realDays(Study study, Solution solution) {
    if (!RealDays.existIn(study) || Validator.validate(study).stream().anyMatch(Finding::isError)) {
      return Optional.empty();
    }
    Problem solved = solution.problem();
    return study.getPolicies().stream()
        .filter(policy -> solved.policy().name().equals(policy.getName()))
        .filter(policy -> PlanStore.isFor(Problem.of(study, policy), solution))
        .filter(policy -> Audit.of(solved, solution.plan()).passed())
        .findAny()
        .map(policy -> RealDays.of(study, policy));
  }

  /** Says how the promises fare on the real days, if the policy makes any. */
  public static Optional<String> promises(Replay replay) {
    List<Pledge> all = replay.pledges();
    long broken = all.stream().filter(pledge -> !pledge.kept()).count();
    return Optional.of(
            broken == 0
                ? "Every promise is kept, on the real days too."
                : "The promises hold on the typical days, but on the real days "
                    + broken
                    + " of the "
                    + all.size()
                    + (broken == 1 ? " is" : " are")
                    + " broken.")
        .filter(any -> !all.isEmpty());
  }

  /** Tells whether they differ by more than 1% of the real gain. */
  public boolean isFarOff() {
    return Math.abs(planned - real) > Math.max(LEAST_MONEY, TOLERATED * Math.abs(real));
  }

  /** Gives both figures. */
  public String sentence(Formats formats) {
    String start = "On the real days the gain is " + formats.exactMoney(real);
    if (Math.abs(planned - real) < LEAST_MONEY) {
      return start + ", as planned.";
    }
    String share =
        Math.abs(real) < LEAST_MONEY
            ? ""
            : formats.percent(Math.abs((planned - real) / real)) + " ";
    return "%s. The plan's %s is %s%s."
        .formatted(start, formats.exactMoney(planned), share, planned > real ? "higher" : "lower");
  }

  /** Says what to do if they are far apart. */
  public Optional<String> advice(Timeline timeline) {
    int most = IntStream.range(0, timeline.months()).map(timeline::daysIn).max().orElse(1);
    return Optional.of(
            "They differ by more than 1%, so rely on the real days. Raise typicalDays (now "
                + most
                + " a month) or refine dayGroups, and solve again.")
        .filter(any -> isFarOff());
  }

  /** Gives both figures, and the advice if there is any. */
  public String words(Timeline timeline, Formats formats) {
    return sentence(formats) + advice(timeline).map(" "::concat).orElse("");
  }
}
