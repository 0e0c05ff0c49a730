package org.gridwright.series.sheets;

import static org.gridwright.model.study.StudyPackage.Literals.BATTERY__CAPACITY_KW;
import static org.gridwright.model.study.StudyPackage.Literals.BATTERY__EFFICIENCY;
import static org.gridwright.model.study.StudyPackage.Literals.BATTERY__HOURS;
import static org.gridwright.model.study.StudyPackage.Literals.BATTERY__WEAR_COST;
import static org.gridwright.model.study.StudyPackage.Literals.BUS__PARENT;
import static org.gridwright.model.study.StudyPackage.Literals.UNIT__CAPACITY_KW;
import static org.gridwright.model.study.StudyPackage.Literals.UNIT__OUTPUT;
import static org.gridwright.model.study.StudyPackage.Literals.UNIT__TECHNOLOGY;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.series.cells.Words;

/** Tells from a row of headers what a table lists, as a sheet saved as CSV has lost its title. */
final class Recognition {
  private final String title;
  private final List<String> headers;
  private final List<String> keys;

  private Recognition(String title, List<String> headers) {
    this.title = title;
    this.headers = headers;
    keys = headers.stream().map(Words::key).toList();
  }

  /** Takes the title of the sheet, which may be null. */
  static Optional<Roster> of(String title, List<String> headers) {
    return Optional.ofNullable(new Recognition(title, headers).roster());
  }

  private Roster roster() {
    if (lists(Roster.LOADS)) {
      return Roster.LOADS;
    } else if (lists(Roster.CONSUMERS)) {
      return Roster.CONSUMERS;
    } else if (lists(Roster.UNITS)) {
      return isTitled(Roster.BATTERIES) || hasBatteries() ? Roster.BATTERIES : Roster.UNITS;
    } else if (hasKey(Roster.BUSES) && hasAny(BUS__PARENT)) {
      return Roster.BUSES;
    }
    // These headers are common in other tables too, such as a meter's rows.
    return Stream.of(Roster.REINFORCEMENTS, Roster.BUSES, Roster.SITES)
        .filter(roster -> lists(roster) && (isTitled(roster) || isMostly(roster)))
        .findFirst()
        .orElse(null);
  }

  private boolean lists(Roster roster) {
    return hasKey(roster) && (roster.ownerHeader == null || has(roster.ownerHeader));
  }

  private boolean hasKey(Roster roster) {
    return roster.keyHeaders.stream().anyMatch(this::has);
  }

  private boolean has(String header) {
    return keys.contains(Words.key(header));
  }

  private boolean isTitled(Roster roster) {
    return title != null && Words.key(title).equals(Words.key(roster.title));
  }

  private boolean hasBatteries() {
    return !isTitled(Roster.UNITS)
        && !hasAny(UNIT__OUTPUT, UNIT__TECHNOLOGY)
        && (hasAny(BATTERY__HOURS, BATTERY__EFFICIENCY, BATTERY__WEAR_COST)
            || hasAny(BATTERY__CAPACITY_KW) && !hasAny(UNIT__CAPACITY_KW));
  }

  private boolean hasAny(EStructuralFeature... features) {
    return Stream.of(features)
        .anyMatch(feature -> headers.stream().anyMatch(header -> Roster.heads(header, feature)));
  }

  /** Tells whether most columns, beside those that say which element it is, are its attributes. */
  private boolean isMostly(Roster roster) {
    long known =
        roster.features().stream()
            .filter(feature -> feature != roster.key)
            .filter(feature -> !feature.getName().equals("name") && hasAny(feature))
            .count();
    long others = keys.stream().filter(key -> !key.isEmpty() && !key.equals("name")).count() - 1;
    return 2 * known > others;
  }
}
