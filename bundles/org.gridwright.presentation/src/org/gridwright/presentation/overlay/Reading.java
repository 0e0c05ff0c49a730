package org.gridwright.presentation.overlay;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Extensions;
import org.gridwright.presentation.Results;

/** What an overlay says of one plan in one period. */
public final class Reading {
  /** No plan and no marks. */
  public static final Reading NONE = new Reading(null, null, element -> Optional.empty());

  private final Results results;
  private final Legend legend;
  private final Function<EObject, Optional<Mark>> marks;
  private Overlay provider;
  private String fault;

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

  static Reading failed(Results results, String fault) {
    Reading reading = new Reading(results, null, NONE.marks);
    reading.fault = fault;
    return reading;
  }

  /** Returns a copy that blames the provider if a mark cannot be made. */
  Reading from(Overlay overlay) {
    Reading reading = new Reading(results, legend, marks);
    reading.provider = overlay;
    reading.fault = fault;
    return reading;
  }

  /** Returns the sentence that names the overlay's plug-in, if it has thrown so far. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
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
    if (provider == null) {
      return marks.apply(element);
    }
    try {
      return Objects.requireNonNull(marks.apply(element), "A mark is null.");
    } catch (RuntimeException | LinkageError e) {
      fault = Extensions.blame(provider, e);
      return Optional.empty();
    }
  }
}
