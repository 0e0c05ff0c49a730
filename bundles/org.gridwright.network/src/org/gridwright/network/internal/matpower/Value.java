package org.gridwright.network.internal.matpower;

import java.util.List;

/** What an expression gives. */
sealed interface Value {
  /** Numbers, row after row. A value never changes once it is made. */
  record Matrix(int rows, int columns, double[] cells) implements Value {
    static Matrix of(double number) {
      return new Matrix(1, 1, new double[] {number});
    }

    double at(int row, int column) {
      return cells[row * columns + column];
    }

    boolean isScalar() {
      return cells.length == 1;
    }

    String shape() {
      return rows + "×" + columns;
    }
  }

  /** A text in quotes. */
  record Chars(String text) implements Value {}

  /** What stands between braces, row after row. */
  record Cells(List<Value> values) implements Value {}
}
