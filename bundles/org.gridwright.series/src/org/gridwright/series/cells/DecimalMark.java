package org.gridwright.series.cells;

/** What parts a number's whole from its fraction. The other of the two may group thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  final char decimal;
  final char thousands;

  DecimalMark(char decimal, char thousands) {
    this.decimal = decimal;
    this.thousands = thousands;
  }
}
