package org.gridwright.model;

import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.impl.LoadImpl;
import org.gridwright.model.study.impl.RuleImpl;

/** A plug-in with a load, Van, and a rule, Quota, whose package is made without the generator. */
final class Fleet implements ModelExtension {
  private final EPackage home = EcoreFactory.eINSTANCE.createEPackage();
  final EClass van = type("Van", StudyPackage.Literals.LOAD);
  final EClass quota = type("Quota", StudyPackage.Literals.RULE);
  BiConsumer<EObject, Report> rules = (element, report) -> {};

  Fleet() {
    home.setNsURI("urn:fleet");
    home.setNsPrefix("fleet");
    EStructuralFeature power = feature(van, "powerKw", EcorePackage.Literals.EDOUBLE, 1);
    EcoreUtil.setAnnotation(power, FeatureInfo.SOURCE, "min", "0");
    feature(quota, "shares", EcorePackage.Literals.EDOUBLE, -1);
    feature(quota, "notes", EcorePackage.Literals.ESTRING, -1);
    feature(quota, "price", StudyPackage.Literals.PROFILE, 1);
    feature(quota, "units", StudyPackage.Literals.UNIT, -1);
    home.setEFactoryInstance(
        new EFactoryImpl() {
          @Override
          public EObject create(EClass type) {
            InternalEObject element = type == van ? new LoadImpl() {} : new RuleImpl() {};
            element.eSetClass(type);
            return element;
          }
        });
  }

  @Override
  public String name() {
    return "Fleet tools";
  }

  @Override
  public EPackage ePackage() {
    return home;
  }

  @Override
  public void validate(EObject element, Report report) {
    rules.accept(element, report);
  }

  private EClass type(String name, EClass general) {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.setName(name);
    type.getESuperTypes().add(general);
    home.getEClassifiers().add(type);
    return type;
  }

  private static EStructuralFeature feature(EClass owner, String name, EClassifier type, int most) {
    EStructuralFeature feature =
        type instanceof EClass
            ? EcoreFactory.eINSTANCE.createEReference()
            : EcoreFactory.eINSTANCE.createEAttribute();
    feature.setName(name);
    feature.setEType(type);
    feature.setUpperBound(most);
    feature.setUnique(type instanceof EClass);
    owner.getEStructuralFeatures().add(feature);
    return feature;
  }
}
