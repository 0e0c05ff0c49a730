package org.gridwright.series.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.Extensions;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.StudyPackage.Literals;
import org.gridwright.series.cells.Money;
import org.gridwright.series.cells.Words;
import org.gridwright.series.internal.Parties;

/**
 * One sheet of a study's workbook. Its columns come from the metamodel. The sheets are merged in
 * this order, in which none refers to a later one.
 */
enum Roster {
  BUSES("Buses", "bus", null, Literals.BUS, "ID", "Bus", "Bus ID"),
  SITES("Sites", "site", null, Literals.SITE, "Site"),
  CONSUMERS("Consumers", "consumer", "Aggregator", Literals.CONSUMER, "Name"),
  LOADS("Loads", "load", "Consumer", Literals.LOAD, "Name"),
  UNITS("Units", "unit", "Site", Literals.UNIT, "Name"),
  BATTERIES("Batteries", "battery", "Site", Literals.BATTERY, "Name"),
  REINFORCEMENTS("Reinforcements", "reinforcement", "Bus", Literals.REINFORCEMENT, "Name");

  static final String KIND = "Kind";

  final String title;
  final String noun;

  /** Null if its elements all belong to the DSO. */
  final String ownerHeader;

  final EClass type;

  /** The attribute by which rows and elements meet. */
  final EAttribute key;

  /** The header that is written for the key, and then others that are read. */
  final List<String> keyHeaders;

  Roster(String title, String noun, String ownerHeader, EClass type, String... keyHeaders) {
    this.title = title;
    this.noun = noun;
    this.ownerHeader = ownerHeader;
    this.type = type;
    this.keyHeaders = List.of(keyHeaders);
    key = type == Literals.BUS ? Literals.BUS__ID : Literals.NAMED_ELEMENT__NAME;
  }

  /** Returns the elements that have a row. */
  List<? extends EObject> elements(Dso dso) {
    return switch (this) {
      case BUSES -> dso.getBuses();
      case SITES -> namedSites(dso);
      case CONSUMERS -> Parties.consumers(dso);
      case LOADS ->
          Parties.consumers(dso).stream().flatMap(one -> one.getLoads().stream()).toList();
      case UNITS -> dso.getSites().stream().flatMap(site -> site.getUnits().stream()).toList();
      case BATTERIES ->
          dso.getSites().stream().flatMap(site -> site.getBatteries().stream()).toList();
      case REINFORCEMENTS ->
          dso.getBuses().stream().flatMap(bus -> bus.getReinforcements().stream()).toList();
    };
  }

  /** Sites may share a name or have none, and no row could say which of those it means. */
  private static List<Site> namedSites(Dso dso) {
    Map<String, Long> counts =
        dso.getSites().stream()
            .collect(Collectors.groupingBy(Parties::nameOf, Collectors.counting()));
    return dso.getSites().stream()
        .filter(site -> !nameOf(site).isEmpty() && counts.get(nameOf(site)) == 1)
        .toList();
  }

  /** Returns the classes that a row can be, with those of plug-ins. */
  List<EClass> kinds() {
    return Extensions.kindsOf(type);
  }

  /** Returns the features that have a column, the key first. */
  List<EStructuralFeature> features() {
    return kinds().stream()
        .flatMap(kind -> kind.getEAllStructuralFeatures().stream())
        .filter(feature -> !feature.isMany() && feature.isChangeable() && !feature.isTransient())
        .filter(
            feature ->
                feature instanceof EAttribute
                    || feature.getEType() == Literals.PROFILE
                    || feature.getEType() == Literals.BUS)
        .distinct()
        .toList();
  }

  /** Returns a feature's header, such as "Capacity (kW)". */
  static String header(EStructuralFeature feature, String currency) {
    FeatureInfo info = FeatureInfo.of(feature);
    boolean bare = feature instanceof EReference || info.isFraction() || info.isMonth();
    String unit = bare ? "" : info.unit(currency);
    return unit.isEmpty() ? info.label() : info.label() + " (" + unit + ")";
  }

  /** Tells whether a header names a feature, with a unit or without. */
  static boolean heads(String header, EStructuralFeature feature) {
    String key = Words.key(Words.plain(header).replaceAll("[(\\[].*", ""));
    FeatureInfo info = FeatureInfo.of(feature);
    return key.equals(Words.key(feature.getName()))
        || Words.key(header).equals(Words.key(feature.getName()))
        || info.knownLabels().stream()
            .anyMatch(
                label ->
                    key.equals(Words.key(label))
                        || Words.key(header).equals(Words.key(label + info.unit())));
  }

  /** Tells whether a unit is a spelling of a feature's own. */
  static boolean isUnitOf(EStructuralFeature feature, String unit, String currency) {
    FeatureInfo info = FeatureInfo.of(feature);
    String[] parts = unit.split("/| per ", 2);
    Money ours = Money.parse(Objects.toString(currency, "")).orElse(null);
    boolean money =
        Money.parse(parts[0])
            .filter(one -> one.factor() == 1 && (ours == null || !one.isForeignTo(ours)))
            .isPresent();
    String given = spelling(money && parts.length > 1 ? "money/" + parts[1] : unit);
    return given.equals(spelling(info.unit()))
        || given.equals(spelling(info.unit(currency)))
        || (info.unit().isEmpty() || info.isFraction())
            && given.matches("1|no|number|count|pc|share|fraction|pu");
  }

  private static String spelling(String unit) {
    return Words.key(
        Words.fold(unit)
            .replaceAll("\\bper\\b", "")
            .replaceAll("\\bohms?\\b", "ω")
            .replaceAll("^ ?unit$", "pu")
            .replaceAll("\\b(years?|yrs?|a|y)\\b", "year")
            .replaceAll("\\b(hours?|hrs?)\\b", "h")
            .replaceAll("\\b(months|mo)\\b", "month"));
  }

  /** Returns an element's name or a bus's id as a cell would hold it; the DSO's is empty. */
  static String nameOf(EObject element) {
    if (element instanceof Bus bus) {
      return Words.composed(Objects.toString(bus.getId(), ""));
    }
    return element instanceof Dso ? "" : Parties.nameOf((NamedElement) element);
  }

  static String ownerOf(EObject element) {
    return nameOf(element.eContainer());
  }
}
