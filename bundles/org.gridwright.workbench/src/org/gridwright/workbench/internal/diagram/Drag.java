package org.gridwright.workbench.internal.diagram;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** What happens from the press of a button to its release. */
interface Drag {
  default void follow(Point from) {}

  default void paint(GC gc) {}

  default void drop() {}

  /** The button was released where it was pressed. */
  default void click() {}
}
