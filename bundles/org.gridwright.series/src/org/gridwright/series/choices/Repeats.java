package org.gridwright.series.choices;

/** What to keep of several values with one timestamp. */
public enum Repeats {
  FIRST,
  LAST,
  MEAN,
  SUM
}
