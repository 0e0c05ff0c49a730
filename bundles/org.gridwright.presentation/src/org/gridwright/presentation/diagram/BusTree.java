package org.gridwright.presentation.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Study;

/**
 * A study's buses as a tree whose root is the DSO, which stands for the grid connection. A study is
 * drawn while it has errors, so a circle is opened at one of its buses, and what refers to a bus
 * that is gone hangs on the root.
 */
public final class BusTree {
  private final Dso root;
  private final Map<EObject, List<Bus>> fed = new HashMap<>();
  private final Map<EObject, List<EObject>> hung = new HashMap<>();
  private final Map<Bus, EObject> feeders = new HashMap<>();
  private final List<Bus> downstream = new ArrayList<>();

  /** Reads the study as it is now. */
  public BusTree(Study study) {
    root = study.getDso();
    if (root == null) {
      return;
    }
    root.getBuses().forEach(bus -> feeders.put(bus, placeOf(bus.getParent())));
    openCircles();
    root.getBuses().forEach(bus -> listOf(fed, feeders.get(bus)).add(bus));
    downstream.addAll(fedBy(root));
    for (int i = 0; i < downstream.size(); i++) {
      downstream.addAll(fedBy(downstream.get(i)));
    }
    root.getSites().forEach(site -> listOf(hung, placeOf(site.getBus())).add(site));
    Stream.concat(
            root.getLargeConsumers().stream(),
            root.getAggregators().stream().flatMap(each -> each.getConsumers().stream()))
        .forEach((Consumer consumer) -> listOf(hung, placeOf(consumer.getBus())).add(consumer));
  }

  private void openCircles() {
    Set<EObject> rooted = new HashSet<>(Set.of(root));
    for (Bus start : root.getBuses()) {
      Set<EObject> way = new HashSet<>();
      EObject at = start;
      while (!rooted.contains(at) && way.add(at)) {
        at = feeders.get(at);
      }
      if (!rooted.contains(at)) {
        feeders.put((Bus) at, root);
      }
      rooted.addAll(way);
    }
  }

  private EObject placeOf(Bus bus) {
    return bus != null && bus.eContainer() == root ? bus : root;
  }

  private static <T> List<T> listOf(Map<EObject, List<T>> lists, EObject key) {
    return lists.computeIfAbsent(key, any -> new ArrayList<>());
  }

  /** Returns the DSO, or null if the study has none. */
  public Dso root() {
    return root;
  }

  /** Returns all buses, each after the one that feeds it. */
  public List<Bus> downstream() {
    return Collections.unmodifiableList(downstream);
  }

  /** Returns the bus that feeds a bus, or the root. */
  public EObject feederOf(Bus bus) {
    return feeders.get(bus);
  }

  /** Returns the buses that a bus or the root feeds directly. */
  public List<Bus> fedBy(EObject place) {
    return Collections.unmodifiableList(fed.getOrDefault(place, List.of()));
  }

  /** Returns the sites, and then the consumers, at a bus or the root. */
  public List<EObject> hungOn(EObject place) {
    return Collections.unmodifiableList(hung.getOrDefault(place, List.of()));
  }

  /** Tells whether a bus's branch changes the nominal voltage, or holds the voltage. */
  public boolean isTransformer(Bus bus) {
    return bus.getHeldVoltage() != null
        || feederOf(bus) instanceof Bus feeder
            && feeder.getKv() > 0
            && bus.getKv() > 0
            && feeder.getKv() != bus.getKv();
  }
}
