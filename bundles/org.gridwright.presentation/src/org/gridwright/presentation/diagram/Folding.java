package org.gridwright.presentation.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Site;

/**
 * Which buses are drawn as one. A large network is folded just so far that it can be read: first
 * its bare chains, then those with only consumers, then ever larger side branches. It depends on
 * the study alone, so no overlay moves anything.
 */
final class Folding {
  /** About as many buses as a laptop's pane can show with their figures. */
  static final int MOST_SHOWN = 48;

  private final BusTree tree;
  private final Map<Bus, List<Bus>> usual;
  private final Map<Bus, List<Bus>> folds;
  private final Set<Bus> quiet = new HashSet<>();

  /**
   * How far to fold.
   *
   * @param consumers whether a bus may vanish though it has consumers
   * @param stub the most buses of a side branch that vanishes in the chain on which it hangs
   */
  private record Degree(boolean consumers, int stub) {
    Degree next() {
      return consumers ? new Degree(true, stub + 1 + stub / 4) : new Degree(true, 0);
    }
  }

  Folding(BusTree tree, Layout layout) {
    this.tree = tree;
    int buses = tree.downstream().size();
    if (buses <= MOST_SHOWN) {
      usual = Map.of();
      folds = usual;
      return;
    }
    Degree degree = new Degree(false, 0);
    Map<Bus, List<Bus>> tried = fold(degree, bus -> false);
    while (shown(tried) > MOST_SHOWN && degree.stub < buses) {
      degree = degree.next();
      tried = fold(degree, bus -> false);
    }
    usual = tried;
    folds = fold(degree, layout::isOpen);
    if (degree.consumers) {
      quiet.addAll(tree.downstream());
      quiet.removeAll(staying(degree, layout::isOpen));
    }
  }

  /** Returns the buses that are drawn as one with a bus, the one nearest the grid first. */
  List<Bus> foldOf(Bus bus) {
    return folds.getOrDefault(bus, List.of(bus));
  }

  /** Returns those that would be if the user had opened none. */
  List<Bus> usualFoldOf(Bus bus) {
    return usual.getOrDefault(bus, List.of(bus));
  }

  /** Tells whether the network is so large that a bus need not show its consumers. */
  boolean isQuiet(Bus bus) {
    return quiet.contains(bus);
  }

  private long shown(Map<Bus, List<Bus>> tried) {
    return tree.downstream().stream()
        .filter(bus -> !tried.containsKey(bus) || tried.get(bus).get(0) == bus)
        .count();
  }

  /** What lies between the buses that stay is one fold each. */
  private Map<Bus, List<Bus>> fold(Degree degree, Predicate<Bus> opened) {
    Set<Bus> staying = staying(degree, opened);
    Map<Bus, List<Bus>> found = new HashMap<>();
    for (Bus bus : tree.downstream()) {
      if (!staying.contains(bus)) {
        List<Bus> fold = found.getOrDefault(tree.feederOf(bus), new ArrayList<>());
        fold.add(bus);
        found.put(bus, fold);
      }
    }
    found.values().removeIf(fold -> fold.size() == 1);
    return found;
  }

  /** Those with something to show stay, and so do those where ways to them part. */
  private Set<Bus> staying(Degree degree, Predicate<Bus> opened) {
    Set<Bus> staying = new HashSet<>();
    Map<EObject, Integer> sizes = new HashMap<>();
    Map<EObject, Integer> ways = new HashMap<>();
    for (int i = tree.downstream().size() - 1; i >= 0; i--) {
      Bus bus = tree.downstream().get(i);
      int size = 1 + sizes.getOrDefault(bus, 0);
      int onwards = ways.getOrDefault(bus, 0);
      if (onwards > 1 || opened.test(bus) || hasSomethingToShow(bus, degree)) {
        staying.add(bus);
      }
      sizes.merge(tree.feederOf(bus), size, Integer::sum);
      if (onwards > 0 || size > degree.stub || staying.contains(bus)) {
        ways.merge(tree.feederOf(bus), 1, Integer::sum);
      }
    }
    return staying;
  }

  private boolean hasSomethingToShow(Bus bus, Degree degree) {
    List<EObject> hung = tree.hungOn(bus);
    return tree.feederOf(bus) == tree.root()
        || !bus.getReinforcements().isEmpty()
        || tree.isTransformer(bus)
        || !hung.isEmpty() && (!degree.consumers || hung.get(0) instanceof Site);
  }
}
