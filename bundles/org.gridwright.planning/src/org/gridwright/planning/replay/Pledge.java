package org.gridwright.planning.replay;

import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.plan.Figures.Tally;
import org.gridwright.planning.problem.PolicyData;

/**
 * A promised gain or saving over the horizon, and what comes of it.
 *
 * @param missedDays the real days on which a daily promise is broken
 */
public record Pledge(
    String party,
    boolean isAggregator,
    double promised,
    double planned,
    double real,
    double missedDays,
    boolean kept) {
  /** The audit's tolerance. */
  static boolean isMissedBy(double money, double original) {
    return money > Tolerance.of(original);
  }

  static Pledge ofAggregator(String name, PolicyData policy, Tally plan, Tally real) {
    double due = policy.aggregatorGain() * Math.abs(real.before());
    boolean kept = !isMissedBy(real.before() + due - real.after(), real.before());
    return new Pledge(name, true, policy.aggregatorGain(), plan.rise(), real.rise(), 0, kept);
  }

  static Pledge ofConsumer(
      String name, PolicyData policy, Tally plan, Tally real, double missedDays) {
    double due = policy.consumerSaving() * Math.abs(real.before());
    boolean kept =
        policy.savingEveryDay()
            ? missedDays == 0
            : !isMissedBy(real.after() + due - real.before(), real.before());
    return new Pledge(
        name, false, policy.consumerSaving(), -plan.rise(), -real.rise(), missedDays, kept);
  }

  /** Says in a word or two how it fares. */
  public String verdict() {
    long days = Math.max(1, Math.round(missedDays));
    return kept
        ? "kept"
        : missedDays == 0 ? "broken" : "broken on " + days + (days == 1 ? " day" : " days");
  }
}
