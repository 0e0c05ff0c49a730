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
 * The shape of one part's Newton equations, or of the root's. Its nodes are its rows, its dense
 * columns, the root's columns that stand in parts' rows, and last, for a part, the root's nodes
 * that it touches. All other columns, and a slack for each inequality, are its variables and are
 * eliminated at once.
 */
final class Part {
  /** An entry of one of the root's columns, between the nodes of its row and of its column. */
  record Link(int row, int column, double value) {}

  /** The column of a slack. */
  static final int SLACK = -1;

  /** A column with so many entries is dense. */
  private static final int DENSE = 16;

  /**
   * A hard inequality gets this share of room, or one that is always tight would have no inside.
   */
  private static final double ROOM = 1e-9;

  /** By node, its row, or the number of rows plus its column. */
  final int[] keys;

  final int rows;

  /** The nodes before the boundary. */
  final int own;

  /** By row, its limit, less what the columns give at their lower bounds. */
  final double[] limits;

  final List<Link> links = new ArrayList<>();
  final List<HullTerms> hulls = new ArrayList<>();

  // By variable. The first ones are those that are nodes too, and have no entries here.
  final int[] columns;
  final double[] costs;
  final double[] ranges;
  final double[] sizes;
  final int[] start;
  final int[] entryNodes;
  final double[] entryValues;

  private final BlockAngular program;
  private final LinearModel model;
  private final Map<Integer, Integer> nodes = new HashMap<>();

  /**
   * Takes some rows and columns.
   *
   * @param shared the rows that other parts have on their boundary
   * @param alone whether the root's prices are held, so that there is no boundary; its columns must
   *     then be fixed
   */
  Part(
      BlockAngular program,
      int[] ownRows,
      int[] ownColumns,
      List<? extends Hull> ownHulls,
      BitSet shared,
      boolean alone) {
    this.program = program;
    model = program.model;
    int[] open =
        Arrays.stream(ownRows)
            .filter(row -> shared.get(row) || program.softness[row] > 0 || canMove(row))
            .toArray();
    Arrays.stream(open).forEach(this::node);
    rows = nodes.size();
    int[] free = Arrays.stream(ownColumns).filter(column -> !program.isFixed(column)).toArray();
    int[] asNodes =
        Arrays.stream(free)
            .filter(column -> program.isLinking(column) || isDense(column))
            .toArray();
    Arrays.stream(asNodes).forEach(column -> node(model.rows() + column));
    own = nodes.size();
    int[] slacks =
        IntStream.range(0, rows)
            .filter(node -> model.rowLower(open[node]) < model.rowUpper(open[node]))
            .toArray();
    int[] plain = Arrays.stream(free).filter(column -> !isNode(column)).toArray();
    columns = new int[free.length + slacks.length];
    Arrays.fill(columns, SLACK);
    System.arraycopy(asNodes, 0, columns, 0, asNodes.length);
    System.arraycopy(plain, 0, columns, asNodes.length, plain.length);
    costs = new double[columns.length];
    ranges = new double[columns.length];
    sizes = new double[columns.length];
    start = new int[columns.length + 1];
    int entries = slacks.length;
    for (int column : plain) {
      entries += program.columnStart[column + 1] - program.columnStart[column];
    }
    entryNodes = new int[entries];
    entryValues = new double[entries];
    for (int variable = 0; variable < free.length; variable++) {
      addColumn(variable, variable >= asNodes.length, alone);
    }
    limits = new double[rows];
    for (int i = 0; i < slacks.length; i++) {
      addSlack(free.length + i, slacks[i], open[slacks[i]]);
    }

    for (int node = 0; node < rows; node++) {
      addRow(node, open[node], !alone);
    }
    for (Hull hull : ownHulls) {
      hulls.add(
          new HullTerms(
              hull, row -> alone ? nodes.getOrDefault(row, -1) : node(row), program.prices));
    }
    keys = new int[nodes.size()];
    nodes.forEach((key, node) -> keys[node] = key);
  }

  /** Returns a key's node, which is added if it is new. */
  int node(int key) {
    return nodes.computeIfAbsent(key, unused -> nodes.size());
  }

