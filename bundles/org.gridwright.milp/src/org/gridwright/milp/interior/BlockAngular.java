package org.gridwright.milp.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;

/**
 * A linear program whose parts share only the rows and columns of its root, and a point in it.
 * Every column has finite bounds; whole numbers are ignored.
 *
 * <p>A row may be soft. It is then not imposed, but enters an augmented Lagrangian: its price
 * leaves its centre by the row's violation over its softness.
 */
public final class BlockAngular {
  /** The rows and columns of a part, each up to an end, and its hulls. The rest is the root's. */
  public record Range(
      int firstRow, int endRow, int firstColumn, int endColumn, List<? extends Hull> hulls) {}

  final LinearModel model;
  final List<Range> parts = new ArrayList<>();
  final int[] columnStart;
  final int[] columnRow;
  final double[] columnValue;

  final BitSet rootRows = new BitSet();
  final BitSet rootColumns = new BitSet();
  private final BitSet linking = new BitSet();
  private final BitSet held = new BitSet();

  /** By column. */
  final double[] values;

  // By row.
  final double[] prices;
  final double[] centres;
  final double[] softness;
  final double[] sizes;

  /** Takes a finished model, and starts in the middle of all bounds with no prices. */
  public BlockAngular(LinearModel model, List<Range> ranges) {
    this.model = model;
    parts.addAll(ranges);
    columnStart = new int[model.columns() + 1];
    columnRow = new int[model.rowStart(model.rows())];
    columnValue = new double[columnRow.length];
    for (int entry = 0; entry < columnRow.length; entry++) {
      columnStart[model.entryColumn(entry) + 1]++;
    }
    for (int column = 0; column < model.columns(); column++) {
      columnStart[column + 1] += columnStart[column];
    }
    int[] next = columnStart.clone();
    for (int row = 0; row < model.rows(); row++) {
      for (int entry = model.rowStart(row); entry < model.rowStart(row + 1); entry++) {
        int at = next[model.entryColumn(entry)]++;
        columnRow[at] = row;
        columnValue[at] = model.entryValue(entry);
      }
    }
    rootRows.set(0, model.rows());
    rootColumns.set(0, model.columns());
    for (Range range : ranges) {
      rootRows.clear(range.firstRow, range.endRow);
      rootColumns.clear(range.firstColumn, range.endColumn);
    }
    for (Range range : ranges) {
      for (int at = model.rowStart(range.firstRow); at < model.rowStart(range.endRow); at++) {
        int column = model.entryColumn(at);
        linking.set(column, rootColumns.get(column) && !isFixed(column));
      }
    }
    values = new double[model.columns()];
    Arrays.setAll(values, column -> (model.lower(column) + model.upper(column)) / 2);
    prices = new double[model.rows()];
    centres = new double[model.rows()];
    softness = new double[model.rows()];
    sizes = new double[model.rows()];
  }

  /** Takes the root's point from another program, if its root has as many rows and columns. */
  public boolean startRootFrom(BlockAngular other) {
    int[] rows = other.rootRows.stream().toArray();
    int[] columns = other.rootColumns.stream().toArray();
    if (rows.length != rootRows.cardinality() || columns.length != rootColumns.cardinality()) {
      return false;
    }
    int[] ownRows = rootRows.stream().toArray();
    int[] ownColumns = rootColumns.stream().toArray();
    IntStream.range(0, rows.length).forEach(i -> prices[ownRows[i]] = other.prices[rows[i]]);
    IntStream.range(0, columns.length)
        .forEach(i -> setValue(ownColumns[i], other.values[columns[i]]));
    return true;
  }

