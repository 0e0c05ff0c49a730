package org.gridwright.presentation.editing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.Extensions;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.presentation.diagram.Icon;

/** A plug-in's class in one of the places that can hold it. Its metamodel says all about it. */
record PluginKind(EClass type, EReference containment) implements Addition {
  static Stream<Addition> in(EReference containment) {
    return Extensions.kindsOf(containment.getEReferenceType()).stream()
        .filter(type -> type.getEPackage() != StudyPackage.eINSTANCE)
        .map(type -> new PluginKind(type, containment));
  }

  @Override
  public String label() {
    return FeatureInfo.labelOf(type);
  }

  @Override
  public String help() {
    return FeatureInfo.helpOf(type);
  }

  @Override
  public Icon icon() {
    return StudyPackage.Literals.LOAD.isSuperTypeOf(type) ? Icon.LOAD : Icon.RULE;
  }

  @Override
  public EObject addTo(Study study, EObject near) {
    return addTo(Template.parent(study, near, containment.getEContainingClass()), study);
  }

  private EObject addTo(EObject parent, Study study) {
    EObject element = EcoreUtil.create(type);
    if (containment.isMany()) {
      Elements.children(parent, containment).add(element);
    } else {
      parent.eSet(containment, element);
    }
    Names.makeUnique(List.of(element));
    for (EReference reference : type.getEAllReferences()) {
      if (reference.isRequired() && reference.isChangeable() && !element.eIsSet(reference)) {
        fill(element, reference, study);
      }
    }
    return element;
  }

  private static void fill(EObject element, EReference reference, Study study) {
    if (reference.isContainment()) {
      in(reference).findFirst().ifPresent(kind -> ((PluginKind) kind).addTo(element, study));
    } else if (reference.getEType() == StudyPackage.Literals.PROFILE && !reference.isMany()) {
      element.eSet(reference, profileIn(FeatureInfo.of(reference).unit()).in(study));
    }
  }

  private static ReadyProfile profileIn(String unit) {
    if (unit.startsWith("money")) {
      return ReadyProfile.RETAIL;
    }
    return unit.startsWith("share") ? ReadyProfile.SUN : ReadyProfile.HOME;
  }
}
