package org.gridwright.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.diagram.Captions;
import org.gridwright.presentation.diagram.NetworkLayout.Bar;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.Connections;
import org.gridwright.sirius.internal.study.NetworkFolds;
import org.gridwright.sirius.internal.study.StudyState;

/**
 * What the network diagram shows, and what its tools do. A place is a bus, or the DSO for the grid
 * connection. Folded buses or rows are shown through the first of them.
 */
public final class NetworkServices {
  /** The buses whose branch is drawn. */
  public List<EObject> branches(Study study) {
    return buses(study, bar -> !bar.isSpur());
  }

  /** The buses that have a bar to themselves. */
  public List<EObject> unfoldedBuses(Study study) {
    return buses(study, bar -> !bar.isSpur() && bar.places().size() == 1);
  }

  /** The bars that stand for several buses. */
  public List<EObject> folds(Study study) {
    return buses(study, bar -> !bar.isSpur() && bar.places().size() > 1);
  }

  /** The dead ends that are folded into rows of a place. */
  public List<EObject> spurs(EObject place) {
    return buses(place, bar -> bar.isSpur() && bar.feeder().element() == place);
  }

  /** The sites, batteries and consumers that have a row to themselves. */
  public List<EObject> connected(EObject place) {
    return rows(place).filter(row -> row.size() == 1).map(row -> row.get(0)).toList();
  }

  /** The rows that stand for several sites or consumers. */
  public List<EObject> foldedRows(EObject place) {
    return rows(place).filter(row -> row.size() > 1).map(row -> row.get(0)).toList();
  }

  /** The place at which a bus's branch starts. */
  public EObject feeder(Bus bus) {
    return bar(bus).map(Bar::feeder).map(Bar::element).orElse(null);
  }

  /** Whether a bus's branch is drawn as a transformer. */
  public boolean isTransformer(Bus bus) {
    return NetworkFolds.of(bus).filter(it -> it.tree().isTransformer(bus)).isPresent();
  }

  /** The name beside a bar, with the nominal voltage behind a transformer. */
  public String titleOnBus(EObject place) {
    String title = Shown.onNetwork(place).map(Shown::title).orElse("");
    return place instanceof Bus bus && bus.getKv() > 0 && isTransformer(bus)
        ? title + " · " + nominal(bus)
        : title;
  }

  /** The layers' figures for a bar, or else its nominal voltage or the grid's limit. */
  public String captionOnBus(EObject place, EObject view) {
    Study study = Fields.study(place);
    return Line.join(Line.caption(place, view), "\n")
        .orElseGet(
            () ->
                place instanceof Bus bus ? nominal(bus) : Captions.facts(study, Formats.of(study)));
  }

  /** The layers' figures for a bus's branch, or else its rating. */
  public String branchLabel(Bus bus, EObject view) {
    return Line.marks(bus, view).stream()
        .filter(Line::isOfLine)
        .map(mark -> Labels.oneLine(mark.text()))
        .reduce((first, second) -> first + "\n" + second)
        .orElseGet(() -> Labels.facts(bus, Formats.of(Fields.study(bus))));
  }

  /** Feeds a bus, a site or a consumer from a place, or tells the user why not. */
  public EObject connectTo(EObject element, EObject place) {
    try {
      Connections.connect(List.of(element), place);
      NetworkFolds.revealed(element);
    } catch (BadValueException e) {
      StudyState.of(element).refuse(e.getMessage());
    }
    return element;
  }

  /** Unfolds buses or rows, or folds them again. */
  public EObject toggleFold(EObject element) {
    NetworkFolds.of(element).ifPresent(it -> it.toggle(element));
    return element;
  }

  /** Has the dialog opened that takes a line's or a transformer's data. */
  public EObject askForBranchData(Bus bus) {
    StudyState.of(bus).askForBranchData(bus);
    return bus;
  }

  private static String nominal(Bus bus) {
    return bus.getKv() > 0
        ? Formats.of(Fields.study(bus)).significant(bus.getKv(), 4) + " kV"
        : Labels.kind(bus);
  }

  private static List<EObject> buses(EObject inStudy, Predicate<Bar> wanted) {
    return NetworkFolds.of(inStudy).stream()
        .flatMap(network -> network.layout().bars().stream())
        .filter(bar -> bar.feeder() != null && wanted.test(bar))
        .map(Bar::element)
        .toList();
  }

  private static Optional<Bar> bar(EObject place) {
    return NetworkFolds.of(place).flatMap(network -> network.bar(place));
  }

  private static Stream<List<EObject>> rows(EObject place) {
    return bar(place).stream().flatMap(bar -> bar.rows().stream());
  }
}