  /**
   * Takes a part's point from one of another program. If their sizes differ, rows and columns are
   * matched by name, and those with no match start at 0.
   */
  public void startFrom(Range part, BlockAngular other, Range theirs) {
    boolean alike =
        part.endRow - part.firstRow == theirs.endRow - theirs.firstRow
            && part.endColumn - part.firstColumn == theirs.endColumn - theirs.firstColumn;
    Map<Object, Integer> rows = new HashMap<>();
    Map<Object, Integer> columns = new HashMap<>();
    if (!alike) {
      IntStream.range(theirs.firstRow, theirs.endRow)
          .forEach(row -> rows.put(other.model.rowName(row), row));
      IntStream.range(theirs.firstColumn, theirs.endColumn)
          .forEach(column -> columns.put(other.model.columnName(column), column));
    }
    for (int row = part.firstRow; row < part.endRow; row++) {
      int match =
          alike ? row - part.firstRow + theirs.firstRow : rows.getOrDefault(model.rowName(row), -1);
      prices[row] = match < 0 ? 0 : other.prices[match];
    }
    for (int column = part.firstColumn; column < part.endColumn; column++) {
      int match =
          alike
              ? column - part.firstColumn + theirs.firstColumn
              : columns.getOrDefault(model.columnName(column), -1);
      setValue(column, match < 0 ? 0 : other.values[match]);
    }
  }

  private void setValue(int column, double value) {
    values[column] =
        held.get(column)
            ? model.lower(column)
            : Math.max(model.lower(column), Math.min(model.upper(column), value));
  }

  /**
   * Keeps a part's column at its lower bound, where its rows leave it no room. The {@link #bound}
   * still takes it as free.
   */
  public void hold(int column) {
    held.set(column);
    values[column] = model.lower(column);
  }

  /** Returns the columns' values in a new array. */
  public double[] values() {
    return values.clone();
  }

  /** Returns a column's value. */
  public double value(int column) {
    return values[column];
  }

  /** Returns by how much the objective rises with a row's limit; 0 for a side that has none. */
  public double price(int row) {
    double limit = prices[row] > 0 ? model.rowLower(row) : model.rowUpper(row);
    return Double.isFinite(limit) ? prices[row] : 0;
  }

  /** Sets a row's price, from which the next solve starts. */
  public void setPrice(int row, double price) {
    prices[row] = price;
  }

  /**
   * Makes a row soft around its present price, which moves by some amount if it misses by a size.
   */
  public void soften(int row, double size, double move) {
    centres[row] = price(row);
    sizes[row] = size;
    softness[row] = size / move;
  }

  /** Returns how far a soft row was below its limit after the last solve, or above if negative. */
  public double violation(int row) {
    return prices[row] * (prices[row] - centres[row]) > 0
            || model.rowLower(row) == model.rowUpper(row)
        ? softness[row] * (prices[row] - centres[row])
        : 0;
  }

  /**
   * Returns some rows' and columns' terms in the Lagrangian bound: each row's limit at its price,
   * and each column at the bound that its reduced cost prefers. Any prices give a true bound.
   */
  public double bound(int firstRow, int endRow, int firstColumn, int endColumn) {
    double sum = 0;
    for (int row = firstRow; row < endRow; row++) {
      double price = price(row);
      sum += price == 0 ? 0 : price * (price > 0 ? model.rowLower(row) : model.rowUpper(row));
    }
    for (int column = firstColumn; column < endColumn; column++) {
      double reduced = model.cost(column) - priceIn(column, 0, model.rows());
      sum += reduced * (reduced > 0 ? model.lower(column) : model.upper(column));
    }
    return sum;
  }

  /** Returns what a unit of a column is worth in some rows. */
  public double priceIn(int column, int firstRow, int endRow) {
    double sum = 0;
    for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
      int row = columnRow[entry];
      sum += row >= firstRow && row < endRow ? price(row) * columnValue[entry] : 0;
    }
    return sum;
  }

  /** Tells whether a column is the root's, stands in a part's row and can move. */
  boolean isLinking(int column) {
    return linking.get(column);
  }

  boolean isFixed(int column) {
    return held.get(column)
        || model.upper(column) - model.lower(column) <= 1e-12 * Math.abs(model.upper(column));
  }
}
