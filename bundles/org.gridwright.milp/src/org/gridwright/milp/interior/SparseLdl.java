package org.gridwright.milp.interior;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The factors L·D·Lᵀ of a symmetric quasi-definite matrix, in minimum-degree order. The last nodes,
 * the boundary, are not eliminated: what is left of them is the Schur complement. The head of the
 * order is stored sparsely, and the tail, where little is zero, densely.
 */
final class SparseLdl {
  /** A pivot that cancels to this share of its entry belongs to a row that depends on others. */
  private static final double CANCELLED = 1e-15;

  private static final double IGNORED = 1e100;

  private static final int WIDTH = 4;

  private final int size;
  private final int eliminated;
  private final int head;

  /** By node, its place in the order. All else is by place. */
  private final int[] place;

  private final double[] sign;
  private final double[] diagonal;
  private final int[] start;
  private final int[] index;
  private final double[] value;
  private final double[][] tail;

  // For each place in the head, the earlier columns that have an entry there, and those entries.
  private final int[] rowStart;
  private final int[] rowColumn;
  private final int[] rowEntry;

  private final double[] work;
  private final double[] least;
  private final double[][] panel;

  /**
   * Finds the order and the fill.
   *
   * @param neighbours by node, the others with which it shares an entry; they are used up
   * @param negative the nodes whose pivots are negative
   */
  SparseLdl(BitSet[] neighbours, int boundary, BitSet negative) {
    size = neighbours.length;
    eliminated = size - boundary;
    int[] order = new int[size];
    head = order(neighbours, order);
    place = new int[size];
    sign = new double[size];
    for (int i = 0; i < size; i++) {
      place[order[i]] = i;
      sign[i] = negative.get(order[i]) ? -1 : 1;
    }
    start = new int[head + 1];
    for (int i = 0; i < head; i++) {
      start[i + 1] = start[i] + neighbours[order[i]].cardinality();
    }
    index = new int[start[head]];
    rowStart = new int[size + 1];
    for (int i = 0; i < head; i++) {
      BitSet later = neighbours[order[i]];
      for (int node = later.nextSetBit(0), at = start[i]; node >= 0; ) {
        index[at++] = place[node];
        rowStart[place[node] + 1]++;
        node = later.nextSetBit(node + 1);
      }
      Arrays.sort(index, start[i], start[i + 1]);
    }
    Arrays.parallelPrefix(rowStart, Integer::sum);
    rowColumn = new int[rowStart[head]];
    rowEntry = new int[rowStart[head]];
    int[] next = rowStart.clone();
    for (int column = 0; column < head; column++) {
      for (int entry = start[column]; entry < start[column + 1] && index[entry] < head; entry++) {
        rowColumn[next[index[entry]]] = column;
        rowEntry[next[index[entry]]++] = entry;
      }
    }
    value = new double[index.length];
    diagonal = new double[size];
    least = new double[size];
    work = new double[size];
    panel = new double[WIDTH][size - head];
    tail = new double[size - head][];
    Arrays.setAll(tail, row -> new double[row + 1]);
  }

  /** Eliminates the node with the fewest neighbours while that is sparse; returns their number. */
  private int order(BitSet[] neighbours, int[] order) {
    int[] degree = new int[size];
    for (int node = 0; node < size; node++) {
      neighbours[node].clear(node);
      degree[node] = neighbours[node].cardinality();
    }
    int count = 0;
    while (count < eliminated) {
      int best = 0;
      for (int node = 1; node < eliminated; node++) {
        best = degree[node] < degree[best] ? node : best;
      }
      if (3 * degree[best] >= size - count) {
        break;
      }
      BitSet clique = neighbours[best];
      for (int node = clique.nextSetBit(0); node >= 0; node = clique.nextSetBit(node + 1)) {
        if (node < eliminated) {
          neighbours[node].or(clique);
          neighbours[node].clear(node);
          neighbours[node].clear(best);
          degree[node] = neighbours[node].cardinality();
        }
      }
      degree[best] = Integer.MAX_VALUE;
      order[count++] = best;
    }
    for (int node = 0, at = count; node < size; node++) {
      if (degree[node] != Integer.MAX_VALUE) {
        order[at++] = node;
      }
    }
    return count;
  }

  /** Sets every entry to 0. */
  void clear() {
    Arrays.fill(value, 0);
    Arrays.fill(diagonal, 0);
    for (double[] row : tail) {
      Arrays.fill(row, 0);
    }
  }

  /** Adds to the entry of two nodes, and so to its mirror image. */
  void add(int one, int other, double more) {
    int column = Math.min(place[one], place[other]);
    int row = Math.max(place[one], place[other]);
    if (column >= head) {
      tail[row - head][column - head] += more;
    } else if (column == row) {
      diagonal[column] += more;
    } else {
      value[Arrays.binarySearch(index, start[column], start[column + 1], row)] += more;
    }
  }

