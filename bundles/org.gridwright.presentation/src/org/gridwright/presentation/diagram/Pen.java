package org.gridwright.presentation.diagram;

import org.gridwright.presentation.Rgb;

/** How a line is drawn. Its corners are round. */
public record Pen(Rgb color, double width, boolean dashed) {
  /** The length of a dash, and of the space after it. */
  public static final float DASH = 4;

  /** Makes a solid pen. */
  public Pen(Rgb color, double width) {
    this(color, width, false);
  }

  /** Tells whether the line's ends are round. A thick line ends flat, to meet its arrowhead. */
  public boolean hasRoundEnds() {
    return width <= 2 && !dashed;
  }
}
