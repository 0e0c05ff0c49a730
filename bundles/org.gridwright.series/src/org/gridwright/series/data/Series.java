package org.gridwright.series.data;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.gridwright.series.cells.Unit;

/**
 * A series as its file has it, on an even run of intervals.
 *
 * @param unit null if it is not known
 * @param start of the first interval in minutes from 1970: of UTC if the zone is known, else of the
 *     file's own clock
 * @param zone null if it is not known
 * @param standardTime what the timestamps or the name of their zone show it to be; else null
 * @param typical whether its year is only a stand-in
 * @param values NaN where one is missing
 * @param lines where each value is in the file, or the row before a value that is left out
 */
public record Series(
    String name,
    Unit unit,
    int stepMinutes,
    long start,
    ZoneId zone,
    ZoneOffset standardTime,
    boolean typical,
    double[] values,
    int[] lines) {

  /** Returns the date and time of a number of minutes from 1970. */
  public static LocalDateTime moment(long minutes) {
    return LocalDateTime.ofEpochSecond(60 * minutes, 0, ZoneOffset.UTC);
  }

  /** Returns a zone's offset without daylight saving, at a minute from 1970 or, for null, now. */
  public static ZoneOffset standardOffset(ZoneId zone, Long minutes) {
    Instant instant = minutes == null ? Instant.now() : Instant.ofEpochSecond(60 * minutes);
    return zone.getRules().getStandardOffset(instant);
  }

  /** Returns this series as one of no year in particular. */
  public Series asTypical() {
    return new Series(name, unit, stepMinutes, start, zone, standardTime, true, values, lines);
  }

  /** Returns a part of this series, with other values. */
  public Series part(int from, double[] part) {
    int[] partLines = Arrays.copyOfRange(lines, from, from + part.length);
    return new Series(
        name,
        unit,
        stepMinutes,
        start + (long) from * stepMinutes,
        zone,
        standardTime,
        typical,
        part,
        partLines);
  }

  /** Returns the count, the sum and the extremes of the values that are there. */
  public DoubleSummaryStatistics statistics() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
  }

  /** Returns the start of an interval on the file's clock. */
  public LocalDateTime localStart(int interval) {
    return moment(start + (long) interval * stepMinutes)
        .plusSeconds(offset(interval).getTotalSeconds());
  }

  /** Returns the start of an interval in ISO 8601. A typical year has no year and no offset. */
  public String stamp(int interval) {
    String local = localStart(interval).toString();
    if (typical) {
      return "-" + local.substring("yyyy".length());
    }
    return zone == null ? local : local + offset(interval).getId().replace("Z", "+00:00");
  }

  private ZoneOffset offset(int interval) {
    Instant instant = Instant.ofEpochSecond(60 * (start + (long) interval * stepMinutes));
    return zone == null ? ZoneOffset.UTC : zone.getRules().getOffset(instant);
  }
}
