package org.gridwright.milp.interior;

import java.util.Arrays;

/**
 * A dense lower triangle of the multifrontal method: its own columns, and their update on later
 * ones.
 */
final class Front {
  private static final int WIDTH = 4;

  /** Turns an entry on the diagonal into the pivot of a place. */
  interface Pivots {
    double of(int place, double entry);
  }

  /** By row, its place in the whole matrix, in order. */
  final int[] places;

  /** The rows that it eliminates, which come first. */
  final int own;

  final double[][] rows;
  private final double[] work;

  Front(int[] places, int own) {
    this.places = places;
    this.own = own;
    rows = new double[places.length][];
    Arrays.setAll(rows, row -> new double[row + 1]);
    work = new double[places.length];
  }

  int row(int place) {
    return Arrays.binarySearch(places, place);
  }

  void clear() {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }

  /**
   * Adds a lower triangle from an offset on. Each of its rows goes to one here, or nowhere if to
   * -1.
   */
  void add(int[] to, double[][] triangle, int offset) {
    int ordered = 0;
    for (; ordered < to.length && to[ordered] > (ordered == 0 ? -1 : to[ordered - 1]); ordered++) {
      addRow(rows[to[ordered]], to, ordered, triangle[offset + ordered], offset);
    }
    for (int i = ordered; i < to.length; i++) {
      double[] entries = triangle[offset + i];
      for (int j = 0; j <= i && to[i] >= 0; j++) {
        if (to[j] > to[i]) {
          rows[to[j]][to[i]] += entries[offset + j];
        } else if (to[j] >= 0) {
          rows[to[i]][to[j]] += entries[offset + j];
        }
      }
    }
  }

  private static void addRow(double[] row, int[] to, int last, double[] entries, int offset) {
    for (int j = 0; j <= last; j++) {
      row[to[j]] += entries[offset + j];
    }
  }

  /**
   * Takes a few columns at a time, since loading and storing the rest takes longer than the sums.
   */
  void factor(Pivots pivots, double[][] panel) {
    double[] diagonal = new double[WIDTH];
    for (int first = 0; first < own; first += WIDTH) {
      int end = Math.min(first + WIDTH, own);
      double[] times = new double[WIDTH];
      for (int i = first; i < rows.length; i++) {
        double[] row = rows[i];
        for (int column = first; column < Math.min(end, i + 1); column++) {
          double entry = row[column];
          for (int before = first; before < column; before++) {
            entry -= row[before] * panel[before - first][column];
          }
          panel[column - first][i] = entry;
          if (column == i) {
            diagonal[column - first] = pivots.of(places[i], entry);
          }
          row[column] = entry / diagonal[column - first];
          times[column - first] = row[column];
        }
        subtract(row, end, times, panel);
      }
    }
  }

  /** Returns scratch memory with which fronts of up to some size can be factored. */
  static double[][] panel(int size) {
    return new double[WIDTH][size];
  }

  private static void subtract(double[] row, int from, double[] times, double[][] panel) {
    double[] a = panel[0];
    double[] b = panel[1];
    double[] c = panel[2];
    double[] d = panel[3];
    double ofA = times[0];
    double ofB = times[1];
    double ofC = times[2];
    double ofD = times[3];
    for (int j = from; j < row.length; j++) {
      row[j] -= ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
    }
  }

  /** Solves with its columns of L, in a vector by place. */
  void forward(double[] byPlace) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      double sum = 0;
      for (int j = 0, end = Math.min(i, own); j < end; j++) {
        sum += row[j] * work[j];
      }
      work[i] = byPlace[places[i]] - sum;
      byPlace[places[i]] = work[i];
    }
  }

  /** Does the same with their transpose. */
  void backward(double[] byPlace) {
    for (int i = 0; i < rows.length; i++) {
      work[i] = byPlace[places[i]];
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      double[] row = rows[i];
      double times = work[i];
      for (int j = 0, end = Math.min(i, own); j < end; j++) {
        work[j] -= times * row[j];
      }
      byPlace[places[i]] = times;
    }
  }
}
