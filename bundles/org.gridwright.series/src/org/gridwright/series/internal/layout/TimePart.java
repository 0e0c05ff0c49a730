package org.gridwright.series.internal.layout;

import java.util.List;
import java.util.function.IntFunction;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;

/**
 * Columns that give each row a date, a time of day or both.
 *
 * @param stamps gives a row's timestamp, or null if it has none that can be read
 * @param numbering null unless the times are the numbers of a day's intervals: then the side that
 *     they stand for, which is the end if they count from 1
 */
record TimePart(List<Column> columns, IntFunction<Timestamp> stamps, Side numbering) {
  TimePart(Column column, IntFunction<Timestamp> stamps) {
    this(List.of(column), stamps, null);
  }

  /** Returns the headers, one after the other. */
  String name() {
    return String.join(" ", columns.stream().map(Column::name).toList());
  }
}
