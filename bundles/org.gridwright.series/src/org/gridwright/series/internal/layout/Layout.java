package org.gridwright.series.internal.layout;

import java.util.List;
import java.util.Optional;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Table;
import org.gridwright.series.internal.time.Readings;

/** How a table holds its series. */
public interface Layout {
  /** Finds out how a table is laid out. */
  static Layout of(Table table, Choices choices) throws ImportException {
    if (MeterRecords.fits(table)) {
      return new MeterRecords(table);
    }
    if (WeatherRecords.fits(table)) {
      return new WeatherRecords(table);
    }
    Frame frame = new Frame(table);
    Clocks clocks = new Clocks(frame, choices);
    Optional<Layout> days = DayRows.of(frame, clocks).or(() -> DayColumns.of(frame, clocks));
    if (days.isPresent()) {
      return days.get();
    }
    Optional<Clock> clock = clocks.best();
    if (clock.isPresent()) {
      return new TimestampedRows(frame, clock.get(), clocks);
    }
    Optional<Layout> rows = SeriesRows.of(frame);
    return rows.isPresent() ? rows.get() : new BareColumns(frame);
  }

  /** Tells whether a table is in a format of its own, whose rows have no common header. */
  static boolean hasRecords(Table table) {
    return MeterRecords.fits(table) || WeatherRecords.fits(table);
  }

  /** Returns the columns that hold a series. */
  List<Column> series();

  /** Returns every column, for a look at the table; none if its rows have no common header. */
  List<Column> columns();

  /** Returns the columns that give the timestamps. */
  List<Column> timeColumns();

  /** Returns the table's first row of data. */
  int firstRow();

  /** Returns the kW of the plant that the notes say the table is about. */
  default Optional<String> capacity() {
    return Optional.empty();
  }

  /** Finds the cells of a series and their timestamps. */
  Readings read(Column column, Choices choices, Account account) throws ImportException;
}
