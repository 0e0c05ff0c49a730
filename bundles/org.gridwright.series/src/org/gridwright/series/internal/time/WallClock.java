package org.gridwright.series.internal.time;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.choices.Side;

/** The timestamps as the file's own clock shows them, with the step and the side that they mark. */
final class WallClock {
  /** With a larger share of odd rows, there is no regular step to keep to. */
  private static final double MOST_STRAYS = 0.1;

  private final Readings readings;
  private final Account account;
  private final long[] days;
  private final long[] labels;
  private final int direction;
  private final Steps steps;
  private final int step;
  private final int[] lengths;
  private final BitSet strays = new BitSet();
  private final Side side;

  WallClock(Readings readings, long[] days, Choices choices, Account account)
      throws ImportException {
    this.readings = readings;
    this.account = account;
    this.days = days;
    labels = new long[days.length];
    Arrays.setAll(labels, i -> days[i] * Timestamp.DAY + minute(i));
    direction = findDirection();
    moveClosingMidnights();
    steps = new Steps(readings, labels);
    step = steps.finest();
    findStrays();
    long[] written = labels.clone();
    boolean instants =
        RunningTotal.isChosen(choices) && stamp(0).length() == 0 && !readings.numbered();
    Side chosen = choices.oneOf(Setting.STAMPS, Side.class);
    Side said = stamp(0).length() > 0 ? Side.START : readings.side();
    if (chosen != null && (stamp(0).length() > 0 || readings.stepMinutes() > 0)) {
      account.warn("The file gives whole intervals, so their start and end need no choice.");
      side = Side.START;
    } else if (instants) {
      // A register is read at an instant, and tells of the interval before it.
      side = Side.END;
    } else {
      side = chosen != null ? chosen : said != null ? said : findSide();
    }
    lengths = new int[labels.length];
    Arrays.setAll(lengths, i -> instants ? step : steps.length(i, written[i], side));
    account.detect(Setting.STAMPS, Choices.spelling(side));
  }

  /** Returns the finest step. */
  int step() {
    return step;
  }

  /** Returns the minutes of a reading's interval, which are a multiple of the step. */
  int length(int reading) {
    return lengths[reading];
  }

  /** Returns the readings that lie between the regular ones. */
  BitSet strays() {
    return strays;
  }

  Side side() {
    return side;
  }

  /** Returns 1 if the rows run forward in time, -1 if they run backward, and else 0. */
  int direction() {
    return direction;
  }

  /** Returns the date that a reading is written under, counted from 1970. */
  long day(int reading) {
    return days[reading];
  }

  /** Returns a reading's timestamp in minutes from 1970. */
  long label(int reading) {
    return labels[reading];
  }

  /** Returns the timestamp that the start of a reading's interval would have. */
  long start(int reading) {
    return labels[reading] - (side == Side.END ? lengths[reading] : 0);
  }

  private Timestamp stamp(int reading) {
    return readings.all().get(reading).stamp();
  }

  private int minute(int reading) {
    return Math.max(0, stamp(reading).minute());
  }

  private int findDirection() {
    long up = IntStream.range(1, labels.length).filter(i -> labels[i] > labels[i - 1]).count();
    long down = IntStream.range(1, labels.length).filter(i -> labels[i] < labels[i - 1]).count();
    return up >= 8 * down ? 1 : down >= 8 * up ? -1 : 0;
  }

  /** Some files write 24:00 as 00:00 of the day that it closes, beside that day's 23:30. */
  private void moveClosingMidnights() {
    int[] midnights = IntStream.range(0, labels.length).filter(i -> minute(i) == 0).toArray();
    for (int i : midnights) {
      int before = i - direction;
      boolean inside = direction != 0 && before >= 0 && before < labels.length;
      if (!inside || days[before] != days[i] || minute(before) < 22 * 60) {
        return;
      }
    }
    for (int i : midnights) {
      labels[i] += Timestamp.DAY;
    }
  }

  /**
   * Markets add a row when they run an extra dispatch. An odd row that only takes the place of a
   * regular one is a slip, and is left for the grid to name.
   */
  private void findStrays() {
    int[] counts = new int[step];
    LongStream.of(labels).forEach(label -> counts[Math.floorMod(label, step)]++);
    int phase =
        IntStream.range(0, step).boxed().max(Comparator.comparingInt(i -> counts[i])).orElseThrow();
    IntPredicate regular = i -> Math.floorMod(labels[i], step) == phase && !stamp(i).rounded();
    int[] odd = IntStream.range(0, labels.length).filter(regular.negate()).toArray();
    if (odd.length == 0 || odd.length > MOST_STRAYS * labels.length) {
      return;
    }
    long[] taken =
        IntStream.range(0, labels.length)
            .filter(regular)
            .mapToLong(i -> labels[i])
            .sorted()
            .toArray();
    LongPredicate isTaken =
        time ->
            time < taken[0]
                || time > taken[taken.length - 1]
                || Arrays.binarySearch(taken, time) >= 0;
    boolean extras = false;
    for (int i : odd) {
      int inside = Math.floorMod(labels[i] - phase, step);
      if (inside == 0) {
        strays.set(i, Arrays.binarySearch(taken, labels[i]) >= 0);
        extras |= strays.get(i);
      } else {
        strays.set(i);
        extras |= isTaken.test(labels[i] - inside) && isTaken.test(labels[i] - inside + step);
      }
    }
    if (!extras) {
      strays.clear();
    }
  }

  private Side findSide() {
    int earliest = strays.nextClearBit(0);
    int latest = earliest;
    for (int i = earliest; i < labels.length; i = strays.nextClearBit(i + 1)) {
      earliest = labels[i] < labels[earliest] ? i : earliest;
      latest = labels[i] > labels[latest] ? i : latest;
    }
    long first = labels[earliest];
    long last = labels[latest];
    int firstStep = steps.length(earliest, first, Side.START);
    int lastStep = steps.length(latest, last, Side.END);
    int inside = Math.floorMod(first, step);
    if (step == Timestamp.DAY) {
      return Side.START;
    }
    if (inside != 0 && step <= 60 && !isOnUtcGrid(inside)) {
      Arrays.setAll(labels, i -> labels[i] - inside);
      account.note(
          "The timestamps lie " + Words.count(inside, "minute") + " inside their intervals.");
      return Side.START;
    }
    int opens = Math.floorMod(first, Timestamp.DAY);
    int closes = Math.floorMod(last, Timestamp.DAY);
    boolean hour24 = IntStream.range(0, labels.length).anyMatch(i -> minute(i) == Timestamp.DAY);
    if (opens == firstStep && closes == 0 || hour24 && opens != 0) {
      return Side.END;
    }
    if (opens == 0 && closes != 0) {
      return Side.START;
    }
    boolean ends =
        closes == 0 && opens != 0 || opens == firstStep && closes != Timestamp.DAY - lastStep;
    // A file in UTC is cut at some other zone's midnight, and publishers of UTC timestamp the
    // start.
    Side guess = ends && !readings.zone().firm() ? Side.END : Side.START;
    account.warn(
        "Nothing says whether a timestamp is the start or the end of its interval; the %s is assumed."
            .formatted(Choices.spelling(guess)),
        Setting.STAMPS,
        Choices.spellings(Side.class));
    return guess;
  }

  /** 05:30+05:30 is a whole hour of UTC, not a timestamp inside an hour. */
  private boolean isOnUtcGrid(int inside) {
    return stamp(0).offset() != Timestamp.NONE
        && Math.floorMod(inside - stamp(0).offset(), step) == 0;
  }
}
