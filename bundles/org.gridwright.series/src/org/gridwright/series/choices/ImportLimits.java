package org.gridwright.series.choices;

/** How much an import takes on. */
public final class ImportLimits {
  /** The size of a file. */
  public static final long FILE_BYTES = 250_000_000;

  /** The size of a workbook once unpacked. */
  public static final long UNPACKED_BYTES = 500_000_000;

  /** The rows of a file, and the intervals of a series. */
  public static final int ROWS = 4_000_000;

  /** The cells of a row: a day of minutes fits. */
  public static final int COLUMNS = 2_000;

  /** The cells of a file. */
  public static final int CELLS = 50_000_000;

  private ImportLimits() {}
}
