package org.gridwright.sirius.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gridwright.model.study.Bus;
import org.gridwright.presentation.editing.Elements;

/**
 * How a diagram refers to an element: {@code study/dso/sites=Old+quarry/units=East}.
 *
 * <p>EMF's own addresses count positions. After an insertion in the workbench they would lead to
 * the neighbour, and a consumer's diagram would silently show another consumer. A position, as in
 * {@code incentives.1}, is used only where there is no name that tells siblings apart.
 */
final class Addresses {
  private static final String ROOT = "study";

  private Addresses() {}

  static boolean isAddress(String fragment) {
    return fragment.equals(ROOT) || fragment.startsWith(ROOT + "/");
  }

  static String of(EObject element) {
    EReference place = element.eContainmentFeature();
    if (place == null) {
      return ROOT;
    }
    String address = of(element.eContainer()) + "/" + place.getName();
    if (!place.isMany()) {
      return address;
    }
    List<EObject> siblings = Elements.children(element.eContainer(), place);
    String name = nameOf(element);
    return name != null && named(siblings, name) == element
        ? address + "=" + URLEncoder.encode(name, UTF_8)
        : address + "." + siblings.indexOf(element);
  }

  static Optional<EObject> find(EObject root, String address) {
    EObject at = root;
    String[] steps = address.split("/");
    for (int i = 1; i < steps.length && at != null; i++) {
      at = child(at, steps[i]);
    }
    return Optional.ofNullable(at);
  }

  private static EObject child(EObject parent, String step) {
    String[] parts = step.split("[=.]", 2);
    if (!(parent.eClass().getEStructuralFeature(parts[0]) instanceof EReference place)
        || place.isMany() != (parts.length == 2)) {
      return null;
    }
    if (!place.isMany()) {
      return (EObject) parent.eGet(place);
    }
    List<EObject> children = Elements.children(parent, place);
    try {
      return step.charAt(parts[0].length()) == '='
          ? named(children, URLDecoder.decode(parts[1], UTF_8))
          : children.get(Integer.parseInt(parts[1]));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return null;
    }
  }

  private static EObject named(List<EObject> elements, String name) {
    return elements.stream().filter(each -> name.equals(nameOf(each))).findFirst().orElse(null);
  }

  private static String nameOf(EObject element) {
    if (element instanceof Bus bus) {
      return bus.getId();
    }
    EAttribute attribute = Elements.nameAttribute(element);
    return attribute == null ? null : (String) element.eGet(attribute);
  }
}
