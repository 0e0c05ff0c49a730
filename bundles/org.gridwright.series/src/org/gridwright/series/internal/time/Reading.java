package org.gridwright.series.internal.time;

import org.gridwright.series.cells.Stamp;

/** The cell that holds one value of a series, and the value's stamp. */
public record Reading(int row, int column, Stamp stamp) {
  /** The column of a reading that the file marks as missing. */
  public static final int NO_CELL = Integer.MAX_VALUE;
}
