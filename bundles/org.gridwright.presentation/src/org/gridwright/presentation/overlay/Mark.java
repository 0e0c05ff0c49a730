package org.gridwright.presentation.overlay;

import java.util.Objects;

/**
 * What an overlay puts on one element. On the network diagram, a bus's mark goes on its branch if
 * the gauge is a line, and otherwise on its bar.
 *
 * @param value the main figure, unrounded: kW, kWh, money or a share
 * @param text the figures beside the name; about 16 characters fit a row and 28 a box
 * @param detail the same in a sentence, for a tooltip
 */
public record Mark(double value, String text, String detail, Gauge gauge) {
  /** Makes a mark. No part may be null: use "" and {@link Gauge#NONE}. */
  public Mark {
    Objects.requireNonNull(text, "text");
    Objects.requireNonNull(detail, "detail");
    Objects.requireNonNull(gauge, "gauge");
  }
}
