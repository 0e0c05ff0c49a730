package org.gridwright.series.cells;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date as it is written. Only its whole column tells whether 01/02 is in January.
 *
 * @param first the month, or the first number if the form leaves the order open
 * @param second the day, or the second number
 * @param year as written, of two or four digits, or {@link #NO_YEAR}
 */
public record Day(int first, int second, int year, Form form) {
  /** The year of a date in a typical year. */
  public static final int NO_YEAR = -1;

  /** How much the spelling tells about the order. */
  public enum Form {
    /** The month and the day are known. */
    CLEAR,
    /** Written with points, as only people who put the day first do. */
    DOTTED,
    /** Either may be first. */
    OPEN
  }

  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
  private static final Pattern POINTS = Pattern.compile("\\d\\. ?\\d");
  private static final Pattern SPELLING = Pattern.compile("[\\p{L}\\d ,./-]+");
  private static final List<Pattern> MONTHS =
      List.of(
              "jan(uary?|v|vier|uari|eiro)?|ene(ro)?|gen(naio)?|janner",
              "feb(ruary?|r|rero|braio|ruari)?|fev(r|rier|ereiro)?",
              "mar(ch|s|z|zo|co|ts)?|mrz|mrt|maart",
              "apr(ile?)?|avr(il)?|abr(il)?",
              "ma[yij]o?|mei|mag(gio)?",
              "jun(e|i|io|ho)?|juin|giu(gno)?",
              "jul(y|i|io|ho)?|juil(let)?|lug(lio)?",
              "aug(ust|ustus|usti)?|aout|ago(sto)?",
              "sep(t|tember|tembre|tiembre)?|set(tembre|embro)?",
              "o[ck]t(ober|obre|ubre)?|ott(obre)?|out(ubro)?",
              "nov(ember|embre|iembre|embro)?",
              "de[czs](ember|embre|embro)?|dic(iembre|embre)?")
          .stream()
          .map(Pattern::compile)
          .toList();
  private static final Pattern FILLER =
      Pattern.compile(
          "t|at|of|de|um|klo?|st|nd|rd|th|er|[年月日]|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?"
              + "|mo|di|mi|do|fr|sa|so|(mon|diens|donners|frei|sams|sonn)tag|mittwoch");

  /** Returns the date that a text holds, or null. */
  public static Day parse(String text) {
    String folded = Words.fold(text);
    if (!SPELLING.matcher(folded).matches() || folded.startsWith("-") && !folded.startsWith("--")) {
      return null;
    }
    List<String> numbers = new ArrayList<>();
    int month = 0;
    Matcher token = TOKEN.matcher(folded);
    while (token.find()) {
      String word = token.group();
      if (Character.isDigit(word.charAt(0))) {
        numbers.add(word);
      } else if (!FILLER.matcher(word).matches()) {
        month = month == 0 ? monthNamed(word) : 0;
        if (month == 0) {
          return null;
        }
      }
    }
    if (numbers.size() == 1 && numbers.get(0).length() == 8 && month == 0) {
      String all = numbers.get(0);
      numbers = List.of(all.substring(0, 4), all.substring(4, 6), all.substring(6));
    }
    if (numbers.isEmpty() || !numbers.stream().allMatch(n -> n.length() <= 2 || isYear(n))) {
      return null;
    }
    return month == 0 ? numeric(numbers, folded) : named(month, numbers);
  }

  /** Returns the date of a spreadsheet's day number, in which 1 is the start of 1900. */
  public static Day ofSerial(long serial) {
    return of(LocalDate.of(1899, 12, 30).plusDays(serial));
  }

  /** Returns a date that leaves nothing open. */
  public static Day of(LocalDate date) {
    return new Day(date.getMonthValue(), date.getDayOfMonth(), date.getYear(), Form.CLEAR);
  }

  /** Returns the number of a month from its name in a language of western Europe, or 0. */
  public static int monthNamed(String word) {
    for (int month = 0; month < MONTHS.size(); month++) {
      if (MONTHS.get(month).matcher(word).matches()) {
        return month + 1;
      }
    }
    return 0;
  }

  private static Day named(int month, List<String> numbers) {
    boolean yearFirst = isYear(numbers.get(0));
    if (numbers.size() > 2 || yearFirst && numbers.size() == 1) {
      return null;
    }
    int day = Integer.parseInt(numbers.get(yearFirst ? 1 : 0));
    int year = numbers.size() == 1 ? NO_YEAR : Integer.parseInt(numbers.get(yearFirst ? 0 : 1));
    return new Day(month, day, year, Form.CLEAR);
  }

  private static Day numeric(List<String> numbers, String text) {
    if (numbers.size() < 2 || numbers.size() > 3 || isYear(numbers.get(1))) {
      return null;
    }
    int a = Integer.parseInt(numbers.get(0));
    int b = Integer.parseInt(numbers.get(1));
    int c = numbers.size() == 3 ? Integer.parseInt(numbers.get(2)) : NO_YEAR;
    if (isYear(numbers.get(0))) {
      return c == NO_YEAR ? null : new Day(b, c, a, Form.CLEAR);
    }
    if (c == NO_YEAR && (text.startsWith("--") || text.contains("月"))) {
      return new Day(a, b, c, Form.CLEAR);
    }
    return new Day(a, b, c, POINTS.matcher(text).find() ? Form.DOTTED : Form.OPEN);
  }

  private static boolean isYear(String number) {
    return number.length() == 4 && number.compareTo("1900") >= 0 && number.compareTo("2200") < 0;
  }
}
