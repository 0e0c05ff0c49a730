package org.gridwright.model.text;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Time zones by the names that people give them. */
public final class ZoneNames {
  private static final Map<String, String> EVERYDAY =
      Map.ofEntries(
          Map.entry("eastern|et|ept", "America/New_York"),
          Map.entry("central|ct|cpt", "America/Chicago"),
          Map.entry("mountain|mt|mpt", "America/Denver"),
          Map.entry("pacific|pt|ppt", "America/Los_Angeles"),
          Map.entry("atlantic", "America/Halifax"),
          Map.entry("newfoundland", "America/St_Johns"),
          Map.entry("alaskan?", "America/Anchorage"),
          Map.entry("hawaii(an)?", "Pacific/Honolulu"),
          Map.entry("arizona", "America/Phoenix"),
          Map.entry("uk|british", "Europe/London"),
          Map.entry("western european", "Europe/Lisbon"),
          Map.entry("central european|cet cest", "Europe/Brussels"),
          Map.entry("eastern european", "Europe/Helsinki"),
          Map.entry("australian eastern|aet", "Australia/Sydney"),
          Map.entry("india", "Asia/Kolkata"),
          Map.entry("china|beijing", "Asia/Shanghai"));

  private static final Pattern CITY =
      Pattern.compile("(?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific)/[^/]+");

  private ZoneNames() {}

  /** Returns the wall clock that a name such as "Eastern", "Pacific Time" or "Berlin" means. */
  public static Optional<ZoneId> everyday(String name) {
    String words = words(name).replaceFirst("^us |( prevailing)? time( us canada)?$", "");
    return Stream.concat(
            EVERYDAY.entrySet().stream()
                .filter(entry -> words.matches(entry.getKey()))
                .map(Map.Entry::getValue),
            cities().filter(id -> List.of(words(id), words(city(id))).contains(words)))
        .findFirst()
        .map(ZoneId::of);
  }

  /** Returns a question with the zone that was probably meant. */
  public static Optional<String> suggest(String name) {
    String typed = name.strip();
    Optional<ZoneId> near =
        Stream.of(typed, city(typed), typed.replaceFirst("(?i) (standard|daylight|summer) .*", ""))
            .flatMap(part -> everyday(part).stream())
            .findFirst();
    return near.map(zone -> "Did you mean " + Words.quote(zone.getId()) + "?")
        .or(() -> Words.suggest(typed, cities().toList()))
        .or(() -> Words.suggest(typed, List.of("Eastern", "Central", "Mountain", "Pacific")));
  }

  /** Returns the IANA names that people choose from, in order. */
  public static Stream<String> cities() {
    return ZoneId.getAvailableZoneIds().stream().filter(CITY.asMatchPredicate()).sorted();
  }

  private static String city(String id) {
    return id.substring(id.lastIndexOf('/') + 1);
  }

  private static String words(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d+]+", " ").strip();
  }
}
