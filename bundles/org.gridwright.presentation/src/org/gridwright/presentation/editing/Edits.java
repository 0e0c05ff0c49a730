package org.gridwright.presentation.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;

/** Deleting, duplicating and moving elements. Each belongs inside one {@link Editor#edit}. */
public final class Edits {
  private Edits() {}

  /** Those of the elements that can be deleted, without any that another of them holds. */
  public static List<EObject> removable(Collection<? extends EObject> elements) {
    return outermost(elements, containment -> !containment.isRequired());
  }

  /** Those of the elements of which there can be a second, without any that another holds. */
  public static List<EObject> copyable(Collection<? extends EObject> elements) {
    return outermost(elements, EReference::isMany);
  }

  private static List<EObject> outermost(
      Collection<? extends EObject> elements, Predicate<EReference> place) {
    Set<EObject> kept = new LinkedHashSet<>(elements);
    kept.removeIf(
        element -> element.eContainer() == null || !place.test(element.eContainmentFeature()));
    return kept.stream().filter(element -> !isHeldBy(kept, element)).toList();
  }

  private static boolean isHeldBy(Set<EObject> holders, EObject element) {
    for (EObject at = element.eContainer(); at != null; at = at.eContainer()) {
      if (holders.contains(at)) {
        return true;
      }
    }
    return false;
  }

  /** The elements that would be left without a profile if these were deleted. */
  public static List<EObject> leftWithoutProfile(
      Study study, Collection<? extends EObject> doomed) {
    Set<EObject> going = new HashSet<>(removable(doomed));
    if (going.stream().noneMatch(Profile.class::isInstance)) {
      return List.of();
    }
    return Elements.usersOf(study, going).stream()
        .filter(user -> !going.contains(user) && !isHeldBy(going, user))
        .toList();
  }

  /**
   * Deletes the elements, and clears the references to them and to all that they hold. What hung on
   * a deleted bus goes to the bus that fed it.
   */
  public static void delete(Study study, Collection<? extends EObject> elements) {
    Set<EObject> going = new LinkedHashSet<>(removable(elements));
    Connections.bypass(study, going);
    going.forEach(EcoreUtil::remove);
    for (EObject user : Elements.all(study, EObject.class)) {
      retarget(user, target -> EcoreUtil.isAncestor(study, target) ? target : null);
    }
  }

  /** Puts another element, or none for null, in the place of each that the user refers to. */
  static void retarget(EObject user, UnaryOperator<EObject> replacement) {
    for (EReference reference : user.eClass().getEAllReferences()) {
      if (reference.isContainment() || !FieldText.isStored(reference) || !user.eIsSet(reference)) {
        continue;
      }
      List<EObject> before =
          reference.isMany()
              ? Elements.children(user, reference)
              : List.of((EObject) user.eGet(reference));
      List<EObject> after =
          before.stream().map(replacement).filter(Objects::nonNull).distinct().toList();
      if (after.isEmpty()) {
        user.eUnset(reference);
      } else if (!after.equals(before)) {
        user.eSet(reference, reference.isMany() ? after : after.get(0));
      }
    }
  }

  /** Puts a copy after each element, and returns the copies. */
  public static List<EObject> duplicate(Collection<? extends EObject> elements) {
    List<EObject> copies = new ArrayList<>();
    // One copier for all, so that copies of buses feed each other as their originals do.
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    for (EObject element : copyable(elements)) {
      List<EObject> siblings =
          Elements.children(element.eContainer(), element.eContainmentFeature());
      EObject copy = copier.copy(element);
      siblings.add(siblings.indexOf(element) + 1, copy);
      copies.add(copy);
    }
    copier.copyReferences();
    Names.makeUnique(copies);
    return copies;
  }

  /** The feature in which the parent could hold the element. */
  public static Optional<EReference> placeIn(EObject parent, EObject element) {
    return parent.eClass().getEAllContainments().stream()
        .filter(place -> place.isMany() && place.getEReferenceType().isInstance(element))
        .findFirst();
  }

  /** Whether the parent could take all of the elements, and does not hold them all already. */
  public static boolean canMove(Collection<? extends EObject> elements, EObject parent) {
    return elements.stream().allMatch(element -> placeIn(parent, element).isPresent())
        && elements.stream().anyMatch(element -> element.eContainer() != parent);
  }

  /** Every other parent that could take all of the elements. */
  public static List<EObject> destinations(Study study, Collection<? extends EObject> elements) {
    List<EObject> moving = copyable(elements);
    return Elements.all(study, EObject.class).stream()
        .filter(parent -> canMove(moving, parent))
        .toList();
  }

  /** Gives the elements to a parent that can take them. A consumer of the DSO is a large one. */
  public static void move(Collection<? extends EObject> elements, EObject parent) {
    List<EObject> moving =
        copyable(elements).stream().filter(element -> element.eContainer() != parent).toList();
    for (EObject element : moving) {
      Elements.children(parent, placeIn(parent, element).orElseThrow()).add(element);
    }
    Names.makeUnique(moving);
  }
}
