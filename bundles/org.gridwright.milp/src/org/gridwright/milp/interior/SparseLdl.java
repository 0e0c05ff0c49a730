package org.gridwright.milp.interior;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The factors L·D·Lᵀ of a symmetric quasi-definite matrix, in minimum-degree order. The last nodes,
 * the boundary, are not eliminated: what is left of them is the Schur complement. The head of the
 * order is stored sparsely, and the rest, where little is zero, in dense fronts.
 */
final class SparseLdl {
  /** A pivot that cancels to this share of its entry belongs to a row that depends on others. */
  private static final double CANCELLED = 1e-15;

  private static final double IGNORED = 1e100;

  /** Where some nodes that all touch each other lie: by node, its row in a front, or -1. */
  record Clique(int[] nodes, Front front, int[] rows) {}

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
  private final List<Front> fronts;

  /** By front but for the last, where its update goes. */
  private final List<Clique> updates;

  /** By place from the head on, the front that eliminates it. */
  private final Front[] frontOf;

  /** By entry that lies below the head, its row in the front of its column's first such entry. */
  private final int[] frontRow;

  // For each place in the head, the earlier columns that have an entry there, and those entries.
  private final int[] rowStart;
  private final int[] rowColumn;
  private final int[] rowEntry;
  private final double[] work;

  /** The diagonal before any elimination. */
  private final double[] entered;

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
    Supernodes shape = new Supernodes(new MinimumDegree(neighbours, eliminated), size);
    place = shape.place;
    head = shape.head.length;
    fronts = shape.fronts;
    sign = new double[size];
    for (int node = 0; node < size; node++) {
      sign[place[node]] = negative.get(node) ? -1 : 1;
    }
    frontOf = new Front[size - head];
    for (Front front : fronts) {
      // The boundary lies in many fronts, and belongs to the last.
      Arrays.stream(front.places).forEach(at -> frontOf[at - head] = front);
    }
    updates =
        fronts.subList(0, fronts.size() - 1).stream()
            .map(
                front ->
                    clique(null, Arrays.copyOfRange(front.places, front.own, front.places.length)))
            .toList();
    start = new int[head + 1];
    Arrays.setAll(start, i -> i == 0 ? 0 : start[i - 1] + shape.head[i - 1].length);
    index = new int[start[head]];
    frontRow = new int[index.length];
    rowStart = new int[size + 1];
    for (int column = 0; column < head; column++) {
      addColumn(column, shape.head[column]);
    }
    for (int row = 1; row < rowStart.length; row++) {
      rowStart[row] += rowStart[row - 1];
    }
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
    entered = new double[size];
    work = new double[size];
    panel = Front.panel(fronts.stream().mapToInt(front -> front.places.length).max().orElse(0));
  }

  private void addColumn(int column, int[] places) {
    Front front = null;
    for (int i = 0; i < places.length; i++) {
      index[start[column] + i] = places[i];
      rowStart[places[i] + 1]++;
      if (places[i] >= head) {
        front = front == null ? frontOf[places[i] - head] : front;
        frontRow[start[column] + i] = front.row(places[i]);
      }
    }
  }

  /** Sets every entry to 0. */
  void clear() {
    Arrays.fill(value, 0);
    Arrays.fill(diagonal, 0);
    fronts.forEach(Front::clear);
  }

  /** Adds to the entry of two nodes, and so to its mirror image. */
  void add(int one, int other, double more) {
    int column = Math.min(place[one], place[other]);
    int row = Math.max(place[one], place[other]);
    if (column >= head) {
      Front front = frontOf[column - head];
      int at = column - front.places[0];
      front.rows[row == column ? at : front.row(row)][at] += more;
    } else if (column == row) {
      diagonal[column] += more;
    } else {
      value[Arrays.binarySearch(index, start[column], start[column + 1], row)] += more;
    }
  }

  /** Returns a node's place in the order. */
  int place(int node) {
    return place[node];
  }

  /** Looks some nodes up. Adding to them is fastest if they are in the order of their places. */
  Clique clique(int[] nodes) {
    return clique(nodes, Arrays.stream(nodes).map(this::place).toArray());
  }

  private Clique clique(int[] nodes, int[] places) {
    int first = Arrays.stream(places).filter(at -> at >= head).min().orElse(size);
    Front front = first < size ? frontOf[first - head] : null;
    return new Clique(
        nodes, front, Arrays.stream(places).map(at -> at < head ? -1 : front.row(at)).toArray());
  }

  /** Adds the lower triangle of a matrix over a clique, which starts at an offset. */
  void add(Clique to, double[][] triangle, int offset) {
    for (int i = 0; i < to.rows.length; i++) {
      for (int j = 0; to.rows[i] < 0 && j < to.rows.length; j++) {
        if (j >= i || to.rows[j] >= 0) {
          add(to.nodes[i], to.nodes[j], triangle[offset + Math.max(i, j)][offset + Math.min(i, j)]);
        }
      }
    }
    if (to.front != null) {
      to.front.add(to.rows, triangle, offset);
    }
  }

  /** Adds the Schur complement to another matrix, where the boundary is a clique. */
  void addSchurComplementTo(SparseLdl other, Clique boundary) {
    Front last = fronts.get(fronts.size() - 1);
    other.add(boundary, last.rows, last.own);
  }

  /** Replaces the entries by the factors. */
  void factor() {
    System.arraycopy(diagonal, 0, entered, 0, size);
    for (Front front : fronts) {
      for (int i = 0; i < front.rows.length; i++) {
        entered[front.places[i]] += front.rows[i][i];
      }
    }
    Arrays.fill(work, 0);
    for (int column = 0; column < head; column++) {
      factorSparse(column);
    }
    for (int i = 0; i < updates.size(); i++) {
      fronts.get(i).factor(this::pivot, panel);
      add(updates.get(i), fronts.get(i).rows, fronts.get(i).own);
    }
    fronts.get(updates.size()).factor(this::pivot, panel);
  }

  private double pivot(int at, double entry) {
    diagonal[at] =
        sign[at] * entry > CANCELLED * Math.abs(entered[at]) ? entry : sign[at] * IGNORED;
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
    int inFront = start[column];
    for (int at = start[column]; at < start[column + 1]; at++) {
      double whole = value[at] + work[index[at]];
      value[at] = whole / pivot;
      work[index[at]] = 0;
      if (index[at] < head) {
        inFront = at + 1;
      } else {
        double[] row = frontOf[index[inFront] - head].rows[frontRow[at]];
        for (int other = inFront; other <= at; other++) {
          row[frontRow[other]] -= whole * value[other];
        }
      }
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
    fronts.forEach(front -> front.forward(work));
    System.arraycopy(work, eliminated, byNode, eliminated, size - eliminated);
  }

  /** Ends that solve, given the solution on the boundary, and writes the rest of it. */
  void backward(double[] byNode) {
    System.arraycopy(byNode, eliminated, work, eliminated, size - eliminated);
    for (int i = 0; i < eliminated; i++) {
      work[i] /= diagonal[i];
    }
    for (int i = fronts.size() - 1; i >= 0; i--) {
      fronts.get(i).backward(work);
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
