package org.gridwright.presentation.diagram;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.Item.Kind;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Reading;

/** The lines between the DSO and every other box, wherever the user has put them. */
final class PowerLines {
  static final double THICKEST = 18;

  private static final double THINNEST = 1.5;
  private static final double LEAST_GAP = 16;
  private static final double BETWEEN_PORTS = 16;
  private static final double ARROW = 8;
  private static final double BETWEEN_LANES = 10;
  private static final double CORNER = 18;
  private static final double SEAM = 0.5;

  /** A side of the DSO, and the turn that makes it the right-hand one. */
  private enum Side {
    RIGHT(new AffineTransform()),
    LEFT(new AffineTransform(-1, 0, 0, 1, 0, 0)),
    BOTTOM(new AffineTransform(0, 1, 1, 0, 0, 0)),
    TOP(new AffineTransform(0, -1, 1, 0, 0, 0));

    private final AffineTransform toScene;

    Side(AffineTransform toScene) {
      this.toScene = toScene;
    }

    Rect turn(Rect area) {
      Rect r = this == BOTTOM || this == TOP ? area.transposed() : area;
      return this == LEFT || this == TOP ? r.at(-r.right(), r.y()) : r;
    }

    double gap(Rect dso, Rect box) {
      return turn(box).x() - turn(dso).right();
    }
  }

  /** A line's ends, turned so that it leaves the DSO to the right. */
  private record Route(EObject box, Point hub, Point end, boolean outwards, Pen pen) {}

  private record Line(Path2D curve, Path2D arrow, Pen pen, Rect bounds) {}

  private final List<Line> lines = new ArrayList<>();
  private final Map<EObject, List<Point>> corners = new HashMap<>();

  PowerLines(List<Box> boxes, Reading reading) {
    if (boxes.isEmpty()) {
      return;
    }
    Rect dso = Box.dso(boxes).bounds();
    boolean down = runDown(dso, boxes);
    Map<Side, List<Box>> sides = new EnumMap<>(Side.class);
    for (Box box : boxes) {
      if (box.kind() != Kind.DSO && !box.bounds().intersects(dso)) {
        Side side = side(dso, box.bounds(), down != (box.kind() == Kind.GRID));
        sides.computeIfAbsent(side, any -> new ArrayList<>()).add(box);
      }
    }
    sides.forEach((side, itsBoxes) -> connect(side, side.turn(dso), itsBoxes, reading));
  }

  /** Tells whether fewer boxes stand in each other's way when lines run up and down. */
  static boolean runDown(Rect dso, List<Box> boxes) {
    return blocked(dso, boxes, true) < blocked(dso, boxes, false);
  }

  /** Returns how a line is drawn for the gauge of its box. */
  static Pen pen(Gauge gauge) {
    if (gauge.form() != Gauge.Form.LINE) {
      return new Pen(Palette.LINE, THINNEST);
    }
    return gauge.share() < 1e-9
        ? new Pen(Palette.LINE, 1, true)
        : new Pen(gauge.color().tint(0.7), Math.max(1, THICKEST * gauge.share()));
  }

  /** Returns each box's line in straight pieces, in the direction of the flow. */
  Map<EObject, List<Point>> corners() {
    return corners;
  }

  void paint(Painter painter, Rect clip) {
    for (Line line : lines) {
      if (line.bounds().intersects(clip)) {
        painter.stroke(line.curve(), line.pen());
        painter.fill(line.arrow(), line.pen().color());
      }
    }
  }

  private static int blocked(Rect dso, List<Box> boxes, boolean down) {
    int blocked = 0;
    for (Box box : boxes) {
      if (box.kind() == Kind.SITE || box.isLoad()) {
        Side side = facing(dso, box.bounds(), down);
        Rect turned = side.turn(box.bounds());
        double gap = side.gap(dso, box.bounds());
        Rect way = new Rect(turned.x() - gap, turned.centerY(), gap, 1);
        if (gap < LEAST_GAP
            || boxes.stream().anyMatch(b -> side.turn(b.bounds()).intersects(way))) {
          blocked++;
        }
      }
    }
    return blocked;
  }

  private static Side facing(Rect dso, Rect box, boolean down) {
    if (down) {
      return box.centerY() < dso.centerY() ? Side.TOP : Side.BOTTOM;
    }
    return box.centerX() < dso.centerX() ? Side.LEFT : Side.RIGHT;
  }

  private static Side side(Rect dso, Rect box, boolean down) {
    Side usual = facing(dso, box, down);
    Side other = facing(dso, box, !down);
    return usual.gap(dso, box) >= Math.min(LEAST_GAP, other.gap(dso, box)) ? usual : other;
  }

