package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Table;
import org.gridwright.series.internal.time.Reading;
import org.gridwright.series.internal.time.Readings;

/** What the layouts with one header over all rows share. */
abstract class FramedLayout implements Layout {
  final Frame frame;
  final Table table;

  FramedLayout(Frame frame) {
    this.frame = frame;
    table = frame.table();
  }

  @Override
  public List<Column> columns() {
    return frame.columns();
  }

  @Override
  public int firstRow() {
    return frame.firstRow();
  }

  @Override
  public Optional<String> capacity() {
    return new Hints(frame).capacity();
  }

  /** Returns the columns of numbers, and the named ones that are still empty. */
  List<Column> numbersBut(Collection<Column> times) {
    return frame.columns().stream()
        .filter(c -> c.kind() == CellKind.NUMBER || c.kind() == CellKind.GAP && c.isNamed())
        .filter(
            column ->
                column.isNamed()
                    || 2 * frame.sample(column.index()).size() > frame.sampleRows().length)
        .filter(column -> !times.contains(column))
        .toList();
  }

  /** Returns what finds the condition that parts two rows with one timestamp. */
  Readings.Keys keys(List<Column> values, RowFilter filter) {
    List<Column> used = new ArrayList<>(values);
    used.addAll(timeColumns());
    return (one, other) ->
        frame
            .keyBetween(one, other, used)
            .map(key -> filter.advice("They differ in", key, one, this::stampOf));
  }

  /** Returns as much of a timestamp as a row has, or null. */
  Timestamp stampOf(int row) {
    return null;
  }

  /** Refuses rows whose column of units changes, since one unit is applied to them all. */
  void refuseMixedUnits(Hints hints, Column column, List<Reading> readings, RowFilter filter)
      throws ImportException {
    int first = readings.isEmpty() ? frame.firstRow() : readings.get(0).row();
    Column units = hints.unitColumn(column, first).orElse(null);
    if (units == null) {
      return;
    }
    Set<String> seen = new HashSet<>();
    Unit unit = Hints.unitIn(table.cell(first, units.index())).orElse(null);
    for (Reading reading : unit == null ? List.<Reading>of() : readings) {
      String cell = table.cell(reading.row(), units.index());
      if (seen.add(cell) && !Hints.unitIn(cell).orElse(unit).equals(unit)) {
        String cause =
            table.place(reading.row()) + " has another unit than line " + table.line(first) + " in";
        throw new ImportException(List.of(filter.advice(cause, units, first, this::stampOf)));
      }
    }
  }

  /** A decimal comma in a file parted by commas shifts every cell after it. */
  void refuseOverflow(int row) throws ImportException {
    int named = frame.headerWidth();
    int width = table.width(row);
    if (named > 0 && width > named && table.sheet().isEmpty()) {
      boolean split = table.cell(row, width - 1).matches("\\d+(\\.\\d+)?");
      if (split) {
        throw new ImportException(
            ("%s has %d cells, but the header has %d. If its numbers hold the separator, save the"
                    + " file with another one; else name every column.")
                .formatted(table.place(row), width, named));
      }
    }
  }

  /**
   * Passes over a row without a timestamp if it is no data, and refuses it if it is.
   *
   * @param last whether no timestamped row comes after it
   */
  void passOver(int row, boolean last, List<Column> values) throws ImportException {
    String stamp =
        String.join(" ", timeColumns().stream().map(c -> table.cell(row, c.index())).toList())
            .strip();
    boolean valued =
        values.stream().anyMatch(c -> CellKind.of(table.cell(row, c.index())) == CellKind.NUMBER);
    boolean footer = last && stamp.chars().noneMatch(Character::isDigit);
    boolean subtotal =
        timeColumns().stream().anyMatch(c -> Body.isSummary(table.cell(row, c.index())));
    if (valued && !footer && !subtotal && !frame.isAside(row)) {
      throw Body.notAStamp(table, row, stamp);
    }
  }

  /** Returns the last row that a clock can read. */
  int lastStamped(Clock clock) {
    int row = table.size() - 1;
    TimePart part = clock.time() == null ? clock.date() : clock.time();
    while (row > frame.firstRow() && part.stamps().apply(row) == null) {
      row--;
    }
    return row;
  }
}
