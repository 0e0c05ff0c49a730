package org.gridwright.series.sheets;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.Extensions;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.StudyPackage.Literals;
import org.gridwright.series.cells.Money;
import org.gridwright.series.cells.Words;
import org.gridwright.series.internal.Parties;

/** One sheet of the workbook of consumers and units. Its columns come from the metamodel. */
enum Roster {
  CONSUMERS("Consumers", "Aggregator", Literals.CONSUMER),
  LOADS("Loads", "Consumer", Literals.LOAD),
  UNITS("Units", "Site", Literals.UNIT);

  static final String NAME = "Name";
  static final String KIND = "Kind";

  final String title;
  final String ownerHeader;
  final EClass type;

  Roster(String title, String ownerHeader, EClass type) {
    this.title = title;
    this.ownerHeader = ownerHeader;
    this.type = type;
  }

  /** Returns the elements that have a row. */
  List<? extends NamedElement> elements(Dso dso) {
    return switch (this) {
      case CONSUMERS -> Parties.consumers(dso);
      case LOADS ->
          Parties.consumers(dso).stream().flatMap(one -> one.getLoads().stream()).toList();
      case UNITS -> dso.getSites().stream().flatMap(site -> site.getUnits().stream()).toList();
    };
  }

  /** Returns the classes that a row can be, with those of plug-ins. */
  List<EClass> kinds() {
    return Extensions.kindsOf(type);
  }

  /** Returns the features that have a column, the name first. */
  List<EStructuralFeature> features() {
    return kinds().stream()
        .flatMap(kind -> kind.getEAllStructuralFeatures().stream())
        .filter(feature -> !feature.isMany() && feature.isChangeable() && !feature.isTransient())
        .filter(feature -> feature instanceof EAttribute || feature.getEType() == Literals.PROFILE)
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
            .replaceAll("\\b(years?|yrs?|a|y)\\b", "year")
            .replaceAll("\\b(hours?|hrs?)\\b", "h")
            .replaceAll("\\b(months|mo)\\b", "month"));
  }

  /** Returns the name of an element's owner, which is empty for a large consumer. */
  static String ownerOf(NamedElement element) {
    return element.eContainer() instanceof Dso
        ? ""
        : Parties.nameOf((NamedElement) element.eContainer());
  }
}
