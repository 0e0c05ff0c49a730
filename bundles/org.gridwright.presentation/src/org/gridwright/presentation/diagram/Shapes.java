package org.gridwright.presentation.diagram;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** Short ways to make the shapes that the diagram uses. */
final class Shapes {
  private Shapes() {}

  static Shape plain(Rect area) {
    return new Rectangle2D.Double(area.x(), area.y(), area.width(), area.height());
  }

  static Shape rounded(Rect area, double radius) {
    return new RoundRectangle2D.Double(
        area.x(), area.y(), area.width(), area.height(), 2 * radius, 2 * radius);
  }

  static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** Joins points, given as x and y in turn from an origin. */
  static Path2D polyline(double x, double y, double... offsets) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + offsets[0], y + offsets[1]);
    for (int i = 2; i < offsets.length; i += 2) {
      path.lineTo(x + offsets[i], y + offsets[i + 1]);
    }
    return path;
  }
}
