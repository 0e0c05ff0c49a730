package org.gridwright.milp.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits an order of elimination into a sparse head and a tree of dense fronts. A front starts at a
 * long column or at several that are alike, and joins its parent where the zeros cost less than
 * handing over its update.
 */
final class Supernodes {
  /** So many like columns are worth a front. */
  private static final int LEAST_WIDTH = 6;

  /** So is a column with so many entries. */
  private static final int LEAST_HEIGHT = 24;

  /** Adding an entry to another front costs as much as this many multiplications within one. */
  private static final double HANDING_OVER = 6;

  /** Columns by their places in the order, and the number of rows below them. */
  private static final class Group {
    final List<Integer> own = new ArrayList<>();
    int last;
    int below;
  }

  /**
   * By node, its place: the head comes first, then each front's own nodes, and the boundary last.
   */
  final int[] place;

  /** By place in the head, the later places in its column, in order. */
  final int[][] head;

  /** Each comes before its parent. The last one ends with the whole boundary. */
  final List<Front> fronts = new ArrayList<>();

  Supernodes(MinimumDegree elimination, int size) {
    int eliminated = elimination.order.length;
    int[] rank = IntStream.range(0, size).toArray();
    IntStream.range(0, eliminated).forEach(i -> rank[elimination.order[i]] = i);
    Group root = new Group();
    root.last = eliminated;
    root.below = size - eliminated;
    List<Group> groups = group(elimination, rank, root);
    place = IntStream.range(0, size).toArray();
    boolean[] dense = new boolean[eliminated];
    groups.forEach(group -> group.own.forEach(i -> dense[i] = true));
    int[] sparse = IntStream.range(0, eliminated).filter(i -> !dense[i]).toArray();
    int next = 0;
    for (int i : sparse) {
      place[elimination.order[i]] = next++;
    }
    for (Group group : groups) {
      group.own.sort(Comparator.naturalOrder());
      for (int i : group.own) {
        place[elimination.order[i]] = next++;
      }
    }
    head = Arrays.stream(sparse).mapToObj(i -> places(elimination.later[i])).toArray(int[][]::new);
    int first = sparse.length;
    for (Group group : groups) {
      int[] below =
          group == root
              ? IntStream.range(eliminated, size).toArray()
              : places(elimination.later[group.last]);
      fronts.add(
          new Front(
              IntStream.concat(
                      IntStream.range(first, first + group.own.size()), Arrays.stream(below))
                  .toArray(),
              group.own.size()));
      first += group.own.size();
    }
  }

  private int[] places(int[] nodes) {
    int[] places = new int[nodes.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = place[nodes[i]];
    }
    Arrays.sort(places);
    return places;
  }

  private static List<Group> group(MinimumDegree elimination, int[] rank, Group root) {
    int eliminated = elimination.order.length;
    // By place of its first column. Like columns stay together, so a parent is found through that.
    int[] firstOf = new int[eliminated + 1];
    Group[] at = new Group[eliminated + 1];
    for (int i = 0; i < eliminated; i++) {
      firstOf[i] = elimination.width[i] > 0 ? i : firstOf[i - 1];
    }
    firstOf[eliminated] = eliminated;
    at[eliminated] = root;
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i < eliminated; i += elimination.width[i]) {
      Group group =
          at[i] != null
                  || elimination.width[i] >= LEAST_WIDTH
                  || elimination.later[i].length >= LEAST_HEIGHT
              ? open(elimination, at, i)
              : null;
      if (group != null) {
        int parent = eliminated;
        for (int node : elimination.later[group.last]) {
          parent = Math.min(parent, rank[node]);
        }
        Group above = open(elimination, at, firstOf[parent]);
        if (isWorthJoining(group, above)) {
          above.own.addAll(group.own);
        } else {
          groups.add(group);
        }
      }
    }
    groups.add(root);
    return groups;
  }

  private static Group open(MinimumDegree elimination, Group[] at, int first) {
    if (at[first] == null) {
      Group group = new Group();
      group.last = first + elimination.width[first] - 1;
      group.below = elimination.later[group.last].length;
      IntStream.rangeClosed(first, group.last).forEach(group.own::add);
      at[first] = group;
    }
    return at[first];
  }

  private static boolean isWorthJoining(Group child, Group parent) {
    double apart =
        work(child.own.size(), child.below) + HANDING_OVER * child.below * child.below / 2;
    return work(child.own.size(), parent.own.size() + parent.below) <= apart;
  }

  /** Returns the multiplications that eliminate some columns with some rows below them. */
  private static double work(double columns, double below) {
    return (Math.pow(columns + below, 3) - Math.pow(below, 3)) / 6;
  }
}
