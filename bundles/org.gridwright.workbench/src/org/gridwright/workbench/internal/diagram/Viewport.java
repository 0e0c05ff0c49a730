package org.gridwright.workbench.internal.diagram;

import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.gridwright.presentation.diagram.Rect;

/** Which part of the scene the canvas shows, and how large. */
final class Viewport {
  static final double MIN_SCALE = 0.02;
  static final double MAX_SCALE = 4;
  private static final double MAX_FITTED_SCALE = 1.25;
  private static final double LEAST_LEGIBLE_SCALE = 0.2;
  private static final int MARGIN = 16;

  private double scale = 1;
  // Where the scene's origin is on the canvas.
  private double left;
  private double top;

  double scale() {
    return scale;
  }

  double sceneX(double x) {
    return (x - left) / scale;
  }

  double sceneY(double y) {
    return (y - top) / scale;
  }

  Rect toScene(Rectangle area) {
    return new Rect(sceneX(area.x), sceneY(area.y), area.width / scale, area.height / scale);
  }

  Rectangle toCanvas(Rect rect) {
    return new Rectangle(
        (int) Math.round(left + rect.x() * scale),
        (int) Math.round(top + rect.y() * scale),
        (int) Math.round(rect.width() * scale),
        (int) Math.round(rect.height() * scale));
  }

  void applyTo(Transform transform) {
    transform.translate(Math.round(left), Math.round(top));
    transform.scale((float) scale, (float) scale);
  }

  void pan(double dx, double dy) {
    left += dx;
    top += dy;
  }

  /** Zooms so that what is under the point stays there. */
  void zoomTo(double wanted, int x, int y) {
    double next = Math.max(MIN_SCALE, Math.min(MAX_SCALE, wanted));
    left = x - sceneX(x) * next;
    top = y - sceneY(y) * next;
    scale = next;
  }

  /** The scale at which the content would fill the area. */
  static double fitting(Rect content, Rectangle area) {
    double wide = (area.width - 2 * MARGIN) / content.width();
    double high = (area.height - 2 * MARGIN) / content.height();
    return Math.max(MIN_SCALE, Math.min(MAX_FITTED_SCALE, Math.min(wide, high)));
  }

  /**
   * Shows the content, and tells whether all of it is seen. What is so long that it would be a
   * sliver is fitted by its width, from its top or else around its hub.
   */
  boolean fit(Rect content, Rect hub, Rectangle area) {
    fit(content, area);
    if (scale >= LEAST_LEGIBLE_SCALE || content.width() * scale >= area.width / 2.0) {
      return true;
    }
    scale = Math.min(1, (area.width - 2.0 * MARGIN) / content.width());
    left = area.x + area.width / 2.0 - content.centerX() * scale;
    top = area.y + MARGIN - content.y() * scale;
    if (top + hub.y() * scale > area.y + area.height) {
      top = area.y + area.height / 2.0 - hub.centerY() * scale;
    }
    return false;
  }

  /** Does the same for what is read from its top left corner, and is no use if it is tiny. */
  boolean fitFromCorner(Rect content, Rectangle area) {
    fit(content, area);
    if (scale >= LEAST_LEGIBLE_SCALE * 0.75) {
      return true;
    }
    scale = LEAST_LEGIBLE_SCALE * 1.5;
    left = area.x + MARGIN - content.x() * scale;
    top = area.y + MARGIN - content.y() * scale;
    return false;
  }

  void fit(Rect content, Rectangle area) {
    scale = fitting(content, area);
    left = area.x + area.width / 2.0 - (content.x() + content.width() / 2) * scale;
    top = area.y + area.height / 2.0 - (content.y() + content.height() / 2) * scale;
  }

  /**
   * Pans as little as it takes to show the rectangle, or its top left corner if it is too large.
   * Tells whether it moved.
   */
  boolean reveal(Rect rect, Rectangle area) {
    Rectangle shown = toCanvas(rect);
    int dx = shift(shown.x - area.x, shown.width, area.width);
    int dy = shift(shown.y - area.y, shown.height, area.height);
    pan(dx, dy);
    return dx != 0 || dy != 0;
  }

  private static int shift(int start, int length, int room) {
    if (start >= 0 && start + length <= room) {
      return 0;
    }
    return Math.max(MARGIN - start, Math.min(0, room - MARGIN - start - length));
  }
}
