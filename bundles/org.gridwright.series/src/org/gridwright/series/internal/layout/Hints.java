package org.gridwright.series.internal.layout;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.cells.Zones;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;
import org.gridwright.series.internal.time.ZoneHint;

/** What the header and the notes around a table say of its zone, its timestamps and its units. */
final class Hints {
  private static final int LONGEST_NOTE = 600;
  private static final String ZONE_LABEL = "(time ?zone|tz|zeitzone|utc offset)";
  private static final String CAPACITY_LABEL = "(dc )?(system )?(size|capacity) k ?wp?( dc)?";
  private static final String UNIT_LABEL =
      "(value )?units?( of measure(ment)?)?|uom|einheit|unite|unidad|unita|eenheid|enhet";
  private static final String TELLS =
      "\"?(?: (?:are |is )?(?:given |shown )?in | ?[:=] ?)\"?([^,;\"]{1,60})";
  private static final Pattern ZONE_NOTE =
      Pattern.compile("(?i)\\b(?:time ?zone|zeitzone|times?|time ?stamps?|dates?|hours)" + TELLS);
  private static final Pattern ALL_TIMES =
      Pattern.compile("(?i)\\ball (?:hours|times|time ?stamps)[\\w -]{0,12}? are ([^,;\"]{1,60})");
  private static final Pattern PRICES_IN = Pattern.compile("(?i)\\bprices? in (\\S+/[kmg]wh)");
  private static final Pattern IN_UTC = Pattern.compile("\\bin (UTC\\S*)");
  private static final Pattern SIDE_NOTE =
      Pattern.compile(
          "\\b(?:hour|interval|period) (ending|beginning)"
              + "|\\b(end|start|beginning) of (?:the |each )?(?:hour|interval|period)");

  private final Frame frame;
  private final List<List<String>> notes;
  private final List<String> lines;

