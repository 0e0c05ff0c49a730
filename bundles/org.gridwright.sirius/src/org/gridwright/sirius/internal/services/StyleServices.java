package org.gridwright.sirius.internal.services;

import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.study.StudyState;

/** Decorators, dimming and line widths. */
public final class StyleServices {
  private static final int THICKEST_LINE = 10;
  private static final int THINNEST_BRANCH = 2;
  private static final int THICKEST_BRANCH = 5;

  /** Whether an element has an error. */
  public boolean hasError(EObject element) {
    return Shown.findings(element).stream().anyMatch(Finding::isError);
  }

  /** Whether an element has a warning, and nothing worse. */
  public boolean hasWarning(EObject element) {
    return !hasError(element) && !Shown.findings(element).isEmpty();
  }

  /** Whether the layers show that an element takes no part, as a unit that is not built. */
  public boolean isAbsent(EObject element, EObject view) {
    return Pictogram.isAbsent(Line.figures(element, view));
  }

  /** Whether a view is a box rather than the diagram, on which a legend's line must not stand. */
  public boolean isBox(EObject view) {
    return !Views.isDiagram(view);
  }

  /**
   * The width of a box's power line, by the energy that flows in it. A layer puts it in the place
   * of an expression, so Sirius takes only text.
   */
  public String lineWidth(EObject element) {
    return String.valueOf(Math.max(1, Math.round(THICKEST_LINE * flow(element).share())));
  }

  /** The width of a bus's branch, by its loading. It is text for the same reason. */
  public String branchWidth(EObject bus) {
    double share = Shown.gauge(bus, "loading").map(Gauge::share).orElse(0.0);
    return String.valueOf(
        Math.round(THINNEST_BRANCH + (THICKEST_BRANCH - THINNEST_BRANCH) * share));
  }

  private static Gauge flow(EObject element) {
    return StudyState.of(element)
        .reading("energy")
        .mark(element)
        .map(Mark::gauge)
        .orElse(Gauge.NONE);
  }
}
