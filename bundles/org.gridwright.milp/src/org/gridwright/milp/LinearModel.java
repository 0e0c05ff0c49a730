package org.gridwright.milp;

import java.util.Arrays;

/**
 * A linear objective to minimise, over bounded columns and rows. Some columns are whole numbers.
 *
 * <p>A row or column is named {@code kind[owner,index]}. The owner is any object whose {@code
 * toString} says whom it is for; that is called only when a name is read. Not thread-safe.
 */
public final class LinearModel {
  /** The index of a row or column whose name needs none. */
  public static final int NO_INDEX = -1;

  private static final int FIRST_SIZE = 64;

  private final Names columnNames = new Names();
  private final Names rowNames = new Names();
  private final Row openRow = new Row();
  private int columns;
  private int rows;
  private int entries;
  private double constant;
  private double[] cost = new double[FIRST_SIZE];
  private double[] lower = new double[FIRST_SIZE];
  private double[] upper = new double[FIRST_SIZE];
  private boolean[] integer = new boolean[FIRST_SIZE];
  private int[] lastEntry = new int[FIRST_SIZE];
  private double[] rowLower = new double[FIRST_SIZE];
  private double[] rowUpper = new double[FIRST_SIZE];
  private int[] rowStart = new int[FIRST_SIZE + 1];
  private int[] entryColumn = new int[FIRST_SIZE];
  private double[] entryValue = new double[FIRST_SIZE];

  /** Empties the model and keeps its memory, for building many small ones in a row. */
  public void clear() {
    columns = 0;
    rows = 0;
    entries = 0;
    constant = 0;
  }

  /** Adds a continuous column with no cost, and returns its number. */
  public int addColumn(String kind, Object owner, int index, double least, double most) {
    if (columns == cost.length) {
      cost = Arrays.copyOf(cost, 2 * columns);
      lower = Arrays.copyOf(lower, 2 * columns);
      upper = Arrays.copyOf(upper, 2 * columns);
      integer = Arrays.copyOf(integer, 2 * columns);
      lastEntry = Arrays.copyOf(lastEntry, 2 * columns);
    }
    columnNames.set(columns, kind, owner, index);
    cost[columns] = 0;
    integer[columns] = false;
    lastEntry[columns] = -1;
    setBounds(columns, least, most);
    return columns++;
  }

  /** Adds a column that is 0 or 1, and returns its number. */
  public int addBinary(String kind, Object owner, int index) {
    int column = addColumn(kind, owner, index, 0, 1);
    integer[column] = true;
    return column;
  }

  /** Starts a row. It must be given its limits before the next one is started. */
  public Row addRow(String kind, Object owner, int index) {
    if (entries != rowStart[rows]) {
      throw new IllegalStateException("Row " + rowName(rows) + " has no limits yet");
    }
    rowNames.set(rows, kind, owner, index);
    return openRow;
  }

  /** Changes a column's bounds. */
  public void setBounds(int column, double least, double most) {
    lower[column] = least;
    upper[column] = most;
  }

  /** Adds to a row's upper limit. */
  public void raiseUpperLimit(int row, double more) {
    rowUpper[row] += more;
  }

  /** Adds to a column's cost. */
  public void addCost(int column, double more) {
    cost[column] += more;
  }

  /** Adds to the objective's constant. */
  public void addConstant(double more) {
    constant += more;
  }

