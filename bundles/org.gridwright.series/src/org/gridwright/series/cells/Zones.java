package org.gridwright.series.cells;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwright.model.text.ZoneNames;

/** Time zones, as users type them and as files name them. */
public final class Zones {
  /** How to name a zone, for a user. */
  public static final String EXAMPLES = "ZONE, such as Europe/Berlin, UTC or +01:00";

  /** A region, and what files call its winter time, its summer time and its wall clock. */
  private record Region(String id, int minutes, String winter, String summer, String clock) {}

  private static final List<Region> REGIONS =
      List.of(
          new Region("Europe/Lisbon", 0, "wet", "west", ""),
          new Region("Europe/London", 0, "", "bst", "uk time"),
          new Region("Europe/Brussels", 60, "cet|mez", "cest|mesz", "central european time"),
          new Region("Europe/Helsinki", 120, "eet", "eest", "eastern european time"),
          new Region("America/Halifax", -240, "", "adt", "atlantic (prevailing )?time"),
          new Region("America/New_York", -300, "est", "edt", "ept|eastern (prevailing )?time"),
          new Region("America/Chicago", -360, "cst", "cdt", "cpt|central (prevailing )?time"),
          new Region("America/Denver", -420, "mst", "mdt", "mpt|mountain (prevailing )?time"),
          new Region("America/Los_Angeles", -480, "pst", "pdt", "ppt|pacific (prevailing )?time"),
          new Region("America/Anchorage", -540, "akst", "akdt", "alaska time"),
          new Region("Pacific/Honolulu", -600, "hst", "", ""),
          new Region("Australia/Perth", 480, "awst", "", ""),
          new Region("Australia/Adelaide", 570, "acst", "acdt", ""),
          new Region("Australia/Sydney", 600, "aest", "aedt", ""),
          new Region("Asia/Tokyo", 540, "jst", "", ""),
          new Region("Pacific/Auckland", 720, "nzst", "nzdt", ""));

  private static final Map<String, Integer> ABBREVIATIONS = abbreviations();
  private static final Set<String> SUMMER_TIMES =
      REGIONS.stream()
          .flatMap(region -> Stream.of(region.summer.split("\\|")))
          .filter(name -> !name.isEmpty())
          .collect(Collectors.toSet());
  private static final Pattern OFFSET =
      Pattern.compile("(?:utc|gmt)? ?([-+]?)(\\d\\d?)(?::?([0-5]\\d)|(\\.\\d\\d?))?");
  private static final Pattern NAMED_OFFSET =
      Pattern.compile("(?<![a-z])(?:utc|gmt) ?[-+] ?\\d\\d?(?::?\\d\\d|\\.\\d\\d?)?");
  private static final Pattern NAMED_REGION = Pattern.compile("[A-Za-z]+(?:/[A-Za-z_-]+){1,2}");

  private static final Pattern STANDARD_TIME =
      Pattern.compile("(?<!australian) (eastern|central|mountain|pacific) standard time ");

  private Zones() {}

  /** Reads an IANA name in any letter case, an offset, or an abbreviation as its fixed offset. */
  public static Optional<ZoneId> parse(String text) {
    String name = Words.plain(text).strip();
    // Java's own CET and EET keep summer time, as people who type them mean.
    Optional<ZoneId> region = region(name).filter(zone -> !zone.getRules().isFixedOffset());
    int minutes = offsetMinutes(name.toLowerCase(Locale.ROOT));
    if (region.isPresent() || minutes == Timestamp.NONE) {
      return region.or(() -> region(name).map(ZoneId::normalized));
    }
    return Optional.of(offset(minutes));
  }

  /** Reads what is known to name a zone, and so may be as loose as "Eastern" or "Berlin". */
  public static Optional<ZoneId> named(String text) {
    return parse(text).or(() -> ZoneNames.everyday(text));
  }

  /** Tells whether a name is an abbreviation for daylight saving, such as PDT. */
  public static boolean isSummerTime(String name) {
    return SUMMER_TIMES.contains(name.strip().toLowerCase(Locale.ROOT));
  }

  /**
   * Returns the minutes of an offset or an abbreviation in lower case, or {@link Timestamp#NONE}.
   */
  public static int offsetMinutes(String text) {
    Integer named = ABBREVIATIONS.get(text);
    if (named != null) {
      return named;
    }
    Matcher offset = OFFSET.matcher(text);
    if (!offset.matches()) {
      return Timestamp.NONE;
    }
    int minutes = 60 * Integer.parseInt(offset.group(2));
    minutes += offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
    minutes += offset.group(4) == null ? 0 : (int) (60 * Double.parseDouble(offset.group(4)));
    return minutes > 14 * 60 ? Timestamp.NONE : offset.group(1).equals("-") ? -minutes : minutes;
  }

  /**
   * Returns the zones that a header or a note may mean. "CET" is written both for the wall clock
   * and for winter time all year, so it gives two and the timestamps must decide.
   */
  public static List<ZoneId> namedIn(String text) {
    Matcher id = NAMED_REGION.matcher(text);
    while (id.find()) {
      Optional<ZoneId> zone = region(id.group());
      if (zone.isPresent()) {
        return List.of(zone.get().normalized());
      }
    }
    String words = " " + Words.of(text) + " ";
    Matcher offset = NAMED_OFFSET.matcher(Words.fold(text));
    if (offset.find()) {
      int minutes = offsetMinutes(offset.group().replace(" ", ""));
      return minutes == Timestamp.NONE ? List.of() : List.of(offset(minutes));
    }
    Matcher standard = STANDARD_TIME.matcher(words);
    if (standard.find()) {
      return List.of(offset(ABBREVIATIONS.get(standard.group(1).charAt(0) + "st")));
    }
    for (Region region : REGIONS) {
      // "West" is a place far more often than a zone.
      boolean summer = has(words, region.summer) && (!has(words, "west") || has(words, "wet"));
      if (summer || has(words, region.clock)) {
        return List.of(ZoneId.of(region.id));
      }
      if (has(words, region.winter)) {
        return List.of(ZoneId.of(region.id), offset(region.minutes));
      }
    }
    return has(words, "[a-z]*(utc|gmt)|zulu") ? List.of(ZoneOffset.UTC) : List.of();
  }

  /** Returns the zone of a fixed offset. */
  public static ZoneOffset offset(int minutes) {
    return ZoneOffset.ofTotalSeconds(60 * minutes);
  }

  /** Names a zone for people: {@code UTC}, {@code UTC-05:00} or {@code Europe/Berlin}. */
  public static String name(ZoneId zone) {
    return zone instanceof ZoneOffset fixed ? ZoneId.ofOffset("UTC", fixed).getId() : zone.getId();
  }

  private static boolean has(String words, String choices) {
    return !choices.isEmpty() && Pattern.compile(" (" + choices + ") ").matcher(words).find();
  }

  private static Optional<ZoneId> region(String name) {
    try {
      return ZoneId.getAvailableZoneIds().stream()
          .filter(name::equalsIgnoreCase)
          .findFirst()
          .map(ZoneId::of);
    } catch (DateTimeException unknown) {
      return Optional.empty();
    }
  }

  private static Map<String, Integer> abbreviations() {
    Map<String, Integer> minutes = new HashMap<>(Map.of("z", 0, "utc", 0, "gmt", 0));
    for (Region region : REGIONS) {
      for (String name : region.winter.split("\\|")) {
        minutes.put(name, region.minutes);
      }
      for (String name : region.summer.split("\\|")) {
        minutes.put(name, region.minutes + 60);
      }
    }
    minutes.remove("");
    return Map.copyOf(minutes);
  }
}
