package org.gridwright.series.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.Numeral;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.Table;
import org.gridwright.series.internal.time.Reading;
import org.gridwright.series.internal.time.Values;
import org.gridwright.series.profile.Profiles;

/** A table that lists elements of one kind, with its cells read as the features' values. */
final class SheetCells {
  private static final int HEADER_ROWS = 30;
  private static final Pattern UNIT =
      Pattern.compile("[(\\[].*[)\\]]|.+/.+|-|h|kv|ω|ohms?|(hour|month|year)s?|yyyy-mm");
  private static final Set<Class<?>> WHOLE = Set.of(int.class, Integer.class);
  private static final Set<Class<?>> REAL = Set.of(double.class, Double.class);

  final Roster roster;
  private final Table table;
  private final int headerRow;
  private final List<String> keys;
  private final int keyColumn;
  private final Map<EStructuralFeature, Integer> columns = new LinkedHashMap<>();
  private final Map<EStructuralFeature, double[]> numbers = new LinkedHashMap<>();
  private final Set<EStructuralFeature> inPercent = new HashSet<>();
  private List<Integer> rows;

  private SheetCells(Roster roster, Table table, int headerRow) {
    this.roster = roster;
    this.table = table;
    this.headerRow = headerRow;
    keys = table.row(headerRow).stream().map(Words::key).toList();
    keyColumn =
        roster.keyHeaders.stream()
            .mapToInt(this::column)
            .filter(at -> at >= 0)
            .findFirst()
            .orElseThrow();
  }

  /** Recognises a table by a row of headers near its top. */
  static Optional<SheetCells> in(Table table) {
    for (int row = 0; row < Math.min(table.size(), HEADER_ROWS); row++) {
      Optional<Roster> roster = Recognition.of(table.sheet(), table.row(row));
      if (roster.isPresent()) {
        return Optional.of(new SheetCells(roster.get(), table, row));
      }
    }
    return Optional.empty();
  }

  static boolean isNumeric(EStructuralFeature feature) {
    Class<?> type = feature.getEType().getInstanceClass();
    return type != null && (WHOLE.contains(type) || REAL.contains(type));
  }

  /** Matches the headers to features, and reads the columns of numbers. */
  void read(Study study, Choices choices, Account account) throws ImportException {
    boolean units = hasRowOfUnits();
    rows =
        IntStream.range(headerRow + (units ? 2 : 1), table.size())
            .boxed()
            .filter(row -> !isAside(row))
            .toList();
    List<EStructuralFeature> features = roster.features();
    List<String> unknown = new ArrayList<>();
    for (int column = 0; column < table.width(headerRow); column++) {
      String header = table.cell(headerRow, column);
      EStructuralFeature feature =
          column == keyColumn
              ? roster.key
              : features.stream().filter(one -> Roster.heads(header, one)).findFirst().orElse(null);
      if (feature != null) {
        String own = Words.plain(header).replaceFirst("^[^(\\[]*", "");
        takeUnit(feature, own, headerRow, study.getCurrency());
        takeUnit(
            feature,
            units ? table.cell(headerRow + 1, column) : "",
            headerRow + 1,
            study.getCurrency());
      }
      if (feature != null && columns.put(feature, column) != null) {
        throw fault(headerRow, Words.quote(header) + " heads two columns.");
      }
      if (feature == null
          && !header.isEmpty()
          && column != column(Roster.KIND)
          && column != column(roster.ownerHeader)) {
        unknown.add(header);
      }
    }
    if (!unknown.isEmpty()) {
      account.warn(
          roster.title + ": these columns are unknown, and left out: " + Words.list(unknown) + ".");
    }
    for (Map.Entry<EStructuralFeature, Integer> column : columns.entrySet()) {
      if (isNumeric(column.getKey())) {
        List<Reading> cells =
            rows.stream()
                .map(row -> new Reading(row, column.getValue(), Timestamp.of(null, 0)))
                .toList();
        try {
          numbers.put(column.getKey(), new Values(table, cells, account).read(choices));
          warnOfFractions(column.getKey(), account);
        } catch (ImportException e) {
          throw e.in(roster.title + ", " + table.cell(headerRow, column.getValue()));
        }
      }
    }
  }

  int size() {
    return rows.size();
  }

  Set<EStructuralFeature> features() {
    return columns.keySet();
  }

  /** Returns an entry's name, or its id if it is a bus. */
  String name(int entry) {
    return Words.composed(table.cell(rows.get(entry), keyColumn));
  }

  /** Returns the bus that some text of an entry stands for. */
  Bus bus(int entry, String text, BusNames buses) throws ImportException {
    return buses
        .find(text)
        .orElseThrow(
            () ->
                entryFault(
                    entry,
                    "there is no bus with the ID %s.%s"
                        .formatted(
                            Words.quote(text),
                            roster == Roster.REINFORCEMENTS
                                ? ""
                                : " A blank stands for the grid connection.")));
  }

  /** Returns the text of an entry under a header, which is empty if there is no such column. */
  String text(int entry, String header) {
    return column(header) < 0 ? "" : Words.composed(table.cell(rows.get(entry), column(header)));
  }

