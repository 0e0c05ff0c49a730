package org.gridwright.sirius.internal.services;

import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.FieldText;
import org.gridwright.sirius.internal.study.StudyState;

/** What the services share. It stands apart, as each public method of theirs is a service. */
final class Fields {
  private static final FieldText TEXT = new FieldText(Locale.getDefault(Locale.Category.FORMAT));

  private Fields() {}

  static Study study(EObject element) {
    return (Study) EcoreUtil.getRootContainer(element);
  }

  static EStructuralFeature feature(EClass type, String name) {
    return Objects.requireNonNull(
        type.getEStructuralFeature(name), () -> type.getName() + " has no feature " + name);
  }

  static String get(EObject element, EStructuralFeature feature) {
    if (element.eGet(feature) instanceof Boolean on) {
      return on ? "yes" : "no";
    }
    return TEXT.get(element, feature);
  }

  static String withUnit(EObject element, EStructuralFeature feature) {
    String text = get(element, feature);
    return element.eGet(feature) instanceof Number && !text.isEmpty()
        ? (text + " " + unit(element, feature)).strip()
        : text;
  }

  /** Returns the unit of a typed value. That of a reference is its profile's, and is left out. */
  static String unit(EObject element, EStructuralFeature feature) {
    return feature instanceof EAttribute
        ? FeatureInfo.of(feature).unit(study(element).getCurrency())
        : "";
  }

  static void set(EObject element, EStructuralFeature feature, String text) {
    try {
      TEXT.set(element, feature, text);
    } catch (BadValueException e) {
      StudyState.of(element).refuse(e.getMessage());
    }
  }
}
