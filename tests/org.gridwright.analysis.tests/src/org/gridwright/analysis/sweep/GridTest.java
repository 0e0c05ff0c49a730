package org.gridwright.analysis.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GridTest {
  private static final List<Grid> GRIDS =
      List.of(
          new Grid(1),
          new Grid(2),
          new Grid(13),
          new Grid(7, 4),
          new Grid(3, 1, 5),
          new Grid(100, 100));

  @Test
  void shardsCoverEveryPointOnce() {
    for (Grid grid : GRIDS) {
      for (int count : new int[] {1, 2, 5, 13, 40}) {
        List<Integer> all =
            IntStream.rangeClosed(1, count)
                .boxed()
                .flatMap(index -> grid.shard(index, count).stream())
                .sorted()
                .toList();
        assertEquals(IntStream.range(0, grid.size()).boxed().toList(), all);
      }
    }
  }

  @Test
  void aPointNeedsTwoOtherSolvesAtMostAndOnlyOneIsCold() {
    for (Grid grid : GRIDS) {
      assertEquals(
          1,
          IntStream.range(0, grid.size())
              .filter(point -> grid.teacherOf(point) == Grid.NOBODY)
              .count());
      for (int point = 0; point < grid.size(); point++) {
        assertTrue(
            IntStream.iterate(point, at -> at != Grid.NOBODY, grid::teacherOf).limit(9).count()
                <= 3);
      }
    }
  }

  @Test
  void theMiddleOfATileIsANeighbour() {
    Grid grid = new Grid(13, 8);
    for (int point = 0; point < grid.size(); point++) {
      for (int axis = 0; axis < 2; axis++) {
        assertTrue(Math.abs(grid.place(point, axis) - grid.place(grid.anchorOf(point), axis)) <= 1);
      }
    }
  }
}