  /** Returns an entry's value for a feature, or null if its cell is blank. */
  Object value(int entry, EStructuralFeature feature, Study study, BusNames buses)
      throws ImportException {
    String cell = table.cell(rows.get(entry), columns.get(feature));
    if (cell.isEmpty()) {
      return null;
    } else if (isNumeric(feature)) {
      return number(entry, feature, cell, study.getCurrency());
    } else if (feature.getEType() == StudyPackage.Literals.BUS) {
      return bus(entry, cell, buses);
    } else if (feature instanceof EReference) {
      return Profiles.called(study, cell)
          .orElseThrow(
              () -> entryFault(entry, "the study has no profile " + Words.quote(cell) + "."));
    } else if (feature.getEType() instanceof EEnum choices) {
      List<String> names = choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
      return choices.getELiterals().stream()
          .filter(literal -> literal.getLiteral().equalsIgnoreCase(cell))
          .findFirst()
          .orElseThrow(
              () -> entryFault(entry, Words.quote(cell) + " is none of " + Words.list(names) + "."))
          .getInstance();
    } else if (FeatureInfo.of(feature).isMonth()) {
      // A spreadsheet turns a month typed into an ordinary cell into its first day.
      Day day = Day.parse(cell);
      boolean date = day != null && day.form() == Day.Form.CLEAR && day.year() > 999;
      return date ? String.format(Locale.ROOT, "%04d-%02d", day.year(), day.first()) : cell;
    }
    try {
      return EcoreUtil.createFromString((EDataType) feature.getEType(), cell);
    } catch (IllegalArgumentException e) {
      throw entryFault(
          entry, Words.quote(cell) + " is no value for " + FeatureInfo.of(feature).label() + ".");
    }
  }

  /** Names an entry's row in a message. */
  String place(int entry) {
    return rowName(rows.get(entry));
  }

  ImportException entryFault(int entry, String cause) {
    return fault(rows.get(entry), cause);
  }

  private Object number(int entry, EStructuralFeature feature, String cell, String currency)
      throws ImportException {
    double value = numbers.get(feature)[entry];
    FeatureInfo info = FeatureInfo.of(feature);
    if (Double.isNaN(value)) {
      throw entryFault(
          entry,
          Words.quote(cell) + " is no number for " + info.label() + ". A blank gives the default.");
    }
    String unit = Numeral.of(cell).unit();
    if ((unit.equals("%") || unit.isEmpty() && inPercent.contains(feature)) && info.isFraction()) {
      return BigDecimal.valueOf(value).movePointLeft(2).doubleValue();
    }
    boolean money = unit.matches("\\p{Sc}") && info.unit().startsWith("money");
    if (!unit.isEmpty() && !money && !unit.equalsIgnoreCase(info.unit(currency))) {
      throw entryFault(
          entry,
          Words.quote(cell)
              + " is in the wrong unit for "
              + Roster.header(feature, currency)
              + ".");
    }
    if (!WHOLE.contains(feature.getEType().getInstanceClass())) {
      return value;
    }
    if (value != (int) value) {
      throw entryFault(
          entry, info.label() + " must be a whole number, not " + Words.quote(cell) + ".");
    }
    return Integer.valueOf((int) value);
  }

  /** Tells whether the row under the header has no name and no number, but units. */
  private boolean hasRowOfUnits() {
    int row = headerRow + 1;
    if (row == table.size()) {
      return false;
    }
    String name = table.cell(row, keyColumn);
    List<String> cells = table.row(row).stream().map(Words::fold).toList();
    return (Numeral.isGap(name) || Words.fold(name).matches("[(\\[].*[)\\]]|units?|text"))
        && cells.stream().noneMatch(cell -> CellKind.of(cell).isData())
        && cells.stream().anyMatch(cell -> UNIT.matcher(cell).matches() || Unit.isSymbol(cell));
  }

  /** Takes the unit that a header or the row below gives, which must be the feature's own. */
  private void takeUnit(EStructuralFeature feature, String text, int row, String currency)
      throws ImportException {
    String unit = Words.plain(text).replaceAll("[()\\[\\]]", "").strip();
    if (Numeral.isGap(unit) || !isNumeric(feature)) {
      return;
    }
    if (FeatureInfo.of(feature).isFraction() && unit.startsWith("%")) {
      inPercent.add(feature);
    } else if (!Roster.isUnitOf(feature, unit, currency)) {
      throw fault(
          row,
          "%s must be %s, not in %s: units are not converted."
              .formatted(
                  Words.quote(FeatureInfo.of(feature).label()),
                  Words.quote(Roster.header(feature, currency)),
                  Words.quote(unit)));
    }
  }

  private void warnOfFractions(EStructuralFeature feature, Account account) {
    double most = Arrays.stream(numbers.get(feature)).filter(Double::isFinite).max().orElse(0);
    boolean bare =
        rows.stream().noneMatch(row -> table.cell(row, columns.get(feature)).contains("%"));
    if (inPercent.contains(feature) && bare && most > 0 && most < 1) {
      account.warn(
          "%s: %s is in %%, so %s is read as %3$s%%."
              .formatted(roster.title, FeatureInfo.of(feature).label(), Words.figure(most)));
    }
  }

  /** Tells whether a row is a note or a total. */
  private boolean isAside(int row) {
    // Where the key comes first, a rule or a fence of signs would be taken for a new bus or site.
    if (table.width(row) == 1 && roster.ownerHeader == null) {
      return table.cell(row, 0).matches("[-=_*`~#]{3,}\\w*|(?i)totals?") || keyColumn > 0;
    }
    boolean note = table.width(row) == 1 && keyColumn > 0;
    boolean unnamed = table.cell(row, keyColumn).isEmpty();
    boolean unowned =
        roster.ownerHeader == null || table.cell(row, column(roster.ownerHeader)).isEmpty();
    boolean total = Words.key(table.cell(row, 0)).matches("totals?|sum");
    return unnamed && (note || total) || unowned && total && row == table.size() - 1;
  }

  private int column(String header) {
    return header == null ? -1 : keys.indexOf(Words.key(header));
  }

  private String rowName(int row) {
    return roster.title + ", " + table.place(row).toLowerCase(Locale.ROOT);
  }

  private ImportException fault(int row, String cause) {
    return new ImportException(rowName(row) + ": " + cause);
  }
}
