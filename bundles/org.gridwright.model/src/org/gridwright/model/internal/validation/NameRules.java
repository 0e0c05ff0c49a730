package org.gridwright.model.internal.validation;

import static org.gridwright.model.study.StudyPackage.Literals.NAMED_ELEMENT__NAME;
import static org.gridwright.model.study.StudyPackage.Literals.PROFILE__ID;
import static org.gridwright.model.text.Words.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.internal.xmi.Origin;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;

/** A plan refers to elements by name, so their names must be there and must differ. */
public final class NameRules {
  private final Findings findings;

  private NameRules(Findings findings) {
    this.findings = findings;
  }

  /** Checks all names and profile ids. */
  public static void check(Study study, Findings findings) {
    NameRules rules = new NameRules(findings);
    rules.wanted(study);
    rules.unique(study.getWeathers(), "weather");
    rules.unique(study.getPolicies(), "policy");
    rules.unique(study.getRules(), "rule");
    rules.unique(study.getProfiles(), "profile");
    study.getProfiles().forEach(rules::checkId);
    if (study.getDso() != null) {
      rules.checkParts(study.getDso());
    }
  }

  /** Returns the aggregators' consumers and the large ones. */
  static List<Consumer> allConsumers(Dso dso) {
    List<Consumer> consumers = new ArrayList<>();
    dso.getAggregators().forEach(aggregator -> consumers.addAll(aggregator.getConsumers()));
    consumers.addAll(dso.getLargeConsumers());
    return consumers;
  }

  private void checkParts(Dso dso) {
    wanted(dso);
    dso.getSites().forEach(this::wanted);
    unique(SupplyRules.allUnits(dso), "unit");
    unique(dso.getAggregators(), "aggregator");
    for (Aggregator aggregator : dso.getAggregators()) {
      unique(aggregator.getPrograms(), "program of this aggregator");
    }
    List<Consumer> consumers = allConsumers(dso);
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
    Map<String, EObject> seen = new HashMap<>();
    for (EObject element : elements) {
      EStructuralFeature feature = element instanceof Profile ? PROFILE__ID : NAMED_ELEMENT__NAME;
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
        findings.error(
            element,
            feature,
            "Duplicate %s: another %s%s is also called %s."
                .formatted(
                    feature.getName(), kind, line > 0 ? " (line " + line + ")" : "", quote(name)),
            "Rename one of them.");
      }
    }
  }

  private void checkId(Profile profile) {
    if (findings.accepts(profile, PROFILE__ID)
        && profile.getId().chars().anyMatch(Character::isWhitespace)) {
      findings.error(
          profile,
          PROFILE__ID,
          "The id " + quote(profile.getId()) + " has a space in it.",
          "Join its words with hyphens.");
    }
  }
}