  /** Sets every cost and the constant to 0. */
  public void clearObjective() {
    Arrays.fill(cost, 0, columns, 0);
    constant = 0;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the objective's constant. */
  public double constant() {
    return constant;
  }

  /** Returns a column's cost. */
  public double cost(int column) {
    return cost[column];
  }

  /** Returns a column's lower bound, which may be infinite. */
  public double lower(int column) {
    return lower[column];
  }

  /** Returns a column's upper bound, which may be infinite. */
  public double upper(int column) {
    return upper[column];
  }

  /** Tells whether a column must be a whole number. */
  public boolean isInteger(int column) {
    return integer[column];
  }

  /** Returns a column's name. */
  public String columnName(int column) {
    return columnNames.get(column);
  }

  /** Returns a row's name. */
  public String rowName(int row) {
    return rowNames.get(row);
  }

  /** Returns a row's lower limit, which may be infinite. */
  public double rowLower(int row) {
    return rowLower[row];
  }

  /** Returns a row's upper limit, which may be infinite. */
  public double rowUpper(int row) {
    return rowUpper[row];
  }

  /**
   * Returns a row's first entry. Its entries end where those of the next row, or {@code rows()},
   * start.
   */
  public int rowStart(int row) {
    return rowStart[row];
  }

  /** Returns an entry's column. No column stands twice in a row. */
  public int entryColumn(int entry) {
    return entryColumn[entry];
  }

  /** Returns an entry's coefficient, which is never 0. */
  public double entryValue(int entry) {
    return entryValue[entry];
  }

  /** Returns the objective at some values of the columns. */
  public double objective(double[] values) {
    double sum = constant;
    for (int column = 0; column < columns; column++) {
      sum += cost[column] * values[column];
    }
    return sum;
  }

  /**
   * Returns how far some values are outside the worst row or bound, relative to its largest term or
   * 1.
   */
  public double violation(double[] values) {
    double worst = 0;
    for (int column = 0; column < columns; column++) {
      double value = values[column];
      worst =
          Math.max(
              worst,
              Math.max(lower[column] - value, value - upper[column])
                  / Math.max(1, Math.abs(value)));
    }
    for (int row = 0; row < rows; row++) {
      double sum = 0;
      double size = 1;
      for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        double term = entryValue[entry] * values[entryColumn[entry]];
        sum += term;
        size = Math.max(size, Math.abs(term));
      }
      worst = Math.max(worst, Math.max(rowLower[row] - sum, sum - rowUpper[row]) / size);
    }
    return worst;
  }

  /** The row that is being built. Terms in the same column add up. */
  public final class Row implements Terms {
    /** What is left of terms that cancel is rounding, and would upset a solver's scaling. */
    private static final double CANCELLED = 1e-13;

    private boolean hasZero;

    private Row() {}

    @Override
    public void add(int column, double coefficient) {
      if (coefficient == 0) {
        return;
      }
      int last = lastEntry[column];
      if (last >= rowStart[rows] && last < entries && entryColumn[last] == column) {
        entryValue[last] += coefficient;
        if (Math.abs(entryValue[last]) <= CANCELLED * Math.abs(coefficient)) {
          entryValue[last] = 0;
          hasZero = true;
        }
        return;
      }
      if (entries == entryColumn.length) {
        entryColumn = Arrays.copyOf(entryColumn, 2 * entries);
        entryValue = Arrays.copyOf(entryValue, 2 * entries);
      }
      lastEntry[column] = entries;
      entryColumn[entries] = column;
      entryValue[entries++] = coefficient;
    }

    /** Adds a term and returns this row. */
    public Row plus(int column, double coefficient) {
      add(column, coefficient);
      return this;
    }

    /** Ends the row with an upper limit. */
    public void atMost(double most) {
      between(Double.NEGATIVE_INFINITY, most);
    }

    /** Ends the row with a lower limit. */
    public void atLeast(double least) {
      between(least, Double.POSITIVE_INFINITY);
    }

    /** Ends the row as an equation. */
    public void equalTo(double value) {
      between(value, value);
    }

    /** Ends the row with both limits. A row that has no terms and holds is left out. */
    public void between(double least, double most) {
      if (hasZero) {
        dropZeros();
      }
      if (entries == rowStart[rows] && least <= 0 && most >= 0) {
        return;
      }
      if (rows == rowLower.length) {
        rowLower = Arrays.copyOf(rowLower, 2 * rows);
        rowUpper = Arrays.copyOf(rowUpper, 2 * rows);
        rowStart = Arrays.copyOf(rowStart, 2 * rows + 1);
      }
      rowLower[rows] = least;
      rowUpper[rows] = most;
      rowStart[++rows] = entries;
    }

    private void dropZeros() {
      int kept = rowStart[rows];
      for (int entry = kept; entry < entries; entry++) {
        if (entryValue[entry] != 0) {
          entryColumn[kept] = entryColumn[entry];
          entryValue[kept++] = entryValue[entry];
        }
      }
      entries = kept;
      hasZero = false;
    }
  }
}
