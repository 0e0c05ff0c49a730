package org.gridwright.presentation.overlay;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.presentation.Results;

/** What an overlay says of one plan in one period. */
public final class Reading {
  /** No plan and no marks. */
  public static final Reading NONE = new Reading(null, null, element -> Optional.empty());

  private final Results results;
  private final Legend legend;
  private final Function<EObject, Optional<Mark>> marks;

  /**
   * Makes a reading.
   *
   * @param marks is asked only about what is painted, and for the grid about the study itself
   */
  public Reading(Results results, Legend legend, Function<EObject, Optional<Mark>> marks) {
    this.results = results;
    this.legend = legend;
    this.marks = marks;
  }

  /** Returns the plan that was read. */
  public Optional<Results> results() {
    return Optional.ofNullable(results);
  }

  /** Returns what explains the marks. */
  public Optional<Legend> legend() {
    return Optional.ofNullable(legend);
  }

  /** Returns an element's mark, if the overlay has something to say of it. */
  public Optional<Mark> mark(EObject element) {
    return marks.apply(element);
  }
}
