package org.gridwright.series.cells;

/**
 * A date, a time of day or both, as a row gives them.
 *
 * @param day null if there is no date
 * @param minute after midnight, which may be 24:00 or more, or {@link #NONE}
 * @param offset from UTC in minutes, or {@link #NONE}
 * @param repeated whether it is marked as the second pass of an hour when the clocks go back
 * @param length in minutes if it is a range, else 0
 */
public record Stamp(Day day, int minute, int offset, boolean repeated, int length) {
  /** A part that the stamp does not have. */
  public static final int NONE = Integer.MIN_VALUE;

  /** The minutes of a day. */
  public static final int DAY = 1440;

  /** Makes a stamp with no offset or mark. */
  public static Stamp of(Day day, int minute) {
    return new Stamp(day, minute, NONE, false, 0);
  }

  /** Returns this time of day on a date. */
  public Stamp on(Day date) {
    return new Stamp(date, minute, offset, repeated, length);
  }

  /** Returns this stamp at another minute of its day. */
  public Stamp at(int time) {
    return new Stamp(day, time, offset, repeated, length);
  }
}
