package org.gridwright.series.internal.time;

import org.gridwright.series.cells.Timestamp;

/** The cell that holds one value of a series, and the value's timestamp. */
public record Reading(int row, int column, Timestamp stamp) {
  /** The column of a reading that the file marks as missing. */
  public static final int NO_CELL = Integer.MAX_VALUE;
}