  private boolean isNode(int column) {
    return nodes.containsKey(model.rows() + column);
  }

  /**
   * Tells whether eliminating a column at once would tie many rows together, as a month's peak
   * would. Only rows with a slack are sure to have a pivot without it.
   */
  private boolean isDense(int column) {
    int first = program.columnStart[column];
    int end = program.columnStart[column + 1];
    return end - first >= DENSE
        && Arrays.stream(program.columnRow, first, end)
            .allMatch(row -> nodes.containsKey(row) && model.rowLower(row) < model.rowUpper(row));
  }

  private boolean canMove(int row) {
    for (int entry = model.rowStart(row); entry < model.rowStart(row + 1); entry++) {
      if (!program.isFixed(model.entryColumn(entry))) {
        return true;
      }
    }
    return false;
  }

  private void addColumn(int variable, boolean withEntries, boolean alone) {
    int column = columns[variable];
    costs[variable] = model.cost(column);
    ranges[variable] = model.upper(column) - model.lower(column);
    sizes[variable] = ranges[variable];
    int at = start[variable];
    for (int entry = program.columnStart[column];
        withEntries && entry < program.columnStart[column + 1];
        entry++) {
      int row = program.columnRow[entry];
      if (alone && !nodes.containsKey(row)) {
        costs[variable] -= program.price(row) * program.columnValue[entry];
      } else {
        entryNodes[at] = node(row);
        entryValues[at++] = program.columnValue[entry];
      }
    }
    start[variable + 1] = at;
  }

  private void addSlack(int variable, int node, int row) {
    ranges[variable] = model.rowUpper(row) - model.rowLower(row);
    double size = program.sizes[row];
    for (int entry = model.rowStart(row); entry < model.rowStart(row + 1); entry++) {
      int column = model.entryColumn(entry);
      size += Math.abs(model.entryValue(entry)) * (model.upper(column) - model.lower(column));
    }
    sizes[variable] = Math.min(ranges[variable], Math.max(size, 1e-6));
    entryNodes[start[variable]] = node;
    entryValues[start[variable]] = Double.isFinite(model.rowLower(row)) ? -1 : 1;
    start[variable + 1] = start[variable] + 1;
    limits[node] =
        program.softness[row] > 0 ? 0 : entryValues[start[variable]] * ROOM * sizes[variable];
  }

  private void addRow(int node, int row, boolean linked) {
    limits[node] +=
        Double.isFinite(model.rowLower(row)) ? model.rowLower(row) : model.rowUpper(row);
    for (int entry = model.rowStart(row); entry < model.rowStart(row + 1); entry++) {
      int column = model.entryColumn(entry);
      limits[node] -= model.entryValue(entry) * model.lower(column);
      if (linked && program.isLinking(column) || isNode(column)) {
        links.add(new Link(node, node(model.rows() + column), model.entryValue(entry)));
      }
    }
  }

  /** Returns the matrix, given the nodes that the boundary of each other part ties together. */
  SparseLdl matrix(List<int[]> boundaries) {
    BitSet[] neighbours = new BitSet[keys.length];
    Arrays.setAll(neighbours, node -> new BitSet(keys.length));
    for (int variable = 0; variable < columns.length; variable++) {
      for (int one = start[variable]; one < start[variable + 1]; one++) {
        for (int other = start[variable]; other < start[variable + 1]; other++) {
          neighbours[entryNodes[one]].set(entryNodes[other]);
        }
      }
    }
    for (Link link : links) {
      neighbours[link.row].set(link.column);
      neighbours[link.column].set(link.row);
    }
    List<int[]> cliques = new ArrayList<>(boundaries);
    hulls.forEach(hull -> cliques.add(hull.nodes));
    for (int[] clique : cliques) {
      BitSet all = new BitSet();
      Arrays.stream(clique).forEach(all::set);
      Arrays.stream(clique).forEach(node -> neighbours[node].or(all));
    }
    BitSet negative = new BitSet();
    negative.set(rows, own);
    return new SparseLdl(neighbours, keys.length - own, negative);
  }
}
