package org.gridwright.presentation.diagram;

import java.awt.Shape;
import java.util.function.Supplier;
import org.gridwright.presentation.Rgb;

/** What a toolkit must do to show a scene. Shapes are plain geometry, and need no display. */
public interface Painter {
  /** Fills a shape. */
  void fill(Shape shape, Rgb color);

  /** Draws along a shape's outline. */
  void stroke(Shape shape, Pen pen);

  /** Writes one line that starts at x, or ends there if the style says so. */
  void text(String text, double x, double baseline, TextStyle style);

  /** Paints the parts of one element, which a format with tooltips may keep together. */
  default void group(Supplier<String> tooltip, Runnable parts) {
    parts.run();
  }

  /** Returns the zoom, so that the scene can leave out what would be too small to see. */
  default double zoom() {
    return 1;
  }
}
