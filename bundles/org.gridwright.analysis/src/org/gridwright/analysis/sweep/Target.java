package org.gridwright.analysis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.Words;
import org.gridwright.planning.PlanningException;
import org.gridwright.presentation.Labels;

/**
 * The numbers of a study that a path such as {@code units[Turbine].capacityKw} names.
 *
 * @param owners the elements that have the attribute; all get the same value
 */
record Target(EAttribute attribute, List<EObject> owners) {
  /** The steps of validation's paths, with a dot or a slash after each. */
  private static final Pattern STEP =
      Pattern.compile("\\G(\\w+)(?:\\[(.*?)\\])?[./]", Pattern.DOTALL);

  private static final Set<Class<?>> NUMBERS =
      Set.of(double.class, Double.class, int.class, Integer.class, double[].class);

  /** A containment, and which of its elements: by name, by number from 1, or all if null. */
  private record Step(String holder, String which) {
    boolean fits(EObject element) {
      if (!element.eContainmentFeature().getName().equals(holder)) {
        return false;
      }
      String name = nameOf(element);
      return which == null
          || element instanceof Bus bus && which.equals(bus.getName())
          || which.equals(name.isBlank() ? String.valueOf(placeOf(element)) : name);
    }
  }

  /** Finds a path in a study, of whose policies only one counts. */
  static Target find(String path, Study study, Policy policy) {
    List<Step> steps = new ArrayList<>();
    int end = 0;
    for (Matcher step = STEP.matcher(path); step.find(); end = step.end()) {
      steps.add(
          new Step(step.group(1).equals("policy") ? "policies" : step.group(1), step.group(2)));
    }
    String name = path.substring(end);
    Map<EAttribute, List<EObject>> found = new LinkedHashMap<>();
    Set<String> others = new LinkedHashSet<>();
    for (EObject element : elements(study, policy)) {
      for (EAttribute attribute :
          follows(element, steps) ? numbersOf(element) : List.<EAttribute>of()) {
        others.add(attribute.getName());
        if (attribute.getName().equals(name)) {
          found.computeIfAbsent(attribute, any -> new ArrayList<>()).add(element);
        }
      }
    }
    if (others.isEmpty()) {
      throw PlanningException.refusal(
          "The study has no "
              + Words.quote(path.substring(0, end - 1))
              + ". A path looks like units[NAME].capacityKw; --list shows them all.");
    }
    if (found.isEmpty()) {
      throw PlanningException.refusal(
          "There is no number " + Words.quote(name) + " to vary. " + Words.offer(name, others));
    }
    if (found.size() > 1) {
      List<String> paths =
          found.values().stream()
              .map(owners -> owners.get(0).eContainmentFeature().getName() + "." + name)
              .distinct()
              .toList();
      throw PlanningException.refusal(
          Words.quote(path) + " names numbers of different kinds. " + Words.choices(paths));
    }
    EAttribute attribute = found.keySet().iterator().next();
    return new Target(attribute, found.get(attribute));
  }

  /** Returns each kind of number by its path, the policy's first. It names all of that kind. */
  static Map<String, Target> kinds(Study study, Policy policy) {
    Map<String, Target> kinds = new LinkedHashMap<>();
    for (EObject element : elements(study, policy)) {
      String holder = element == policy ? "" : element.eContainmentFeature().getName() + ".";
      for (EAttribute attribute : numbersOf(element)) {
        kinds
            .computeIfAbsent(
                holder + attribute.getName(), any -> new Target(attribute, new ArrayList<>()))
            .owners
            .add(element);
      }
    }
    return kinds;
  }

  /** Returns the label of Properties, after that of the list if many elements can have it. */
  String kindLabel() {
    EObject first = owners.get(0);
    EReference holder = first.eContainmentFeature();
    boolean many = holder.isMany() && !(first instanceof Policy);
    return (many ? FeatureInfo.labelOf(holder) + ": " : "") + FeatureInfo.labelOf(attribute);
  }

  String unit() {
    return FeatureInfo.of(attribute)
        .unit(((Study) EcoreUtil.getRootContainer(owners.get(0))).getCurrency());
  }

  /** Returns how a parameter that leads here is shown. */
  Caption caption(Parameter parameter) {
    String label = kindLabel();
    if (parameter.path().contains("[")) {
      String owner = owners.size() == 1 ? labelOf(owners.get(0)) : "";
      label =
          (owner.isBlank() ? parameter.path().replaceFirst("[./]\\w+$", "") : owner)
              + ": "
              + FeatureInfo.labelOf(attribute);
    }
    boolean relative = parameter.relative();
    return new Caption(
        Labels.oneLine(label),
        relative ? "" : Labels.oneLine(unit()),
        !relative && FeatureInfo.of(attribute).isFraction(),
        relative);
  }

  private static List<EObject> elements(Study study, Policy policy) {
    List<EObject> elements = new ArrayList<>(List.of(policy));
    study
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (!(element instanceof Policy)) {
                elements.add(element);
              }
            });
    return elements;
  }

  private static List<EAttribute> numbersOf(EObject element) {
    return element.eClass().getEAllAttributes().stream()
        .filter(
            each ->
                !each.isMany()
                    && each.getEType().getInstanceClass() != null
                    && NUMBERS.contains(each.getEType().getInstanceClass()))
        .toList();
  }

  /** The last step is the element itself, and the others lead to it, perhaps with gaps. */
  private static boolean follows(EObject element, List<Step> steps) {
    int left = steps.size();
    if (left > 0 && !steps.get(left - 1).fits(element)) {
      return false;
    }
    for (EObject at = element; left > 0 && at.eContainer() != null; at = at.eContainer()) {
      left -= steps.get(left - 1).fits(at) ? 1 : 0;
    }
    return left == 0;
  }

  /** A bus is known by its name, if it has one, and in a path by its id too. */
  static String labelOf(EObject element) {
    return element instanceof Bus ? Labels.name(element) : nameOf(element);
  }

  static String nameOf(EObject element) {
    if (element instanceof Bus bus) {
      return Objects.toString(bus.getId(), "");
    }
    String name =
        element instanceof Profile profile
            ? profile.getId()
            : element instanceof NamedElement named ? named.getName() : null;
    return Objects.toString(name, "");
  }

  private static int placeOf(EObject element) {
    return element.eContainer().eGet(element.eContainmentFeature()) instanceof List<?> siblings
        ? siblings.indexOf(element) + 1
        : 1;
  }

  /** Tells whether both name some number. */
  boolean overlaps(Target other) {
    return attribute == other.attribute
        && !Collections.disjoint(new HashSet<>(owners), other.owners);
  }

  /** Tells whether the numbers are whole. */
  boolean isWhole() {
    Class<?> type = attribute.getEType().getInstanceClass();
    return type == int.class || type == Integer.class;
  }

  /** Gives every owner a value. A profile becomes a constant. */
  void set(double value) {
    boolean profile = attribute.getEType().getInstanceClass() == double[].class;
    owners.forEach(owner -> owner.eSet(attribute, profile ? new double[] {value} : boxed(value)));
  }

  /** Multiplies each owner's own value. A limit that is not set stays so. */
  void scale(double factor) {
    for (EObject owner : owners) {
      Object own = owner.eGet(attribute);
      if (own instanceof double[] values) {
        owner.eSet(attribute, Arrays.stream(values).map(value -> value * factor).toArray());
      } else if (own instanceof Number number) {
        owner.eSet(attribute, boxed(number.doubleValue() * factor));
      }
    }
  }

  private Object boxed(double value) {
    if (isWhole()) {
      return (int) Math.rint(value);
    }
    return value;
  }
}
