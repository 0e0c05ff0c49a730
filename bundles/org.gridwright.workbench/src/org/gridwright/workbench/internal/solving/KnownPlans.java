package org.gridwright.workbench.internal.solving;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.presentation.Results;

/** The answers that the policies have already, in memory or on disk, for use on any thread. */
public final class KnownPlans {
  private final List<HeldPlan> held;
  private final List<Solution> infeasible;
  private final Map<String, PlanPlace> places;

  KnownPlans(List<HeldPlan> held, List<Solution> infeasible, Map<String, PlanPlace> places) {
    this.held = held;
    this.infeasible = infeasible;
    this.places = places;
  }

  /** Returns the plan of a problem, or the proof that it has none. */
  Optional<Solution> find(Problem problem) {

    return held.stream()
        .filter(plan -> !plan.fingerprint().isEmpty() && PlanStore.isFor(problem, plan.solution()))
        .map(HeldPlan::solution)
        .findFirst()
        .or(() -> infeasible.stream().filter(proof -> PlanStore.isFor(problem, proof)).findFirst())
        .or(() -> read(problem));
  }

  private Optional<Solution> read(Problem problem) {
    PlanPlace place = places.get(problem.policy().name());
    if (place == null) {
      return Optional.empty();
    }
    place.recover(problem);
    try {
      return PlanStore.isUpToDate(problem, place.folder())
          ? place
              .read(problem)
              .filter(stored -> stored.faults().isEmpty())
              .map(StoredPlan::solution)
          : Optional.empty();
    } catch (IOException e) {
      // A damaged folder counts as none here. Choosing its policy names the cause.
      return Optional.empty();
    }
  }

  /** Sets the policies of a valid study side by side, and solves none. */
  public Comparison compare(Study study) {
    List<Comparison.Entry> entries = new ArrayList<>();
    for (Policy policy : study.getPolicies()) {
      Optional<Solution> known = find(Problem.of(study, policy));
      entries.add(
          new Comparison.Entry(
              policy.getName(),
              known.map(Outcome::of).orElse(Outcome.PENDING),
              known
                  .filter(solution -> solution.status().hasPlan())
                  .map(this::resultsOf)
                  .orElse(null)));
    }
    return new Comparison(entries);
  }

  private Results resultsOf(Solution solution) {
    return held.stream()
        .map(HeldPlan::results)
        .filter(results -> results.solution() == solution)
        .findFirst()
        .orElseGet(() -> Results.of(solution));
  }
}
