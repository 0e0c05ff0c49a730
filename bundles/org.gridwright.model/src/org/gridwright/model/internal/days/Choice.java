package org.gridwright.model.internal.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwright.model.study.Study;

/** Chooses a study's groups, and remembers the last few, as each edit validates the study anew. */
public final class Choice {
  private static final int PASSES = 2;
  private static final int REMEMBERED = 4;
  private static final Map<District, int[]> KNOWN = new LinkedHashMap<>();

  private Choice() {}

  /** Returns a number for each date of the year, the same for those of one group in a month. */
  public static int[] of(Study study) {
    District district = DistrictReader.read(study);
    // Solves of several policies start at once, and would all do the same work.
    synchronized (KNOWN) {
      int[] groups = KNOWN.remove(district);
      groups = groups == null ? choose(district) : groups;
      KNOWN.put(district, groups);
      if (KNOWN.size() > REMEMBERED) {
        KNOWN.remove(KNOWN.keySet().iterator().next());
      }
      return groups.clone();
    }
  }

  private static int[] choose(District district) {
    Dates dates = district.dates();
    List<double[]> years = district.fullYears().stream().map(Curve::values).toList();
    int[][] equal = new int[12][];
    Arrays.setAll(equal, month -> EqualDates.in(years, dates, month));
    int[] crowded =
        IntStream.range(0, 12)
            .filter(month -> Arrays.stream(equal[month]).distinct().count() > district.mostGroups())
            .toArray();
    List<Grouping> groupings = crowded.length == 0 ? List.of() : group(district, crowded, equal);
    for (int i = 0; i < crowded.length; i++) {
      equal[crowded[i]] = groupings.get(i).numbers();
    }
    return Arrays.stream(equal).flatMapToInt(Arrays::stream).toArray();
  }

  /** Groups each month alone, and then again with the others' errors in view. */
  private static List<Grouping> group(District district, int[] crowded, int[][] equal) {
    List<MonthCurves> months =
        IntStream.range(0, 12).mapToObj(month -> new MonthCurves(district, month)).toList();
    List<Guess> guesses = new Screening(district, months).guesses();
    List<Grouping> groupings = new ArrayList<>();
    for (int month : crowded) {
      MonthCurves curves = months.get(month);
      Criteria criteria = new Criteria(curves, guesses, Strains.in(curves, guesses));
      Grouping grouping = new Grouping(criteria, new Likeness(curves), equal[month]);
      grouping.start(district.mostGroups());
      groupings.add(grouping);
    }
    for (int pass = 0; pass < PASSES && district.wholeYear(); pass++) {
      for (Grouping grouping : groupings) {
        double[] others = new double[grouping.moneyErrors().length];
        for (Grouping other : groupings) {
          MonthCurves.add(others, other.moneyErrors(), other == grouping ? 0 : 1);
        }
        grouping.improve(others);
      }
    }
    return groupings;
  }
}
