package org.gridwright.sirius.internal.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.editing.Edits;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.Template;

/** What the tools do. Sirius runs each inside a step that can be undone. */
public final class EditServices {
  /** The element that holds this one, and so the other end of its power line. */
  public EObject owner(EObject element) {
    return element.eContainer();
  }

  /** Adds what the {@link Template} of that name makes, as near to an element as may be. */
  public EObject addNew(EObject near, String template) {
    return Template.valueOf(template).addTo(Fields.study(near), near);
  }

  /** The name alone, without the count or the figures that its label shows. */
  public String editableName(EObject element) {
    return Fields.get(element, Elements.nameAttribute(element));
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

  /** Gives an element another parent. The diagram's ground is the study, and stands for the DSO. */
  public EObject moveInto(EObject element, EObject parent) {
    Edits.move(List.of(element), parent instanceof Study study ? study.getDso() : parent);
    return element;
  }
}
