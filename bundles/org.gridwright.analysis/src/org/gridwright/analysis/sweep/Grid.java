package org.gridwright.analysis.sweep;

import java.util.List;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.planning.PlanningException;

/**
 * The points of a sweep, numbered with the last parameter changing fastest.
 *
 * <p>The grid is cut into tiles. A point learns from the middle of its tile, and that from the
 * middle of the grid. So its plan depends on two fixed points at most, and never on what else the
 * same process happened to solve: shards, resumed runs and one long run give the same table.
 */
final class Grid {
  static final int MOST_POINTS = 10_000;

  /** The teacher of the point that is solved with no experience. */
  static final int NOBODY = -1;

  private static final int TILE_SIDE = 3;

  private final int[] sides;
  private final int size;
  private final int middle;

  Grid(int... sides) {
    this.sides = sides.clone();
    if (IntStream.of(sides).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_POINTS) {
      throw tooLarge();
    }
    size = IntStream.of(sides).reduce(1, (a, b) -> a * b);
    middle = anchorOf(point(axis -> sides[axis] / 2));
  }

  static PlanningException tooLarge() {
    return PlanningException.refusal(
        "A sweep has at most " + MOST_POINTS + " points. Take a larger step, or fewer parameters.");
  }

  int size() {
    return size;
  }

  /** Returns which of a parameter's values a point has. */
  int place(int point, int axis) {
    int rest = point;
    for (int later = sides.length - 1; later > axis; later--) {
      rest /= sides[later];
    }
    return rest % sides[axis];
  }

  /** Returns the point that has a given place on each axis. */
  int point(IntUnaryOperator place) {
    int point = 0;
    for (int axis = 0; axis < sides.length; axis++) {
      point = point * sides[axis] + place.applyAsInt(axis);
    }
    return point;
  }

  int teacherOf(int point) {
    int anchor = anchorOf(point);
    return point == middle ? NOBODY : point == anchor ? middle : anchor;
  }

  /** Returns the middle of a point's tile. */
  int anchorOf(int point) {
    return point(
        axis -> {
          int side = sides[axis];
          int tiles = (side + TILE_SIDE - 1) / TILE_SIDE;
          int tile = place(point, axis) * tiles / side;
          int first = (tile * side + tiles - 1) / tiles;
          int end = ((tile + 1) * side + tiles - 1) / tiles;
          return (first + end) / 2;
        });
  }

  /** Returns the points of each tile. */
  List<List<Integer>> tiles() {
    return List.copyOf(
        IntStream.range(0, size)
            .boxed()
            .collect(Collectors.groupingBy(this::anchorOf, TreeMap::new, Collectors.toList()))
            .values());
  }

  /** Returns share {@code index} of {@code count}, from 1. Tiles stay whole if there are enough. */
  List<Integer> shard(int index, int count) {
    List<List<Integer>> parts = tiles();
    if (count > parts.size()) {
      parts = parts.stream().flatMap(List::stream).map(List::of).toList();
    }
    long all = parts.size();
    return parts.subList((int) (all * (index - 1) / count), (int) (all * index / count)).stream()
        .flatMap(List::stream)
        .toList();
  }
}
