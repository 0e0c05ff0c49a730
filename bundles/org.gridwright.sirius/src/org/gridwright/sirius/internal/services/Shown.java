package org.gridwright.sirius.internal.services;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.presentation.diagram.Item;
import org.gridwright.presentation.diagram.NetworkScene;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Reading;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.study.NetworkFolds;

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
