package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;
import org.gridwright.series.internal.time.Reading;
import org.gridwright.series.internal.time.Readings;

/** One row for each day, and one column for each of its intervals. */
final class DayRows extends FramedLayout {
  private final Clock dates;
  private final TimeHeadings headings;

  private DayRows(Frame frame, Clock dates, TimeHeadings headings) {
    super(frame);
    this.dates = dates;
    this.headings = headings;
  }

  /** Returns this layout if the table has dates, and columns for the times of a day. */
  static Optional<Layout> of(Frame frame, Clocks clocks) {
    Clock dates = clocks.bestDate().orElse(null);
    if (dates == null || frame.columns().size() <= TimeHeadings.FEWEST) {
      return Optional.empty();
    }
    List<Column> columns =
        frame.columns().stream()
            .filter(column -> column.kind() == CellKind.NUMBER || column.kind() == CellKind.GAP)
            .filter(column -> !dates.columns().contains(column))
            .toList();
    // Meters 1 to 24 beside a column of hours are not the hours of a day.
    return TimeHeadings.of(columns, false)
        .filter(
            found ->
                found.numbering() == null
                    || clocks.variety(clocks.best().orElseThrow()) <= 1.5 * clocks.variety(dates))
        .map(found -> new DayRows(frame, dates, found));
  }

  @Override
  public List<Column> series() {
    return List.of(new Column(0, "Value", List.of(), CellKind.NUMBER));
  }

  @Override
  public List<Column> timeColumns() {
    return dates.columns();
  }

  @Override
  public Readings read(Column column, Choices choices, Account account) throws ImportException {
    List<Column> values = headings.columns();
    RowFilter kept = new RowFilter(frame, choices);
    int last = lastStamped(dates);
    List<Reading> readings = new ArrayList<>();
    for (int row = frame.firstRow(); row < table.size(); row++) {
      Timestamp date = dates.stamp(row);
      if (kept.test(row) && (date == null || date.day() == null)) {
        passOver(row, row > last, values);
      } else if (kept.test(row)) {
        refuseOverflow(row);
        headings.read(table, row, date.day(), readings);
      }
    }
    account.note(
        "Each row is a day, with " + Words.count(values.size(), "column") + " for its times.");
    Hints hints = new Hints(frame);
    int row = readings.isEmpty() ? frame.firstRow() : readings.get(0).row();
    Unit unit = hints.unit(values.get(0), row).orElse(null);
    refuseMixedUnits(hints, values.get(0), readings, kept);
    Side numbering = headings.numbering();
    return new Readings(
        table,
        Periods.onOneScale(table, readings, numbering),
        headings.side(),
        numbering != null,
        0,
        hints.zone(dates),
        unit,
        keys(values, kept));
  }

  @Override
  Timestamp stampOf(int row) {
    return dates.stamp(row);
  }
}
