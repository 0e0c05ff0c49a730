package org.gridwright.network.internal.pandapower;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.text.Words;
import org.gridwright.network.internal.reading.Figures;

/** One element. Its columns have today's names and units, whichever version wrote them. */
final class Row implements Figures {
  private final String table;
  private final String index;
  private final Set<?> columns;
  private final Function<String, Object> cells;

  Row(String table, String index, Set<?> columns, Function<String, Object> cells) {
    this.columns = columns;
    this.table = table;
    this.index = index;
    this.cells = cells;
  }

  Row(String table, String index, Map<?, ?> cells) {
    this(table, index, cells.keySet(), cells::get);
  }

  /** Returns a value as text, such that the index 3.0 is "3". */
  static String text(Object value) {
    Object plain = Json.unwrap(value);
    if (plain instanceof Double number) {
      return Decimals.format(number);
    }
    return plain instanceof String || plain instanceof Boolean ? plain.toString() : "";
  }

  String table() {
    return table;
  }

  String index() {
    return index;
  }

  /** Returns the table and the index, by which a user finds the row, and its name if it has one. */
  String label() {
    String name = text("name");
    return table + " " + Words.printable(index) + (name.isBlank() ? "" : " " + Words.quote(name));
  }

  /** Returns its own name, or else its label. */
  String name() {
    return text("name").isBlank() ? label() : text("name");
  }

  /** Tells whether the table has a column under today's name, be the cell empty or not. */
  boolean has(String column) {
    return columns.contains(column);
  }

  String text(String column) {
    return text(cell(column));
  }

  boolean flag(String column, boolean otherwise) throws IOException {
    return switch (text(column).toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      case "", "nan" -> otherwise;
      default -> throw refusal(column, "true or false");
    };
  }

  boolean isInService() throws IOException {
    return flag("in_service", true);
  }

  /** Returns how many like lines or transformers the row stands for. */
  double parallel() throws IOException {
    return Double.isNaN(raw("parallel")) ? 1 : positive("parallel");
  }

  /** Before version 2, powers were in kW, and generation was negative. */
  boolean isInKw() {
    return !has("p_mw");
  }

  @Override
  public double raw(String column) throws IOException {
    Object value = Json.unwrap(cell(column));
    if (value == null) {
      return Double.NaN;
    }
    boolean inKilo = !has(column) && (column.contains("_mw") || column.contains("_mva"));
    try {
      double number = value instanceof Double given ? given : Decimals.parse(text(value));
      return inKilo ? number / 1000 : number;
    } catch (NumberFormatException e) {
      throw refusal(column, "a number");
    }
  }

  @Override
  public String where(String column) {
    return "In " + label() + ", " + column;
  }

  IOException refusal(String column, String rule) {
    return new IOException(
        "%s must be %s, but is %s.".formatted(where(column), rule, Words.quote(text(column))));
  }

  Object cell(String column) {
    return cells.apply(has(column) ? column : nameBeforeVersion2(column));
  }

  private static String nameBeforeVersion2(String column) {
    return column
        .replace("_mw", "_kw")
        .replace("_mva", "_kva")
        .replace("tap_", "tp_")
        .replace("_step_", "_st_")
        .replace("_neutral", "_mid")
        .replace("vk", "vsc");
  }
}