  Hints(Frame frame) {
    this.frame = frame;
    notes = frame.notes();
    lines =
        notes.stream()
            .map(cells -> String.join(", ", cells))
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_NOTE)))
            .toList();
  }

  /** Returns the side of the interval that the timestamps are said to mark, or null. */
  Side side(Clock clock) {
    Side side = clock.numbering() != null ? clock.numbering() : Headings.side(clock.name());
    if (side != null) {
      return side;
    }
    List<Side> said =
        lines.stream()
            .flatMap(line -> SIDE_NOTE.matcher(Words.of(line)).results())
            .map(match -> Headings.side(match.group()))
            .distinct()
            .toList();
    return said.size() == 1 ? said.get(0) : null;
  }

  /** Returns the zone that the timestamps are said to be in. */
  ZoneHint zone(Clock clock) {
    List<ZoneId> zones = Zones.namedIn(clock.name());
    zones = zones.isEmpty() ? Zones.namedIn(clock.names()) : zones;
    if (!zones.isEmpty()) {
      return new ZoneHint(zones, zones.equals(List.of(ZoneOffset.UTC)), "the header");
    }
    // PVGIS does not say that it runs on UTC, but nobody else spells a timestamp its way.
    String stamp = frame.table().cell(frame.firstRow(), clock.columns().get(0).index());
    if (stamp.matches("\\d{8}:\\d{4}")
        || lines.stream().anyMatch(line -> line.startsWith("PVGIS"))) {
      return new ZoneHint(List.of(ZoneOffset.UTC), true, "the PVGIS format");
    }
    return zoneInNotes(clock.name(), Headings.isLocal(clock.names()));
  }

  /** Returns the zone of times that stand in a row with this label. */
  ZoneHint zone(String label) {
    List<ZoneId> zones = Zones.namedIn(label);
    return zones.isEmpty() ? zoneInNotes("time", false) : new ZoneHint(zones, false, "the header");
  }

  /** Returns the size of a simulated plant in kW, as PVWatts notes it. */
  Optional<String> capacity() {
    return labelled(CAPACITY_LABEL)
        .map(text -> text.replace(',', '.'))
        .filter(text -> text.matches("\\d{1,9}(\\.\\d{1,2})?"))
        .findFirst();
  }

  private ZoneHint zoneInNotes(String name, boolean local) {
    Stream<String> labelled =
        labelled(ZONE_LABEL)
            .map(
                text ->
                    Zones.parse(text).isPresent() || !Zones.namedIn(text).isEmpty()
                        ? text
                        : Zones.named(text).map(ZoneId::getId).orElse(text));
    return Stream.of(said(about(name)), labelled, said(ZONE_NOTE), said(ALL_TIMES), said(IN_UTC))
        .flatMap(texts -> texts)
        .map(Hints::zonesIn)
        .filter(found -> !found.isEmpty() && !(local && found.contains(ZoneOffset.UTC)))
        .findFirst()
        .map(found -> new ZoneHint(found, false, "the notes"))
        .orElse(ZoneHint.NONE);
  }

  /** Returns the column that gives each row's zone or offset. */
  Optional<Column> zoneColumn() {
    return frame.columns().stream()
        .filter(column -> Words.of(column.name()).matches(ZONE_LABEL + "( \\S+)?"))
        .filter(column -> Headings.side(column.name()) != Side.END)
        .findFirst();
  }

  /**
   * Returns the unit of a column: from its header, a column of units, or the notes.
   *
   * @param row one of the series, since a long table has a unit for each
   */
  Optional<Unit> unit(Column column, int row) {
    Stream<String> cells =
        unitColumn(column, row).stream().map(other -> frame.table().cell(row, other.index()));
    Stream<String> told =
        Stream.of(
                Stream.of(column.name()),
                column.aliases().stream(),
                cells,
                said(about(column.name())),
                labelled(UNIT_LABEL),
                said(about("unit")),
                said(about("units")).filter(text -> Unit.parse(text).isPresent()),
                said(about("values")),
                said(PRICES_IN))
            .flatMap(texts -> texts);
    Optional<Unit> unit = told.flatMap(text -> unitIn(text).stream()).findFirst();
    // A market's long table may call its column of values MW, whatever the rows hold.
    boolean priced = Unit.isPrice(column.name() + " " + String.join(" ", frame.table().row(row)));
    return unit.filter(found -> !priced || found.kind() == Unit.Kind.PRICE);
  }

  /**
   * Returns the column that gives each row's unit: one named so, or else one of text such as
   * "Import (kW)". A series whose header has brackets of its own, or a unit, needs none.
   */
  Optional<Column> unitColumn(Column column, int row) {
    if (unitIn(column.name()).isPresent()) {
      return Optional.empty();
    }
    boolean bare = !Words.plain(column.name()).matches(".*[(\\[].*");
    return Stream.concat(
            frame.columns().stream().filter(other -> Words.of(other.name()).matches(UNIT_LABEL)),
            frame.columns().stream()
                .filter(other -> bare && other.kind() == CellKind.TEXT)
                .filter(other -> namesAUnit(frame.table().cell(row, other.index()))))
        .findFirst();
  }

  static Optional<Unit> unitIn(String text) {
    return Unit.parse(text).or(() -> Unit.find(text));
  }

  /** "W" and "J" are more often codes, and "50 MW" a size. */
  private static boolean namesAUnit(String cell) {
    return cell.length() > 1
        && unitIn(cell).filter(unit -> unit.kind() != Unit.Kind.SHARE).isPresent()
        && !cell.matches("(?i).*\\d ?[kmg]w.*|[kmgt]j");
  }

  private static List<ZoneId> zonesIn(String text) {
    List<ZoneId> named = Zones.namedIn(text);
    return named.isEmpty() ? Zones.parse(text).stream().toList() : named;
  }

  private static Pattern about(String name) {
    return Pattern.compile("(?i)(?<![\\w(])" + Pattern.quote(name) + TELLS);
  }

  private Stream<String> said(Pattern phrase) {
    return lines.stream()
        .map(phrase::matcher)
        .flatMap(Matcher::results)
        .map(match -> match.group(1).strip())
        // "Time: 12" is no offset.
        .filter(text -> !text.matches("[\\d:. ]+"));
  }

  /** Returns what stands to the right of a label among the notes, and what stands below it. */
  private Stream<String> labelled(String label) {
    Stream.Builder<String> values = Stream.builder();
    for (int row = 0; row < notes.size(); row++) {
      List<String> cells = notes.get(row);
      for (int column = 0; column < cells.size(); column++) {
        if (Words.of(cells.get(column)).matches(label)) {
          cells.stream().skip(column + 1L).limit(1).forEach(values);
          if (row + 1 < notes.size() && cells.size() > 2) {
            notes.get(row + 1).stream().skip(column).limit(1).forEach(values);
          }
        }
      }
    }
    return values.build();
  }
}
