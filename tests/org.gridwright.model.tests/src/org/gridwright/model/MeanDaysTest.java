package org.gridwright.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A typical day is the mean of its dates. Days here have one step, whose value is the date. */
class MeanDaysTest {
  private static double[] year(int dates) {
    return IntStream.range(0, dates).asDoubleStream().toArray();
  }

  @Test
  void eachGroupGetsTheMeanOfItsDates() {
    int[] groups = new int[365];
    groups[1] = 1;
    groups[29] = 1;
    groups[30] = 2;
    double[][][] days = MeanDays.of(year(365), 1, groups);
    assertArrayEquals(new double[][] {{(465.0 - 60) / 28}, {15}, {30}}, days[0]);
    assertArrayEquals(new double[][] {{44.5}}, days[1]);
  }

  @Test
  void aCommonYearHasItsMeanFebruaryDayOnTheLeapDay() {
    int[] groups = new int[366];
    groups[59] = 1;
    groups[61] = 1;
    double[][][] days = MeanDays.of(year(365), 1, groups);
    assertEquals(44.5, days[1][1][0]);
    assertEquals(60, days[2][1][0]);
    assertEquals(59, MeanDays.of(year(366), 1, groups)[1][1][0]);
    assertThrows(IllegalArgumentException.class, () -> MeanDays.of(year(366), 1, new int[365]));
  }

  @Test
  void otherProfilesAreTheSameOnAllTypicalDaysOfAMonth() {
    int[] groups = new int[365];
    groups[40] = 1;
    assertArrayEquals(new double[][] {{1}, {1}}, MeanDays.of(year(12), 1, groups)[1]);
  }

  @Test
  void withNoGroupsAMonthHasItsMeanDay() {
    assertArrayEquals(new double[][] {{45}}, MeanDays.of(year(366), 1, new int[0])[1]);
  }
}
