package org.gridwright.series.cells;

/**
 * A date, a time of day or both, as a row gives them.
 *
 * @param day null if there is no date
 * @param minute after midnight, which may be 24:00 or more, or {@link #NONE}
 * @param offset from UTC in minutes, or {@link #NONE}
 * @param repeated whether it is marked as the second pass of an hour when the clocks go back
 * @param length in minutes if it is a range, else 0
 * @param summer whether its offset is named as one of daylight saving, as PDT is
 * @param rounded whether it had seconds
 */
public record Timestamp(
    Day day,
    int minute,
    int offset,
    boolean repeated,
    int length,
    boolean summer,
    boolean rounded) {

  /** A part that the timestamp does not have. */
  public static final int NONE = Integer.MIN_VALUE;

  /** The minutes of a day. */
  public static final int DAY = 1440;

  /** Makes a timestamp that is on the minute and does not name daylight saving. */
  public Timestamp(Day day, int minute, int offset, boolean repeated, int length) {
    this(day, minute, offset, repeated, length, false, false);
  }

  /** Makes a timestamp with no offset or mark. */
  public static Timestamp of(Day day, int minute) {
    return new Timestamp(day, minute, NONE, false, 0);
  }

  /** Returns this time of day on a date. */
  public Timestamp on(Day date) {
    return new Timestamp(date, minute, offset, repeated, length, summer, rounded);
  }

  /** Returns this timestamp at another minute of its day. */
  public Timestamp at(int time) {
    return new Timestamp(day, time, offset, repeated, length, summer, rounded);
  }

  /** Returns this timestamp with an offset from UTC. */
  public Timestamp in(int minutes, boolean daylightSaving) {
    return new Timestamp(day, minute, minutes, repeated, length, daylightSaving, rounded);
  }

  /** Returns its offset without any daylight saving that it names. */
  public int standardOffset() {
    return summer ? offset - 60 : offset;
  }
}
