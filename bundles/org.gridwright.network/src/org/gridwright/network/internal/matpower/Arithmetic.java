package org.gridwright.network.internal.matpower;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gridwright.model.io.Decimals;
import org.gridwright.network.internal.matpower.Value.Matrix;

/** MATLAB's operations on matrices, within a budget that bounds one file's time and memory. */
final class Arithmetic {
  static final int MOST_MILLIONS = 50;

  /** Some rows and columns, counted from 1. */
  record Part(Matrix rows, Matrix columns) {}

  private long spent;

  /** Counts numbers against the budget before they are made. */
  void spend(double numbers) throws NotUnderstood {
    if (!(spent + numbers <= MOST_MILLIONS * 1e6)) {
      throw new NotUnderstood("A case may compute " + MOST_MILLIONS + " million numbers at most.");
    }
    spent += (long) numbers;
  }

  Matrix zeros(double rows, double columns) throws NotUnderstood {
    spend(Math.max(1, rows) * Math.max(1, columns));
    return new Matrix((int) rows, (int) columns, new double[(int) rows * (int) columns]);
  }

  Matrix map(Matrix matrix, DoubleUnaryOperator function) throws NotUnderstood {
    Matrix result = zeros(matrix.rows(), matrix.columns());
    Arrays.setAll(result.cells(), i -> function.applyAsDouble(matrix.cells()[i]));
    return result;
  }

  Matrix combine(Matrix a, String sign, Matrix b) throws NotUnderstood {
    boolean byElement =
        switch (sign) {
          case "*" -> a.isScalar() || b.isScalar();
          case "/" -> b.isScalar();
          case "^" -> a.isScalar() && b.isScalar();
          default -> true;
        };
    if (!byElement) {
      throw new NotUnderstood("Matrix algebra is not evaluated. Did you mean ." + sign + "?");
    }
    DoubleBinaryOperator operation =
        switch (sign.charAt(sign.length() - 1)) {
          case '+' -> (x, y) -> x + y;
          case '-' -> (x, y) -> x - y;
          case '*' -> (x, y) -> x * y;
          case '/' -> (x, y) -> x / y;
          default -> Math::pow;
        };
    // A single row or column is repeated to fit the other side.
    if (a.rows() != b.rows() && a.rows() != 1 && b.rows() != 1
        || a.columns() != b.columns() && a.columns() != 1 && b.columns() != 1) {
      throw mismatch(a.shape(), b.shape());
    }
    Matrix result =
        zeros(a.rows() == 1 ? b.rows() : a.rows(), a.columns() == 1 ? b.columns() : a.columns());
    int width = result.columns();
    Arrays.setAll(
        result.cells(),
        i ->
            operation.applyAsDouble(
                a.at(i / width % a.rows(), i % width % a.columns()),
                b.at(i / width % b.rows(), i % width % b.columns())));
    return result;
  }

  Matrix transpose(Matrix matrix) throws NotUnderstood {
    Matrix result = zeros(matrix.columns(), matrix.rows());
    Arrays.setAll(result.cells(), i -> matrix.at(i % matrix.rows(), i / matrix.rows()));
    return result;
  }

  Matrix range(double from, double step, double to) throws NotUnderstood {
    // The margin keeps the last term of a range such as 0:0.1:0.3.
    Matrix result =
        zeros(1, step == 0 ? 0 : Math.max(0, Math.floor((to - from) / step + 1e-10) + 1));
    Arrays.setAll(result.cells(), i -> from + i * step);
    return result;
  }

  /** Joins matrices side by side. */
  Matrix beside(List<Matrix> parts) throws NotUnderstood {
    int rows = parts.isEmpty() ? 0 : parts.get(0).rows();
    Matrix result = zeros(rows, parts.stream().mapToDouble(Matrix::columns).sum());
    int left = 0;
    for (Matrix part : parts) {
      if (part.rows() != rows) {
        throw mismatch(parts.get(0).shape(), part.shape());
      }
      paste(part, result, 0, left);
      left += part.columns();
    }
    return result;
  }

