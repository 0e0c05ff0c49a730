package org.gridwright.sirius.internal.diagram;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.diagram.MeasuredBoxes;
import org.gridwright.presentation.diagram.Point;
import org.gridwright.presentation.diagram.Rect;
import org.gridwright.sirius.internal.host.Views;

/**
 * Decides where a diagram's boxes go as they grow and shrink. The system diagram stays laid out as
 * in the workbench until the user moves a box. From then on, boxes are only pushed apart.
 */
final class Arrangement {
  static final int MARGIN = 8;
  private static final int GAP = 16;
  private static final String LEGEND = "Legend";

  private Map<EObject, Rect> last = Map.of();
  private boolean automatic;

  /** Sirius places new boxes some time after they appear, which must not pass for the user. */
  private boolean onlySiriusMoves;

  /** Notes a click or a key, after which any move may be the user's. */
  void userActs() {
    onlySiriusMoves = false;
  }

  /** Makes the next {@link #settle} lay everything out anew. */
  void reset() {
    last = Map.of();
    automatic = true;
  }

  /** Tells whether the boxes stand where the layout puts them. */
  boolean isAutomatic() {
    return automatic;
  }

  /** Takes the bounds that the views have, and returns those that they should have. */
  Map<EObject, Rect> settle(Map<EObject, Rect> boxes) {
    Optional<Map<EObject, Rect>> arranged = arranged(boxes);
    boolean unmoved =
        boxes.keySet().stream()
            .filter(last::containsKey)
            .allMatch(view -> corner(boxes.get(view)).equals(corner(last.get(view))));
    boolean anew = automatic && (unmoved || onlySiriusMoves) || isPile(boxes);
    onlySiriusMoves |= anew && !last.keySet().containsAll(boxes.keySet());
    last = arranged.filter(any -> anew).orElseGet(() -> separated(withNewOnesPlaced(boxes)));
    automatic = arranged.equals(Optional.of(last));
    return last;
  }

  /** Tells whether no box has been given a place yet. */
  static boolean isPile(Map<EObject, Rect> boxes) {
    return boxes.size() > 1
        && boxes.values().stream().map(Arrangement::corner).distinct().count() == 1;
  }

  /** Returns the power line of each element. */
  static Map<EObject, List<Point>> powerLines(Map<EObject, Rect> boxes) {
    return system(boxes).map(MeasuredBoxes::powerLines).orElseGet(() -> loadLines(boxes));
  }

  /** In a consumer's diagram, the lines share one trunk between the consumer and its loads. */
  private static Map<EObject, List<Point>> loadLines(Map<EObject, Rect> boxes) {
    Map<EObject, Rect> byElement = byElement(boxes);
    Map<EObject, List<Point>> lines = new HashMap<>();
    byElement.forEach(
        (element, to) -> {
          Rect from = element instanceof Load ? byElement.get(element.eContainer()) : null;
          if (from != null && from.right() + 2 * MARGIN < to.x()) {
            double trunk = Math.min(from.right() + GAP, to.x() - MARGIN);
            lines.put(
                element,
                List.of(
                    new Point(from.right(), from.centerY()),
                    new Point(trunk, from.centerY()),
                    new Point(trunk, to.centerY()),
                    new Point(to.x(), to.centerY())));
          }
        });
    return lines;
  }

  private static Map<EObject, Rect> byElement(Map<EObject, Rect> boxes) {
    Map<EObject, Rect> byElement = new HashMap<>();
    boxes.forEach((view, bounds) -> element(view).ifPresent(it -> byElement.put(it, bounds)));
    return byElement;
  }

  private static Optional<Map<EObject, Rect>> arranged(Map<EObject, Rect> boxes) {
    return system(boxes)
        .map(MeasuredBoxes::arrange)
        .map(
            places -> {
              Map<EObject, Rect> byView = new HashMap<>();
              boxes
                  .keySet()
                  .forEach(
                      view -> element(view).map(places::get).ifPresent(it -> byView.put(view, it)));
              return withLegend(boxes, byView);
            });
  }

  /** Adds the margin to the views' places. The legend goes at the left, as high as they let it. */
  static Map<EObject, Rect> withLegend(Map<EObject, Rect> boxes, Map<EObject, Rect> places) {
    Map<EObject, Rect> all = new LinkedHashMap<>();
    boxes.forEach(
        (view, size) -> {
          Rect at =
              places.containsKey(view)
                  ? places.get(view)
                  : new Rect(0, below(places.values(), size.width()), 0, 0);
          Rect sized = Views.isBar(view) ? at : size;
          all.put(view, new Rect(at.x() + MARGIN, at.y() + MARGIN, sized.width(), sized.height()));
        });
    return all;
  }

  private static double below(Collection<Rect> boxes, double width) {
    return GAP
        + boxes.stream()
            .filter(box -> box.x() < width + GAP)
            .mapToDouble(Rect::bottom)
            .max()
            .orElse(0);
  }

  /** A new box that lies on another gets a place beside its like, and pushes nothing away. */
  private Map<EObject, Rect> withNewOnesPlaced(Map<EObject, Rect> boxes) {
    Set<EObject> unplaced = new HashSet<>();
    boxes.forEach(
        (view, bounds) -> {
          if (!last.isEmpty()
              && !last.containsKey(view)
              && boxes.values().stream().filter(bounds::intersects).count() > 1) {
            element(view).ifPresent(unplaced::add);
          }
        });
    Map<EObject, Rect> places = system(boxes).map(all -> all.place(unplaced)).orElse(Map.of());
    Map<EObject, Rect> all = new LinkedHashMap<>(boxes);
    all.replaceAll((view, bounds) -> element(view).map(places::get).orElse(bounds));
    return all;
  }

  private static Map<EObject, Rect> separated(Map<EObject, Rect> boxes) {
    Iterator<Rect> clear = MeasuredBoxes.separate(List.copyOf(boxes.values())).iterator();
    Map<EObject, Rect> all = new LinkedHashMap<>();
    boxes.keySet().forEach(view -> all.put(view, clear.next()));
    return all;
  }

  /** Another diagram has no DSO, and the user may have hidden it or the grid. */
  private static Optional<MeasuredBoxes> system(Map<EObject, Rect> boxes) {
    Map<EObject, Rect> byElement = byElement(boxes);
    return byElement.keySet().stream()
        .filter(it -> it instanceof Study study && byElement.containsKey(study.getDso()))
        .findAny()
        .map(study -> new MeasuredBoxes((Study) study, byElement));
  }

  /** Returns what a view stands for, unless it is the legend. */
  static Optional<EObject> element(EObject view) {
    return Views.element(view).filter(any -> !Views.mapping(view).equals(LEGEND));
  }

  private static Point corner(Rect box) {
    return new Point(box.x(), box.y());
  }
}
