package org.gridwright.sirius.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.impl.RuleImpl;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.editing.Connections;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.Template;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.study.Outcome;
import org.gridwright.sirius.internal.study.Review;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.sirius.internal.study.StudyState;

/** The village, opened as Sirius opens it, and what stands in for a diagram. */
public final class Fixtures {
  public static final Path ROOT = Path.of(System.getProperty("gridwright.root"));
  public static final Path BUNDLE = ROOT.resolve("bundles/org.gridwright.sirius");
  public static final Path VILLAGE = ROOT.resolve("examples/village.gridwright");

  public static final List<String> LAYERS =
      Design.below(Design.ROOT, "additionalLayers")
          .map(it -> it.getAttribute("name"))
          .distinct()
          .toList();

  private static Outcome plan;

  static {
    Locale.setDefault(Locale.US);
  }

  private Fixtures() {}

  public static StudyResource resource(Path file) {
    return (StudyResource)
        new StudyResource.Factory().createResource(URI.createFileURI(file.toString()));
  }

  public static Study open(Path file) {
    StudyResource resource = resource(file);
    try {
      resource.load(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource.study().orElseThrow();
  }

  /** The village's first year, which is enough for every figure and solves sooner. */
  public static Study village() {
    Study study = open(VILLAGE);
    // Plans that lie beside the example are none of the tests' business.
    study.eResource().setURI(URI.createURI("memory:/village.gridwright"));
    study.getHorizon().setMonths(12);
    return study;
  }

  public static synchronized Study solvedVillage() {
    Study study = village();
    if (plan == null) {
      Problem problem = Problem.of(study, study.getPolicies().get(0));
      plan = Outcome.of(Planner.installed().solve(problem, SolveOptions.defaults()), List.of());
    }
    StudyState.of(study).setOutcome(study.getPolicies().get(0), plan);
    return study;
  }

  /**
   * Adds a battery, and a feeder that is long enough to be folded. Its first bus has the sites, a
   * reinforcement, a dead end and more consumers than get a row each.
   */
  public static Study withNetwork(Study study) {
    EObject head = Template.BUS.addTo(study, null);
    Template.REINFORCEMENT.addTo(study, head);
    Connections.connect(study.getDso().getSites(), head);
    Template.BATTERY.addTo(study, head);
    EObject at = head;
    for (int i = 0; i < 25; i++) {
      at = Template.BUS.addTo(study, at);
      Template.BUS.addTo(study, at);
      Template.LARGE_CONSUMER.addTo(study, at);
    }
    Template.WIND_SITE.addTo(study, at);
    Template.BUS.addTo(study, head);
    for (int i = 0; i < 5; i++) {
      Template.LARGE_CONSUMER.addTo(study, head);
    }
    return study;
  }

  /** Adds a rule, as a plug-in would. */
  public static Study withRule(Study study) {
    EClass quota = EcoreFactory.eINSTANCE.createEClass();
    quota.setName("Quota");
    quota.getESuperTypes().add(StudyPackage.Literals.RULE);
    EPackage home = EcoreFactory.eINSTANCE.createEPackage();
    home.setNsURI("urn:quota");
    home.setNsPrefix("quota");
    home.getEClassifiers().add(quota);
    home.setEFactoryInstance(
        new EFactoryImpl() {
          @Override
          public EObject create(EClass type) {
            RuleImpl made = new RuleImpl() {};
            made.eSetClass(type);
            return made;
          }
        });
    RuleImpl rule = (RuleImpl) EcoreUtil.create(quota);
    rule.setName("Green quota");
    study.getRules().add(rule);
    return study;
  }

  public static void review(Study study) {
    StudyState.of(study).setReview(Review.prepare(StudyResource.of(study).orElseThrow()).get());
  }

  public static <T extends EObject> T named(Study study, Class<T> type, String name) {
    return Elements.all(study, type).stream()
        .filter(element -> Elements.name(element).equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns a view in a diagram with those layers on, in the shape of Sirius's metamodel. */
  public static EObject view(EObject target, String... layers) {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    EPackage home = EcoreFactory.eINSTANCE.createEPackage();
    home.getEClassifiers().add(type);
    EAttribute name = EcoreFactory.eINSTANCE.createEAttribute();
    name.setName("name");
    name.setEType(EcorePackage.Literals.ESTRING);
    type.getEStructuralFeatures().add(name);
    EReference shows = reference(type, "target", 1);
    EReference mapping = reference(type, "actualMapping", 1);
    EReference description = reference(type, "description", 1);
    EReference additional = reference(type, "additionalLayers", -1);
    EReference activated = reference(type, "activatedLayers", -1);
    EObject diagram = EcoreUtil.create(type);
    diagram.eSet(shows, target);
    diagram.eSet(description, diagram);
    diagram.eSet(mapping, diagram);
    diagram.eSet(name, "Box");
    for (String id : LAYERS) {
      EObject layer = EcoreUtil.create(type);
      layer.eSet(name, id);
      Elements.children(diagram, additional).add(layer);
      if (List.of(layers).contains(id)) {
        Elements.children(diagram, activated).add(0, layer);
      }
    }
    return diagram;
  }

  /** Returns a network diagram with those layers on. */
  public static EObject network(Study study, String... layers) {
    EObject view = view(study, layers);
    view.eSet(view.eClass().getEStructuralFeature("name"), Views.NETWORK);
    return view;
  }

  /** Returns the view that a mapping has made for an element. */
  public static EObject box(EObject target, String mapping) {
    EObject view = view(target);
    view.eSet(view.eClass().getEStructuralFeature("name"), mapping);
    return view;
  }

  private static EReference reference(EClass owner, String name, int most) {
    EReference reference = EcoreFactory.eINSTANCE.createEReference();
    reference.setName(name);
    reference.setEType(EcorePackage.Literals.EOBJECT);
    reference.setUpperBound(most);
    owner.getEStructuralFeatures().add(reference);
    return reference;
  }
}
