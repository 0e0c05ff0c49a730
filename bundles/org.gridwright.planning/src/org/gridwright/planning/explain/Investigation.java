package org.gridwright.planning.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridwright.milp.Solver;
import org.gridwright.model.study.Response;
import org.gridwright.model.text.Words;
import org.gridwright.planning.internal.formulation.Monolith;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.problem.Problem;

/**
 * Examines one aggregator after another, the smallest first, so that an early stop leaves answers.
 */
final class Investigation {
  /** Up to this many columns, one model of an aggregator is quick to solve. */
  static final int SMALL_COLUMNS = 3_000;

  private final Search search;
  private final Solver solver;
  private final int smallColumns;
  private final List<Diagnosis> open = new ArrayList<>();

  /** Prepares it. An aggregator with more columns than the given number is taken apart. */
  Investigation(Search search, Solver solver, int smallColumns) {
    this.search = search;
    this.solver = solver;
    this.smallColumns = Math.min(smallColumns, solver.reach());
  }

  /** Returns what is known at the end, or when the search is stopped. */
  Explanation run() {
    Problem problem = search.problem();
    if (problem.policy().response() == Response.INCENTIVE) {
      problem.aggregators().stream()
          .map(aggregator -> new Diagnosis(problem, aggregator))
          .forEach(open::add);
      open.removeIf(Diagnosis::isSound);
    }
    boolean finished;
    try (Workers workers = new Workers(search)) {
      ask(workers);
      finished =
          open.stream().allMatch(one -> one.isSound() || one.isAtFault()) || !search.mustStop();
    } catch (Search.Stopped e) {
      finished = false;
    }
    open.removeIf(Diagnosis::isSound);
    return new Explanation(problem, open.stream().map(Diagnosis::findings).toList(), finished);
  }

  private void ask(Workers workers) {
    Map<Diagnosis, Inquiry> inquiries = new LinkedHashMap<>();
    for (Diagnosis diagnosis :
        open.stream()
            .sorted(Comparator.comparingInt(one -> one.aggregator.consumers().size()))
            .toList()) {

      inquiries.put(
          diagnosis,
          columns(diagnosis) <= smallColumns
              ? new WholeInquiry(diagnosis.aggregator, solver, search)
              : new PricedInquiry(search, workers));
      enter("Trying each promise alone", diagnosis);
      diagnosis.askAlone(inquiries.get(diagnosis));
      enter("Trying the promises together", diagnosis);
      diagnosis.askTogether(inquiries.get(diagnosis));
      if (inquiries.get(diagnosis) instanceof PricedInquiry && diagnosis.isAtFault()) {
        // The others may take minutes, and this may be all that the user needs.
        Explanation part = new Explanation(search.problem(), List.of(diagnosis.findings()), true);
        search.notice(part.sentences(Locale.ROOT).get(0));
      }
    }
    // Prices cannot show a conflict that comes from whole numbers alone.
    inquiries.forEach(
        (diagnosis, inquiry) -> {
          if (inquiry instanceof PricedInquiry
              && !diagnosis.isSound()
              && open.stream().noneMatch(Diagnosis::isAtFault)
              && columns(diagnosis) <= solver.reach()) {
            enter("Trying the promises in one model", diagnosis);
            diagnosis.askTogether(new WholeInquiry(diagnosis.aggregator, solver, search));
          }
        });
  }

  private long columns(Diagnosis diagnosis) {
    return Monolith.estimateColumns(search.problem(), diagnosis.aggregator.consumers());
  }

  private void enter(String phase, Diagnosis diagnosis) {
    search.enter(phase + ": " + Words.printable(diagnosis.aggregator.name()));
  }
}
