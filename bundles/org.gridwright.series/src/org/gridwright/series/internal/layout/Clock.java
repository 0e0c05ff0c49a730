package org.gridwright.series.internal.layout;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;

/**
 * One way to give every row its timestamp.
 *
 * @param date gives the date, and the time too if there is no other; null if there are no dates
 * @param time gives the time of day, or is null
 */
record Clock(TimePart date, TimePart time) {
  /** Returns a row's timestamp, or null. */
  Timestamp stamp(int row) {
    if (date == null || time == null) {
      return (date == null ? time : date).stamps().apply(row);
    }
    Timestamp day = date.stamps().apply(row);
    Timestamp clock = time.stamps().apply(row);
    return day == null || clock == null ? null : clock.on(day.day());
  }

  /** Returns the columns that it reads. */
  List<Column> columns() {
    return Stream.of(date, time)
        .filter(Objects::nonNull)
        .flatMap(part -> part.columns().stream())
        .toList();
  }

  /** Returns the header that speaks for the time of day. */
  String name() {
    return (time == null ? date : time).name();
  }

  /** Returns the headers of all its columns. */
  String names() {
    return date == null || time == null ? name() : date.name() + " " + time.name();
  }

  /** Returns the side that numbered intervals stand for, or null if they are not numbered. */
  Side numbering() {
    return time == null ? null : time.numbering();
  }
}
