package org.gridwright.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;

/**
 * What the result views are to show.
 *
 * @param results empty while there is no plan
 * @param selection elements of the study; empty for the whole system
 */
public record ResultInput(Optional<Results> results, List<EObject> selection, Period period) {
  /** No plan. */
  public static final ResultInput NONE =
      new ResultInput(Optional.empty(), List.of(), Period.HORIZON);

  /** Makes an input, with its own copy of the selection. */
  public ResultInput {
    selection = List.copyOf(selection);
  }
}
