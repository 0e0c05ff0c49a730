package org.gridwright.series.choices;

/** What to keep of several values with one stamp. */
public enum Repeats {
  FIRST,
  LAST,
  MEAN,
  SUM
}