  /** Stacks matrices of one width. */
  Matrix stack(List<Matrix> parts) throws NotUnderstood {
    int columns = parts.isEmpty() ? 0 : parts.get(0).columns();
    Matrix result = zeros(parts.stream().mapToDouble(Matrix::rows).sum(), columns);
    int top = 0;
    for (Matrix part : parts) {
      paste(part, result, top, 0);
      top += part.rows();
    }
    return result;
  }

  Matrix select(Matrix whole, Part part) throws NotUnderstood {
    return select(
        whole, places(part.rows(), whole.rows()), places(part.columns(), whole.columns()));
  }

  private Matrix select(Matrix whole, int[] rows, int[] columns) throws NotUnderstood {
    Matrix result = zeros(rows.length, columns.length);
    Arrays.setAll(
        result.cells(), i -> whole.at(rows[i / columns.length], columns[i % columns.length]));
    return result;
  }

  /** Returns a copy with a part replaced. It grows as far as the indices reach. */
  Matrix assign(Matrix whole, Part where, Matrix part) throws NotUnderstood {
    int[] rows = places(where.rows(), Integer.MAX_VALUE);
    int[] columns = places(where.columns(), Integer.MAX_VALUE);
    boolean vectors =
        Math.min(rows.length, columns.length) == 1 && Math.min(part.rows(), part.columns()) == 1;
    if (!part.isScalar()
        && !(part.rows() == rows.length && part.columns() == columns.length)
        && !(vectors && part.cells().length == rows.length * columns.length)) {
      throw mismatch(rows.length + "×" + columns.length, part.shape());
    }
    spend((double) rows.length * columns.length);
    Matrix result =
        zeros(
            Math.max(whole.rows(), IntStream.of(rows).max().orElse(-1) + 1),
            Math.max(whole.columns(), IntStream.of(columns).max().orElse(-1) + 1));
    paste(whole, result, 0, 0);
    int next = 0;
    for (int row : rows) {
      for (int column : columns) {
        result.cells()[row * result.columns() + column] =
            part.cells()[part.isScalar() ? 0 : next++];
      }
    }
    return result;
  }

  /** Returns a copy without some whole rows or some whole columns. */
  Matrix delete(Matrix whole, Part where) throws NotUnderstood {
    int[] rows = others(where.rows(), whole.rows());
    int[] columns = others(where.columns(), whole.columns());
    if (columns.length == 0) {
      return select(whole, rows, IntStream.range(0, whole.columns()).toArray());
    } else if (rows.length == 0) {
      return select(whole, IntStream.range(0, whole.rows()).toArray(), columns);
    }
    throw new NotUnderstood("Only whole rows or columns can be deleted.");
  }

  private int[] others(Matrix index, int size) throws NotUnderstood {
    spend(size);
    boolean[] gone = new boolean[size];
    IntStream.of(places(index, size)).forEach(place -> gone[place] = true);
    return IntStream.range(0, size).filter(place -> !gone[place]).toArray();
  }

  /** Returns indices counted from 0. */
  private int[] places(Matrix index, int size) throws NotUnderstood {
    spend(index.cells().length);
    int[] places = new int[index.cells().length];
    for (int i = 0; i < places.length; i++) {
      double value = index.cells()[i];
      if (!(value >= 1 && value <= size && value == Math.rint(value))) {
        throw new NotUnderstood("There is no row or column " + Decimals.brief(value) + ".");
      }
      places[i] = (int) value - 1;
    }
    return places;
  }

  private static void paste(Matrix part, Matrix into, int top, int left) {
    for (int row = 0; row < part.rows(); row++) {
      int to = (top + row) * into.columns() + left;
      System.arraycopy(part.cells(), row * part.columns(), into.cells(), to, part.columns());
    }
  }

  private static NotUnderstood mismatch(String one, String other) {
    return new NotUnderstood("The sizes " + one + " and " + other + " do not agree.");
  }
}
