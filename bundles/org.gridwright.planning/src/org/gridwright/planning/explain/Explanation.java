package org.gridwright.planning.explain;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.gridwright.planning.problem.Problem;

/**
 * Why a problem has no plan.
 *
 * @param aggregators those whose promises are not known to be kept
 * @param finished false if the work was cancelled or ran out of time
 */
public record Explanation(Problem problem, List<AggregatorFindings> aggregators, boolean finished) {
  /** Returns it in plain text, with the cause first. */
  public List<String> sentences(Locale locale) {
    return new Reasons(this, locale).sentences();
  }

  /** Returns the one of those sentences that gives a policy that works, if any does. */
  public Optional<String> remedy(Locale locale) {
    return new Reasons(this, locale).remedy().filter(sentences(locale)::contains);
  }

  /** Returns how far {@code consumerSaving} can go while the rest of the policy stays. */
  public Optional<Reach> saving() {
    return least(AggregatorFindings::saving);
  }

  /** Returns how far {@code aggregatorGain} can go while the rest of the policy stays. */
  public Optional<Reach> gain() {
    return least(AggregatorFindings::gain);
  }

  private Optional<Reach> least(Function<AggregatorFindings, Optional<Reach>> of) {
    List<Reach> all =
        aggregators.stream()
            .flatMap(findings -> of.apply(findings).stream())
            .filter(reach -> !reach.inMoney())
            .toList();
    return all.size() < aggregators.size()
        ? Optional.empty()
        : all.stream()
            .reduce(
                (one, other) ->
                    new Reach(
                        one.promised(),
                        Math.min(one.found(), other.found()),
                        Math.min(one.bound(), other.bound()),
                        false));
  }
}
