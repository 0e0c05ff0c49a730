package org.gridwright.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Solution;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;

/**
 * What the result views are to show.
 *
 * @param results empty while there is no plan
 * @param selection elements of the study; empty for the whole system
 * @param study the study as it is being edited, to be read on the display's thread only
 * @param infeasible the chosen policy's last solve, if that proved that it has no plan
 */
public record ResultInput(
    Optional<Results> results,
    List<EObject> selection,
    Period period,
    Optional<Study> study,
    Optional<Solution> infeasible) {
  /** No plan. */
  public static final ResultInput NONE =
      new ResultInput(Optional.empty(), List.of(), Period.HORIZON);

  /** Makes an input, with its own copy of the selection. */
  public ResultInput {
    selection = List.copyOf(selection);
  }

  /** Makes an input that holds a plan alone. */
  public ResultInput(Optional<Results> results, List<EObject> selection, Period period) {
    this(results, selection, period, Optional.empty(), Optional.empty());
  }
}
