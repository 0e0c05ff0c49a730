package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Table;

/** The rows above the data: names, perhaps with groups above them and units below. */
final class Header {
  private static final int NO_ROW = -1;
  private static final int MOST_GROUP_ROWS = 3;

  private final Table table;
  private final int nameRow;
  private final int unitRow;
  private final List<Integer> groupRows = new ArrayList<>();

  Header(Table table, int firstRow, boolean oneColumn) {
    this.table = table;
    int row = firstRow - 1;
    while (!oneColumn && row >= 0 && table.width(row) == 1) {
      row--;
    }
    // Lone cells between a header and its data are remarks, but only a few.
    row = firstRow - row > 4 ? NO_ROW : row;
    boolean units = row > 0 && (oneColumn || table.width(row - 1) > 1) && holdsUnits(row);
    unitRow = units ? row : NO_ROW;
    nameRow = units ? row - 1 : row;
    for (row = nameRow - 1; row >= 0 && groupRows.size() < MOST_GROUP_ROWS; row--) {
      if (!holdsGroups(row)) {
        break;
      }
      groupRows.add(row);
    }
  }

  /** Returns the row of names, or -1. */
  int nameRow() {
    return nameRow;
  }

  /** Returns the row of units, or -1. */
  int unitRow() {
    return unitRow;
  }

  /** Returns the number of cells in the header, or 0 if there is none. */
  int width() {
    return nameRow == NO_ROW ? 0 : table.width(nameRow);
  }

  /** Names the columns, each differently. */
  List<Column> columns(List<CellKind> kinds) {
    List<String> names = new ArrayList<>();
    for (int index = 0; index < kinds.size(); index++) {
      names.add(withUnit(cell(nameRow, index), index));
    }
    List<List<String>> aliases = new ArrayList<>();
    names.forEach(name -> aliases.add(new ArrayList<>(name.isEmpty() ? List.of() : List.of(name))));
    for (int row : groupRows) {
      List<String> before = List.copyOf(names);
      // A row such as "Size, 5, kW" only happens to stand above the header.
      boolean facts = table.row(row).stream().anyMatch(cell -> CellKind.of(cell).isData());
      for (int index = 0; index < names.size(); index++) {
        String name = before.get(index);
        String group = name.isEmpty() ? cell(row, index) : group(row, index);
        if (!group.isEmpty()) {
          String joined = (group + " " + name).strip();
          boolean needed = name.isEmpty() || Collections.frequency(before, name) > 1;
          if (needed || !facts) {
            aliases.get(index).addAll(List.of(group, joined));
          }
          names.set(index, needed || name.matches("(?i)end(ing)?|beginning") ? joined : name);
        }
      }
    }
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      if (name.isEmpty() || Collections.frequency(names, name) > 1) {
        name = name.isEmpty() ? "Column " + (index + 1) : name + " #" + (index + 1);
      }
      columns.add(new Column(index, name, List.copyOf(aliases.get(index)), kinds.get(index)));
    }
    return columns;
  }

  private String withUnit(String name, int index) {
    String unit = cell(unitRow, index);
    if (unit.isEmpty() || unit.equals("-")) {
      return name;
    }
    // A name that has its own unit keeps it.
    boolean told =
        Unit.find(name).isPresent()
            && (Unit.find(unit).isEmpty() || Unit.find(unit).equals(Unit.find(name)));
    return told
        ? name
        : (name + " " + (unit.matches("[(\\[].*") ? unit : "(" + unit + ")")).strip();
  }

  /** A merged cell holds its text in its first column only. */
  private String group(int row, int index) {
    int column = index;
    while (column > 0 && cell(row, column).isEmpty()) {
      column--;
    }
    return cell(row, column);
  }

  private String cell(int row, int index) {
    String cell = row == NO_ROW ? "" : table.cell(row, index).replaceAll("[\\s\\p{Cc}]+", " ");
    return index == 0 ? cell.replaceFirst("^#+ *(?=.)", "") : cell;
  }

  private boolean holdsUnits(int row) {
    List<String> cells = table.row(row).stream().filter(cell -> !cell.isEmpty()).toList();
    long units = cells.stream().filter(Header::isUnit).count();
    boolean named = cells.stream().anyMatch(cell -> Headings.isTimely(cell) && !isUnit(cell));
    boolean namesAbove =
        table.row(row - 1).stream().noneMatch(cell -> cell.endsWith(":"))
            && table.width(row - 1) >= table.width(row);
    if (named) {
      // "Time, kW" is a whole header, unless the row above has left the time's name to it.
      return namesAbove && units == cells.size() - 1 && table.cell(row - 1, 0).isEmpty();
    }
    return namesAbove && 2 * units >= cells.size();
  }

  private static boolean isUnit(String cell) {
    String text = Words.fold(cell);
    return Unit.isSymbol(cell)
        || text.matches(
            "[(\\[].*[)\\]]|-|units?|einheit|utc|gmt|°.|deg ?.?|[\\p{L}\\p{Sc}]{1,4}/\\S{1,4}")
        || text.matches("[kmg]?va(rh?)?|v|a|hz|h|m|mm|kg|[dmyhs:./ -]{5,}");
  }

  private boolean holdsGroups(int row) {
    List<String> cells = table.row(row);
    return cells.size() > 1
        && table.line(row + 1) - table.line(row) == 1
        && cells.stream().noneMatch(cell -> cell.startsWith("#") || cell.endsWith(":"));
  }
}
