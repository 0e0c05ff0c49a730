package org.gridwright.presentation.diagram;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * Something on the diagram that can be selected: a box, or a row in one.
 *
 * @param element what it stands for; for the grid, which has no element, the study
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
    LARGE_CONSUMER
  }

  /** Tells whether it is a box with a position of its own, and not a row. */
  public boolean isBox() {
    return kind != Kind.UNIT && kind != Kind.PROGRAM && kind != Kind.CONSUMER;
  }
}
