package org.gridwright.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Bus;
import org.gridwright.presentation.diagram.Item;
import org.gridwright.presentation.diagram.NetworkLayout.Bar;
import org.gridwright.presentation.diagram.NetworkScene;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Reading;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.study.NetworkFolds;
import org.gridwright.sirius.internal.study.StudyState;

/** An element as the network diagram shows it, where it may stand for several that are folded. */
record Shown(NetworkFolds network, Item item) {
  static Optional<Shown> onNetwork(EObject element) {
    return NetworkFolds.of(element)
        .flatMap(
            network ->
                network.scene(Reading.NONE).item(element).map(item -> new Shown(network, item)));
  }

  /** Returns nothing for a view of another diagram, or for an element that stands for itself. */
  static Optional<Shown> folded(EObject element, EObject view) {
    return Views.isOnNetwork(view)
        ? onNetwork(element).filter(it -> NetworkScene.isFolded(it.item))
        : Optional.empty();
  }

  /** Returns an element's findings. A bus also has those of the buses that are folded into it. */
  static List<Finding> findings(EObject element) {
    StudyState state = StudyState.of(element);
    return NetworkFolds.of(element)
        .filter(any -> element instanceof Bus)
        .flatMap(network -> network.bar(element))
        .map(Bar::places)
        .orElse(List.of(element))
        .stream()
        .flatMap(each -> state.findings(each).stream())
        .toList();
  }

  /** Returns the gauge that an overlay gives a bar or its branch, if it is current. */
  static Optional<Gauge> gauge(EObject bus, String overlay) {
    StudyState state = StudyState.of(bus);
    return onNetwork(bus)
        .filter(any -> bus instanceof Bus && !state.isOutOfDate())
        .flatMap(shown -> shown.mark(state.reading(overlay)))
        .map(Mark::gauge);
  }

  String title() {
    return network.scene(Reading.NONE).title(item);
  }

  /** Returns the mark that stands out among the elements. */
  Optional<Mark> mark(Reading reading) {
    return network.scene(reading).mark(item);
  }

  String tooltip(Reading reading) {
    return network.scene(reading).tooltip(item);
  }
}
