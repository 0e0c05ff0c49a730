package org.gridwright.sirius.internal.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.sirius.internal.study.StudyResource;

/** Reads Sirius's diagrams and tables, which are EMF models, by the names of their features. */
public final class Views {
  /** The name of the network diagram in the viewpoint. */
  public static final String NETWORK = "NetworkDiagram";

  static final String BAR = "Bar";

  private Views() {}

  /** Tells whether a view is the network diagram or a part of it. */
  public static boolean isOnNetwork(EObject view) {
    EObject at = view;
    while (at != null && !isDiagram(at)) {
      at = at.eContainer();
    }
    return at != null && kind(at).equals(NETWORK);
  }

  /** Returns the ids of the overlays that are switched on in a view's diagram, in menu order. */
  public static List<String> activeLayers(EObject view) {
    for (EObject at = view; at != null; at = at.eContainer()) {
      if (get(at, "activatedLayers") instanceof List<?> active
          && get(at, "description") instanceof EObject description
          && get(description, "additionalLayers") instanceof List<?> own) {
        return own.stream()
            .filter(active::contains)
            .map(layer -> (String) get((EObject) layer, "name"))
            .toList();
      }
    }
    return List.of();
  }

  public static boolean isDiagram(EObject view) {
    return get(view, "activatedLayers") != null;
  }

  /** Returns the study's element behind anything that can be selected. */
  public static Optional<EObject> element(Object selected) {
    if (selected instanceof EObject object) {
      if (StudyResource.of(object).isPresent()) {
        return Optional.of(object);
      }
      // Sirius's views have a target; GMF's have one of those as their element.
      return element(get(object, "target")).or(() -> element(get(object, "element")));
    }
    return selected instanceof IAdaptable editPart
        ? element(editPart.getAdapter(EObject.class))
        : Optional.empty();
  }

  /** Returns the first box, row or line that stands for an element, or for its nearest owner. */
  public static Optional<EObject> showing(EObject representation, EObject element) {
    List<EObject> views = new ArrayList<>();
    representation.eAllContents().forEachRemaining(views::add);
    for (EObject at = element; at.eContainer() != null; at = at.eContainer()) {
      for (EObject view : views) {
        if (get(view, "target") == at) {
          return Optional.of(view);
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether a view is a bar of the network diagram, which has no size of its own. */
  public static boolean isBar(EObject view) {
    return mapping(view).endsWith(BAR);
  }

  /** Returns the name of the mapping that made a box or a row. */
  public static String mapping(EObject view) {
    return get(view, "actualMapping") instanceof EObject made ? (String) get(made, "name") : "";
  }

  /** Returns the name of a diagram's or a table's kind in the viewpoint. */
  public static String kind(EObject representation) {
    return get(representation, "description") instanceof EObject described
        ? (String) get(described, "name")
        : "";
  }

  /** Tells whether a diagram is of our viewpoint, and not of one that a user has written. */
  public static boolean isOurs(EObject representation) {
    return get(representation, "description") instanceof EObject it && isInOurViewpoint(it);
  }

  static boolean isInOurViewpoint(EObject part) {
    EObject at = part;
    while (at != null && !at.eClass().getName().equals("Viewpoint")) {
      at = at.eContainer();
    }
    return at != null && Sirius.VIEWPOINT.equals(get(at, "name"));
  }

  static Object get(EObject object, String name) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
    return feature == null ? null : object.eGet(feature);
  }
}
