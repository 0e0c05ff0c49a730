package org.gridwright.series.choices;

/** What a meter's value counts. */
public enum Accumulation {
  /** Its own interval. */
  INTERVAL,
  /** Everything so far, as a register does. */
  CUMULATIVE
}
