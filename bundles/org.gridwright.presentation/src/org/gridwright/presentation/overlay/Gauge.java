package org.gridwright.presentation.overlay;

import java.util.Objects;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;

/**
 * The graphic part of a mark. Its form carries the meaning; its colour only repeats it.
 *
 * @param share how full a bar or a disc is, or how thick a line; cut to between 0 and 1
 */
public record Gauge(Form form, double share, Rgb color) {
  /** No graphic. */
  public static final Gauge NONE = new Gauge(Form.NONE, 0, Palette.LINE);

  /** The dash of what takes no part. Its name is faded. */
  public static final Gauge ABSENT = new Gauge(Form.DASH, 0, Palette.LINE);

  /** The shapes that a gauge can take. */
  public enum Form {
    /** Nothing is drawn. */
    NONE,
    /** A bar, filled from the left. */
    BAR,
    /** A disc, filled clockwise. */
    DISC,
    /** A tick. */
    TICK,
    /** A cross. */
    CROSS,
    /** A dash. */
    DASH,
    /** The thickness of a box's power line. */
    LINE
  }

  /** Makes a gauge. A share that is not a number counts as 0. */
  public Gauge {
    Objects.requireNonNull(form, "form");
    Objects.requireNonNull(color, "color");
    share = share > 0 ? Math.min(1, share) : 0;
  }
}
