package org.gridwright.series.cells;

/** What a cell looks like, taken alone. */
public enum CellKind {
  /** Blank, or marked as having no value. */
  GAP,
  NUMBER,
  STAMP,
  TEXT;

  /** Sorts a cell. */
  public static CellKind of(String cell) {
    if (Numeral.isGap(cell)) {
      return GAP;
    }
    Numeral numeral = Numeral.of(cell);
    if (numeral != null && numeral.isNumber()) {
      return NUMBER;
    }
    return TimestampParser.isStamp(cell) ? STAMP : TEXT;
  }

  /** Tells whether it is a number, a date or a time. */
  public boolean isData() {
    return this == NUMBER || this == STAMP;
  }
}
