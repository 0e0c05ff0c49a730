package org.gridwright.series.internal.time;

import java.util.List;
import java.util.Optional;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.choices.Remark;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Table;

/**
 * The cells of one series in the file's order, and what the file says about them.
 *
 * @param side what the timestamps mark, or null if the file does not say
 * @param numbered whether the timestamps count a day's intervals, rather than read a clock
 * @param stepMinutes 0 if the file does not say
 * @param unit null if the file does not say
 */
public record Readings(
    Table table,
    List<Reading> all,
    Side side,
    boolean numbered,
    int stepMinutes,
    ZoneHint zone,
    Unit unit,
    Keys keys) {

  /** Finds what tells two rows of a long table apart. */
  public interface Keys {
    /** For a layout whose rows have no key. */
    Keys NONE = (row, otherRow) -> Optional.empty();

    /** Returns the condition that keeps the one row and not the other. */
    Optional<Remark> between(int row, int otherRow);
  }

  /** Names the row of a reading at the start of a message. */
  String place(int reading) {
    return table.place(all.get(reading).row());
  }

  /** Names the rows of two readings at the start of a message. */
  String places(int one, int other) {
    return place(one).replace(" ", "s ") + " and " + line(other);
  }

  /** Returns the line of a reading. */
  int line(int reading) {
    return table.line(all.get(reading).row());
  }
}
