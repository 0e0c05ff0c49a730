package org.gridwright.planning.internal.reach;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridwright.milp.Solver;
import org.gridwright.model.study.Response;
import org.gridwright.model.text.Words;
import org.gridwright.planning.explain.Explanation;
import org.gridwright.planning.internal.Search;
import org.gridwright.planning.internal.Workers;
import org.gridwright.planning.problem.Problem;

/**
 * Examines one aggregator after another, the smallest first, so that an early stop leaves answers.
 */
public final class Investigation {
  /** Up to this many columns, one model of an aggregator is quick to solve. */
  public static final int SMALL_COLUMNS = 3_000;

  private final Search search;
  private final Solver solver;
  private final int smallColumns;
  private final List<Diagnosis> open = new ArrayList<>();

  /** Prepares it. An aggregator with more columns than the given number is taken apart. */
  public Investigation(Search search, Solver solver, int smallColumns) {
    this.search = search;
    this.solver = solver;
    this.smallColumns = Math.min(smallColumns, solver.reach());
  }

  /** Returns what is known at the end, or when the search is stopped. */
  public Explanation run() {
    Problem problem = search.problem();
    if (problem.policy().response() == Response.INCENTIVE) {
      problem.aggregators().stream()
          .map(aggregator -> new Diagnosis(new Promises(problem, aggregator)))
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
        open.stream().sorted(Comparator.comparingInt(one -> one.promises.own())).toList()) {
      Promises promises = diagnosis.promises;
      inquiries.put(
          diagnosis,
          WholeInquiry.columns(promises) <= smallColumns
              ? new WholeInquiry(promises, solver, search)
              : new PricedInquiry(promises, solver, search, workers));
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
              && WholeInquiry.columns(diagnosis.promises) <= solver.reach()) {
            enter("Trying the promises in one model", diagnosis);
            diagnosis.askTogether(new WholeInquiry(diagnosis.promises, solver, search));
          }
        });
  }

  private void enter(String phase, Diagnosis diagnosis) {
    search.enter(phase + ": " + Words.printable(diagnosis.promises.aggregator.name()));
  }
}
