package org.gridwright.milp.interior;

import java.util.Arrays;
import java.util.BitSet;

/** The minimum-degree order of elimination, with mass elimination of nodes that are alike. */
final class MinimumDegree {
  private static final int BLOCK = 64;
  private static final int DONE = Integer.MAX_VALUE;

  /** The nodes, in order. */
  final int[] order;

  /** By place in the order, the later nodes in its column. */
  final int[][] later;

  /** By place, the number of nodes that go in one with it, itself included; 0 but for the first. */
  final int[] width;

  private final BitSet[] neighbours;
  private final int[] degree;

  /** By block of nodes, a degree that none of them is below. */
  private final int[] lowest;

  private int count;

  /** Orders the first so many nodes, and uses their neighbours up. */
  MinimumDegree(BitSet[] neighbours, int nodes) {
    this.neighbours = neighbours;
    order = new int[nodes];
    later = new int[nodes][];
    width = new int[nodes];
    degree = new int[nodes];
    lowest = new int[(nodes + BLOCK - 1) / BLOCK];
    for (int node = 0; node < nodes; node++) {
      neighbours[node].clear(node);
      degree[node] = neighbours[node].cardinality();
    }
    while (count < nodes) {
      eliminate(next());
    }
  }

  private int next() {
    while (true) {
      int block = 0;
      for (int other = 1; other < lowest.length; other++) {
        block = lowest[other] < lowest[block] ? other : block;
      }
      int best = block * BLOCK;
      for (int node = best + 1; node < Math.min(degree.length, (block + 1) * BLOCK); node++) {
        best = degree[node] < degree[best] ? node : best;
      }
      if (degree[best] == lowest[block]) {
        return best;
      }
      lowest[block] = degree[best];
    }
  }

  private void eliminate(int best) {
    BitSet clique = neighbours[best];
    int[] all = new int[degree[best] + 1];
    all[0] = best;
    int alike = 1;
    int last = all.length;
    for (int node = clique.nextSetBit(0); node >= 0; node = clique.nextSetBit(node + 1)) {
      if (node < degree.length) {
        neighbours[node].or(clique);
        neighbours[node].clear(node);
        neighbours[node].clear(best);
        degree[node] = neighbours[node].cardinality();
      }
      all[node < degree.length && degree[node] == all.length - 2 ? alike++ : --last] = node;
    }
    for (int i = alike; i < all.length; i++) {
      int node = all[i];
      if (node < degree.length) {
        for (int j = 1; j < alike; j++) {
          neighbours[node].clear(all[j]);
        }
        degree[node] -= alike - 1;
        lowest[node / BLOCK] = Math.min(lowest[node / BLOCK], degree[node]);
      }
    }
    width[count] = alike;
    for (int i = 0; i < alike; i++) {
      degree[all[i]] = DONE;
      later[count] = Arrays.copyOfRange(all, i + 1, all.length);
      order[count++] = all[i];
    }
  }
}
