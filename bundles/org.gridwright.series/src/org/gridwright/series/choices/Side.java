package org.gridwright.series.choices;

/** The side of its interval that a stamp marks. */
public enum Side {
  START,
  END
}
