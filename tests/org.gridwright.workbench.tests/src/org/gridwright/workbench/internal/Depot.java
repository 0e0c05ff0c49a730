package org.gridwright.workbench.internal;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.ModelExtension;
import org.gridwright.model.study.StudyPackage.Literals;
import org.gridwright.model.study.impl.LoadImpl;
import org.gridwright.model.study.impl.RuleImpl;

/** A plug-in with a load, and a rule that has parts and refers to units. */
final class Depot implements ModelExtension {
  private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;

  private final EPackage home = ECORE.createEPackage();

  Depot() {
    home.setNsURI("urn:depot");
    home.setNsPrefix("depot");
    EClass van = type("DeliveryVan");
    van.getESuperTypes().add(Literals.LOAD);
    EcoreUtil.setAnnotation(
        feature(van, "charger", EcorePackage.Literals.EDOUBLE, 1),
        FeatureInfo.SOURCE,
        "unit",
        "kW");
    EClass target = type("Target");
    feature(target, "year", EcorePackage.Literals.EINTEGER_OBJECT, 1);
    EClass quota = type("Quota");
    quota.getESuperTypes().add(Literals.RULE);
    feature(quota, "units", Literals.UNIT, -1);
    ((EReference) feature(quota, "targets", target, -1)).setContainment(true);
    home.setEFactoryInstance(
        new EFactoryImpl() {
          @Override
          public EObject create(EClass type) {
            if (type == target) {
              return super.create(type);
            }
            InternalEObject element = type == van ? new LoadImpl() {} : new RuleImpl() {};
            element.eSetClass(type);
            return element;
          }
        });
  }

  @Override
  public String name() {
    return "Depot";
  }

  @Override
  public EPackage ePackage() {
    return home;
  }

  private EClass type(String name) {
    EClass type = ECORE.createEClass();
    type.setName(name);
    home.getEClassifiers().add(type);
    return type;
  }

  private static EStructuralFeature feature(EClass owner, String name, EClassifier type, int most) {
    EStructuralFeature feature =
        type instanceof EClass ? ECORE.createEReference() : ECORE.createEAttribute();
    feature.setName(name);
    feature.setEType(type);
    feature.setUpperBound(most);
    owner.getEStructuralFeatures().add(feature);
    return feature;
  }
}
