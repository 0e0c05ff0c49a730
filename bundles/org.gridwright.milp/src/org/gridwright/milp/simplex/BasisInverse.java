package org.gridwright.milp.simplex;

import java.util.Arrays;

/** The inverse of a basis as a product of elementary matrices, one for each pivot. */
final class BasisInverse {
  private static final double DROP = 1e-14;
  private static final double LEAST_PIVOT = 1e-8;

  /** A pivot may be this much smaller than the largest on offer if it keeps the inverse sparser. */
  private static final double THRESHOLD = 0.1;

  private static final int TAKEN = -1;

  private final ScaledMatrix matrix;
  private int pivots;
  private int[] pivotRow = new int[256];
  private double[] pivotInverse = new double[256];
  private int[] start = new int[257];
  private int[] index = new int[4096];
  private double[] value = new double[4096];

  // For each row and column without a pivot yet, its entries among the others of that kind.
  private int[] rowCount = new int[0];
  private int[] columnCount = new int[0];
  private int[] queue = new int[0];
  private int[] late = new int[0];
  private double[] work = new double[0];

  BasisInverse(ScaledMatrix matrix) {
    this.matrix = matrix;
  }

  /**
   * Inverts the basis of some variables, and writes which one is basic in each row. They need not
   * be a basis: a column that depends on the others is left out, and a row without one takes its
   * slack.
   */
  void invert(boolean[] basic, int[] head) {
    int columns = matrix.columns;
    if (rowCount.length < columns + matrix.rows) {
      rowCount = new int[2 * (columns + matrix.rows)];
      columnCount = new int[rowCount.length];
      queue = new int[rowCount.length];
      late = new int[rowCount.length];
      work = new double[rowCount.length];
    }
    pivots = 0;
    for (int row = 0; row < matrix.rows; row++) {
      head[row] = columns + row;
      rowCount[row] = basic[columns + row] ? TAKEN : 0;
    }
    for (int column = 0; column < columns; column++) {
      columnCount[column] = basic[column] ? 0 : TAKEN;
      for (int entry = matrix.columnStart[column];
          basic[column] && entry < matrix.columnStart[column + 1];
          entry++) {
        if (rowCount[matrix.columnRow[entry]] != TAKEN) {
          rowCount[matrix.columnRow[entry]]++;
          columnCount[column]++;
        }
      }
    }
    // The triangular parts come first and last, where they cause no fill.
    int lateCount = setAsideSingleColumns(head);
    pivotSingleRows(head);
    pivotRest(head);
    for (int i = lateCount - 1; i >= 0; i--) {
      appendColumn(head[late[i]], late[i]);
    }
  }

  private int setAsideSingleColumns(int[] head) {
    int queued = 0;
    for (int column = 0; column < matrix.columns; column++) {
      if (columnCount[column] == 1) {
        queue[queued++] = column;
      }
    }
    int count = 0;
    for (int i = 0; i < queued; i++) {
      int column = queue[i];
      if (columnCount[column] != 1) {
        continue;
      }
      int entry = matrix.columnStart[column];
      while (rowCount[matrix.columnRow[entry]] == TAKEN) {
        entry++;
      }
      if (Math.abs(matrix.columnValue[entry]) < LEAST_PIVOT) {
        continue;
      }
      int row = matrix.columnRow[entry];
      head[row] = column;
      late[count++] = row;
      rowCount[row] = TAKEN;
      columnCount[column] = TAKEN;
      for (int other = matrix.rowStart[row]; other < matrix.rowStart[row + 1]; other++) {
        int neighbour = matrix.rowColumn[other];
        if (columnCount[neighbour] > 0 && --columnCount[neighbour] == 1) {
          queue[queued++] = neighbour;
        }
      }
    }
    return count;
  }

  private void pivotSingleRows(int[] head) {
    int queued = 0;
    for (int row = 0; row < matrix.rows; row++) {
      if (rowCount[row] == 1) {
        queue[queued++] = row;
      }
    }
    for (int i = 0; i < queued; i++) {
      int row = queue[i];
      if (rowCount[row] != 1) {
        continue;
      }
      int entry = matrix.rowStart[row];
      while (columnCount[matrix.rowColumn[entry]] == TAKEN) {
        entry++;
      }
      if (Math.abs(matrix.rowValue[entry]) < LEAST_PIVOT) {
        continue;
      }
      int column = matrix.rowColumn[entry];
      head[row] = column;
      rowCount[row] = TAKEN;
      columnCount[column] = TAKEN;
      appendColumn(column, row);
      for (int other = matrix.columnStart[column];
          other < matrix.columnStart[column + 1];
          other++) {
        int neighbour = matrix.columnRow[other];
        if (rowCount[neighbour] > 0 && --rowCount[neighbour] == 1) {
          queue[queued++] = neighbour;
        }
      }
    }
  }

