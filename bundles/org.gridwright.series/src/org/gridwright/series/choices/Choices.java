package org.gridwright.series.choices;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridwright.model.text.ZoneNames;
import org.gridwright.series.cells.Words;
import org.gridwright.series.cells.Zones;

/** What the user has settled, as typed. Whatever is not here is found from the file. */
public record Choices(Map<Setting, List<String>> values) {
  /** Leaves everything to be found. */
  public static final Choices NONE = new Choices(Map.of());

  /** Keeps its own copy. */
  public Choices {
    values = Map.copyOf(values);
  }

  /** Returns these choices with one set, or left open if the value is null or empty. */
  public Choices with(Setting setting, String value) {
    return with(setting, value == null || value.isEmpty() ? List.of() : List.of(value));
  }

  /** Returns these choices with one that can be given several times. */
  public Choices with(Setting setting, List<String> texts) {
    Map<Setting, List<String>> changed = new EnumMap<>(Setting.class);
    changed.putAll(values);
    changed.put(setting, List.copyOf(texts));
    return new Choices(changed);
  }

  /** Returns every value given for a setting. */
  public List<String> all(Setting setting) {
    return values.getOrDefault(setting, List.of());
  }

  /** Returns the value given for a setting. */
  public Optional<String> text(Setting setting) {
    return all(setting).stream().findFirst();
  }

  /** Returns the constant that the user named, or null if none was named. */
  public <E extends Enum<E>> E oneOf(Setting setting, Class<E> type) throws ImportException {
    String text = text(setting).orElse(null);
    if (text == null) {
      return null;
    }
    for (E constant : type.getEnumConstants()) {
      if (spelling(constant).equalsIgnoreCase(text.strip())) {
        return constant;
      }
    }
    throw new ImportException(Words.quote(text) + " is not a choice.", setting, spellings(type));
  }

  /** Returns the zone that the user named, or null if none was named. */
  public ZoneId zone(Setting setting) throws ImportException {
    String text = text(setting).orElse(null);
    if (text == null) {
      return null;
    }
    return Zones.named(text)
        .orElseThrow(
            () ->
                new ImportException(
                    Words.quote(text)
                        + " is not a time zone."
                        + ZoneNames.suggest(text).map(" "::concat).orElse(""),
                    setting,
                    Zones.EXAMPLES));
  }

  /** Returns the positive number that the user gave, or null if none was given. */
  public Double positive(Setting setting) throws ImportException {
    String text = text(setting).map(String::strip).orElse(null);
    if (text == null) {
      return null;
    }
    if (!text.matches("\\d{0,15}\\.?\\d{1,20}([eE][-+]?\\d\\d?)?")
        || Double.parseDouble(text) == 0) {
      throw new ImportException(
          Words.quote(text) + " is not a number above 0 with a decimal point.", setting, "NUMBER");
    }
    return Double.valueOf(text);
  }

  /** Returns the whole number that the user gave, or null if none was given. */
  public Integer whole(Setting setting) throws ImportException {
    String text = text(setting).map(String::strip).orElse(null);
    if (text != null && !text.matches("[1-9]\\d{0,8}")) {
      throw new ImportException(
          Words.quote(text) + " is not a whole number above 0.", setting, "NUMBER");
    }
    return text == null ? null : Integer.valueOf(text);
  }

  /** Returns a constant as users type it, such as {@code mean-day}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns all constants as users type them, such as {@code start|end}. */
  public static String spellings(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(Choices::spelling)
        .collect(Collectors.joining("|"));
  }
}
