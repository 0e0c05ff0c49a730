package org.gridwright.presentation.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.text.FormulaGuard;
import org.gridwright.model.text.Words;

/** A study's consumers as the rows of a sheet that is typed in, copied from and pasted into. */
public final class ConsumerSheet {
  private static final String LARGE = "(large)";
  private static final int HOURS_PER_YEAR = 8760;

  private final Study study;
  private final FieldText fields;
  private final NumberText numbers;
  private final Map<double[], Double> means = new WeakHashMap<>();
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, List<String>> knownLabels = new HashMap<>();

  /**
   * One column.
   *
   * @param unit empty if it has none
   * @param value what it is sorted by: a number or text
   * @param choices empty if its cells are typed
   */
  public record Column(
      String label,
      String unit,
      String help,
      boolean numeric,
      Function<Consumer, Object> value,
      Function<Consumer, String> text,
      BiConsumer<Consumer, String> set,
      Supplier<List<String>> choices) {
    /** The label with its unit. */
    public String title() {
      return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
  }

  /** Writes and reads numbers for the locale. */
  public ConsumerSheet(Study study, Locale locale) {
    this.study = study;
    fields = new FieldText(locale);
    numbers = new NumberText(locale);
    FieldText.features(StudyPackage.Literals.CONSUMER).forEach(this::addColumn);
    columns.add(
        1,
        new Column(
            "Aggregator",
            "",
            "Whom it buys from. A large consumer buys from the DSO.",
            false,
            ConsumerSheet::supplier,
            ConsumerSheet::supplier,
            this::setSupplier,
            this::suppliers));
    columns.add(
        3,
        new Column(
            "Energy",
            "kWh/year",
            "What one member uses in a year before growth. Changing it scales all its loads.",
            true,
            this::yearlyKwh,
            this::energyText,
            this::setEnergy,
            List::of));
  }

  private void addColumn(EStructuralFeature feature) {
    FeatureInfo info = FeatureInfo.of(feature);
    knownLabels.put(info.label(), info.knownLabels());
    columns.add(
        new Column(
            info.label(),
            feature instanceof EReference ? "" : info.unit(study.getCurrency()),
            info.help(),
            feature.getEType().getInstanceClass().isPrimitive(),
            row -> row.eGet(feature) instanceof Number number ? number : fields.get(row, feature),
            row -> fields.get(row, feature),
            (row, text) -> fields.set(row, feature, text),
            () -> FieldText.choices(study, feature)));
  }

  /** The columns; the first is the name. */
  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** The consumers in which every word of the filter occurs in some cell of text. */
  public List<Consumer> rows(String filter) {
    String[] words = filter.toLowerCase(Locale.ROOT).strip().split("\\s+");
    List<Consumer> rows = new ArrayList<>();
    study.getDso().getAggregators().forEach(aggregator -> rows.addAll(aggregator.getConsumers()));
    rows.addAll(study.getDso().getLargeConsumers());
    if (!filter.isBlank()) {
      rows.removeIf(row -> !Stream.of(words).allMatch(searchText(row)::contains));
    }
    return rows;
  }

  private String searchText(Consumer row) {
    return columns.stream()
        .filter(column -> !column.numeric())
        .map(column -> column.text().apply(row))
        .collect(Collectors.joining(" "))
        .toLowerCase(Locale.ROOT);
  }

  /** Orders by a column, with "House 9" before "House 10". */
  public static Comparator<Consumer> order(Column column) {
    Pattern digits = Pattern.compile("\\d{1,12}");
    Collator collator = Collator.getInstance();
    Map<Object, CollationKey> keys = new HashMap<>();
    Function<Object, CollationKey> key =
        text ->
            collator.getCollationKey(
                digits
                    .matcher((String) text)
                    .replaceAll(run -> "0".repeat(12 - run.group().length()) + run.group()));
    return Comparator.comparing(
        column.value(),
        (a, b) ->
            a instanceof Number x && b instanceof Number y
                ? Double.compare(x.doubleValue(), y.doubleValue())
                : keys.computeIfAbsent(a, key).compareTo(keys.computeIfAbsent(b, key)));
  }

  /** The rows under their titles, for a spreadsheet. */
  public String copy(List<Consumer> rows) {
    List<List<String>> cells = new ArrayList<>();
    cells.add(columns.stream().map(Column::title).toList());
    for (Consumer row : rows) {
      cells.add(columns.stream().map(column -> cell(column, row)).toList());
    }
    return Cells.join(cells);
  }

  private static String cell(Column column, Consumer row) {
    String text = column.text().apply(row);
    return column.numeric() ? text : FormulaGuard.guard(text);
  }

  /**
   * Takes cells from a spreadsheet. Under a row of titles that has the name among them, each row
   * changes the consumer of its name or adds one. Without titles the cells go where the cursor is,
   * rows past the end add consumers, and a single cell fills every selected row.
   *
   * @param below the rows from the cursor's downwards
   * @return the consumers that were changed or added
   * @throws BadValueException naming the first cell that cannot be taken
   */
  public List<Consumer> paste(
      String text, List<Consumer> below, int column, List<Consumer> selected) {
    List<List<String>> cells = Cells.split(text);
    if (cells.isEmpty()) {
      throw new BadValueException("The clipboard holds no cells.");
    }
    if (cells.get(0).stream().anyMatch(title -> isTitle(columns.get(0), title))) {
      return pasteByName(cells);
    }
    List<Column> targets = columns.subList(column, columns.size());
    if (cells.size() == 1 && cells.get(0).size() == 1 && selected.size() > 1) {
      selected.forEach(row -> fill(row, targets, cells.get(0), 0));
      return selected;
    }
    List<Consumer> rows = new ArrayList<>(below.subList(0, Math.min(below.size(), cells.size())));
    List<Consumer> added = new ArrayList<>();
    while (rows.size() + added.size() < cells.size()) {
      added.add(newRow());
    }
    rows.addAll(added);
    for (int i = 0; i < cells.size(); i++) {
      fill(rows.get(i), targets, cells.get(i), i);
    }
    Names.makeUnique(added);
    return rows;
  }

  private List<Consumer> pasteByName(List<List<String>> cells) {
    List<Column> targets = cells.get(0).stream().map(this::columnTitled).toList();
    int nameAt = targets.indexOf(columns.get(0));
    Map<String, Consumer> byName = new HashMap<>();
    rows("").forEach(row -> byName.put(row.getName(), row));
    List<Consumer> rows = new ArrayList<>();
    for (int i = 1; i < cells.size(); i++) {
      List<String> line = cells.get(i);
      if (nameAt >= line.size() || line.get(nameAt).isEmpty()) {
        throw new BadValueException("Row " + (i + 1) + " has no name.");
      }
      rows.add(byName.computeIfAbsent(line.get(nameAt), name -> newRow()));
      fill(rows.get(i - 1), targets, line, i);
    }
    return rows;
  }

  private Column columnTitled(String title) {
    return columns.stream()
        .filter(column -> isTitle(column, title))
        .findFirst()
        .orElseThrow(
            () ->
                new BadValueException(
                    "There is no column "
                        + Words.quote(title)
                        + ". The columns are: "
                        + columns.stream().map(Column::title).collect(Collectors.joining(", "))
                        + "."));
  }

  private boolean isTitle(Column column, String text) {
    String unit = column.title().substring(column.label().length());
    return knownLabels.getOrDefault(column.label(), List.of(column.label())).stream()
        .anyMatch(label -> text.equalsIgnoreCase(label) || text.equalsIgnoreCase(label + unit));
  }

  /** Empty cells leave their values alone, as rows that are pasted are often sparse. */
  private static void fill(Consumer row, List<Column> targets, List<String> line, int index) {
    if (line.size() > targets.size()) {
      throw new BadValueException(
          "Row "
              + (index + 1)
              + " has "
              + line.size()
              + " cells, but there are only "
              + targets.size()
              + " columns to take them.");
    }
    for (int i = 0; i < line.size(); i++) {
      try {
        if (!line.get(i).isEmpty()) {
          targets.get(i).set().accept(row, line.get(i));
        }
      } catch (BadValueException e) {
        throw new BadValueException(
            "Row " + (index + 1) + ", " + targets.get(i).label() + ": " + e.getMessage());
      }
    }
  }

  private Consumer newRow() {
    List<Aggregator> aggregators = study.getDso().getAggregators();
    if (aggregators.isEmpty()) {
      Template.AGGREGATOR.addTo(study, null);
    }
    Consumer consumer = Defaults.homes(study);
    consumer.setCount(1);
    aggregators.get(aggregators.size() - 1).getConsumers().add(consumer);
    return consumer;
  }

  private static String supplier(Consumer row) {
    return Elements.isLargeConsumer(row) ? LARGE : Elements.name(row.eContainer());
  }

  private List<String> suppliers() {
    return Stream.concat(
            study.getDso().getAggregators().stream().map(Elements::name), Stream.of(LARGE))
        .toList();
  }

  private void setSupplier(Consumer row, String name) {
    int index = suppliers().indexOf(name);
    if (index < 0) {
      throw new BadValueException(
          "There is no aggregator " + Words.quote(name) + ". Add it first.");
    }
    List<Aggregator> aggregators = study.getDso().getAggregators();
    List<Consumer> target =
        index < aggregators.size()
            ? aggregators.get(index).getConsumers()
            : study.getDso().getLargeConsumers();
    if (!target.contains(row)) {
      target.add(row);
    }
  }

  private double yearlyKwh(Consumer row) {
    double meanKw = 0;
    for (Load load : row.getLoads()) {
      if (load.getProfile() != null) {
        meanKw +=
            load.getScale()
                * means.computeIfAbsent(
                    ProfileText.valuesOf(load.getProfile()),
                    values -> Arrays.stream(values).average().orElse(0));
      }
    }
    return meanKw * HOURS_PER_YEAR;
  }

  private String energyText(Consumer row) {
    return numbers.format(Math.rint(yearlyKwh(row)), 0);
  }

  private void setEnergy(Consumer row, String text) {
    double wanted = new UnitText("kWh/year", "").parse(text, numbers);
    double now = yearlyKwh(row);
    // The cell is rounded, so its own figure pasted back must not move the loads.
    if (wanted == Math.rint(now)) {
      return;
    }
    if (wanted <= 0 || !(now > 0)) {
      throw new BadValueException(
          wanted <= 0 ? "The energy must be above 0." : "It has no load to scale. Add one first.");
    }
    for (Load load : row.getLoads()) {
      load.setScale(
          new BigDecimal(load.getScale() * wanted / now, new MathContext(9)).doubleValue());
    }
  }
}