  /** Adds the lower triangle of a matrix over some nodes, which starts at an offset. */
  void add(int[] nodes, double[][] triangle, int offset) {
    int[] places = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      double[] entries = triangle[offset + i];
      places[i] = place[nodes[i]] - head;
      double[] row = places[i] < 0 ? null : tail[places[i]];
      for (int j = 0; j <= i; j++) {
        if (row != null && places[j] >= 0 && places[j] < row.length) {
          row[places[j]] += entries[offset + j];
        } else {
          add(nodes[i], nodes[j], entries[offset + j]);
        }
      }
    }
  }

  /** Adds the Schur complement to another matrix, where the boundary is some nodes. */
  void addSchurComplementTo(SparseLdl other, int[] nodes) {
    other.add(nodes, tail, eliminated - head);
  }

  /** Replaces the entries by the factors. */
  void factor() {
    for (int i = 0; i < eliminated; i++) {
      least[i] = CANCELLED * Math.abs(i < head ? diagonal[i] : tail[i - head][i - head]);
    }
    Arrays.fill(work, 0);
    for (int column = 0; column < head; column++) {
      factorSparse(column);
    }
    for (int column = 0; column < eliminated - head; column += WIDTH) {
      factorDense(column, Math.min(column + WIDTH, eliminated - head));
    }
  }

  private double pivot(int at, double entry) {
    diagonal[at] = sign[at] * entry > least[at] ? entry : sign[at] * IGNORED;
    return diagonal[at];
  }

  private void factorSparse(int column) {
    double entry = diagonal[column];
    for (int i = rowStart[column]; i < rowStart[column + 1]; i++) {
      int at = rowEntry[i];
      double times = value[at] * diagonal[rowColumn[i]];
      entry -= times * value[at];
      for (int end = start[rowColumn[i] + 1], below = at + 1; below < end; below++) {
        work[index[below]] -= times * value[below];
      }
    }
    double pivot = pivot(column, entry);
    int inTail = start[column];
    for (int at = start[column]; at < start[column + 1]; at++) {
      double whole = value[at] + work[index[at]];
      value[at] = whole / pivot;
      work[index[at]] = 0;
      if (index[at] < head) {
        inTail = at + 1;
      } else {
        double[] row = tail[index[at] - head];
        for (int other = inTail; other <= at; other++) {
          row[index[other] - head] -= whole * value[other];
        }
      }
    }
  }

  /**
   * Takes a few columns at a time, since loading and storing the rest takes longer than the sums.
   */
  private void factorDense(int first, int end) {
    double[] times = new double[WIDTH];
    for (int i = first; i < tail.length; i++) {
      double[] row = tail[i];
      for (int column = first; column < Math.min(end, i + 1); column++) {
        double entry = row[column];
        for (int before = first; before < column; before++) {
          entry -= row[before] * panel[before - first][column];
        }
        panel[column - first][i] = entry;
        row[column] = column == i ? pivot(head + i, entry) : entry / diagonal[head + column];
        times[column - first] = row[column];
      }
      subtract(row, end, times, panel);
    }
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

  /** Starts a solve. The boundary of the vector becomes the Schur complement's right side. */
  void forward(double[] byNode) {
    for (int node = 0; node < size; node++) {
      work[place[node]] = byNode[node];
    }
    for (int column = 0; column < head; column++) {
      double times = work[column];
      for (int at = start[column]; at < start[column + 1]; at++) {
        work[index[at]] -= times * value[at];
      }
    }
    for (int i = 0; i < tail.length; i++) {
      double[] row = tail[i];
      double sum = 0;
      for (int j = 0, end = Math.min(i, eliminated - head); j < end; j++) {
        sum += row[j] * work[head + j];
      }
      work[head + i] -= sum;
    }
    System.arraycopy(work, eliminated, byNode, eliminated, size - eliminated);
  }

  /** Ends that solve, given the solution on the boundary, and writes the rest of it. */
  void backward(double[] byNode) {
    System.arraycopy(byNode, eliminated, work, eliminated, size - eliminated);
    for (int i = 0; i < eliminated; i++) {
      work[i] /= diagonal[i];
    }
    for (int i = tail.length - 1; i > 0; i--) {
      double[] row = tail[i];
      double times = work[head + i];
      for (int j = 0, end = Math.min(i, eliminated - head); j < end; j++) {
        work[head + j] -= times * row[j];
      }
    }
    for (int column = head - 1; column >= 0; column--) {
      double sum = 0;
      for (int at = start[column]; at < start[column + 1]; at++) {
        sum += work[index[at]] * value[at];
      }
      work[column] -= sum;
    }
    for (int node = 0; node < eliminated; node++) {
      byNode[node] = work[place[node]];
    }
  }
}
