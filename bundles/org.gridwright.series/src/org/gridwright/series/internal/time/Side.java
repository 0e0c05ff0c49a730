package org.gridwright.series.internal.time;

/** The side of its interval that a stamp marks. */
public enum Side {
  START,
  END
}
