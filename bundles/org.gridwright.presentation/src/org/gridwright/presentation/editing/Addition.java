package org.gridwright.presentation.editing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage.Literals;
import org.gridwright.presentation.diagram.Icon;

/** Something that can be added to a study: one of our templates, or a plug-in's class. */
public sealed interface Addition permits Template, PluginKind {
  /** The plug-ins' kinds of load, and then their rules. */
  static List<Addition> ofPlugins() {
    return Stream.of(Literals.CONSUMER__LOADS, Literals.STUDY__RULES)
        .flatMap(PluginKind::in)
        .toList();
  }

  /** What the parent can take. */
  static List<Addition> inside(EObject parent) {
    return Stream.concat(
            Stream.of(Template.values()),
            parent.eClass().getEAllContainments().stream().flatMap(PluginKind::in))
        .filter(addition -> addition.containment().getEContainingClass().isInstance(parent))
        .filter(
            addition -> addition.containment().isMany() || !parent.eIsSet(addition.containment()))
        .toList();
  }

  /** What can be added at a bus: what it holds, and what hangs on it. */
  static List<Addition> atBus() {
    return List.of(
        Template.BUS,
        Template.REINFORCEMENT,
        Template.SOLAR_SITE,
        Template.WIND_SITE,
        Template.SOLAR_UNIT,
        Template.WIND_UNIT,
        Template.EXISTING_UNIT,
        Template.BATTERY,
        Template.EXISTING_BATTERY,
        Template.HOMES,
        Template.BUSINESSES,
        Template.LARGE_CONSUMER);
  }

  /** What a palette calls it. */
  String label();

  /** One sentence on what it is. */
  String help();

  /** The picture of what it makes. */
  Icon icon();

  /** The feature of its parent that holds the new element. */
  EReference containment();

  /**
   * Adds a new element, with the profiles that it needs.
   *
   * @param near the selection or what it was dropped on, or null. The parent is looked for there,
   *     then anywhere, and is created if the study has none. What is added near a bus hangs on it.
   */
  EObject addTo(Study study, EObject near);
}
