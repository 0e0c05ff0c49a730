package org.gridwright.series.cells;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the dates and times of one column, in their usual spellings. Not for several threads. */
public final class TimestampParser {
  private static final int LONGEST = 90;
  private static final String SECONDS = "(?::(\\d\\d)(?:[.,]\\d+)?)?";

  /** Each has the date, the hour, the minute, the second and the rest as its groups. */
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile("(.*?)(?<!\\d)(\\d\\d?)[ab]?[:h](\\d\\d)" + SECONDS + "(?![\\d:])(.*)"),
          Pattern.compile("(\\d{8})[:t _-]?(\\d\\d)(\\d\\d)?(\\d\\d)?(?!\\d)(.*)"),
          Pattern.compile("(|.*? )(\\d\\d?)()()( ?[ap]\\.?m\\b.*)"),
          Pattern.compile(
              "(\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4})[t, _]+(?:he? ?)?(\\d\\d?)"
                  + "(?:\\.?(\\d\\d))?(?:\\.(\\d\\d))?(?!\\d)(.*)"),
          Pattern.compile(
              "(.*\\d.* )(\\d\\d?)\\.(\\d\\d)(?:\\.(\\d\\d)(?:[.,]\\d+)?)?(?![\\d.])(.*)"));

  private static final Pattern HOURS =
      Pattern.compile("(\\d\\d?)(?:\\.(\\d\\d))? ?h? ?- ?(\\d\\d?)(?:\\.(\\d\\d))? ?(?:h|uhr)?");
  private static final Pattern HALF = Pattern.compile(" ?([ap])\\.?m\\b\\.?");
  private static final Pattern OFFSET =
      Pattern.compile(
          " ?(?:utc|gmt)? ?([-+]\\d\\d?(?::?\\d\\d)?)(?![\\d:.-]|/\\d\\d?/)(?:\\[.*])?");
  private static final Pattern ZONE_IN_WORDS = Pattern.compile("^ \\([\\p{L} ]{5,}\\)");
  private static final Pattern WORD = Pattern.compile(" ?\\(?([a-z]{1,4}|\\*)\\)?(?![a-z])");
  private static final Pattern UNTIL = Pattern.compile(" ?(?:[-~/]|to |bis |à ) ?(.+)");

  private final boolean dashIsRange;
  private final List<Matcher> forms = FORMS.stream().map(form -> form.matcher("")).toList();
  private String lastDate;
  private Day lastDay;

  private TimestampParser(boolean dashIsRange) {
    this.dashIsRange = dashIsRange;
  }

  /**
   * Makes a parser for a column. In {@code 00:00-01:00} the end is a range's if it moves from row
   * to row, and an offset if it does not.
   */
  public static TimestampParser suiting(List<String> sample) {
    TimestampParser offsets = new TimestampParser(false);
    long distinct =
        sample.stream()
            .map(offsets::parse)
            .filter(Objects::nonNull)
            .mapToInt(Timestamp::offset)
            .filter(offset -> offset < 0 && offset != Timestamp.NONE)
            .distinct()
            .count();
    return distinct > 2 ? new TimestampParser(true) : offsets;
  }

  /** Tells whether a cell holds a date or a time in any reading. */
  public static boolean isStamp(String cell) {
    return cell.chars().anyMatch(Character::isDigit)
        && (new TimestampParser(false).parse(cell) != null
            || cell.contains("-") && new TimestampParser(true).parse(cell) != null
            || hourRange(cell) != null);
  }

  /** Reads a range of hours such as {@code 00 - 01}, or returns null. */
  public static Timestamp hourRange(String cell) {
    Matcher hours = HOURS.matcher(Words.plain(cell).toLowerCase(Locale.ROOT));
    if (!hours.matches()) {
      return null;
    }
    int from = 60 * number(hours.group(1)) + number(hours.group(2));
    int length = Math.floorMod(60 * number(hours.group(3)) + number(hours.group(4)) - from, 1440);
    return from < Timestamp.DAY && length <= 60
        ? new Timestamp(null, from, Timestamp.NONE, false, length)
        : null;
  }

  /** Returns the timestamp in a cell, to the nearest minute, or null. */
  public Timestamp parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return null;
    }
    String text = Words.plain(cell).toLowerCase(Locale.ROOT);
    text = text.startsWith("'") ? text.substring(1) : text;
    text = text.contains("  ") ? text.replaceAll(" +", " ") : text;
    // The first form's time cannot start long before the first colon, which spares it the search.
    int from = Math.max(0, text.indexOf(':') - 3);
    for (Matcher form : forms) {
      form.reset(text)
          .useTransparentBounds(true)
          .region(form == forms.get(0) ? from : 0, text.length());
      if (form.matches()) {
        Timestamp stamp = timed(form, text.substring(0, form.end(1)));
        if (stamp != null) {
          return stamp;
        }
      }
    }
    Day day = day(text);
    return day == null ? null : Timestamp.of(day, Timestamp.NONE);
  }

  private Timestamp timed(Matcher form, String date) {
    Day day = date.isEmpty() ? null : day(date);
    int hour = number(form.group(2));
    int minute = number(form.group(3));
    int second = number(form.group(4));
    String rest = form.group(5);
    if (day == null && !date.isEmpty() || hour > 25 || minute > 60 || second > 60) {
      return null;
    }
    Matcher half = rest.isEmpty() ? null : HALF.matcher(rest);
    if (half != null && half.lookingAt()) {
      hour = hour > 12 ? hour : hour % 12 + (half.group(1).equals("p") ? 12 : 0);
      rest = rest.substring(half.end());
    }
    int nearest = 60 * hour + minute + (second >= 30 ? 1 : 0);
    Timestamp stamp = new Timestamp(day, nearest, Timestamp.NONE, false, 0, false, second != 0);
    return rest.isEmpty() ? stamp : qualified(stamp, rest);
  }

  /** Reads what follows the time: an offset or a zone, a mark, the end of a range. */
  private Timestamp qualified(Timestamp stamp, String text) {
    String rest = text;
    int offset = Timestamp.NONE;
    boolean repeated = false;
    boolean summer = false;
    Matcher sign = OFFSET.matcher(rest);
    boolean range = rest.strip().startsWith("-") && (dashIsRange || stamp.day() == null);
    if (!range && sign.lookingAt()) {
      offset = Zones.offsetMinutes(sign.group(1));
      if (offset == Timestamp.NONE) {
        return null;
      }
      summer = rest.contains("daylight") || rest.contains("summer");
      rest = ZONE_IN_WORDS.matcher(rest.substring(sign.end())).replaceFirst("");
    }
    Matcher word = WORD.matcher(rest);
    if (word.lookingAt() && !word.group(1).matches("to|bis")) {
      int named = Zones.offsetMinutes(word.group(1));
      repeated = word.group(1).matches("dst|[*xb]");
      if (named == Timestamp.NONE && !repeated && !word.group(1).matches("a|h|uhr|hrs?")) {
        return null;
      }
      offset = offset == Timestamp.NONE ? named : offset;
      summer |= Zones.isSummerTime(word.group(1));
      rest = rest.substring(word.end());
    }
    int length = rest.isEmpty() ? 0 : lengthUntil(stamp, rest);
    return length < 0
        ? null
        : new Timestamp(
            stamp.day(), stamp.minute(), offset, repeated, length, summer, stamp.rounded());
  }

  private int lengthUntil(Timestamp start, String rest) {
    Matcher until = UNTIL.matcher(rest);
    if (!until.matches()) {
      return -1;
    }
    String text = until.group(1);
    if (text.length() <= "23.00".length() && !text.contains(":") && !text.endsWith("m")) {
      text = text.contains(".") ? text.replace('.', ':') : text.contains("h") ? text : text + ":00";
    }
    Timestamp end = parse(text);
    if (end == null || end.minute() == Timestamp.NONE) {
      return -1;
    }
    return Math.floorMod(end.minute() - start.minute() - 1, Timestamp.DAY) + 1;
  }

  /** Rows come day by day, so the last date is nearly always the next. */
  private Day day(String text) {
    if (!text.equals(lastDate)) {
      lastDate = text;
      lastDay =
          Day.parse(
              text.endsWith(":") || text.endsWith("_")
                  ? text.substring(0, text.length() - 1)
                  : text);
    }
    return lastDay;
  }

  private static int number(String digits) {
    return digits == null || digits.isEmpty() ? 0 : Integer.parseInt(digits);
  }
}
