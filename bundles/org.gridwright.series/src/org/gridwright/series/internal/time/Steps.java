package org.gridwright.series.internal.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Side;

/** The length of each reading's interval. A file may change it, from hours to quarters say. */
final class Steps {
  /** Fewer equal distances in a row are holes or odd rows, not a step. */
  private static final int LONG_RUN = 20;

  private final Readings readings;
  private final long[] times;

  /** For each distance between two times, the step that holds there. */
  private final int[] local;

  private final int finest;
  private final boolean even;

  Steps(Readings readings, long[] labels) throws ImportException {
    this.readings = readings;
    times = distinct(labels);
    local = new int[Math.max(1, times.length - 1)];
    if (readings.stepMinutes() > 0) {
      finest = readings.stepMinutes();
      even = true;
      return;
    }
    int common = common();
    markRuns();
    finest = IntStream.of(local).reduce(common, Steps::gcd);
    fillBetweenRuns(common);
    even = IntStream.of(local).allMatch(step -> step == finest);
  }

  /** Returns the step of the series, which divides every interval. */
  int finest() {
    return finest;
  }

  /** Returns the minutes of a reading's interval. */
  int length(int reading, long label, Side side) {
    int said = readings.all().get(reading).stamp().length();
    if (readings.stepMinutes() > 0) {
      return Math.max(said, finest);
    }
    if (even) {
      return finest;
    }
    int at = Arrays.binarySearch(times, label) - (side == Side.END ? 1 : 0);
    int found = local[Math.max(0, Math.min(at, local.length - 1))];
    return said > 0 && said < found && said % finest == 0 ? said : found;
  }

  private static int gcd(int one, int other) {
    return other == 0 ? one : gcd(other, one % other);
  }

  private static long[] distinct(long[] labels) {
    long[] sorted = labels.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (long time : sorted) {
      if (count == 0 || time > sorted[count - 1]) {
        sorted[count++] = time;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private long distance(int index) {
    return times[index + 1] - times[index];
  }

  private int common() throws ImportException {
    Map<Long, Integer> counts = new HashMap<>();
    for (int i = 0; i < times.length - 1; i++) {
      counts.merge(distance(i), 1, Integer::sum);
    }
    long common =
        counts.keySet().stream()
            .max(Comparator.comparing((Long gap) -> counts.get(gap)).thenComparing(gap -> -gap))
            .orElse(0L);
    int length = readings.all().get(0).stamp().length();
    long found = length > 1 && common % length == 0 ? length : common;
    if (found == 0) {
      throw new ImportException(
          readings.place(0) + " has the only timestamp, so the length of an interval is unknown.");
    }
    if (Timestamp.DAY % found != 0) {
      throw new ImportException(
          "Most timestamps are "
              + Words.count(found, "minute")
              + " apart, which does not divide a day.");
    }
    return (int) found;
  }

  private void markRuns() {
    int from = 0;
    for (int to = 1; to < times.length; to++) {
      if (to == times.length - 1 || distance(to) != distance(from)) {
        if (to - from >= LONG_RUN && Timestamp.DAY % distance(from) == 0) {
          Arrays.fill(local, from, to, (int) distance(from));
        }
        from = to;
      }
    }
  }

  /** Between two runs the earlier step holds, until a distance is the later one. */
  private void fillBetweenRuns(int common) {
    int[] later = new int[local.length];
    for (int i = local.length - 1; i >= 0; i--) {
      later[i] = local[i] > 0 || i == local.length - 1 ? local[i] : later[i + 1];
    }
    int step = later[0] > 0 ? later[0] : common;
    for (int i = 0; i < local.length; i++) {
      if (local[i] > 0) {
        step = local[i];
      } else if (times.length > 1 && (distance(i) == later[i] || distance(i) == common)) {
        step = (int) distance(i);
      }
      // No interval reaches over the next row.
      boolean cut = times.length > 1 && distance(i) < step && distance(i) % finest == 0;
      local[i] = cut ? (int) distance(i) : step;
    }
  }
}
