package org.gridwright.sirius.internal.services;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.editing.Elements;

/** The lines, headings and cells of the tables. */
public final class TableServices {
  /** Every consumer, large ones too. */
  public List<Consumer> allConsumers(Study study) {
    return Elements.all(study, Consumer.class);
  }

  /** The name of an element's site, aggregator or DSO. */
  public String ownerName(EObject element) {
    return Labels.name(element.eContainer());
  }

  /** A feature's label and unit. */
  public String heading(EObject inStudy, String className, String featureName) {
    EClass type = (EClass) StudyPackage.eINSTANCE.getEClassifier(className);
    EStructuralFeature feature = Fields.feature(type, featureName);
    String unit = Fields.unit(inStudy, feature);
    return FeatureInfo.of(feature).label() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** Whether an element has the value. An existing unit lacks those of a candidate. */
  public boolean hasCell(EObject element, String featureName) {
    return element.eClass().getEStructuralFeature(featureName) != null;
  }

  /** A value as it is shown and typed: a share in percent, a number for the locale. */
  public String cell(EObject element, String featureName) {
    return hasCell(element, featureName)
        ? Fields.get(element, Fields.feature(element.eClass(), featureName))
        : "";
  }

  /** Takes a typed value, or tells the user why not. */
  public EObject setCell(EObject element, String featureName, String text) {
    Fields.set(element, Fields.feature(element.eClass(), featureName), text);
    return element;
  }
}
