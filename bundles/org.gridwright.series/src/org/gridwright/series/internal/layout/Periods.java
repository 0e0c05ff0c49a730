package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.Numeral;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Table;
import org.gridwright.series.internal.time.Reading;

/** Days whose intervals are numbered: a market may count to 24 until September, and then to 96. */
final class Periods {
  private Periods() {}

  /**
   * Stretches the days that count fewer, longer periods than the others.
   *
   * @param readings with each number multiplied by the finest step
   * @param numbering the side that the numbers stand for, or null if they are times
   */
  static List<Reading> onOneScale(Table table, List<Reading> readings, Side numbering) {
    if (numbering == null) {
      return readings;
    }
    Map<Day, Integer> ends = new HashMap<>();
    int least = Integer.MAX_VALUE;
    for (Reading reading : readings) {
      int minute = reading.stamp().minute();
      least = minute > 0 ? Math.min(least, minute) : least;
      if (!Numeral.isGap(table.cell(reading.row(), reading.column()))) {
        ends.merge(reading.stamp().day(), minute, Math::max);
      }
    }
    int step = least;
    int first = numbering == Side.START ? 1 : 0;
    Map<Day, Integer> factors = new HashMap<>();
    ends.forEach(
        (day, end) -> {
          int own = NumberedTimes.stepOfCount(end / step + first);
          if (own > step && own % step == 0) {
            factors.put(day, own / step);
          }
        });
    // One such day is more likely cut short.
    if (factors.size() < 2) {
      return readings;
    }
    List<Reading> scaled = new ArrayList<>();
    for (Reading reading : readings) {
      Timestamp stamp = reading.stamp();
      int factor = factors.getOrDefault(stamp.day(), 1);
      if (factor == 1 || stamp.minute() <= ends.get(stamp.day())) {
        scaled.add(new Reading(reading.row(), reading.column(), stamp.at(factor * stamp.minute())));
      }
    }
    return scaled;
  }
}
