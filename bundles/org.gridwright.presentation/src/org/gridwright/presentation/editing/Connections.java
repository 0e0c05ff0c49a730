package org.gridwright.presentation.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.text.Words;
import org.gridwright.presentation.diagram.BusTree;

/**
 * The rules for connecting buses, sites and consumers. A place to connect to is a bus, or the DSO
 * for the grid connection. Each change belongs inside one {@link Editor#edit}.
 */
public final class Connections {
  private static final int MOST_NAMED = 6;

  private Connections() {}

  /** What is connected when these elements are: a unit or a battery stands for its site. */
  public static List<EObject> connectable(Collection<? extends EObject> elements) {
    return elements.stream()
        .map(element -> element.eContainer() instanceof Site site ? site : (EObject) element)
        .filter(element -> referenceOf(element) != null)
        .distinct()
        .toList();
  }

  /** The bus that feeds a bus, a site or a consumer; null for the grid connection. */
  public static Bus busOf(EObject element) {
    EReference reference = referenceOf(element);
    return reference != null
            && element.eGet(reference) instanceof Bus bus
            && bus.eContainer() != null
        ? bus
        : null;
  }

  /** The bus that an element is, is part of or hangs on; or null. */
  static Bus busAt(EObject element) {
    for (EObject at = element; at != null; at = at.eContainer()) {
      if (at instanceof Bus bus) {
        return bus;
      }
      if (referenceOf(at) != null) {
        return busOf(at);
      }
    }
    return null;
  }

  /** What a place is called in a sentence. */
  public static String name(EObject place) {
    return place instanceof Bus ? Elements.name(place) : "the grid connection";
  }

  /** Says why the elements cannot be connected to a place, if they cannot. */
  public static Optional<String> refusal(Collection<? extends EObject> elements, EObject place) {
    List<EObject> moving = connectable(elements);
    if (moving.isEmpty()) {
      return Optional.of("Only a bus, a site or a consumer can be connected.");
    }
    if (!(place instanceof Bus || place instanceof Dso)) {
      return Optional.of("Connect it to a bus, or to the grid connection.");
    }
    // The study may hold a circle already, as a file can.
    Set<EObject> way = new LinkedHashSet<>();
    Set<EObject> fed = new HashSet<>(moving);
    for (EObject at = place; at instanceof Bus && way.add(at); at = busOf(at)) {
      if (fed.contains(at)) {
        return Optional.of(circle(new ArrayList<>(way)));
      }
    }
    return Optional.empty();
  }

  private static String circle(List<EObject> upwards) {
    if (upwards.size() == 1) {
      return Words.quote(name(upwards.get(0))) + " cannot feed itself.";
    }
    List<String> names = new ArrayList<>(upwards.stream().map(Connections::name).toList());
    Collections.reverse(names);
    if (names.size() > MOST_NAMED) {
      names.subList(MOST_NAMED / 2, names.size() - 2).clear();
      names.add(MOST_NAMED / 2, "…");
    }
    return "That would close a circle: %s already feeds %s (%s). The network must stay radial."
        .formatted(
            Words.quote(names.get(0)),
            Words.quote(names.get(names.size() - 1)),
            String.join(" → ", names));
  }

  static void check(Collection<? extends EObject> elements, EObject place) {
    Optional<String> refusal = refusal(elements, place);
    if (refusal.isPresent()) {
      throw new BadValueException(refusal.get());
    }
  }

  /**
   * Connects the elements to a place. A bus takes its branch along, and all that it feeds.
   *
   * @throws BadValueException with the {@link #refusal}
   */
  public static void connect(Collection<? extends EObject> elements, EObject place) {
    check(elements, place);
    connectable(elements).forEach(element -> hang(element, place instanceof Bus bus ? bus : null));
  }

  /** Every place to which the elements can be connected, the grid connection first. */
  public static List<EObject> places(Study study, Collection<? extends EObject> elements) {
    Set<EObject> fed = new HashSet<>(connectable(elements));
    if (fed.isEmpty()) {
      return List.of();
    }
    BusTree tree = new BusTree(study);
    for (Bus bus : tree.downstream()) {
      if (fed.contains(tree.feederOf(bus))) {
        fed.add(bus);
      }
    }
    return Stream.<EObject>concat(
            Stream.of(study.getDso()),
            study.getDso().getBuses().stream().filter(bus -> !fed.contains(bus)))
        .toList();
  }

  /** Sets the bus of an element that can have one. */
  static void hang(EObject element, Bus bus) {
    if (referenceOf(element) != null && element.eGet(referenceOf(element)) != bus) {
      element.eSet(referenceOf(element), bus);
    }
  }

  /** What stays in the study, but loses its bus if these are deleted. */
  public static List<EObject> cutOff(Study study, Collection<? extends EObject> doomed) {
    Set<EObject> going = new HashSet<>(doomed);
    return Elements.all(study, EObject.class).stream()
        .filter(
            element ->
                going.contains(busOf(element))
                    && !going.contains(element)
                    && !going.contains(element.eContainer()))
        .toList();
  }

  /** Connects what would be cut off to the nearest bus above it that stays. */
  static void bypass(Study study, Set<EObject> going) {
    List<EObject> cutOff = cutOff(study, going);
    if (cutOff.isEmpty()) {
      return;
    }
    BusTree tree = new BusTree(study);
    Map<Bus, Bus> heirs = new HashMap<>();
    for (Bus bus : tree.downstream()) {
      heirs.put(bus, going.contains(bus) ? heirs.get(tree.feederOf(bus)) : bus);
    }
    for (EObject element : cutOff) {
      boolean inCircle = element instanceof Bus bus && tree.feederOf(bus) == element.eContainer();
      hang(element, inCircle ? null : heirs.get(busOf(element)));
    }
  }

  private static EReference referenceOf(EObject element) {
    if (element instanceof Bus) {
      return StudyPackage.Literals.BUS__PARENT;
    }
    if (element instanceof Site) {
      return StudyPackage.Literals.SITE__BUS;
    }
    return element instanceof Consumer ? StudyPackage.Literals.CONSUMER__BUS : null;
  }
}
