package org.gridwright.series.internal.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.ImportLimits;
import org.gridwright.series.choices.Remark;
import org.gridwright.series.choices.Repeats;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Series;

/** The readings put in their places on an even run of intervals. */
final class Grid {

  /**
   * With more intervals than this for each row, the timestamps are wrong rather than the rows few.
   */
  private static final int THINNEST = 100;

  private final Readings readings;
  private final WallClock clock;
  private final boolean energy;
  private final long start;
  private final double[] slots;

  /** The reading in each slot, or -1. */
  private final int[] sources;

  private int copies;

  /**
   * Places the readings.
   *
   * @param energy whether a value is parted among the steps of its interval, rather than held
   * @param repeats what to keep where they disagree, or null to refuse that
   */
  Grid(
      Readings readings,
      double[] values,
      WallClock clock,
      long[] starts,
      boolean energy,
      Repeats repeats)
      throws ImportException {
    this.energy = energy;
    this.readings = readings;
    this.clock = clock;
    int earliest = -1;
    int latest = -1;
    long anchor =
        IntStream.range(0, starts.length)
            .filter(i -> !Double.isNaN(values[i]) && starts[i] != Instants.SKIPPED)
            .mapToLong(i -> starts[i])
            .findFirst()
            .orElseThrow(
                () -> new ImportException("No value has a time that its zone's clocks show."));
    for (int i = 0; i < starts.length; i++) {
      // A meter logs an event at any odd minute, with no value.
      if (Double.isNaN(values[i]) && (starts[i] - anchor) % clock.step() != 0) {
        starts[i] = Instants.SKIPPED;
      }
      if (starts[i] != Instants.SKIPPED) {
        earliest = earliest < 0 || starts[i] < starts[earliest] ? i : earliest;
        latest =
            latest < 0 || starts[i] + clock.length(i) > starts[latest] + clock.length(latest)
                ? i
                : latest;
      }
    }
    start = starts[earliest];
    long size = (starts[latest] + clock.length(latest) - start) / clock.step();
    if (size > ImportLimits.ROWS) {
      throw new ImportException(
          "%s lie past the limit of %s apart. Check their dates."
              .formatted(
                  readings.places(earliest, latest), Words.count(ImportLimits.ROWS, "interval")));
    }
    if (size > (long) THINNEST * starts.length) {
      throw new ImportException(
          "%s are timestamped %s and %s, with hardly any rows between. Check their dates."
              .formatted(readings.places(earliest, latest), label(earliest), label(latest)));
    }
    slots = new double[(int) size];
    sources = new int[slots.length];
    Arrays.fill(slots, Double.NaN);
    Arrays.fill(sources, -1);
    place(values, starts, repeats);
  }

  long start() {
    return start;
  }

  double[] values() {
    return slots;
  }

  /** Returns how many readings fell on a slot that already had a value. */
  int copies() {
    return copies;
  }

  /** Returns the reading of the first interval. */
  int firstReading() {
    return sources[0];
  }

  long missing() {
    return Arrays.stream(slots).filter(Double::isNaN).count();
  }

  /** Returns each interval's line, or that of the row before it if it was left out. */
  int[] lines() {
    int[] lines = new int[slots.length];
    for (int slot = 0; slot < lines.length; slot++) {
      lines[slot] = sources[slot] < 0 ? lines[slot - 1] : readings.line(sources[slot]);
    }
    return lines;
  }

  private void place(double[] values, long[] starts, Repeats repeats) throws ImportException {
    int[] counts = new int[slots.length];
    int[] clash = null;
    int clashes = 0;
    for (int i = 0; i < starts.length; i++) {
      if (starts[i] == Instants.SKIPPED) {
        continue;
      }
      if ((starts[i] - start) % clock.step() != 0) {
        throw new ImportException(
            "%s: %s is out of step with the other timestamps, which are %s apart."
                .formatted(readings.place(i), label(i), Words.count(clock.step(), "minute")));
      }
      int first = (int) ((starts[i] - start) / clock.step());
      int parts = clock.length(i) / clock.step();
      double value = energy ? values[i] / parts : values[i];
      for (int slot = first; slot < first + parts; slot++) {
        if (Double.isNaN(slots[slot])) {
          slots[slot] = value;
          sources[slot] = i;
          counts[slot] = 1;
        } else if (!Double.isNaN(value)) {
          copies++;
          if (repeats != null) {
            slots[slot] = merge(slots[slot], value, ++counts[slot], repeats);
          } else if (value != slots[slot] && clashes++ == 0) {
            clash = new int[] {sources[slot], i};
          }
        }
      }
    }
    if (clash != null) {
      throw clash(clash[0], clash[1], clashes);
    }
  }

  private static double merge(double kept, double value, int count, Repeats repeats) {
    return switch (repeats) {
      case FIRST -> kept;
      case LAST -> value;
      case MEAN -> kept + (value - kept) / count;
      case SUM -> kept + value;
    };
  }

  private ImportException clash(int one, int other, int clashes) {
    String cause = readings.places(one, other) + " have different values for " + label(one) + ".";
    LocalDateTime time = Series.moment(clock.label(one));
    boolean season =
        time.getMonthValue() >= 9 || time.getMonthValue() == 3 || time.getMonthValue() == 4;
    boolean anHourAYear =
        clashes <= (1 + slots.length * clock.step() / 525_600) * 60L / clock.step();
    long day = Math.min(clock.day(one), clock.day(other));
    boolean weekend = LocalDate.ofEpochDay(day).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    if (season && anHourAYear && weekend && (time.getHour() <= 3 || time.getHour() == 23)) {
      return new ImportException(
          cause + " The clocks seem to go back then, so the file's time zone is needed.",
          Setting.ZONE,
          "ZONE, such as Europe/Berlin");
    }
    Optional<Remark> key =
        readings.keys().between(readings.all().get(one).row(), readings.all().get(other).row());
    return key.isPresent()
        ? new ImportException(
            cause + " " + key.get().text(), key.get().setting(), key.get().example())
        : new ImportException(cause, Setting.REPEATS, Choices.spellings(Repeats.class));
  }

  String label(int reading) {
    String time = Series.moment(clock.label(reading)).toString().replace('T', ' ');
    Day day = readings.all().get(reading).stamp().day();
    return day == null || day.year() < 0 ? time.substring("yyyy-".length()) : time;
  }
}
