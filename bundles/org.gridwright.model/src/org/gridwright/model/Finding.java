package org.gridwright.model;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something wrong with a study.
 *
 * @param severity whether it stops a solve
 * @param element the element to mend
 * @param feature the element's attribute or reference to mend, or null for the whole element
 * @param path the way to the element, such as {@code dso/sites[Ridge]/units[Turbine 1]}
 * @param line the element's line when its file was last loaded or saved, or 0
 * @param message a sentence on what is wrong
 * @param remedy a sentence on what to do
 */
public record Finding(
    Severity severity,
    EObject element,
    EStructuralFeature feature,
    String path,
    int line,
    String message,
    String remedy) {

  /** Tells whether the finding stops a solve. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
