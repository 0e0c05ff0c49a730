package org.gridwright.milp.simplex;

import java.util.Arrays;
import org.gridwright.milp.LinearModel;

/**
 * A model's rows as A·x + s = 0, stored by row and by column. Each column is scaled to its bounds
 * and each row to its largest entry, so that tolerances mean the same for a house and for a
 * factory. Variable {@code columns + i} is the slack s of row i.
 */
final class ScaledMatrix {
  int columns;
  int rows;
  double[] columnScale = new double[0];
  double[] rowScale = new double[0];
  double[] lower = new double[0];
  double[] upper = new double[0];
  int[] rowStart = new int[0];
  int[] rowColumn = new int[0];
  double[] rowValue = new double[0];
  int[] columnStart = new int[0];
  int[] columnRow = new int[0];
  double[] columnValue = new double[0];
  private int[] next = new int[0];

  void load(LinearModel model) {
    columns = model.columns();
    rows = model.rows();
    reserve(model.rowStart(rows));
    for (int column = 0; column < columns; column++) {
      double size = Math.max(Math.abs(model.lower(column)), Math.abs(model.upper(column)));
      if (!Double.isFinite(size)) {
        throw new IllegalArgumentException("Column " + model.columnName(column) + " has no bound");
      }
      columnScale[column] = size > 0 ? size : 1;
      lower[column] = model.lower(column) / columnScale[column];
      upper[column] = model.upper(column) / columnScale[column];
    }
    Arrays.fill(columnStart, 0, columns + 1, 0);
    for (int row = 0; row < rows; row++) {
      loadRow(model, row);
    }
    rowStart[rows] = model.rowStart(rows);
    for (int column = 0; column < columns; column++) {
      next[column] = columnStart[column];
      columnStart[column + 1] += columnStart[column];
    }
    for (int row = 0; row < rows; row++) {
      for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        int place = next[rowColumn[entry]]++;
        columnRow[place] = row;
        columnValue[place] = rowValue[entry];
      }
    }
  }

  private void loadRow(LinearModel model, int row) {
    int first = model.rowStart(row);
    int end = model.rowStart(row + 1);
    rowStart[row] = first;
    double largest = Double.MIN_NORMAL;
    double least = 0;
    double most = 0;
    for (int entry = first; entry < end; entry++) {
      int column = model.entryColumn(entry);
      double value = model.entryValue(entry) * columnScale[column];
      rowColumn[entry] = column;
      rowValue[entry] = value;
      columnStart[column + 1]++;
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
      least += value * (value > 0 ? lower[column] : upper[column]);
      most += value * (value > 0 ? upper[column] : lower[column]);
    }
    double scale = first == end ? 1 : 1 / largest;
    rowScale[row] = scale;
    for (int entry = first; entry < end; entry++) {
      rowValue[entry] *= scale;
    }
    // An open side gets a limit that the columns' bounds imply, with room so that it never binds.
    double low = model.rowLower(row) * scale;
    double high = model.rowUpper(row) * scale;
    lower[columns + row] = -Math.min(high, Math.max(most * scale, low) + 1);
    upper[columns + row] = -Math.max(low, Math.min(least * scale, high) - 1);
  }

  /** Adds a multiple of a variable's column to a vector over the rows. */
  void addColumn(int variable, double times, double[] to) {
    if (variable >= columns) {
      to[variable - columns] += times;
      return;
    }
    for (int entry = columnStart[variable]; entry < columnStart[variable + 1]; entry++) {
      to[columnRow[entry]] += times * columnValue[entry];
    }
  }

  /** Writes the product of a vector over the rows with every variable's column. */
  void multiply(double[] byRow, double[] byVariable) {
    Arrays.fill(byVariable, 0, columns, 0);
    System.arraycopy(byRow, 0, byVariable, columns, rows);
    for (int row = 0; row < rows; row++) {
      double times = byRow[row];
      if (times != 0) {
        for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
          byVariable[rowColumn[entry]] += times * rowValue[entry];
        }
      }
    }
  }

  private void reserve(int entries) {
    if (lower.length <= columns + rows) {
      int size = 2 * (columns + rows) + 1;
      columnScale = new double[size];
      rowScale = new double[size];
      lower = new double[size];
      upper = new double[size];
      rowStart = new int[size];
      columnStart = new int[size];
      next = new int[size];
    }
    if (rowColumn.length < entries) {
      rowColumn = new int[2 * entries];
      rowValue = new double[2 * entries];
      columnRow = new int[2 * entries];
      columnValue = new double[2 * entries];
    }
  }
}
