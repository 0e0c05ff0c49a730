package org.gridwright.series.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwright.model.study.Bus;
import org.gridwright.series.cells.Words;

/** Finds the bus that a cell means: by its id, by that in another letter case, or by its name. */
final class BusNames {
  private final Map<String, List<Bus>> byId = new HashMap<>();
  private final Map<String, List<Bus>> byLooseId = new HashMap<>();
  private final Map<String, List<Bus>> byName = new HashMap<>();

  BusNames(List<Bus> buses) {
    for (Bus bus : buses) {
      if (bus.getId() != null) {
        add(byId, Words.composed(bus.getId()), bus);
        add(byLooseId, loose(bus.getId()), bus);
      }
      if (bus.getName() != null) {
        add(byName, loose(bus.getName()), bus);
      }
    }
  }

  /** Returns nothing if the text fits no bus, or several equally well. */
  Optional<Bus> find(String text) {
    return Stream.of(
            byId.get(Words.composed(text)), byLooseId.get(loose(text)), byName.get(loose(text)))
        .filter(found -> found != null)
        .findFirst()
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0));
  }

  private static void add(Map<String, List<Bus>> index, String key, Bus bus) {
    index.computeIfAbsent(key, any -> new ArrayList<>()).add(bus);
  }

  private static String loose(String text) {
    return Words.composed(Words.plain(text)).strip().toLowerCase(Locale.ROOT);
  }
}
