package org.gridwright.presentation.diagram;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Study;

/**
 * Where a study's boxes stand, and which boxes and buses are folded. Immutable. Boxes are known by
 * their elements' identity, so a layout survives renaming, and deleting and undoing.
 */
public final class Layout {
  /** No box has a position. A scene then stacks them beside the DSO. */
  public static final Layout EMPTY = new Layout(Map.of(), Map.of(), Set.of());

  private static final int MOST_ROWS_UNFOLDED = 12;

  private final Map<EObject, Point> positions;
  private final Map<EObject, Boolean> folds;
  private final Set<EObject> opened;

  Layout(Map<EObject, Point> positions, Map<EObject, Boolean> folds, Set<EObject> opened) {
    this.opened = opened;
    this.positions = positions;
    this.folds = folds;
  }

  /** Lays a study out, with its large groups folded. */
  public static Layout arrange(Study study) {
    return EMPTY.rearranged(study);
  }

  /** Lays a study out afresh, keeping the folds. */
  public Layout rearranged(Study study) {
    return with(Arranger.arrange(Box.all(study, this)));
  }

  /** Gives new boxes a place beside their like, and pushes apart boxes that overlap. */
  public Layout settled(Study study) {
    return with(Placer.separate(Placer.place(Box.all(study, this), this)));
  }

  /** Returns the top left corner of a box, if it has been given one. */
  public Optional<Point> position(EObject box) {
    return Optional.ofNullable(positions.get(box));
  }

  /** Puts the top left corner of a box somewhere. */
  public Layout moved(EObject box, double x, double y) {
    Map<EObject, Point> changed = new HashMap<>(positions);
    changed.put(box, new Point(Math.rint(x), Math.rint(y)));
    return new Layout(changed, folds, opened);
  }

  /** Tells whether a box hides its rows. Until that is chosen, it does if it has many. */
  public boolean isFolded(EObject box) {
    Boolean chosen = folds.get(box);
    return chosen != null
        ? chosen
        : Box.groupsOf(box).stream().mapToInt(List::size).sum() > MOST_ROWS_UNFOLDED;
  }

  /** Hides or shows the rows of a box. */
  public Layout folded(EObject box, boolean folded) {
    Map<EObject, Boolean> changed = new HashMap<>(folds);
    changed.put(box, folded);
    return new Layout(positions, changed, opened);
  }

  /**
   * Tells whether the network diagram shows a bus, or the grid connection, with all that hangs on
   * it, however large the network is.
   */
  public boolean isOpen(EObject place) {
    return opened.contains(place);
  }

  /**
   * Opens places of the network diagram, or lets them fold again. The DSO is the grid connection.
   */
  public Layout opened(Collection<? extends EObject> places, boolean open) {
    Set<EObject> changed = new HashSet<>(opened);
    places.forEach(open ? changed::add : changed::remove);
    return new Layout(positions, folds, changed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Layout layout
        && positions.equals(layout.positions)
        && folds.equals(layout.folds)
        && opened.equals(layout.opened);
  }

  @Override
  public int hashCode() {
    return positions.hashCode();
  }

  /** Also fixes the folds, so that a box does not fold itself while rows are being added. */
  private Layout with(List<Box> boxes) {
    Map<EObject, Point> newPositions = new HashMap<>(positions);
    Map<EObject, Boolean> newFolds = new HashMap<>(folds);
    for (Box box : boxes) {
      newPositions.put(box.element(), new Point(box.bounds().x(), box.bounds().y()));
      newFolds.put(box.element(), box.folded());
    }
    return new Layout(newPositions, newFolds, opened);
  }
}
