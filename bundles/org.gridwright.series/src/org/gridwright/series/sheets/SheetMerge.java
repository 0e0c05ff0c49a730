package org.gridwright.series.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.internal.Parties;

/** Brings the elements of a study into line with one sheet. Rows and elements meet by name. */
final class SheetMerge {
  private final SheetCells sheet;
  private final Roster roster;
  private final Study study;
  private final Dso dso;
  private final Account account;
  private final List<EClass> kinds;
  private final Map<String, Consumer> consumers = new HashMap<>();
  private final Map<List<String>, EObject> unlisted = new LinkedHashMap<>();
  private final List<String> added = new ArrayList<>();
  private final List<String> changed = new ArrayList<>();
  private BusNames buses;

  SheetMerge(SheetCells sheet, Study study, Account account) {
    this.sheet = sheet;
    this.study = study;
    this.account = account;
    roster = sheet.roster;
    dso = study.getDso();
    kinds = roster.kinds();
    Parties.consumers(dso).forEach(consumer -> consumers.put(Parties.nameOf(consumer), consumer));
    roster
        .elements(dso)
        .forEach(one -> unlisted.put(key(Roster.ownerOf(one), Roster.nameOf(one)), one));
    buses = new BusNames(dso.getBuses());
  }

  /**
   * Merges the rows.
   *
   * @param places gets each element's row
   */
  void run(Map<EObject, String> places) throws ImportException {
    Set<List<String>> seen = new HashSet<>();
    List<EObject> elements = new ArrayList<>();
    List<List<String>> lists = new ArrayList<>();
    for (int entry = 0; entry < sheet.size(); entry++) {
      String name = sheet.name(entry);
      String owner = sheet.text(entry, roster.ownerHeader);
      if (name.isEmpty() || !seen.add(key(owner, name))) {
        throw sheet.entryFault(
            entry,
            name.isEmpty()
                ? "the " + (roster == Roster.BUSES ? "ID" : "name") + " is blank."
                : Words.quote(name) + " has a row above too.");
      }
      EObject old = unlisted.remove(key(owner, name));
      EObject element = ofKind(entry, old, name);
      boolean moved = place(entry, element, owner);
      elements.add(element);
      lists.add(old == null ? added : element != old || moved ? changed : null);
      places.put(element, sheet.place(entry));
    }
    // Only now, as a bus may be fed from one in a later row.
    buses = new BusNames(dso.getBuses());
    for (int entry = 0; entry < sheet.size(); entry++) {
      boolean edited = setValues(entry, elements.get(entry));
      if (edited || lists.get(entry) != null) {
        List<String> key = key(sheet.text(entry, roster.ownerHeader), sheet.name(entry));
        Objects.requireNonNullElse(lists.get(entry), changed).add(String.join(" / ", key));
      }
    }
  }

  /** Removes or keeps the elements that have no row, and tells whether anything has changed. */
  boolean finish(boolean prune) {
    // What was removed has taken its parts along.
    unlisted.values().removeIf(element -> EcoreUtil.getRootContainer(element) != study);
    List<String> others = unlisted.keySet().stream().map(key -> String.join(" / ", key)).toList();
    if (prune) {
      unlisted.values().forEach(this::warnOfParts);
      unlisted.values().forEach(EcoreUtil::remove);
    }
    tell("added", added);
    tell("changed", changed);
    tell(prune ? "removed" : "kept without a row", others);
    return !added.isEmpty() || !changed.isEmpty() || prune && !others.isEmpty();
  }

  /** That a consumer's loads go with it needs no saying. */
  private void warnOfParts(EObject removed) {
    if (roster.ownerHeader == null && !removed.eContents().isEmpty()) {
      account.warn(
          "The %s %s has no row, and takes %s along."
              .formatted(
                  roster.noun,
                  Words.quote(Roster.nameOf(removed)),
                  Words.list(removed.eContents().stream().map(Roster::nameOf).toList())));
    }
  }

  private void tell(String what, List<String> names) {
    if (!names.isEmpty()) {
      account.note(
          "%s: %d %s (%s).".formatted(roster.title, names.size(), what, Words.list(names)));
    }
  }

  private List<String> key(String owner, String name) {
    return roster == Roster.LOADS ? List.of(owner, name) : List.of(name);
  }