  private void pivotRest(int[] head) {
    int first = pivots;
    int openRows = 0;
    for (int row = 0; row < matrix.rows; row++) {
      if (rowCount[row] != TAKEN) {
        queue[openRows++] = row;
      }
    }
    for (int column = 0; column < matrix.columns; column++) {
      if (columnCount[column] <= 0) {
        continue;
      }
      Arrays.fill(work, 0, matrix.rows, 0);
      matrix.addColumn(column, 1, work);
      solve(work, first);
      int row = sparsestStableRow(openRows);
      for (int entry = matrix.columnStart[column];
          entry < matrix.columnStart[column + 1];
          entry++) {
        rowCount[matrix.columnRow[entry]] -= rowCount[matrix.columnRow[entry]] > 0 ? 1 : 0;
      }
      if (row >= 0) {
        head[row] = column;
        rowCount[row] = TAKEN;
        pivot(work, row);
      }
    }
  }

  private int sparsestStableRow(int openRows) {
    double largest = 0;
    for (int i = 0; i < openRows; i++) {
      if (rowCount[queue[i]] != TAKEN && Math.abs(work[queue[i]]) > largest) {
        largest = Math.abs(work[queue[i]]);
      }
    }
    int best = -1;
    for (int i = 0; largest >= LEAST_PIVOT && i < openRows; i++) {
      int row = queue[i];
      if (rowCount[row] != TAKEN
          && Math.abs(work[row]) >= THRESHOLD * largest
          && (best < 0 || rowCount[row] < rowCount[best])) {
        best = row;
      }
    }
    return best;
  }

  /** Makes a column basic in a row, given the inverse times that column. */
  void pivot(double[] column, int row) {
    int end = reserve(matrix.rows);
    for (int other = 0; other < matrix.rows; other++) {
      index[end] = other;
      value[end] = column[other];
      end += Math.abs(column[other]) > DROP & other != row ? 1 : 0;
    }
    close(row, column[row], end);
  }

  private void appendColumn(int column, int row) {
    int end = reserve(matrix.rows);
    double pivot = 0;
    for (int entry = matrix.columnStart[column]; entry < matrix.columnStart[column + 1]; entry++) {
      if (matrix.columnRow[entry] == row) {
        pivot = matrix.columnValue[entry];
      } else {
        index[end] = matrix.columnRow[entry];
        value[end++] = matrix.columnValue[entry];
      }
    }
    close(row, pivot, end);
  }

  private int reserve(int entries) {
    if (pivots == pivotRow.length) {
      pivotRow = Arrays.copyOf(pivotRow, 2 * pivots);
      pivotInverse = Arrays.copyOf(pivotInverse, 2 * pivots);
      start = Arrays.copyOf(start, 2 * pivots + 1);
    }
    if (start[pivots] + entries > index.length) {
      index = Arrays.copyOf(index, 2 * (start[pivots] + entries));
      value = Arrays.copyOf(value, index.length);
    }
    return start[pivots];
  }

  private void close(int row, double pivot, int end) {
    pivotRow[pivots] = row;
    pivotInverse[pivots] = 1 / pivot;
    start[++pivots] = end;
  }

  /** Replaces a column by the inverse times it. */
  void solve(double[] column) {
    solve(column, 0);
  }

  private void solve(double[] column, int firstPivot) {
    for (int k = firstPivot; k < pivots; k++) {
      double times = column[pivotRow[k]];
      if (times != 0) {
        times = Math.abs(times) > DROP ? times * pivotInverse[k] : 0;
        column[pivotRow[k]] = times;
        for (int entry = start[k]; entry < start[k + 1]; entry++) {
          column[index[entry]] -= times * value[entry];
        }
      }
    }
  }

  /** Replaces a row by it times the inverse. */
  void solveTransposed(double[] row) {
    for (int k = pivots - 1; k >= 0; k--) {
      double sum = row[pivotRow[k]];
      for (int entry = start[k]; entry < start[k + 1]; entry++) {
        sum -= row[index[entry]] * value[entry];
      }
      row[pivotRow[k]] = Math.abs(sum) > DROP ? sum * pivotInverse[k] : 0;
    }
  }
}
