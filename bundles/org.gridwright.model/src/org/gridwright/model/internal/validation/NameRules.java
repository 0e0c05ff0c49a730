package org.gridwright.model.internal.validation;

import static org.gridwright.model.study.StudyPackage.Literals.NAMED_ELEMENT__NAME;
import static org.gridwright.model.text.Words.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.internal.structure.Parts;
import org.gridwright.model.internal.xmi.Origin;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Study;

/** A plan refers to elements by name, so their names must be there and must differ. */
public final class NameRules {
  private final Findings findings;

  private NameRules(Findings findings) {
    this.findings = findings;
  }

  /** Checks all names and ids. */
  public static void check(Study study, Findings findings) {
    NameRules rules = new NameRules(findings);
    rules.wanted(study);
    rules.unique(study.getWeathers(), "weather");
    rules.unique(study.getPolicies(), "policy");
    rules.unique(study.getRules(), "rule");
    List<EObject> identified = new ArrayList<>(study.getProfiles());
    if (study.getDso() != null) {
      identified.addAll(study.getDso().getBuses());
      rules.checkParts(study.getDso());
    }
    rules.unique(identified, NameRules::kindOf);
    identified.forEach(rules::checkId);
  }

  /** Returns the word for an asset, a bus or a profile. */
  static String kindOf(EObject element) {
    return element.eContainmentFeature().getEType().getName().toLowerCase(Locale.ROOT);
  }

  private void checkParts(Dso dso) {
    wanted(dso);
    dso.getSites().forEach(this::wanted);
    unique(Parts.assets(dso), NameRules::kindOf);
    unique(dso.getAggregators(), "aggregator");
    for (Aggregator aggregator : dso.getAggregators()) {
      unique(aggregator.getPrograms(), "program of this aggregator");
    }
    List<Consumer> consumers = Parts.consumers(dso);
    unique(consumers, "consumer");
    for (Consumer consumer : consumers) {
      unique(consumer.getLoads(), "load of this consumer");
    }
  }

  /** No plan refers to such an element, so it can do without a name. */
  private void wanted(NamedElement element) {
    if (element.getName() == null || element.getName().isBlank()) {
      findings.warning(element, NAMED_ELEMENT__NAME, "It has no name.", "Give it one.");
    }
  }

  private void unique(List<? extends EObject> elements, String kind) {
    unique(elements, element -> kind);
  }

  private void unique(List<? extends EObject> elements, Function<EObject, String> kinds) {
    Map<String, EObject> seen = new HashMap<>();
    for (EObject element : elements) {
      EStructuralFeature feature =
          element instanceof NamedElement
              ? NAMED_ELEMENT__NAME
              : element.eClass().getEIDAttribute();
      String name = Findings.nameOf(element);
      if (name == null || name.isBlank()) {
        if (findings.accepts(element, feature)) {
          findings.error(element, feature, "It has no " + feature.getName() + ".", "Give it one.");
        }
        continue;
      }
      EObject first = seen.putIfAbsent(name, element);
      if (first != null) {
        int line = Origin.lineOf(first);
        String kind = kinds.apply(first);
        String other = (kind.equals(kinds.apply(element)) ? "another " : "a ") + kind;
        findings.error(
            element,
            feature,
            "Duplicate %s: %s%s is also called %s."
                .formatted(
                    feature.getName(), other, line > 0 ? " (line " + line + ")" : "", quote(name)),
            "Rename one of them.");
      }
    }
  }

  private void checkId(EObject element) {
    EStructuralFeature feature = element.eClass().getEIDAttribute();
    String id = Findings.nameOf(element);
    if (findings.accepts(element, feature) && id.chars().anyMatch(Character::isWhitespace)) {
      findings.error(
          element,
          feature,
          "The id " + quote(id) + " has a space in it.",
          "Join its words with hyphens.");
    }
  }
}
