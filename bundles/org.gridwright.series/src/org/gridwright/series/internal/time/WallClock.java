package org.gridwright.series.internal.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwright.series.cells.Stamp;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.choices.Side;

/** The stamps as the file's own clock shows them, with the step and the side that they mark. */
final class WallClock {
  private final Readings readings;
  private final Account account;
  private final long[] days;
  private final long[] labels;
  private final int direction;
  private final int step;
  private final Side side;

  WallClock(Readings readings, long[] days, Choices choices, Account account)
      throws ImportException {
    this.readings = readings;
    this.account = account;
    this.days = days;
    labels = new long[days.length];
    Arrays.setAll(labels, i -> days[i] * Stamp.DAY + minute(i));
    direction = findDirection();
    moveClosingMidnights();
    step = findStep();
    Side chosen = choices.oneOf(Setting.STAMPS, Side.class);
    Side said = stamp(0).length() > 0 ? Side.START : readings.side();
    if (chosen != null && (stamp(0).length() > 0 || readings.stepMinutes() > 0)) {
      account.warn("The file gives whole intervals, so the choice of stamps has no effect.");
      side = Side.START;
    } else {
      side = chosen != null ? chosen : said != null ? said : findSide();
    }
    account.detect(Setting.STAMPS, Choices.spelling(side));
  }

  int step() {
    return step;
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

  /** Returns a reading's stamp in minutes from 1970. */
  long label(int reading) {
    return labels[reading];
  }

  /** Returns the stamp that the start of a reading's interval would have. */
  long start(int reading) {
    return labels[reading] - (side == Side.END ? step : 0);
  }

  private Stamp stamp(int reading) {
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
      labels[i] += Stamp.DAY;
    }
  }

  private int findStep() throws ImportException {
    if (readings.stepMinutes() > 0) {
      return readings.stepMinutes();
    }
    long[] sorted = labels.clone();
    Arrays.sort(sorted);
    Map<Long, Integer> gaps = new HashMap<>();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] > sorted[i - 1]) {
        gaps.merge(sorted[i] - sorted[i - 1], 1, Integer::sum);
      }
    }
    long common =
        gaps.keySet().stream()
            .max(Comparator.comparing((Long gap) -> gaps.get(gap)).thenComparing(gap -> -gap))
            .orElse(0L);
    int length = stamp(0).length();
    long found = length > 1 && common % length == 0 ? length : common;
    if (found == 0) {
      throw new ImportException(
          readings.place(0) + " has the only stamp, so the length of an interval is unknown.");
    }
    if (Stamp.DAY % found != 0) {
      throw new ImportException(
          "Most stamps are "
              + Words.count(found, "minute")
              + " apart, which does not divide a day.");
    }
    return (int) found;
  }

  private Side findSide() {
    long first = Arrays.stream(labels).min().orElseThrow();
    long last = Arrays.stream(labels).max().orElseThrow();
    int inside = Math.floorMod(first, step);
    if (step == Stamp.DAY) {
      return Side.START;
    }
    if (inside != 0 && step <= 60 && !isOnUtcGrid(inside)) {
      Arrays.setAll(labels, i -> labels[i] - inside);
      account.note("The stamps lie " + Words.count(inside, "minute") + " inside their intervals.");
      return Side.START;
    }
    int opens = Math.floorMod(first, Stamp.DAY);
    int closes = Math.floorMod(last, Stamp.DAY);
    boolean hour24 = IntStream.range(0, labels.length).anyMatch(i -> minute(i) == Stamp.DAY);
    if (opens == step && closes == 0 || hour24 && opens != 0) {
      return Side.END;
    }
    if (opens == 0 && closes != 0) {
      return Side.START;
    }
    boolean ends = closes == 0 && opens != 0 || opens == step && closes != Stamp.DAY - step;
    // A file in UTC is cut at some other zone's midnight, and publishers of UTC stamp the start.
    Side guess = ends && !readings.zone().firm() ? Side.END : Side.START;
    account.warn(
        "Nothing says which side of an interval the stamps mark; the %s is assumed."
            .formatted(Choices.spelling(guess)),
        Setting.STAMPS,
        Choices.spellings(Side.class));
    return guess;
  }

  /** 05:30+05:30 is a whole hour of UTC, not a stamp inside an hour. */
  private boolean isOnUtcGrid(int inside) {
    return stamp(0).offset() != Stamp.NONE && Math.floorMod(inside - stamp(0).offset(), step) == 0;
  }
}
