package org.gridwright.sirius.internal.services;

import java.util.List;
import org.gridwright.model.Finding;
import org.gridwright.presentation.overlay.Gauge;

/** Gauges and badges as characters, since a row in a Sirius list holds nothing but text. */
final class Glyphs {
  private static final int BAR_CELLS = 8;
  private static final String DISCS = "○◔◑◕●";

  private Glyphs() {}

  /** Returns the gauge and a space, or nothing. */
  static String of(Gauge gauge) {
    return switch (gauge.form()) {
      case NONE, LINE -> "";
      case BAR -> {
        int full = steps(gauge.share(), BAR_CELLS);
        yield "■".repeat(full) + "□".repeat(BAR_CELLS - full) + " ";
      }
      case DISC -> DISCS.charAt(steps(gauge.share(), DISCS.length() - 1)) + " ";
      case TICK -> "✓ ";
      case CROSS -> "✗ ";
      case DASH -> "⊘ ";
    };
  }

  /** Returns the sign of the worst finding and a space, or nothing. */
  static String of(List<Finding> findings) {
    if (findings.isEmpty()) {
      return "";
    }
    return findings.stream().anyMatch(Finding::isError) ? "⊗ " : "⚠ ";
  }

  /** Rounds so that only nothing looks empty and only everything looks full. */
  private static int steps(double share, int most) {
    if (share < 1e-9 || share > 1 - 1e-9) {
      return (int) Math.round(share * most);
    }
    return (int) Math.max(1, Math.min(most - 1, Math.round(share * most)));
  }
}
