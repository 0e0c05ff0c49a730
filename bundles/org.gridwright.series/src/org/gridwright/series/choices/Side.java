package org.gridwright.series.choices;

/** The side of its interval that a timestamp marks. */
public enum Side {
  START,
  END
}
