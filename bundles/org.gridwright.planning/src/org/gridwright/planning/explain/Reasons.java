package org.gridwright.planning.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gridwright.model.text.Words;
import org.gridwright.planning.internal.formulation.Monolith;

/** Puts an explanation into words. */
final class Reasons {
  private static final int MOST_AGGREGATORS = 10;

  /** For each aggregator. */
  private static final int MOST_SHORTFALLS = 4;

  private final Explanation explanation;
  private final Shares shares;
  private final List<String> sentences = new ArrayList<>();

  Reasons(Explanation explanation, Locale locale) {
    this.explanation = explanation;
    shares = new Shares(locale, explanation.problem().currency());
  }

  List<String> sentences() {
    List<AggregatorFindings> atFault =
        explanation.aggregators().stream().filter(AggregatorFindings::atFault).toList();
    List<AggregatorFindings> shown = atFault.subList(0, Math.min(MOST_AGGREGATORS, atFault.size()));
    shown.forEach(this::addShortfalls);
    if (!sentences.isEmpty()) {
      sentences.add(
          (sentences.size() == 1 ? "That limit holds" : "Those limits hold")
              + " even if every other promise is given up.");
    }
    shown.forEach(this::addConflict);
    shown.forEach(this::addTogether);
    if (atFault.size() > shown.size()) {
      sentences.add(
          "Promises cannot be kept within "
              + namesOf(atFault.subList(shown.size(), atFault.size()))
              + " either.");
    }
    addUndecided();
    addRemedy(atFault.isEmpty());
    return sentences.stream().map(Words::printable).toList();
  }

  private static String namesOf(List<AggregatorFindings> some) {
    return Names.list(some.stream().map(AggregatorFindings::aggregator).toList());
  }

  private void addShortfalls(AggregatorFindings findings) {
    List<Shortfall> all = findings.shortfalls();
    all.stream().filter(one -> one.party().isAggregator()).forEach(this::addShortfall);
    List<Shortfall> consumers = all.stream().filter(one -> !one.party().isAggregator()).toList();
    int shown = consumers.size() > MOST_SHORTFALLS + 1 ? MOST_SHORTFALLS : consumers.size();
    consumers.subList(0, shown).forEach(this::addShortfall);
    if (shown < consumers.size()) {
      sentences.add(
          "%d more consumers of %s cannot have their saving; none of them can pass %s."
              .formatted(
                  consumers.size() - shown,
                  findings.aggregator(),
                  shares.bound(consumers.get(consumers.size() - 1).reach())));
    }
  }

  private void addShortfall(Shortfall shortfall) {
    Party party = shortfall.party();
    boolean daily = !party.isAggregator() && explanation.problem().policy().savingEveryDay();
    sentences.add(
        (party.isAggregator() ? "The aggregator " : "")
            + party.name()
            + (party.members() > 1 ? " were" : " was")
            + (party.isAggregator() ? " promised a gain of " : " promised a saving of ")
            + shares.promised(shortfall.reach())
            + (daily ? " on every day; " : "; ")
            + shortfall.month().map(month -> "in " + month + " ").orElse("")
            + "at most "
            + shares.bound(shortfall.reach())
            + " is possible"
            + doubt(shortfall.reach()));
  }

  /** Ends a sentence that has given a limit. */
  private String doubt(Reach reach) {
    if (reach.isSettled()) {
      return ".";
    }
    return Double.isFinite(reach.found())
        ? " (a proven limit; the best found is " + shares.found(reach) + ")."
        : " (a proven limit; no schedule was found that reaches it).";
  }

  private void addConflict(AggregatorFindings findings) {
    List<String> names =
        findings.conflict().stream()
            .sorted(Comparator.comparing(party -> !party.isAggregator()))
            .map(party -> (party.isAggregator() ? "the aggregator " : "") + party.name())
            .toList();
    if (names.size() == 1) {
      sentences.add("The promise to " + names.get(0) + " cannot be kept.");
    } else if (!names.isEmpty()) {
      sentences.add(
          "The promises to "
              + Names.list(names)
              + " conflict: "
              + (findings.eachKeptAlone()
                  ? "each can be kept alone, but not together."
                  : "they cannot be kept together."));
    }
  }

  private void addTogether(AggregatorFindings findings) {
    String name = findings.aggregator();
    findings
        .saving()
        .filter(Reach::isTelling)
        .ifPresent(
            reach ->
                sentences.add(
                    "While %s keeps its promised gain, its consumers can all save at most %s%s"
                        .formatted(name, shares.bound(reach), doubt(reach))));
    findings
        .gain()
        .filter(Reach::isTelling)
        .ifPresent(
            reach ->
                sentences.add(
                    "While its consumers keep their promised saving, %s can gain at most %s%s"
                        .formatted(name, shares.bound(reach), doubt(reach))));
  }

  private void addUndecided() {
    List<AggregatorFindings> undecided =
        explanation.aggregators().stream().filter(findings -> !findings.atFault()).toList();
    if (!undecided.isEmpty()) {
      sentences.add(
          "It was not settled whether the promises within " + namesOf(undecided) + " can be kept.");
    }
    if (!explanation.finished()) {
      sentences.add("The search for the cause was stopped early. More time may tell more.");
    }
  }

  private void addRemedy(boolean noneAtFault) {
    List<String> rules =
        explanation.problem().rules().stream().map(rule -> Words.quote(rule.name())).toList();
    String named =
        rules.isEmpty() ? "" : (rules.size() == 1 ? "the rule " : "the rules ") + Names.list(rules);
    if (noneAtFault && !rules.isEmpty()) {
      sentences.add(
          0,
          explanation.aggregators().isEmpty()
              ? "Without " + named + " there is a plan, and it keeps every promise."
              : "The cause may be " + named + ".");
    } else if (explanation.aggregators().isEmpty()) {
      sentences.add("No promise is the cause: all of them can be kept together.");
    } else if (!noneAtFault) {
      sentences.add(
          remedy()
              .orElse(
                  "Lower the policy's aggregatorGain and consumerSaving, or raise its incentiveFactor or programFactor."));
      if (remedy().isPresent()
          && Monolith.estimateColumns(explanation.problem()) > Investigation.SMALL_COLUMNS) {
        sentences.add("A solve so near the limit can be slow, so leave some room.");
      }
      if (!rules.isEmpty()) {
        sentences.add("These figures leave out " + named + ", which may allow less.");
      }
    }
  }

  Optional<String> remedy() {
    List<String> ways = new ArrayList<>();
    addWay("consumerSaving", explanation.saving(), ways);
    addWay("aggregatorGain", explanation.gain(), ways);
    return ways.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Every promise can be kept with " + String.join(", or else with ", ways) + ".");
  }

  private void addWay(String attribute, Optional<Reach> reach, List<String> ways) {
    reach
        .filter(known -> explanation.finished() && Double.isFinite(known.found()))
        .ifPresent(
            known ->
                ways.add(
                    "%s %s (%s%s)"
                        .formatted(
                            attribute,
                            Shares.attribute(known),
                            known.isSettled() ? "" : "at least ",
                            shares.found(known))));
  }
}
