package org.gridwright.presentation.diagram;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * Something on a diagram that can be selected: a box, a bus, a branch or a row.
 *
 * @param element what it stands for; for the grid, which has no element, the study on the system
 *     diagram and the DSO on the network diagram
 * @param name where its name is written
 * @param foldHandle where to click to fold or unfold it, if it has rows
 */
public record Item(EObject element, Kind kind, Rect bounds, Rect name, Optional<Rect> foldHandle) {
  /** The things that are drawn. */
  public enum Kind {
    GRID,
    DSO,
    SITE,
    UNIT,
    AGGREGATOR,
    PROGRAM,
    CONSUMER,
    LARGE_CONSUMER,
    BATTERY,
    BUS,
    /** The line or transformer that feeds a bus, whose element is that bus. */
    BRANCH,
    REINFORCEMENT,
    /** Buses that are folded into one, whose element is the first of them. */
    FOLDED_BUSES,
    /** Sites or consumers that are folded into one row, whose element is the first of them. */
    FOLDED_ROWS
  }

  /** Tells whether the system diagram draws it as a box with a position of its own. */
  public boolean isBox() {
    return switch (kind) {
      case GRID, DSO, SITE, AGGREGATOR, LARGE_CONSUMER -> true;
      default -> false;
    };
  }
}
