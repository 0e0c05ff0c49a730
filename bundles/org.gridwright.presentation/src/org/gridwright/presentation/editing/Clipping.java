package org.gridwright.presentation.editing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;

/**
 * Elements on their way through the clipboard, also to another study.
 *
 * @param study the file of a study that holds only the elements, their containers and profiles
 * @param paths where in that study the elements are
 */
public record Clipping(String study, List<String> paths) {
  /** Copies those of the elements that can be copied. */
  public static Clipping of(Study source, Collection<? extends EObject> elements) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Study copy = (Study) copier.copy(source);
    copier.copyReferences();
    List<EObject> chosen = Edits.copyable(elements).stream().map(copier::get).toList();
    Set<EObject> kept = new HashSet<>(List.of(copy));
    for (EObject element : chosen) {
      kept.addAll(Elements.all(element, EObject.class));
      keepWithOwners(element, kept);
    }
    for (EObject element : List.copyOf(kept)) {
      element.eCrossReferences().forEach(target -> keepWithOwners(target, kept));
    }
    for (EObject parent : kept) {
      for (EReference place : parent.eClass().getEAllContainments()) {
        if (place.isMany()) {
          Elements.children(parent, place).retainAll(kept);
        }
      }
    }
    for (EObject element : Elements.all(copy, EObject.class)) {
      Edits.retarget(element, target -> EcoreUtil.isAncestor(copy, target) ? target : null);
    }
    return new Clipping(
        new String(StudyFiles.toBytes(copy), StandardCharsets.UTF_8),
        chosen.stream()
            .map(element -> EcoreUtil.getRelativeURIFragmentPath(copy, element))
            .toList());
  }

  private static void keepWithOwners(EObject element, Set<EObject> kept) {
    for (EObject at = element; at != null; at = at.eContainer()) {
      kept.add(at);
    }
  }

  /**
   * Adds copies to a study, with the profiles that it lacks, and returns them.
   *
   * @param near the selection or null, which chooses the parent and the bus as for a new element
   */
  public List<EObject> pasteInto(Study target, EObject near) {
    Study source = read();
    List<EObject> elements =
        paths.stream().map(path -> EcoreUtil.getEObject(source, path)).toList();
    List<String> ids = elements.stream().map(EcoreUtil::getID).filter(Objects::nonNull).toList();
    Map<EObject, EObject> profiles = new HashMap<>();
    for (EObject element : elements) {
      EObject parent =
          near != null && Edits.placeIn(near, element).isPresent()
              ? near
              : Template.parent(target, near, element.eContainer().eClass());
      Elements.children(parent, Edits.placeIn(parent, element).orElseThrow()).add(element);
      if (element instanceof Profile) {
        profiles.put(element, element);
      }
    }
    Names.makeUnique(elements);
    Set<EObject> pasted = new HashSet<>(elements);
    for (EObject element : elements) {
      rebind(element, target, profiles, pasted);
      element.eAllContents().forEachRemaining(child -> rebind(child, target, profiles, pasted));
    }
    // Copies of a bus that are pasted while it is selected stand beside it, and not behind it.
    if (near instanceof Bus bus && !ids.contains(bus.getId())) {
      elements.stream()
          .filter(element -> !pasted.contains(Connections.busOf(element)))
          .forEach(element -> Connections.hang(element, bus));
    }
    return elements;
  }

  private Study read() {
    try {
      byte[] bytes = study.getBytes(StandardCharsets.UTF_8);
      return StudyFiles.read(new ByteArrayInputStream(bytes), "The clipboard");
    } catch (IOException e) {
      throw new BadValueException(e.getMessage());
    }
  }

  private static void rebind(
      EObject element, Study target, Map<EObject, EObject> profiles, Set<EObject> pasted) {
    Edits.retarget(
        element,
        used ->
            used instanceof Profile profile
                ? profiles.computeIfAbsent(profile, key -> adopt(profile, target))
                : counterpart(used, target, pasted));
  }

  /** Only its namesake can stand for a bus, or for what a plug-in's element refers to. */
  private static EObject counterpart(EObject used, Study target, Set<EObject> pasted) {
    if (EcoreUtil.isAncestor(target, used)) {
      return used;
    }
    return Elements.all(target, used.eClass()).stream()
        .filter(own -> !pasted.contains(own) || !(own instanceof Bus))
        .filter(own -> Elements.qualifiedName(own).equals(Elements.qualifiedName(used)))
        .findFirst()
        .orElse(null);
  }

  /** A profile of the same name but with other values is not the same, so both are kept. */
  private static Profile adopt(Profile profile, Study target) {
    if (profile.eContainer() == null) {
      return null;
    }
    for (Profile own : target.getProfiles()) {
      if (String.valueOf(own.getId()).startsWith(profile.getId())
          && own.getAnnualGrowth() == profile.getAnnualGrowth()
          && Arrays.equals(own.getValues(), profile.getValues())) {
        return own;
      }
    }
    target.getProfiles().add(profile);
    Names.makeUnique(List.of(profile));
    return profile;
  }
}
