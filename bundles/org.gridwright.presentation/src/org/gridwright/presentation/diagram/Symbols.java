package org.gridwright.presentation.diagram;

import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.overlay.Gauge;

/** Paints gauges and the badges of findings. */
public final class Symbols {
  private static final double RADIUS = 5;

  private Symbols() {}

  /** Paints any gauge from x onwards, level with y. Only a bar or a line takes the length. */
  public static void gauge(Painter painter, Gauge gauge, double x, double y, double length) {
    switch (gauge.form()) {
      case BAR -> bar(painter, gauge, new Rect(x, y - 3, length, 6));
      case LINE -> painter.stroke(Shapes.polyline(x, y, 0, 0, length, 0), PowerLines.pen(gauge));
      default -> sign(painter, gauge, x + 5.5, y);
    }
  }

  /** Tells whether a gauge is a small sign that stands beside the text. */
  public static boolean isSign(Gauge gauge) {
    return switch (gauge.form()) {
      case DISC, TICK, CROSS, DASH -> true;
      default -> false;
    };
  }

  static void sign(Painter painter, Gauge gauge, double x, double y) {
    Pen pen = new Pen(gauge.color(), 1.8);
    switch (gauge.form()) {
      case DISC -> disc(painter, gauge, x, y);
      case TICK -> painter.stroke(Shapes.polyline(x, y, -4, 0.5, -1.2, 3.3, 4.3, -3.5), pen);
      case CROSS -> cross(painter, x, y, 3.5, pen);
      case DASH -> painter.stroke(Shapes.polyline(x, y, -3, 0, 3, 0), pen);
      default -> {}
    }
  }

  static void bar(Painter painter, Gauge gauge, Rect area) {
    painter.fill(Shapes.rounded(area, area.height() / 2), Palette.RULE);
    if (gauge.share() > 0) {
      Rect full =
          new Rect(area.x(), area.y(), Math.max(1, area.width() * gauge.share()), area.height());
      painter.fill(Shapes.rounded(full, area.height() / 2), gauge.color());
    }
  }

  /** Paints a disc with a cross for an error, and a triangle for a warning. */
  public static void badge(Painter painter, boolean error, double x, double y) {
    if (error) {
      painter.fill(Shapes.circle(x, y, 8.5), Palette.PAPER);
      painter.fill(Shapes.circle(x, y, 7), Palette.ERROR);
      cross(painter, x, y, 2.5, new Pen(Palette.PAPER, 1.6));
      return;
    }
    Path2D triangle = Shapes.polyline(x, y, 0, -7, 7.5, 6, -7.5, 6);
    triangle.closePath();
    painter.stroke(triangle, new Pen(Palette.PAPER, 3));
    painter.fill(triangle, Palette.WARNING);
    painter.stroke(Shapes.polyline(x, y, 0, -2.3, 0, 1.2), new Pen(Palette.INK, 1.5));
    painter.fill(Shapes.circle(x, y + 3.8, 0.9), Palette.INK);
  }

  private static void disc(Painter painter, Gauge gauge, double x, double y) {
    if (gauge.share() > 0.999) {
      painter.fill(Shapes.circle(x, y, RADIUS), gauge.color());
    } else if (gauge.share() > 0) {
      painter.fill(
          new Arc2D.Double(
              x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS, 90, -360 * gauge.share(), Arc2D.PIE),
          gauge.color());
    }
    painter.stroke(Shapes.circle(x, y, RADIUS), new Pen(gauge.color(), 1.1));
  }

  private static void cross(Painter painter, double x, double y, double arm, Pen pen) {
    painter.stroke(Shapes.polyline(x, y, -arm, -arm, arm, arm), pen);
    painter.stroke(Shapes.polyline(x, y, -arm, arm, arm, -arm), pen);
  }
}
