package org.gridwright.sirius.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.diagram.BusTree;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.diagram.NetworkLayout;
import org.gridwright.presentation.diagram.NetworkLayout.Bar;
import org.gridwright.presentation.diagram.NetworkScene;
import org.gridwright.presentation.editing.Connections;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;

/**
 * A study's single-line diagram as it is folded now. What is unfolded lasts while the study is
 * open. Sirius asks about each of hundreds of views, so the layout is kept until the next edit.
 */
public final class NetworkFolds {
  private final StudyResource file;
  private final Map<EObject, Bar> bars = new HashMap<>();
  private final Map<Reading, NetworkScene> scenes = new HashMap<>();
  private Layout folds = Layout.EMPTY;
  private NetworkLayout layout;
  private BusTree tree;

  NetworkFolds(StudyResource file) {
    this.file = file;
  }

  /** Returns those of an element's study, unless the element has been deleted. */
  public static Optional<NetworkFolds> of(EObject element) {
    return StudyResource.of(element).map(StudyResource::network);
  }

  /** Returns the bars and their order. */
  public synchronized NetworkLayout layout() {
    if (layout == null) {
      layout = new NetworkLayout(study(), folds);
      layout.bars().forEach(bar -> bar.places().forEach(place -> bars.put(place, bar)));
    }
    return layout;
  }

  /** Returns the buses as a tree, with none folded. */
  public synchronized BusTree tree() {
    if (tree == null) {
      tree = new BusTree(study());
    }
    return tree;
  }

  /** Returns the bar that stands for a bus, or for the DSO's grid connection. */
  public synchronized Optional<Bar> bar(EObject place) {
    layout();
    return Optional.ofNullable(bars.get(place));
  }

  /** Returns the diagram with what an overlay says. */
  public synchronized NetworkScene scene(Reading reading) {
    // Each move of the slider makes new readings.
    if (!scenes.containsKey(reading) && scenes.size() > 2 * Overlay.all().size()) {
      scenes.clear();
    }
    return scenes.computeIfAbsent(
        reading, any -> NetworkScene.of(study(), folds, reading, List.of(), Formats.of(study())));
  }

  /** Unfolds what hides an element, or else lets its bus fold again. */
  public void toggle(EObject element) {
    synchronized (this) {
      NetworkScene scene = scene(Reading.NONE);
      folds = scene.item(element).map(scene::toggled).orElse(folds);
      forget();
    }
    file.state().foldsChanged();
  }

  /** Keeps a bus, or the bus of a site or a consumer, from being folded away. */
  public static EObject revealed(EObject element) {
    of(element).ifPresent(network -> network.reveal(element));
    return element;
  }

  private synchronized void reveal(EObject element) {
    for (EObject at = element; at != null; at = at.eContainer()) {
      if (at instanceof Bus || at instanceof Site || at instanceof Consumer) {
        EObject bus = at instanceof Bus ? at : Connections.busOf(at);
        folds = folds.opened(List.of(bus == null ? study().getDso() : bus), true);
        forget();
        return;
      }
    }
  }

  synchronized void forget() {
    layout = null;
    tree = null;
    bars.clear();
    scenes.clear();
  }

  private Study study() {
    return file.study().orElseThrow();
  }
}