  /** Spreads the lines along one side in the order of their boxes, so that none cross. */
  private void connect(Side side, Rect dso, List<Box> boxes, Reading reading) {
    boxes.sort(Comparator.comparingDouble(box -> side.turn(box.bounds()).centerY()));
    List<Pen> pens =
        boxes.stream()
            .map(box -> pen(reading.mark(box.element()).map(Mark::gauge).orElse(Gauge.NONE)))
            .toList();
    double wanted = pens.stream().mapToDouble(pen -> pen.width() + BETWEEN_PORTS).sum();
    double squeeze = Math.min(1, (dso.height() - 2 * Box.PAD) / wanted);
    double port = dso.centerY() - wanted * squeeze / 2;
    List<Route> routes = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      double room = (pens.get(i).width() + BETWEEN_PORTS) * squeeze;
      Rect box = side.turn(boxes.get(i).bounds());
      Point hub = new Point(dso.right(), port + room / 2);
      routes.add(
          new Route(
              boxes.get(i).element(),
              hub,
              new Point(box.x(), box.centerY()),
              boxes.get(i).isLoad(),
              pens.get(i)));
      port += room;
    }
    // Lines turn before the nearest box, and run straight behind it.
    double nearest = routes.stream().mapToDouble(route -> route.end().x()).min().orElseThrow();
    List<Route> up = new ArrayList<>();
    List<Route> down = new ArrayList<>();
    for (Route route : routes) {
      if (route.end().y() < route.hub().y()) {
        up.add(route);
      } else {
        down.add(0, route);
      }
    }
    nest(up, dso.right(), nearest, side);
    nest(down, dso.right(), nearest, side);
  }

  /** Gives each line a lane of its own, the outermost line the lane next to the DSO. */
  private void nest(List<Route> routes, double from, double to, Side side) {
    double wanted = routes.stream().mapToDouble(route -> route.pen().width() + BETWEEN_LANES).sum();
    double squeeze = Math.min(1, Math.max(0, to - from - 3 * ARROW) / wanted);
    double lane = (from + to - wanted * squeeze) / 2;
    for (Route route : routes) {
      double room = (route.pen().width() + BETWEEN_LANES) * squeeze;
      lines.add(line(route, lane + room / 2, side.toScene));
      corners.put(route.box(), corners(route, lane + room / 2, side.toScene));
      lane += room;
    }
  }

  private static List<Point> corners(Route route, double lane, AffineTransform toScene) {
    Point hub = route.hub();
    Point end = route.end();
    double[] xy = {hub.x(), hub.y(), lane, hub.y(), lane, end.y(), end.x(), end.y()};
    toScene.transform(xy, 0, xy, 0, 4);
    return IntStream.range(0, 4)
        .map(i -> 2 * (route.outwards() ? i : 3 - i))
        .mapToObj(i -> new Point(xy[i], xy[i + 1]))
        .toList();
  }

  private static Line line(Route route, double lane, AffineTransform toScene) {
    Point hub = route.hub();
    Point end = route.end();
    Pen pen = route.pen();
    double length = ARROW + pen.width() / 4;
    double half = ARROW / 2 + pen.width() / 2 - 0.5;
    double from = hub.x() + (route.outwards() ? 0 : length);
    double to = end.x() - (route.outwards() ? length : 0);
    double rise = end.y() - hub.y();
    double bend = Math.copySign(CORNER, rise);
    // The line reaches a little into its arrowhead, so that no seam shows.
    Path2D curve = Shapes.polyline(from, hub.y(), -SEAM, 0);
    if (Math.abs(rise) < 2 * CORNER) {
      curve.curveTo(lane, hub.y(), lane, end.y(), Math.min(to, 2 * lane - from), end.y());
    } else {
      curve.lineTo(Math.max(from, lane - CORNER), hub.y());
      curve.quadTo(lane, hub.y(), lane, hub.y() + bend);
      curve.lineTo(lane, end.y() - bend);
      curve.quadTo(lane, end.y(), Math.min(to, lane + CORNER), end.y());
    }
    curve.lineTo(to + SEAM, end.y());
    Path2D arrow =
        route.outwards()
            ? Shapes.polyline(end.x(), end.y(), 0, 0, -length, -half, -length, half)
            : Shapes.polyline(hub.x(), hub.y(), 0, 0, length, -half, length, half);
    arrow.closePath();
    curve.transform(toScene);
    arrow.transform(toScene);
    Rectangle2D box = curve.getBounds2D();
    Rect bounds = new Rect(box.getX(), box.getY(), box.getWidth(), box.getHeight());
    return new Line(curve, arrow, pen, bounds.grown(THICKEST));
  }
}
