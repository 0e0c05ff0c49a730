package org.gridwright.model.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.Finding;
import org.gridwright.model.Severity;
import org.gridwright.model.internal.xmi.Origin;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Profile;
import org.gridwright.model.text.Words;

/** The findings so far, and with them the values that later rules must not build on. */
public final class Findings {
  private final List<Finding> all = new ArrayList<>();
  private final Map<EObject, Set<EStructuralFeature>> refused = new HashMap<>();

  /** Returns the errors and then the warnings, each by line. */
  public List<Finding> sorted() {
    return all.stream()
        .sorted(Comparator.comparing(Finding::severity).thenComparingInt(Finding::line))
        .toList();
  }

  void error(EObject element, EStructuralFeature feature, String message, String remedy) {
    refused.computeIfAbsent(element, e -> new HashSet<>()).add(feature);
    add(Severity.ERROR, element, feature, message, remedy);
  }

  void warning(EObject element, EStructuralFeature feature, String message, String remedy) {
    add(Severity.WARNING, element, feature, message, remedy);
  }

  /** Tells whether an element is there and none of the given features has an error. */
  boolean accepts(EObject element, EStructuralFeature... features) {
    Set<EStructuralFeature> bad = refused.getOrDefault(element, Set.of());
    for (EStructuralFeature feature : features) {
      if (bad.contains(feature)) {
        return false;
      }
    }
    return element != null;
  }

  /** Tells whether an element has no error at all. */
  boolean isSound(EObject element) {
    return !refused.containsKey(element);
  }

  boolean hasErrors() {
    return !refused.isEmpty();
  }

  private void add(
      Severity severity,
      EObject element,
      EStructuralFeature feature,
      String message,
      String remedy) {
    int line = Origin.lineOf(element);
    all.add(new Finding(severity, element, feature, path(element), line, message, remedy));
  }

  static String path(EObject element) {
    EObject parent = element.eContainer();
    if (parent == null) {
      return "study";
    }
    EStructuralFeature holder = element.eContainmentFeature();
    String step = holder.getName();
    if (holder.isMany() || element instanceof Dso) {
      String name = nameOf(element);
      if (name != null && !name.isBlank()) {
        step += "[" + Words.printable(name) + "]";
      } else if (parent.eGet(holder) instanceof List<?> siblings) {
        step += "[" + (siblings.indexOf(element) + 1) + "]";
      }
    }
    return parent.eContainer() == null ? step : prefix(parent) + "/" + step;
  }

  /** There is only one DSO, so its name would just lengthen every path below it. */
  private static String prefix(EObject parent) {
    return parent instanceof Dso ? "dso" : path(parent);
  }

  static String nameOf(EObject element) {
    if (element instanceof Profile profile) {
      return profile.getId();
    } else if (element instanceof Bus bus) {
      return bus.getId();
    }
    return element instanceof NamedElement named ? named.getName() : null;
  }
}
