package org.gridwright.presentation.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridwright.presentation.diagram.Item.Kind;

/** Finds room for boxes while disturbing the user's arrangement as little as it can. */
final class Placer {
  /** Boxes that come closer than this count as overlapping. */
  private static final double CLEARANCE = 4;

  private Placer() {}

  /** Puts boxes at their positions, and those without one after the last of their like. */
  static List<Box> place(List<Box> boxes, Layout layout) {
    if (boxes.isEmpty()) {
      return boxes;
    }
    List<Box> placed = new ArrayList<>();
    for (Box box : boxes) {
      layout.position(box.element()).ifPresent(at -> placed.add(box.at(at.x(), at.y())));
    }
    if (placed.size() == boxes.size()) {
      return placed;
    }
    Box dso = Box.dso(boxes);
    Point origin = layout.position(dso.element()).orElse(new Point(0, 0));
    Rect hub = dso.bounds().at(origin.x(), origin.y());
    if (layout.position(dso.element()).isEmpty()) {
      placed.add(dso);
    }
    boolean down = PowerLines.runDown(hub, placed);
    List<Box> all = new ArrayList<>();
    for (Box box : boxes) {
      Optional<Point> known = box == dso ? Optional.of(origin) : layout.position(box.element());
      Point at = known.orElseGet(() -> freePlace(box, hub, placed, down));
      all.add(box.at(at.x(), at.y()));
      if (known.isEmpty()) {
        placed.add(box.at(at.x(), at.y()));
      }
    }
    return all;
  }

  /** Pushes each box right or down, whichever is less, until it is clear of those before it. */
  static List<Box> separate(List<Box> boxes) {
    List<Rect> clear = separateAreas(boxes.stream().map(Box::bounds).toList());
    return IntStream.range(0, boxes.size())
        .mapToObj(i -> boxes.get(i).at(clear.get(i).x(), clear.get(i).y()))
        .toList();
  }

  static List<Rect> separateAreas(List<Rect> boxes) {
    List<Rect> result = new ArrayList<>(boxes);
    List<Rect> fixed = new ArrayList<>();
    IntStream.range(0, boxes.size())
        .boxed()
        .sorted(Comparator.comparing(i -> boxes.get(i).x() + boxes.get(i).y()))
        .forEachOrdered(
            i -> {
              Rect at = boxes.get(i);
              for (Rect in = obstacle(at, fixed); in != null; in = obstacle(at, fixed)) {
                double x = in.right() + Arranger.BETWEEN_BOXES;
                double y = in.bottom() + Arranger.BETWEEN_BOXES;
                at = x - at.x() < y - at.y() ? at.at(x, at.y()) : at.at(at.x(), y);
              }
              fixed.add(at);
              result.set(i, at);
            });
    return result;
  }

  /** Works from left to right, on the mirror image if the flow is downwards. */
  private static Point freePlace(Box box, Rect dso, List<Box> placed, boolean down) {
    Rect hub = down ? dso.transposed() : dso;
    Rect at = down ? box.bounds().transposed() : box.bounds();
    boolean site = box.kind() == Kind.SITE;
    List<Rect> taken = new ArrayList<>();
    Rect last = null;
    for (Box other : placed) {
      Rect bounds = down ? other.bounds().transposed() : other.bounds();
      taken.add(bounds);
      boolean alike = site ? other.kind() == Kind.SITE : box.isLoad() && other.isLoad();
      if (alike && (last == null || bounds.bottom() > last.bottom())) {
        last = bounds;
      }
    }
    if (box.kind() == Kind.GRID) {
      at = at.at(hub.centerX() - at.width() / 2, hub.y() - Arranger.TO_GRID - at.height());
    } else if (last != null) {
      at =
          at.at(
              site ? last.right() - at.width() : last.x(), last.bottom() + Arranger.BETWEEN_BOXES);
    } else {
      double gap = Arranger.BETWEEN_LAYERS;
      at =
          at.at(
              site ? hub.x() - gap - at.width() : hub.right() + gap,
              hub.centerY() - at.height() / 2);
    }
    for (Rect in = obstacle(at, taken); in != null; in = obstacle(at, taken)) {
      at = at.at(at.x(), in.bottom() + Arranger.BETWEEN_BOXES);
    }
    at = down ? at.transposed() : at;
    return new Point(Math.floor(at.x()), Math.floor(at.y()));
  }

  private static Rect obstacle(Rect area, List<Rect> others) {
    Rect clear = area.grown(CLEARANCE);
    return others.stream().filter(clear::intersects).findFirst().orElse(null);
  }
}
