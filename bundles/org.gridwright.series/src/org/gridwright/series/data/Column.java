package org.gridwright.series.data;

import java.util.List;
import java.util.function.Predicate;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;

/**
 * A column of a table.
 *
 * @param index from 0
 * @param name its header, with the unit if that has a row of its own
 * @param aliases other names that the header's rows give it; none if it has no header
 * @param kind what most of its cells are
 */
public record Column(int index, String name, List<String> aliases, CellKind kind) {
  /** Tells whether the file gives it a name. */
  public boolean isNamed() {
    return !aliases.isEmpty();
  }

  /** Returns the columns that a name means, by the strictest comparison that finds any. */
  public static List<Column> called(String wanted, List<Column> columns) {
    String key = Words.key(wanted);
    List<Predicate<Column>> tests =
        List.of(
            column -> column.name.equals(wanted.strip()),
            column -> column.name.equalsIgnoreCase(wanted.strip()),
            column -> !key.isEmpty() && Words.key(column.name).equals(key),
            column -> !key.isEmpty() && column.hasAlias(key),
            column -> key.equals(String.valueOf(column.index + 1)));
    return tests.stream()
        .map(test -> columns.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Returns the one column that a setting names. */
  public static Column find(String wanted, List<Column> columns, Setting setting)
      throws ImportException {
    List<Column> found = called(wanted, columns);
    if (found.size() == 1) {
      return found.get(0);
    }
    String cause =
        found.isEmpty()
            ? "There is no column " + Words.quote(wanted) + ". The columns are " + names(columns)
            : Words.quote(wanted) + " could be any of " + names(found);
    throw new ImportException(
        cause + ".", setting, setting == Setting.WHERE ? "HEADER=VALUE" : "NAME");
  }

  /** Lists columns in a message. */
  public static String names(List<Column> columns) {
    return Words.list(columns.stream().map(Column::name).toList());
  }

  private boolean hasAlias(String key) {
    for (String alias : aliases) {
      String plain = Words.plain(alias);
      for (String form :
          List.of(
              plain, plain.replaceAll("[(\\[].*?[)\\]]", ""), plain.replaceAll("[(\\[].*", ""))) {
        if (Words.key(form).equals(key)) {
          return true;
        }
      }
    }
    return false;
  }
}
