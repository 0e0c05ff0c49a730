package org.gridwright.series.internal.layout;

import java.util.regex.Pattern;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;

/** What the name of a column says about time, in the languages of western Europe. */
final class Headings {
  /** A part of a timestamp that has a column to itself. */
  enum Part {
    YEAR("year|yr|yyyy|jahr|annee|ano|anno|jaar|ar|年"),
    MONTH("month|mo|mon|mm|monat|mois|mes|mese|maand|月"),
    DAY("day( month)?|dy|dd|tag|jour|dia|giorno|dag|日"),
    DAY_OF_YEAR("doy|day year|julian day"),
    HOUR(
        "(hours?|hr)( day| year)?|he|hb|hh?|hoy|stunde|heure|hora|ora|uur|godzina|hodina|timme|tunti"
            + "|time( day)?|hhmm|zeit|uhrzeit|时|時"),
    MINUTE("minutes?|min|mn|mi|minuto|分"),
    PERIOD(
        "period[oe]?|interval|sp|isp|(time )?(slot|step)|timestep|half hour|quarter( hour)?|時刻コ.*");

    private final Pattern names;

    Part(String names) {
      this.names = Pattern.compile(names);
    }

    /** Tells whether a column is named for this part. */
    boolean heads(Column column) {
      String words = Words.of(Words.plain(column.name()).replaceAll("[(\\[].*?[)\\]]", ""));
      return names
          .matcher(QUALIFIERS.matcher(words).replaceAll("").strip().replaceAll(" +", " "))
          .matches();
    }
  }

  private static final Pattern QUALIFIERS =
      Pattern.compile(
          "(settlement|delivery|trading)|(ending|beginning)|\\b(utc|gmt|lst|[a-z]{1,2}[sdp]t|[cew]et"
              + "|local|standard|trade|operating|opr|market|of|the|number|no|nr|id|index|end|start"
              + "|starting|begin|from|to)\\b");
  private static final Pattern TIMELY =
      Pattern.compile(
          "date|time|stamp|datum|zeit|fecha|epoch|unix|hour|stunde|yymmdd|\\b(data|day|dt|ts|mtu|tag|jour)\\b");
  private static final Pattern START =
      Pattern.compile(
          "start|begin|\\b(from|von|ab|hb|debut|inicio|inizio|anfang|van|desde|fra)\\b");
  private static final Pattern END =
      Pattern.compile(
          "(\\b|interval|period|hour|time|date)end(ing|ed|e|time|date|zeit)?\\b"
              + "|\\b(he|to|until|bis|fin|fine|fim|hasta|tot|til|slut|eind)\\b");
  private static final Pattern CLERICAL =
      Pattern.compile("creat|updat|publish|modif|chang|issue|export|receiv|\\brun\\b");

  private Headings() {}

  /** Tells whether a name is one for dates or times. */
  static boolean isTimely(String name) {
    return TIMELY.matcher(Words.of(name)).find();
  }

  /** Tells whether a name is one for when a row was written, not for what it is about. */
  static boolean isClerical(String name) {
    return CLERICAL.matcher(Words.of(name)).find();
  }

  /** Tells whether a name says that its timestamps are local. */
  static boolean isLocal(String name) {
    return Words.fold(name).matches(".*lo[ck]al.*");
  }

  /** Returns the side of the interval that a name speaks of, or null. */
  static Side side(String name) {
    String words = Words.of(name);
    boolean start = START.matcher(words).find();
    return start == END.matcher(words).find() ? null : start ? Side.START : Side.END;
  }
}
