package org.gridwright.presentation.internal.overlay;

import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;

/** How near a branch or a bus is to its limit. */
enum Strain {
  LOW(Palette.GOOD),
  HIGH(Palette.WARNING),
  AT_LIMIT(Palette.ERROR);

  final Rgb color;

  Strain(Rgb color) {
    this.color = color;
  }

  /** Takes the share of the limit that is used, as it is written: 99.5% is the limit. */
  static Strain of(double used) {
    return used < 0.795 ? LOW : used < 0.995 ? HIGH : AT_LIMIT;
  }
}
