package org.gridwright.sirius.internal.diagram;

import java.util.Collection;
import org.gridwright.presentation.diagram.Point;
import org.gridwright.presentation.diagram.Rect;

/** The zoom that shows a whole diagram, and the point of it that is then at the top left. */
record Fit(double zoom, Point corner) {
  /** Below this, a row cannot be read. */
  private static final double LEAST_ZOOM = 0.6;

  /** A diagram that is too large to be read whole is shown in part, around the focus. */
  static Fit of(Collection<Rect> boxes, Rect focus, int width, int height) {
    Rect all = boxes.stream().reduce(focus, Rect::union).grown(Arrangement.MARGIN);
    double across = Math.min(1, width / all.width());
    double whole = Math.min(across, height / all.height());
    double zoom =
        Math.floor(100 * (whole >= LEAST_ZOOM ? whole : Math.max(LEAST_ZOOM, across))) / 100;
    return new Fit(
        zoom,
        new Point(
            Math.max(
                all.x(), Math.min(all.right() - width / zoom, focus.centerX() - width / zoom / 2)),
            Math.max(
                all.y(),
                Math.min(all.bottom() - height / zoom, focus.centerY() - height / zoom / 2))));
  }
}
