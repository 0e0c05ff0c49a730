package org.gridwright.sirius.internal.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.presentation.diagram.MeasuredNetwork;
import org.gridwright.presentation.diagram.NetworkLayout;
import org.gridwright.presentation.diagram.Point;
import org.gridwright.presentation.diagram.Rect;
import org.gridwright.sirius.internal.host.Views;

/**
 * Where the views of the network diagram go. It follows from the tree, so nothing is the user's to
 * move.
 *
 * @param boxes the bounds of each bar, plate and legend
 * @param lines the ends of each bus's branch
 */
record NetworkArrangement(Map<EObject, Rect> boxes, Map<EObject, List<Point>> lines) {
  /** Takes the bounds that the views have, and the size of the largest label of a branch. */
  static NetworkArrangement of(NetworkLayout layout, Map<EObject, Rect> views, Rect label) {
    Map<EObject, Rect> plates = new HashMap<>();
    views.forEach(
        (view, size) -> {
          if (!Views.isBar(view)) {
            Arrangement.element(view).ifPresent(place -> plates.put(place, size));
          }
        });
    MeasuredNetwork network = new MeasuredNetwork(layout, plates, label);
    Map<EObject, Rect> places = new HashMap<>();
    for (EObject view : views.keySet()) {
      Arrangement.element(view)
          .map((Views.isBar(view) ? network.bars() : network.plates())::get)
          .ifPresent(place -> places.put(view, place));
    }
    Map<EObject, List<Point>> lines = new HashMap<>();
    network
        .branches()
        .forEach(
            (bus, ends) ->
                lines.put(
                    bus,
                    ends.stream()
                        .map(
                            at ->
                                new Point(at.x() + Arrangement.MARGIN, at.y() + Arrangement.MARGIN))
                        .toList()));
    return new NetworkArrangement(Arrangement.withLegend(views, places), lines);
  }
}
