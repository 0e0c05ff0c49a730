package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;
import org.gridwright.series.internal.time.Reading;
import org.gridwright.series.internal.time.Readings;
import org.gridwright.series.internal.time.ZoneHint;

/** Numbers without timestamps. Their count tells whether they are a day or a year, and the step. */
final class BareColumns extends FramedLayout {
  BareColumns(Frame frame) throws ImportException {
    super(frame);
    // Dates that cannot be read must not be taken to start on 1 January.
    for (Column column : frame.columns()) {
      List<String> sample = frame.sample(column.index());
      if (column.kind() == CellKind.TEXT
          && sample.stream().filter(cell -> cell.matches(".*\\d.*\\d.*")).distinct().count() > 12) {
        throw Body.notAStamp(table, frame.firstRow(), table.cell(frame.firstRow(), column.index()));
      }
    }
  }

  /** Returns the minutes of each interval if so many make a day or a year, or 0. */
  static int stepOf(int count) {
    if (count == 24 || count == 48 || count == 96) {
      return Timestamp.DAY / count;
    }
    return IntStream.of(60, 30, 15, 10, 5, 1)
        .filter(step -> count == 365 * Timestamp.DAY / step || count == 366 * Timestamp.DAY / step)
        .findFirst()
        .orElse(0);
  }

  @Override
  public List<Column> series() {
    return numbersBut(List.of());
  }

  @Override
  public List<Column> timeColumns() {
    return List.of();
  }

  @Override
  public Readings read(Column column, Choices choices, Account account) throws ImportException {
    RowFilter kept = new RowFilter(frame, choices);
    List<Integer> rows = new ArrayList<>();
    for (int row = frame.firstRow(); row < table.size(); row++) {
      if (kept.test(row) && !frame.isAside(row)) {
        refuseOverflow(row);
        rows.add(row);
      }
    }
    // Notes may follow the numbers, and a dash for "no unit" may precede them.
    while (!rows.isEmpty() && isNote(rows.get(rows.size() - 1), rows.size())) {
      rows.remove(rows.size() - 1);
    }
    if (stepOf(rows.size() - 1) > 0 && isNote(rows.get(0), rows.size())) {
      rows.remove(0);
    }
    int lines =
        rows.isEmpty() ? 0 : table.line(rows.get(rows.size() - 1)) - table.line(rows.get(0)) + 1;
    // In a lone column, an empty line is a gap if the count only works out that way.
    boolean gaps = stepOf(rows.size()) == 0 && choices.all(Setting.WHERE).isEmpty();
    int count = gaps ? lines : rows.size();
    int step = stepOf(count);
    if (step == 0) {
      throw new ImportException(
          "It has "
              + Words.count(rows.size(), "row")
              + " and no dates or times. Without them it needs a day (24, 48 or 96 rows) or a year"
              + " (8,760 or 8,784 hours, or their parts). Add a column of timestamps.");
    }
    List<Reading> readings = new ArrayList<>();
    for (int row : rows) {
      int place = gaps ? table.line(row) - table.line(rows.get(0)) : readings.size();
      readings.add(new Reading(row, column.index(), Timestamp.of(null, place * step)));
    }
    account.note(
        "There are no timestamps, so the %s are taken as a %s from midnight."
            .formatted(Words.count(count, "row"), count > 96 ? "year from 1 January," : "day"));
    return new Readings(
        table,
        readings,
        Side.START,
        true,
        step,
        ZoneHint.NONE,
        new Hints(frame).unit(column, rows.get(0)).orElse(null),
        keys(List.of(column), kept));
  }

  /** Tells whether a row has no number, and the count is wrong with it. */
  private boolean isNote(int row, int count) {
    return stepOf(count) == 0
        && table.row(row).stream().noneMatch(cell -> CellKind.of(cell).isData());
  }
}
