package org.gridwright.model;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A plug-in's own EMF package, with subclasses of {@link org.gridwright.model.study.Load} or {@link
 * org.gridwright.model.study.Rule}. Register it as {@link Extensions} describes.
 *
 * <p>Its elements are loaded, saved, edited and checked by their metamodel, in which {@link
 * FeatureInfo} finds labels, units and ranges.
 */
public interface ModelExtension {
  /**
   * Returns the name by which people can find the plug-in. A saved study keeps it, to tell those
   * who lack the plug-in what to install.
   */
  String name();

  /** Returns the package. Studies refer to its namespace, which must therefore never change. */
  EPackage ePackage();

  /**
   * Checks what the metamodel cannot say about one element of the package, and changes nothing. It
   * is called only once the horizon, the element, its contents and its profiles have no error.
   */
  default void validate(EObject element, Report report) {}

  /** Takes a plug-in's findings. See {@link Finding} for the arguments. */
  interface Report {
    /** Notes something that stops a solve. */
    void error(EObject element, EStructuralFeature feature, String message, String remedy);

    /** Notes something that was probably not meant. */
    void warning(EObject element, EStructuralFeature feature, String message, String remedy);
  }
}
