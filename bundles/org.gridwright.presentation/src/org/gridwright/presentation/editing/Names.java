package org.gridwright.presentation.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Asset;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.presentation.Labels;

/** Gives new elements names that no other has, within the scope in which names must differ. */
final class Names {
  private static final Pattern NUMBERED = Pattern.compile("(.*)[ -](\\d{1,9})");

  private Names() {}

  /** Renames the elements, and all that they hold, where a name is taken. */
  static void makeUnique(Collection<? extends EObject> added) {
    List<EObject> named = new ArrayList<>();
    for (EObject element : added) {
      named.add(element);
      named.addAll(Elements.all(element, NamedElement.class));
    }
    named.removeIf(element -> Elements.nameAttribute(element) == null);
    named.removeIf(element -> element instanceof Bus bus && bus.getName() == null);
    makeIdsUnique(added);
    named.removeIf(Profile.class::isInstance);
    Set<EObject> fresh = new HashSet<>(named);
    Map<Scope, Set<String>> taken = new HashMap<>();
    for (EObject element : named) {
      Set<String> names = taken.computeIfAbsent(Scope.of(element), scope -> scope.names(fresh));
      String name = free(Elements.name(element), " ", names);
      names.add(name);
      element.eSet(Elements.nameAttribute(element), name);
    }
  }

  /**
   * Profiles and buses are both referred to by ID, so none of one kind may have one of the other.
   */
  private static void makeIdsUnique(Collection<? extends EObject> added) {
    Set<EObject> fresh = new LinkedHashSet<>(added);
    fresh.removeIf(element -> !(element instanceof Profile || element instanceof Bus));
    if (fresh.isEmpty()) {
      return;
    }
    Set<String> taken =
        identified((Study) EcoreUtil.getRootContainer(fresh.iterator().next()))
            .filter(other -> !fresh.contains(other))
            .map(EcoreUtil::getID)
            .collect(Collectors.toCollection(HashSet::new));
    for (EObject element : fresh) {
      String id =
          free(
              Objects.requireNonNullElse(EcoreUtil.getID(element), Labels.kind(element)),
              "-",
              taken);
      taken.add(id);
      EcoreUtil.setID(element, id);
    }
  }

  /** The elements that have an ID. */
  static Stream<EObject> identified(Study study) {
    return Stream.concat(
        study.getProfiles().stream(),
        study.getDso() == null ? Stream.empty() : study.getDso().getBuses().stream());
  }

  private static String free(String wanted, String joint, Set<String> taken) {
    if (!taken.contains(wanted)) {
      return wanted;
    }
    Matcher numbered = NUMBERED.matcher(wanted);
    boolean hasNumber = numbered.matches();
    String stem = (hasNumber ? numbered.group(1) : wanted) + joint;
    long number = hasNumber ? Long.parseLong(numbered.group(2)) + 1 : 2;
    while (taken.contains(stem + number)) {
      number++;
    }
    return stem + number;
  }

  private record Scope(EObject root, EClass type) {
    static Scope of(EObject element) {
      boolean local = element instanceof Load || element instanceof Program;
      return new Scope(
          local ? element.eContainer() : EcoreUtil.getRootContainer(element),
          element instanceof Asset
              ? StudyPackage.Literals.ASSET
              : element.eContainmentFeature().getEReferenceType());
    }

    Set<String> names(Set<EObject> without) {
      return Elements.all(root, EObject.class).stream()
          .filter(element -> type.isInstance(element) && !without.contains(element))
          .map(Elements::name)
          .collect(Collectors.toCollection(HashSet::new));
    }
  }
}
