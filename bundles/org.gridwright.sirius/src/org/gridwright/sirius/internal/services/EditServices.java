package org.gridwright.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.editing.Clipping;
import org.gridwright.presentation.editing.Edits;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.Template;
import org.gridwright.sirius.internal.study.NetworkFolds;

/** What the tools do. Sirius runs each inside a step that can be undone. */
public final class EditServices {
  /** The element that holds this one, and so the other end of its power line. */
  public EObject owner(EObject element) {
    return element.eContainer();
  }

  /** Adds what the {@link Template} of that name makes, as near to an element as may be. */
  public EObject addNew(EObject near, String template) {
    return NetworkFolds.revealed(Template.valueOf(template).addTo(Fields.study(near), near));
  }

  /** The name alone, without the count or the figures that its label shows. */
  public String editableName(EObject element) {
    return element instanceof Bus
        ? Labels.name(element)
        : Fields.get(element, Elements.nameAttribute(element));
  }

  /** Takes a typed name, or tells the user why not. */
  public EObject rename(EObject element, String name) {
    Fields.set(element, Elements.nameAttribute(element), name);
    return element;
  }

  /** Whether a study can do without the element. */
  public boolean isDeletable(EObject element) {
    return !Edits.removable(List.of(element)).isEmpty();
  }

  /** Deletes an element, unless it went with its parent just before. */
  public EObject deleteElement(EObject element) {
    if (EcoreUtil.getRootContainer(element) instanceof Study study) {
      Edits.delete(study, List.of(element));
    }
    return element;
  }

  /** Whether a study can have a second of what was copied. */
  public boolean canPaste(EObject copied, EObject near) {
    return home(Fields.study(near), copied).isPresent();
  }

  /** Adds what Sirius copied, with a name of its own and the profiles that the study lacks. */
  public EObject pasteNear(EObject copied, EObject near) {
    Study target = Fields.study(near);
    // Sirius's copy lies in no study, and still refers to the profiles of the one it came from.
    Study source =
        EcoreUtil.ExternalCrossReferencer.find(copied).keySet().stream()
            .map(EcoreUtil::getRootContainer)
            .flatMap(root -> root instanceof Study study ? Stream.of(study) : Stream.empty())
            .findAny()
            .orElse(target);
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Study scratch = (Study) copier.copy(source);
    EObject element = copier.copy(copied);
    copier.copyReferences();
    EObject home = home(scratch, element).orElseThrow();
    Elements.children(home, Edits.placeIn(home, element).orElseThrow()).add(element);
    EObject parent = near;
    while (parent != null && Edits.placeIn(parent, element).isEmpty()) {
      parent = parent.eContainer();
    }
    return Clipping.of(scratch, List.of(element))
        .pasteInto(target, parent == null ? near : parent)
        .get(0);
  }

  /** Gives an element another parent. The diagram's ground is the study, and stands for the DSO. */
  public EObject moveInto(EObject element, EObject parent) {
    Edits.move(List.of(element), parent instanceof Study study ? study.getDso() : parent);
    return element;
  }

  private static Optional<EObject> home(Study study, EObject element) {
    return Stream.concat(Stream.of(study), Elements.all(study, EObject.class).stream())
        .filter(parent -> Edits.placeIn(parent, element).isPresent())
        .findFirst();
  }
}
