package org.gridwright.presentation.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.CollationKey;
import java.text.Collator;
import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.model.text.FormulaGuard;

/**
 * A table of any length.
 *
 * @param strong tells which rows are totals or heads of groups
 */
public record Table(List<Column> columns, int rows, IntPredicate strong) {
  private static final int COPIED_DECIMALS = 4;
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  /** Returns the rows in the order of one column. Equal ones keep their order. */
  public int[] sortedBy(int column, boolean descending, Locale locale) {
    Column by = columns.get(column);
    Comparator<Integer> order;
    if (by.figure() == null) {
      Collator collator = Collator.getInstance(locale);
      Map<String, CollationKey> known = new HashMap<>();
      List<CollationKey> keys =
          IntStream.range(0, rows)
              .mapToObj(by.text())
              .map(name -> known.computeIfAbsent(name, n -> collator.getCollationKey(padded(n))))
              .toList();
      order = Comparator.comparing(keys::get);
    } else {
      double[] keys = IntStream.range(0, rows).mapToDouble(by.figure()).toArray();
      order = Comparator.comparingDouble(row -> keys[row]);
    }
    return IntStream.range(0, rows)
        .boxed()
        .sorted(descending ? order.reversed() : order)
        .mapToInt(row -> row)
        .toArray();
  }

  /** Returns the header and some rows as a spreadsheet in a locale takes them from a clipboard. */
  public String toText(int[] someRows, Locale locale) {
    char point = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
    StringBuilder text = new StringBuilder(line(column -> asText(column.title())));
    for (int row : someRows) {
      text.append(line(column -> copy(column, row, point)));
    }
    return text.toString();
  }

  private String line(Function<Column, String> cell) {
    return columns.stream().map(cell).collect(Collectors.joining("\t", "", System.lineSeparator()));
  }

  private static String copy(Column column, int row, char point) {
    if (column.kind() == Column.Kind.TEXT) {
      return asText(column.text().apply(row));
    }
    boolean share = column.kind() == Column.Kind.SHARE;
    double value = column.figure().applyAsDouble(row) * (share ? 100 : 1);
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(COPIED_DECIMALS, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString().replace('.', point) + (share ? "%" : "");
  }

  /** Keeps a spreadsheet from running a name as a formula, or from reading its quotes. */
  private static String asText(String cell) {
    String safe = FormulaGuard.guard(cell);
    return safe.contains("\"") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /** Makes "Shop 9" sort before "Shop 10". */
  private static String padded(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(run -> "0".repeat(Math.max(0, 12 - run.group().length())) + run.group());
  }
}