  /** Returns the old element if it is of the row's kind, and else a new one in its place. */
  private EObject ofKind(int entry, EObject old, String name) throws ImportException {
    String text = sheet.text(entry, Roster.KIND);
    if (old != null && (text.isEmpty() || text.equals(FeatureInfo.labelOf(old.eClass())))) {
      return old;
    }
    List<EClass> fitting =
        kinds.stream()
            .filter(kind -> kinds.size() == 1 || isCalled(kind, Words.key(text)))
            .toList();
    if (fitting.size() != 1) {
      List<String> labels = kinds.stream().map(FeatureInfo::labelOf).toList();
      String hint =
          roster == Roster.UNITS ? " A table of batteries has a column Power or Duration." : "";
      throw sheet.entryFault(entry, "the kind must be one of " + Words.list(labels) + "." + hint);
    }
    if (old != null && old.eClass() == fitting.get(0)) {
      return old;
    }
    EObject element = EcoreUtil.create(fitting.get(0));
    element.eSet(roster.key, name);
    if (old != null) {
      old.eClass().getEAllStructuralFeatures().stream()
          .filter(feature -> has(element, feature) && old.eIsSet(feature))
          .forEach(feature -> element.eSet(feature, old.eGet(feature)));
      EcoreUtil.replace(old, element);
    }
    return element;
  }

  private boolean isCalled(EClass kind, String key) {
    List<String> names = List.of(Words.key(kind.getName()), Words.key(FeatureInfo.labelOf(kind)));
    return names.contains(key) || names.contains(key + Words.key(roster.type.getName()));
  }

  private boolean setValues(int entry, EObject element) throws ImportException {
    boolean differs = false;
    for (EStructuralFeature feature : sheet.features()) {
      if (feature == roster.key) {
        continue;
      }
      Object value = sheet.value(entry, feature, study, buses);
      if (!has(element, feature)) {
        if (value != null) {
          account.warn(
              "%s: %s does not apply to this kind, and is left out."
                  .formatted(sheet.place(entry), FeatureInfo.of(feature).label()));
        }
      } else if (value == null && element.eIsSet(feature)) {
        element.eUnset(feature);
        differs = true;
      } else if (value != null && !isSame(element, feature, value)) {
        element.eSet(feature, value);
        differs = true;
      }
    }
    return differs;
  }

  /** A spreadsheet keeps 15 digits, and losing the rest is no edit. */
  private static boolean isSame(EObject element, EStructuralFeature feature, Object value) {
    if (feature.isUnsettable() && !element.eIsSet(feature)) {
      return false;
    }
    return element.eGet(feature) instanceof Double old && value instanceof Double now
        ? Math.abs(old - now) <= 1e-14 * Math.abs(old)
        : Objects.equals(element.eGet(feature), value);
  }

  private static boolean has(EObject element, EStructuralFeature feature) {
    return feature.getEContainingClass().isSuperTypeOf(element.eClass());
  }

  /** Gives an element to its owner, and tells whether it had another. */
  private boolean place(int entry, EObject element, String owner) throws ImportException {
    EObject before = element.eContainer();
    if (before != null && Roster.nameOf(before).equals(owner)) {
      return false;
    }
    if (element instanceof Bus bus) {
      dso.getBuses().add(bus);
    } else if (element instanceof Site site) {
      addSite(entry, site);
    } else if (element instanceof Consumer consumer) {
      join(owner.isEmpty() ? dso.getLargeConsumers() : aggregator(owner).getConsumers(), consumer);
    } else if (owner.isEmpty()) {
      throw sheet.entryFault(entry, roster.ownerHeader + " is blank.");
    } else if (element instanceof Unit unit) {
      join(site(owner).getUnits(), unit);
    } else if (element instanceof Battery battery) {
      join(site(owner).getBatteries(), battery);
    } else if (element instanceof Reinforcement reinforcement) {
      join(sheet.bus(entry, owner, buses).getReinforcements(), reinforcement);
    } else if (consumers.containsKey(owner)) {
      consumers.get(owner).getLoads().add((Load) element);
    } else {
      throw sheet.entryFault(entry, "there is no consumer " + Words.quote(owner) + ".");
    }
    return element.eContainer() != before;
  }

  /** A cell may name the owner that it has already in another letter case. */
  private static <T> void join(List<T> members, T element) {
    if (!members.contains(element)) {
      members.add(element);
    }
  }

  private void addSite(int entry, Site site) throws ImportException {
    Site alike = Parties.named(dso.getSites(), site.getName()).orElse(null);
    if (alike != null && Parties.nameOf(alike).equals(site.getName())) {
      throw sheet.entryFault(
          entry, "several sites are called " + Words.quote(site.getName()) + ". Rename one first.");
    }
    dso.getSites().add(site);
  }

  private Aggregator aggregator(String name) {
    return Parties.named(dso.getAggregators(), name)
        .orElseGet(
            () -> {
              Parties.announceAggregator(dso, name, account);
              return Parties.addAggregator(dso, name);
            });
  }

  private Site site(String name) {
    return Parties.named(dso.getSites(), name)
        .orElseGet(
            () -> {
              account.warn("The site " + Words.quote(name) + " is new, and has no limits yet.");
              Site site = StudyFactory.eINSTANCE.createSite();
              site.setName(name);
              dso.getSites().add(site);
              return site;
            });
  }
}
