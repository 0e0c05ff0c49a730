package org.gridwright.presentation.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Incentive;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Rule;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.Substitution;
import org.gridwright.presentation.Labels;

/** Names and relations of a study's elements, whatever their class. */
public final class Elements {
  private Elements() {}

  /** The attribute that holds the element's name, or null if it has none. */
  public static EAttribute nameAttribute(EObject element) {
    if (element instanceof NamedElement) {
      return StudyPackage.Literals.NAMED_ELEMENT__NAME;
    }
    if (element instanceof Bus) {
      return StudyPackage.Literals.BUS__NAME;
    }
    return element instanceof Profile ? StudyPackage.Literals.PROFILE__ID : null;
  }

  /** What a list calls the element. */
  public static String name(EObject element) {
    if (element instanceof Incentive incentive) {
      return clock(incentive.getFromHour()) + " to " + clock(incentive.getToHour());
    }
    if (element instanceof Substitution substitution) {
      return idOf(substitution.getProfile()) + " → " + idOf(substitution.getBy());
    }
    if (nameAttribute(element) == null
        && element.eContainer() != null
        && element.eContainmentFeature().isMany()) {
      int index = children(element.eContainer(), element.eContainmentFeature()).indexOf(element);
      return Labels.kind(element) + " " + (index + 1);
    }
    return Labels.name(element);
  }

  /** The name of one element, or the number of several. */
  public static String describe(Collection<? extends EObject> elements) {
    return elements.size() == 1 ? name(elements.iterator().next()) : elements.size() + " elements";
  }

  /**
   * The name, with its owner's or its ID where the name alone would not tell which element is
   * meant.
   */
  public static String qualifiedName(EObject element) {
    if (element instanceof Bus bus && bus.getId() != null && !name(bus).equals(bus.getId())) {
      return name(bus) + " (" + bus.getId() + ")";
    }
    boolean local = element instanceof Program || isPart(element);
    return (local ? name(element.eContainer()) + " / " : "") + name(element);
  }

  /** Whether the element is reached only through its owner: a load, or a part of a rule. */
  public static boolean isPart(EObject element) {
    return element instanceof Load
        || element instanceof Incentive
        || element instanceof Substitution
        || element.eClass().getEPackage() != StudyPackage.eINSTANCE && !(element instanceof Rule);
  }

  /** Whether it is a consumer that buys from the DSO. */
  public static boolean isLargeConsumer(EObject element) {
    return element.eContainmentFeature() == StudyPackage.Literals.DSO__LARGE_CONSUMERS;
  }

  /** Every element of the type below the root, in the order of the file. */
  public static <T> List<T> all(EObject root, Class<T> type) {
    List<T> found = new ArrayList<>();
    root.eAllContents()
        .forEachRemaining(
            element -> {
              if (type.isInstance(element)) {
                found.add(type.cast(element));
              }
            });
    return found;
  }

  /** Every element of the class below the root, in the order of the file. */
  static List<EObject> all(EObject root, EClass type) {
    return all(root, EObject.class).stream().filter(type::isInstance).toList();
  }

  /** The elements that a containment with many values holds, as a live list. */
  @SuppressWarnings("unchecked")
  public static List<EObject> children(EObject parent, EReference containment) {
    return (List<EObject>) parent.eGet(containment);
  }

  /** The elements of the study that refer to any of the profiles, each once. */
  public static List<EObject> usersOf(Study study, Collection<? extends EObject> profiles) {
    Set<EObject> wanted = new HashSet<>(profiles);
    return all(study, EObject.class).stream()
        .filter(element -> element.eCrossReferences().stream().anyMatch(wanted::contains))
        .toList();
  }

  private static String idOf(Profile profile) {
    return profile == null ? "?" : profile.getId();
  }

  private static String clock(double hour) {
    long minutes = Math.round(hour * 60);
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }
}
