package org.gridwright.series.internal.time;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.data.Series;

/** Turns timestamps on a wall clock into minutes of UTC, through both daylight-saving days. */
final class Instants {
  /** The start of a row that has no place: it is a stray, or in the hour that the clock skips. */
  static final long SKIPPED = Long.MIN_VALUE;

  /**
   * Whether an end timestamp on each of the two days is what the clock showed at that moment.
   * Otherwise it is the start's plus a step, as in "hour ending 2" for the hour after which 2:00 is
   * skipped. Publishers mix the two.
   */
  record TrueEnds(boolean inSpring, boolean inAutumn) {
    static final List<TrueEnds> ALL =
        List.of(
            new TrueEnds(false, false),
            new TrueEnds(true, true),
            new TrueEnds(true, false),
            new TrueEnds(false, true));
  }

  private final Readings readings;
  private final double[] values;
  private final WallClock clock;
  private final ZoneId zone;

  /** The readings of each timestamp that the clock shows twice. */
  private final Map<Long, List<Integer>> twice = new HashMap<>();

  private final List<Integer> inSkippedHour = new ArrayList<>();
  private boolean guessed;

  Instants(Readings readings, double[] values, WallClock clock, ZoneId zone) {
    this.readings = readings;
    this.values = values;
    this.clock = clock;
    this.zone = zone;
  }

  /** Returns the start of each reading's interval. */
  long[] starts(TrueEnds trueEnds) {
    long[] starts = new long[values.length];
    Map<Long, Long> counted = countedDays();
    for (int i = 0; i < starts.length; i++) {
      int offset = readings.all().get(i).stamp().offset();
      Long midnight = counted.get(clock.day(i));
      if (clock.strays().get(i)) {
        starts[i] = SKIPPED;
      } else if (offset != Timestamp.NONE) {
        starts[i] = clock.start(i) - offset;
      } else if (midnight != null) {
        long elapsed = clock.start(i) - clock.day(i) * Timestamp.DAY;
        starts[i] = elapsed < length(clock.day(i)) ? midnight + elapsed : SKIPPED;
      } else {
        starts[i] = onClock(i, shown(i, trueEnds));
      }
    }
    twice.forEach((label, both) -> moveSecondPass(label, both, starts));
    return starts;
  }

  /** Returns the readings that have a value in an hour that the clock skips. */
  List<Integer> inSkippedHour() {
    return inSkippedHour;
  }

  /** Tells whether nothing but the order of unsorted rows told the passes of an hour apart. */
  boolean guessed() {
    return guessed;
  }

  /** Returns the moment of a reading that the clock really showed. */
  private long shown(int reading, TrueEnds trueEnds) {
    if (trueEnds.inSpring != trueEnds.inAutumn) {
      ZoneOffsetTransition change =
          zone.getRules().getTransition(Series.moment(clock.label(reading)));
      change =
          change != null
              ? change
              : zone.getRules().getTransition(Series.moment(clock.start(reading)));
      boolean spring = change != null && change.isGap();
      return spring == trueEnds.inSpring ? clock.label(reading) : clock.start(reading);
    }
    return trueEnds.inSpring ? clock.label(reading) : clock.start(reading);
  }

  private long onClock(int reading, long label) {
    LocalDateTime time = Series.moment(label);
    ZoneOffsetTransition change = zone.getRules().getTransition(time);
    if (change == null) {
      return clock.start(reading) - zone.getRules().getOffset(time).getTotalSeconds() / 60;
    }
    if (change.isOverlap()) {
      twice.computeIfAbsent(label, key -> new ArrayList<>()).add(reading);
    } else {
      if (!Double.isNaN(values[reading])) {
        inSkippedHour.add(reading);
      }
      return SKIPPED;
    }
    return clock.start(reading) - change.getOffsetBefore().getTotalSeconds() / 60;
  }

  private void moveSecondPass(long label, List<Integer> both, long[] starts) {
    long shift = -zone.getRules().getTransition(Series.moment(label)).getDuration().toMinutes();
    boolean marked = clock.direction() == 0 && both.stream().anyMatch(this::isMarked);
    guessed |= clock.direction() == 0 && !marked && both.size() > 1;
    int first = both.get(clock.direction() < 0 ? both.size() - 1 : 0);
    boolean alike = both.stream().allMatch(i -> Double.compare(values[i], values[first]) == 0);
    for (int i : both) {
      // Among more than two rows, copies of the first stay with it.
      boolean other = alike ? i != first : Double.compare(values[i], values[first]) != 0;
      starts[i] += (marked ? isMarked(i) : other) ? shift : 0;
    }
  }

  private boolean isMarked(int reading) {
    return readings.all().get(reading).stamp().repeated();
  }

  /**
   * Returns the midnight of each daylight-saving day whose intervals are simply counted, 1 to 23 or
   * 1 to 25, rather than named after the clock.
   */
  private Map<Long, Long> countedDays() {
    Map<Long, Long> ends = new HashMap<>();
    for (int i = 0; readings.numbered() && i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        ends.merge(
            clock.day(i),
            clock.start(i) + clock.length(i) - clock.day(i) * Timestamp.DAY,
            Math::max);
      }
    }
    Map<Long, Long> midnights = new HashMap<>();
    ends.forEach(
        (day, end) -> {
          if (end != Timestamp.DAY && end == length(day)) {
            midnights.put(day, LocalDate.ofEpochDay(day).atStartOfDay(zone).toEpochSecond() / 60);
          }
        });
    return midnights;
  }

  private long length(long day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    return zone instanceof ZoneOffset
        ? Timestamp.DAY
        : Duration.between(date.atStartOfDay(zone), date.plusDays(1).atStartOfDay(zone))
            .toMinutes();
  }
}
